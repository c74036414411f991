/* Shorthand for cmodel/<part>/timing_limits.c. Times are in picoseconds. */
#ifndef AFESIM_COMMON_TIMING_ROWS_H
#define AFESIM_COMMON_TIMING_ROWS_H

#include "afesim/timing.h"

/* clang-format off */
#define RISES(signal) {signal, AFESIM_RISES, 0, 0}
#define FALLS(signal) {signal, AFESIM_FALLS, 0, 0}
#define CHANGES(signal) {signal, AFESIM_CHANGES, 0, 0}
#define WHILE_LOW(signal, edge, low) {signal, AFESIM_##edge, 1U << (low), 0}
#define WHILE_HIGH(signal, edge, high) {signal, AFESIM_##edge, 0, 1U << (high)}

#define IS(field, value) {field, 1U << (value)}
#define NEVER {0, 0}

#define AT_LEAST(ps, periods) .kind = AFESIM_AT_LEAST, .min = {ps, periods}
#define AT_MOST(ps, periods) .kind = AFESIM_AT_MOST, .max = {ps, periods}
#define OUTSIDE(min_ps, min_periods, max_ps, max_periods) \
    .kind = AFESIM_OUTSIDE, .min = {min_ps, min_periods}, .max = {max_ps, max_periods}

/* The three Analog Devices sheets give their ports the same set-up and hold times. */
#define ANALOG_DEVICES_SERIAL_ROWS(table, hold_ruling) \
    {"tLS", "SL falling to SCK rising", table, FALLS(SL), WHILE_LOW(SCK, RISES, SL), \
     AT_LEAST(10000, 0)}, \
    {"tLH", "SCK rising to SL rising", table, WHILE_LOW(SCK, RISES, SL), RISES(SL), \
     AT_LEAST(10000, 0)}, \
    {"tDS", "SDATA set-up to SCK rising", table, CHANGES(SDATA), WHILE_LOW(SCK, RISES, SL), \
     AT_LEAST(10000, 0)}, \
    {"tDH", "SDATA hold after SCK rising", table, WHILE_LOW(SCK, RISES, SL), CHANGES(SDATA), \
     AT_LEAST(10000, 0), .ruling = (hold_ruling)}
#define SCK_PERIOD WHILE_LOW(SCK, RISES, SL), WHILE_LOW(SCK, RISES, SL)

/* The ADDI7100 and AD9943 have these pins, and these limits on their clocks. */
#define PARALLEL_PART_SIGNALS(PART) \
    [DATACLK] = {"DATACLK", "dataclk", 1, IS(PART##_DATACLK_POL, 1)}, \
    [SL] = {"SL", "sl", 1, NEVER}, \
    [SCK] = {"SCK", "sck", 1, NEVER}, \
    [SDATA] = {"SDATA", "sdata", 1, NEVER}, \
    [SHP] = {"SHP", NULL, 1, IS(PART##_SHPD_POL, 1)}, \
    [SHD] = {"SHD", NULL, 1, IS(PART##_SHPD_POL, 1)}, \
    [CLPOB] = {"CLPOB", "clpob", 1, IS(PART##_CLP_POL, 1)}
#define PARALLEL_PART_CLOCK_ROWS(table, period_ps, width_ps, period_ruling) \
    {"tCONV", "DATACLK period", table, RISES(DATACLK), RISES(DATACLK), AT_LEAST(period_ps, 0), \
     .ruling = (period_ruling)}, \
    {"tCONV", "SHP period", table, RISES(SHP), RISES(SHP), AT_LEAST(period_ps, 0)}, \
    {"tCONV", "SHD period", table, RISES(SHD), RISES(SHD), AT_LEAST(period_ps, 0)}, \
    {"tADC", "DATACLK high time", table, RISES(DATACLK), FALLS(DATACLK), AT_LEAST(width_ps, 0)}, \
    {"tADC", "DATACLK low time", table, FALLS(DATACLK), RISES(DATACLK), AT_LEAST(width_ps, 0)}, \
    {"tCOB", "CLPOB pulse width", table, FALLS(CLPOB), RISES(CLPOB), AT_LEAST(0, 2)}
/* clang-format on */

#define TIMING_TABLE(part)                                                                         \
    _Static_assert(AFESIM_COUNT(signals) <= AFESIM_TIMING_MAX_SIGNALS &&                           \
                       AFESIM_COUNT(limits) <= AFESIM_TIMING_MAX_LIMITS,                           \
                   "the monitor has no room for this table");                                      \
    const afesim_timing_table afesim_##part##_timing = {signals, AFESIM_COUNT(signals), limits,    \
                                                        AFESIM_COUNT(limits)}

#endif
