/* A capture's samples, read some way ahead so that its habits are known before they matter. */
#ifndef AFESIM_CHECK_COMPARE_SAMPLES_H
#define AFESIM_CHECK_COMPARE_SAMPLES_H

#include "capture/ports.h"
#include "capture/readers/grid.h"

enum {
    AFESIM_SAMPLES_AHEAD = 4096
};

typedef struct afesim_sample {
    int64_t time_ps;
    bool is_break; /* in the record */
    afesim_bus_levels ports[AFESIM_MAX_PORTS];
} afesim_sample;

typedef struct afesim_samples {
    afesim_capture *capture;
    const afesim_module *module;
    const afesim_ports *ports;
    uint32_t driven; /* a bit for each input whose own channel has had a level */
    uint64_t read;
    uint64_t taken;
    bool ended;
    int64_t error_ps; /* a time may be late by this much; 0 in a simulator's own file */
    int64_t rise_ps;  /* the clock's last */
    int64_t periods_ps[3];
    bool found_grid;
    afesim_grid grid;
    int64_t grid_ps; /* the coarsest on which all times lie */
    uint32_t slips;  /* periods that were one step of it longer or shorter */
    uint64_t moves_with_clock[AFESIM_MAX_PINS]; /* of each input */
    uint64_t moves_alone[AFESIM_MAX_PINS];
    afesim_sample ring[AFESIM_SAMPLES_AHEAD];
} afesim_samples;

/* The sample lasts until the next call. */
afesim_read_result afesim_next_sample(afesim_samples *samples, const afesim_sample **sample,
                                      afesim_error *error);

/* Whether the input moves only together with the clock, as one does that the clock launches. */
bool afesim_is_launched(const afesim_samples *samples, size_t input);

#endif
