/* Plays a scenario into one module's model, a pin change at a time. Whoever drives something else
 * from the same inputs (RTL, a vector file) gets the expected outputs beside them. */
#ifndef AFESIM_RUN_H
#define AFESIM_RUN_H

#include <stdbool.h>
#include <stdint.h>

#include "afesim/error.h"
#include "afesim/part.h"
#include "afesim/scenario.h"

AFESIM_BEGIN_C

typedef struct afesim_run afesim_run;

/* The pins after a step. */
typedef struct afesim_moment {
    uint64_t time_ps; /* grows with every step */
    uint64_t cycle;   /* the cycle in progress, from 0; also 0 before the first edge */
    uint32_t inputs[AFESIM_MAX_PINS];
    uint32_t outputs[AFESIM_MAX_PINS]; /* the model's */
    uint8_t tick;
} afesim_moment;

typedef enum afesim_progress {
    AFESIM_RUN_STEPPED,
    AFESIM_RUN_FINISHED, /* no step was made */
    AFESIM_RUN_UNMET,    /* no step was made: the moment as it stands breaks an expectation */
} afesim_progress;

/* One word that the scenario sent. */
typedef struct afesim_sent_word {
    uint64_t time_ps; /* of its last bit */
    uint16_t address;
    uint16_t data;
    afesim_place place;
} afesim_sent_word;

/* Before the first step the moment holds the idle inputs at time 0, and RTL outputs are not yet
 * defined. The first step pulls reset low. The same seed gives the same run. NULL on failure. */
afesim_run *afesim_run_new(const afesim_scenario *scenario, const afesim_module *module,
                           uint64_t seed, afesim_error *error);

void afesim_run_free(afesim_run *run);

afesim_progress afesim_run_step(afesim_run *run);

/* The pointer stays valid for the whole run; each step changes what it points to. */
const afesim_moment *afesim_run_moment(const afesim_run *run);

/* The model's state, for its `peek` and `explain`. */
const void *afesim_run_model_state(const afesim_run *run);

/* After AFESIM_RUN_UNMET: the place, what was expected and what the model gave. */
const char *afesim_run_unmet(const afesim_run *run);

/* How many literal values have been checked so far. */
uint64_t afesim_run_expectations_met(const afesim_run *run);

/* The last whole word written, or NULL. */
const afesim_sent_word *afesim_run_last_write(const afesim_run *run);

AFESIM_END_C

#endif
