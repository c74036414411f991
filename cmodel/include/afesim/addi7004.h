/* The ADDI7004's golden models. */
#ifndef AFESIM_ADDI7004_H
#define AFESIM_ADDI7004_H

#include "afesim/linkage.h"
#include "afesim/part.h"

AFESIM_BEGIN_C

enum {
    AFESIM_ADDI7004_CHANNELS = 4
};

extern const afesim_part afesim_addi7004;
extern const afesim_model afesim_addi7004_core_model; /* the module addi7004_core: words */
extern const afesim_model afesim_addi7004_model;      /* the module addi7004: every tick */

AFESIM_END_C

#endif
