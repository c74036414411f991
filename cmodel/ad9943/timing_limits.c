/* The AD9943's Timing Specifications. */
#include "ad9943/names.h"
#include "common/timing_rows.h"

#define TABLE "Timing Specifications"

enum {
    DATACLK,
    SL,
    SCK,
    SDATA,
    SHP,
    SHD,
    CLPOB
};

static const afesim_timing_signal signals[] = {PARALLEL_PART_SIGNALS(AD9943)};

static const afesim_timing_limit limits[] = {
    PARALLEL_PART_CLOCK_ROWS(TABLE, 40000, 16000, NULL),
    {"tS2", "SHP to SHD", TABLE, RISES(SHP), RISES(SHD), AT_LEAST(16000, 0)},
    {"fSCLK", "SCK period, for 10 MHz", TABLE, SCK_PERIOD, AT_LEAST(100000, 0)},
    ANALOG_DEVICES_SERIAL_ROWS(TABLE, "S40"),
};

TIMING_TABLE(ad9943);
