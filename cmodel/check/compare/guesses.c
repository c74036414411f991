#include "check/compare/guesses.h"

#include <stdlib.h>
#include <string.h>

#include "afesim/pins.h"
#include "afesim/timing_table.h"

enum {
    PATTERNS = 4
};

int32_t afesim_tick_clock(const afesim_module *module) {
    const afesim_clock *const fastest = &module->clocks[module->clock_count - 1];
    return fastest->period * AFESIM_TICKS_PER_CYCLE == AFESIM_SLOTS_PER_CYCLE ? fastest->input : -1;
}

/* Steady patterns make every bit of a code differ, also after clipping or Gray coding, with the
 * other pins idle and active. The remaining guesses change at random with each edge. */
static uint32_t guessed_level(const afesim_guesses *guesses, uint32_t guess, size_t input) {
    static const uint32_t patterns[PATTERNS] = {0, UINT32_MAX, 0x55555555, 0xAAAAAAAA};
    const afesim_input *const pin = &guesses->module->inputs[input];
    if (guess < 2 * PATTERNS) {
        return pin->width > 1 ? patterns[guess % PATTERNS] : pin->idle ^ guess / PATTERNS;
    }
    uint64_t mixed = ((guesses->edges * AFESIM_GUESSES + guess) * AFESIM_MAX_PINS + input) *
                     UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 29U) * UINT64_C(0xBF58476D1CE4E5B9);
    return (uint32_t)(mixed >> 32U);
}

void afesim_guesses_split(afesim_guesses *guesses) {
    for (; guesses->count < AFESIM_GUESSES; guesses->count++) {
        afesim_guess *const copy = &guesses->at[guesses->count];
        void *const state = copy->state;
        *copy = guesses->at[0];
        copy->state = memcpy(state, copy->state, guesses->module->model->state_size);
    }
}

static void move(const afesim_guesses *guesses, afesim_guess *guess, const uint32_t *wanted) {
    afesim_move_pins(guesses->part, guesses->module, guess->state, guess->inputs, wanted,
                     guess->outputs);
}

/* A serial clock still comes after its data. */
static void move_ahead(const afesim_guesses *guesses, afesim_guess *guess, const uint32_t *wanted,
                       uint32_t which) {
    const afesim_serial_pin *const serial_clock = &guesses->part->serial->clock;
    uint32_t ahead[AFESIM_MAX_PINS];
    for (size_t i = 0; i < guesses->module->input_count; i++) {
        ahead[i] = (which >> i & 1U) != 0 ? wanted[i] : guess->inputs[i];
    }
    const uint32_t last = ahead[serial_clock->index];
    ahead[serial_clock->index] ^=
        (last ^ guess->inputs[serial_clock->index]) & 1U << serial_clock->bit;
    move(guesses, guess, ahead);
    ahead[serial_clock->index] = last;
    move(guesses, guess, ahead);
}

void afesim_guesses_move(afesim_guesses *guesses, const afesim_bus_levels *inputs,
                         uint32_t unordered, uint32_t early) {
    const size_t count = guesses->module->input_count;
    uint32_t doubt = unordered;
    for (size_t i = 0; i < count; i++) {
        doubt |= inputs[i].unknown;
    }
    if (doubt != 0) {
        afesim_guesses_split(guesses);
    }
    for (uint32_t g = 0; g < guesses->count; g++) {
        uint32_t wanted[AFESIM_MAX_PINS] = {0};
        for (size_t i = 0; i < count; i++) {
            const uint32_t unknown = inputs[i].unknown;
            wanted[i] = unknown == 0 ? inputs[i].levels
                                     : (inputs[i].levels & ~unknown) |
                                           (guessed_level(guesses, g, i) & unknown);
        }
        const uint32_t first = early | (g % 2 != 0 ? unordered : 0);
        if (first != 0) {
            move_ahead(guesses, &guesses->at[g], wanted, first);
        }
        move(guesses, &guesses->at[g], wanted);
    }
}

void afesim_guesses_tick(afesim_guesses *guesses) {
    for (uint32_t g = 0; g < guesses->count; g++) {
        afesim_guess *const guess = &guesses->at[g];
        guess->inputs[guesses->tick_clock] = 0;
        guesses->module->model->step(guess->state, guess->inputs, guess->outputs);
        guess->inputs[guesses->tick_clock] = 1;
        guesses->module->model->step(guess->state, guess->inputs, guess->outputs);
    }
}

void afesim_guesses_follow_position(afesim_guesses *guesses, uint32_t lost) {
    const afesim_output_table *const table = guesses->part->output_table;
    guesses->edges++;
    if (table == NULL || table->guess_position == NULL || (guesses->position_unknown | lost) == 0) {
        return;
    }
    guesses->position_unknown = 0;
    for (uint32_t g = 0; g < guesses->count; g++) {
        afesim_guess *const guess = &guesses->at[g];
        guess->position_unknown =
            table->guess_position(guess->state, g, guess->position_unknown | lost);
        guesses->position_unknown |= guess->position_unknown;
    }
}

uint32_t afesim_guesses_ratio(const afesim_guesses *guesses) {
    const afesim_timing_divider divider = afesim_timing_of(guesses->part)->divider;
    if (divider.ratios == NULL) {
        return 1;
    }
    const uint16_t word =
        guesses->module->model->peek(guesses->at->state, afesim_field_address(divider.field));
    return divider.ratios[afesim_field_extract(divider.field, word)];
}

afesim_bus_levels afesim_guesses_output(const afesim_guesses *guesses, size_t output) {
    afesim_bus_levels bus = {guesses->at->outputs[output], 0};
    for (uint32_t g = 1; g < guesses->count; g++) {
        bus.unknown |= bus.levels ^ guesses->at[g].outputs[output];
    }
    return bus;
}

void afesim_guesses_free(afesim_guesses *guesses) {
    for (uint32_t g = 0; g < AFESIM_GUESSES; g++) {
        free(guesses->at[g].state);
    }
}
