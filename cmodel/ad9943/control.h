/* How the AD9943's registers change: the power-on window, and frames that load when SL rises. */
#ifndef AFESIM_AD9943_CONTROL_H
#define AFESIM_AD9943_CONTROL_H

#include <stdbool.h>
#include <stdint.h>

#include "common/serial_receiver.h"

enum {
    AD9943_ADDRESS_COUNT = 8,
    AD9943_POWER_ON_CYCLES = 25000, /* S12 */
};

typedef struct afesim_ad9943_bank {
    uint16_t at[AD9943_ADDRESS_COUNT];
} afesim_ad9943_bank;

typedef struct afesim_ad9943_frame {
    afesim_serial_receiver receiver;
    bool begun;
    bool too_early; /* it began in the power-on window */
    bool resets;
    afesim_ad9943_bank result; /* the registers as its words so far would leave them */
} afesim_ad9943_frame;

typedef struct afesim_ad9943_control {
    uint32_t cycles_to_ready;
    afesim_ad9943_frame frame;
    afesim_ad9943_bank loaded;
    afesim_ad9943_bank sampled;
    afesim_ad9943_bank in_force;
} afesim_ad9943_control;

void afesim_ad9943_control_reset(afesim_ad9943_control *control);

/* A rising SCK edge while SL is low. */
void afesim_ad9943_control_receive(afesim_ad9943_control *control, bool bit);

/* A rising SL edge. */
void afesim_ad9943_control_load(afesim_ad9943_control *control);

/* A rising DATACLK edge. True if the registers in force changed. */
bool afesim_ad9943_control_clock(afesim_ad9943_control *control);

#endif
