/* The ADDI7100's Table 4. */
#include "addi7100/names.h"
#include "common/timing_rows.h"

enum {
    DATACLK,
    SL,
    SCK,
    SDATA,
    SHP,
    SHD,
    CLPOB
};

static const afesim_timing_signal signals[] = {PARALLEL_PART_SIGNALS(ADDI7100)};

static const afesim_timing_limit limits[] = {
    PARALLEL_PART_CLOCK_ROWS("Table 4", 22000, 9000, "S41"),
    {"tS1", "SHP to SHD", "Table 4", RISES(SHP), RISES(SHD), AT_LEAST(9000, 0)},
    {"tS2", "SHD to SHP", "Table 4", RISES(SHD), RISES(SHP), AT_LEAST(9000, 0)},
    {"fSCLK", "SCK period, for 40 MHz", "Table 4", SCK_PERIOD, AT_LEAST(25000, 0)},
    {"fSCLK", "SCK period against DATACLK's", "Table 4", SCK_PERIOD, AT_LEAST(0, 1)},
    ANALOG_DEVICES_SERIAL_ROWS("Table 4", NULL),
};

TIMING_TABLE(addi7100);
