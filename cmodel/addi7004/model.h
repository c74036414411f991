/* The state of the whole part's model. */
#ifndef AFESIM_ADDI7004_MODEL_H
#define AFESIM_ADDI7004_MODEL_H

#include "addi7004/core.h"
#include "addi7004/serializer.h"

typedef struct addi7004_whole {
    addi7004_core core;
    addi7004_serializer serializer;
    uint32_t clk64;
    uint32_t sampling_pins;
} addi7004_whole;

#endif
