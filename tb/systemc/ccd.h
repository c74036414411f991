/* A CCD's output in continuous time. In each pixel it heads for the reset level, then the reference
 * level, then the data level, with one time constant. Times are in ticks, 64 to a pixel.
 *
 *          __
 *         /  \_________
 *        |             \             /
 *    ___/               \___________/
 *       reset reference data
 */
#ifndef AFESIM_SYSTEMC_CCD_H
#define AFESIM_SYSTEMC_CCD_H

#include <stddef.h>
#include <stdint.h>

typedef struct ccd {
    double reset_tick; /* when each level begins; the data level lasts into the next cycle */
    double reference_tick;
    double data_tick;
    double settling_ticks;
    double reference_volts;
    double reset_volts;                                    /* above the reference */
    double (*signal_volts)(int64_t pixel, size_t channel); /* below it */
} ccd;

/* One that suits sampling at ticks 32 and 0. */
ccd ccd_typical(double (*signal_volts)(int64_t pixel, size_t channel));

/* `ticks` counts from the beginning of cycle 0. */
double ccd_volts(const ccd *sensor, size_t channel, double ticks);

#endif
