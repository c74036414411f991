/* The state of the whole part's model. */
#ifndef AFESIM_ADDI7004_MODEL_H
#define AFESIM_ADDI7004_MODEL_H

#include "addi7004/core.h"
#include "addi7004/serializer.h"

/* The levels that the sampling outputs have had. The low four bits are those of `dc_restore`. */
enum {
    ADDI7004_SAW_SHP_LOW = 0x10, /* the next bit up is for high */
    ADDI7004_SAW_SHP_MOVE = 0x30,
    ADDI7004_SAW_SHD_LOW = 0x40,
    ADDI7004_SAW_SHD_MOVE = 0xC0,
};

typedef struct addi7004_whole {
    addi7004_core core;
    addi7004_serializer serializer;
    bool clk64;
    uint32_t sampling_pins[ADDI7004_IN_DCR + 1 - ADDI7004_IN_SHP_I]; /* as they last came */
    uint32_t activity; /* in this cycle and in the last; only the analog model reads them */
    uint32_t last_activity;
} addi7004_whole;

#endif
