/* The CS7622's Serial Interface Timing Specifications, and its section on the sampling clocks. */
#include "common/timing_rows.h"

#define TABLE "Serial Interface Timing"
#define SCLK_RISES WHILE_LOW(SCLK, RISES, SEN)

enum {
    CK_DATA,
    CK_FT,
    SEN,
    SCLK,
    SDATI,
    SDATO
};

static const afesim_timing_signal signals[] = {
    [CK_DATA] = {"CK_DATA", "ck_data", 1, NEVER},
    [CK_FT] = {"CK_FT", "ck_ft", 1, NEVER},
    [SEN] = {"SEN", "sen", 1, NEVER},
    [SCLK] = {"SCLK", "sclk", 1, NEVER},
    [SDATI] = {"SDATI", "sdati", 1, NEVER},
    [SDATO] = {"SDATO", "sdato", 1, NEVER},
};

static const afesim_timing_limit limits[] = {
    {"t1", "SEN falling to SCLK rising", TABLE, FALLS(SEN), SCLK_RISES, AT_LEAST(10000, 0)},
    {"t2", "SDATI set-up to SCLK rising", TABLE, CHANGES(SDATI), SCLK_RISES, AT_LEAST(10000, 0)},
    {"t3", "SDATI hold after SCLK rising", TABLE, SCLK_RISES, CHANGES(SDATI), AT_LEAST(10000, 0)},
    {"t4", "SCLK period", TABLE, SCLK_RISES, SCLK_RISES, AT_LEAST(143000, 0)},
    {"t4", "SCLK period, longer than two pixels", TABLE, SCLK_RISES, SCLK_RISES, AT_LEAST(1, 2)},
    {"t6", "SCLK rising to SDATO valid", TABLE, SCLK_RISES, WHILE_LOW(SDATO, CHANGES, SEN),
     AT_MOST(10000, 0), .ruling = "C40"},
    {"t7", "SCLK rising to SEN rising", TABLE, SCLK_RISES, RISES(SEN), AT_LEAST(143000, 0),
     .ruling = "C40"},
    {"t8", "SEN high time", TABLE, RISES(SEN), FALLS(SEN), AT_LEAST(200000, 0)},
    {"T1/T4", "overlap of CK_FT's start and CK_DATA's end", "Section 3.7",
     WHILE_HIGH(CK_FT, RISES, CK_DATA), FALLS(CK_DATA), AT_MOST(0, 0), .ruling = "C41"},
    {"T1/T4", "overlap of CK_DATA's start and CK_FT's end", "Section 3.7",
     WHILE_HIGH(CK_DATA, RISES, CK_FT), FALLS(CK_FT), AT_MOST(0, 0), .ruling = "C41"},
};

TIMING_TABLE(cs7622);
