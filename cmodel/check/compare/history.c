/* What may have happened before the capture began. */
#include <stdlib.h>
#include <string.h>

#include "afesim/run.h"
#include "check/compare/guesses.h"
#include "scenario/statement.h"

enum {
    PULSE_PERIODS = 8,     /* two pixels, also with a divided clock */
    FILLING_PERIODS = 128, /* fill the longest pipeline, and leave any divider's phase as it was */
    LINE_COLOURS = 3,
};

static bool play_setup(afesim_guesses *guesses, const afesim_scenario *setup, afesim_error *error) {
    /* `only` spares a regression the slower module, and says nothing about the board. */
    afesim_scenario on_any_module = *setup;
    on_any_module.only = NULL;
    afesim_run *const run = afesim_run_new(&on_any_module, guesses->module, 1, error);
    if (run == NULL) {
        return false;
    }
    afesim_progress progress = AFESIM_RUN_STEPPED;
    while (progress == AFESIM_RUN_STEPPED) {
        progress = afesim_run_step(run);
    }
    afesim_guess *const first = guesses->at;
    memcpy(first->state, afesim_run_model_state(run), guesses->module->model->state_size);
    memcpy(first->inputs, afesim_run_moment(run)->inputs, sizeof first->inputs);
    memcpy(first->outputs, afesim_run_moment(run)->outputs, sizeof first->outputs);
    const bool fine =
        progress == AFESIM_RUN_FINISHED || afesim_fail(error, "%s", afesim_run_unmet(run));
    afesim_run_free(run);
    return fine;
}

static void power_on(afesim_guesses *guesses, const afesim_bus_levels *opening) {
    afesim_guess *const first = guesses->at;
    for (size_t i = 0; i < guesses->module->input_count; i++) {
        const afesim_input *const pin = &guesses->module->inputs[i];
        first->inputs[i] = pin->role == AFESIM_ROLE_CLOCK ? opening[i].levels : pin->idle;
    }
    guesses->module->model->reset(first->state, first->inputs, first->outputs);
}

static void flip(const afesim_guesses *guesses, afesim_guess *guess, int32_t input) {
    guess->inputs[input] ^= 1U;
    guesses->module->model->step(guess->state, guess->inputs, guess->outputs);
}

/* Ticks are spared, but for those that fill the serializer at the end. */
static void run_periods(const afesim_guesses *guesses, afesim_guess *guess, uint32_t count,
                        bool with_ticks) {
    const int32_t clock = guesses->module->clocks->input;
    const int32_t tick_clock = with_ticks ? afesim_tick_clock(guesses->module) : -1;
    const uint32_t flips =
        tick_clock < 0 ? 0 : AFESIM_TICKS_PER_CYCLE / afesim_guesses_ratio(guesses);
    for (uint32_t half = 0; half < 2 * count; half++) {
        flip(guesses, guess, clock);
        for (uint32_t i = 0; i < flips; i++) {
            flip(guesses, guess, tick_clock);
        }
    }
}

static void pulse(const afesim_guesses *guesses, afesim_guess *guess, afesim_pin_role role) {
    const int32_t input = afesim_input_with_role(guesses->module, role);
    for (uint32_t edge = 0; input >= 0 && edge < 2; edge++) {
        flip(guesses, guess, input);
        run_periods(guesses, guess, PULSE_PERIODS, false);
    }
}

/* A board that has been running may have had a field since its last write, and any number of lines
 * and pixels. */
static void run_on(const afesim_guesses *guesses, afesim_guess *guess, uint32_t number) {
    run_periods(guesses, guess, PULSE_PERIODS, false);
    if (number >= AFESIM_GUESSES / 2) {
        pulse(guesses, guess, AFESIM_ROLE_FIELD_SYNC);
    }
    for (uint32_t line = 0; line <= number % LINE_COLOURS; line++) {
        pulse(guesses, guess, AFESIM_ROLE_LINE_SYNC);
    }
    run_periods(guesses, guess, number, false);
}

static void fill_pipelines(afesim_guesses *guesses, const afesim_bus_levels *opening) {
    afesim_bus_levels inputs[AFESIM_MAX_PINS];
    for (size_t i = 0; i < guesses->module->input_count; i++) {
        const afesim_pin_role role = guesses->module->inputs[i].role;
        inputs[i] = opening[i];
        inputs[i].unknown |=
            role == AFESIM_ROLE_SAMPLE || role == AFESIM_ROLE_CONTROL ? UINT32_MAX : 0;
    }
    for (uint32_t period = 0; period < FILLING_PERIODS; period++) {
        afesim_guesses_move(guesses, inputs, 0, 0);
        for (uint32_t g = 0; g < guesses->count; g++) {
            run_periods(guesses, &guesses->at[g], 1, period + 2 * PULSE_PERIODS >= FILLING_PERIODS);
        }
        afesim_guesses_follow_position(guesses, AFESIM_PIXEL_UNKNOWN | AFESIM_LINE_UNKNOWN);
    }
}

static void open_at(afesim_guesses *guesses, const afesim_bus_levels *opening, bool has_run) {
    const afesim_model *const model = guesses->module->model;
    afesim_guesses_split(guesses);
    for (uint32_t g = 0; model->power_on_ps != 0 && g < AFESIM_GUESSES; g++) {
        model->time_power_on(guesses->at[g].state, true, guesses->at[g].outputs);
    }
    afesim_guesses_move(guesses, opening, 0, 0);
    for (uint32_t g = 0; has_run && g < AFESIM_GUESSES; g++) {
        run_on(guesses, &guesses->at[g], g);
    }
    fill_pipelines(guesses, opening);
    afesim_guesses_move(guesses, opening, 0, 0);
}

void afesim_guesses_resume(afesim_guesses *guesses, const afesim_bus_levels *opening) {
    /* A reset that ends during the break has ended before the power-on window does. */
    afesim_guesses_move(guesses, opening, 0, 0);
    open_at(guesses, opening, true);
}

bool afesim_guesses_begin(afesim_guesses *guesses, const afesim_scenario *setup,
                          const afesim_bus_levels *opening, afesim_error *error) {
    const afesim_model *const model = guesses->module->model;
    for (uint32_t g = 0; g < AFESIM_GUESSES; g++) {
        guesses->at[g].state = calloc(1, model->state_size);
        if (guesses->at[g].state == NULL) {
            return afesim_fail(error, "out of memory");
        }
    }
    guesses->count = 1;
    if (setup == NULL) {
        power_on(guesses, opening);
    } else if (!play_setup(guesses, setup, error)) {
        return false;
    }
    open_at(guesses, opening, setup != NULL);
    return true;
}
