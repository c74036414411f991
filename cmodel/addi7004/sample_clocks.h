/* SHP, SHD and the DC restore switches (Q31, Q32). */
#ifndef AFESIM_ADDI7004_SAMPLE_CLOCKS_H
#define AFESIM_ADDI7004_SAMPLE_CLOCKS_H

#include "addi7004/settings.h"

enum {
    ADDI7004_SAMPLE_PULSE_TICKS = 16
};

/* The internal SHP or SHD, which rises at `sampling_tick`. */
static inline bool addi7004_sample_clock(bool running, uint32_t sampling_tick, uint32_t tick) {
    const uint32_t ticks_between = (sampling_tick - tick - 1U) % AFESIM_TICKS_PER_CYCLE;
    return !running || ticks_between >= ADDI7004_SAMPLE_PULSE_TICKS;
}

/* A bit for each channel whose switch is closed. `shp` is the clock in use. */
static inline uint32_t addi7004_dc_restore(const addi7004_sampling_settings *settings, bool shp,
                                           bool dcr, bool blanking) {
    bool pulse = !shp;
    if (settings->external_restore) {
        pulse = dcr != settings->invert_restore && (pulse || !settings->gate_restore);
    }
    const bool bypassed = settings->bypass_in_blanking && blanking;
    return pulse && !bypassed ? settings->restored_channels : 0U;
}

#endif
