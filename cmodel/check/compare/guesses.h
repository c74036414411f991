/* The model, run several times over with different guesses at what the capture does not show. An
 * output is known where all of them agree. */
#ifndef AFESIM_CHECK_COMPARE_GUESSES_H
#define AFESIM_CHECK_COMPARE_GUESSES_H

#include "afesim/scenario.h"
#include "capture/readers/channels.h"
#include "common/outputs.h"

typedef struct afesim_guess {
    void *state;
    uint32_t inputs[AFESIM_MAX_PINS];
    uint32_t outputs[AFESIM_MAX_PINS];
    uint32_t position_unknown;
} afesim_guess;

typedef struct afesim_guesses {
    const afesim_part *part;
    const afesim_module *module;
    int32_t tick_clock;        /* the input, if its edges are made here; or -1 */
    uint32_t count;            /* 1 while nothing is unknown */
    uint64_t edges;            /* that begin a period of the clock pin */
    uint32_t position_unknown; /* in any guess */
    afesim_guess at[AFESIM_GUESSES];
} afesim_guesses;

/* The input whose edges are ticks, or -1. */
int32_t afesim_tick_clock(const afesim_module *module);

/* Brings the models to the capture's opening levels: through `setup`, or from power-on if that is
 * NULL, and then through a history that differs from guess to guess. */
bool afesim_guesses_begin(afesim_guesses *guesses, const afesim_scenario *setup,
                          const afesim_bus_levels *opening, afesim_error *error);

/* The same after a break in the record, from the states that the models have. */
void afesim_guesses_resume(afesim_guesses *guesses, const afesim_bus_levels *opening);

/* Moves the inputs, after the clocks. Those of `unordered`, a bit each, go first in half the
 * guesses, and those of `early` in all. */
void afesim_guesses_move(afesim_guesses *guesses, const afesim_bus_levels *inputs,
                         uint32_t unordered, uint32_t early);

/* One period of the made tick clock. */
void afesim_guesses_tick(afesim_guesses *guesses);

/* After the edge that begins a period. `lost` is what an unknown sync pin may have changed. */
void afesim_guesses_follow_position(afesim_guesses *guesses, uint32_t lost);

/* Periods of the clock pin in a pixel. */
uint32_t afesim_guesses_ratio(const afesim_guesses *guesses);

/* With the bits on which the guesses differ as unknown. */
afesim_bus_levels afesim_guesses_output(const afesim_guesses *guesses, size_t output);

/* Makes the others copies of the first, if there is only that. */
void afesim_guesses_split(afesim_guesses *guesses);

void afesim_guesses_free(afesim_guesses *guesses);

#endif
