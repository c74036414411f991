#include "systemc/ccd.h"

#include <math.h>

#include "afesim/part.h"

ccd ccd_typical(double (*signal_volts)(int64_t pixel, size_t channel)) {
    return (ccd){.reset_tick = 1.5,
                 .reference_tick = 9.5,
                 .data_tick = 33.5,
                 .settling_ticks = 2,
                 .reference_volts = 1.5,
                 .reset_volts = 0.5,
                 .signal_volts = signal_volts};
}

/* The level at tick `now`, or at `end` if that is sooner. */
static double settle(const ccd *sensor, double volts, double target, double begin, double end,
                     double now) {
    const double ticks = fmax(fmin(now, end) - begin, 0);
    return target + (volts - target) * exp(-ticks / sensor->settling_ticks);
}

/* Nothing is left of the pixel before the last. */
double ccd_volts(const ccd *sensor, size_t channel, double ticks) {
    const int64_t current = (int64_t)floor((ticks - sensor->reset_tick) / AFESIM_TICKS_PER_CYCLE);
    const double reference = sensor->reference_volts;
    double volts = reference;
    for (int64_t pixel = current - 1; pixel <= current; pixel++) {
        const double now = ticks - (double)pixel * AFESIM_TICKS_PER_CYCLE;
        volts = settle(sensor, volts, reference + sensor->reset_volts, sensor->reset_tick,
                       sensor->reference_tick, now);
        volts = settle(sensor, volts, reference, sensor->reference_tick, sensor->data_tick, now);
        volts = settle(sensor, volts, reference - sensor->signal_volts(pixel, channel),
                       sensor->data_tick, sensor->reset_tick + AFESIM_TICKS_PER_CYCLE, now);
    }
    return volts;
}
