/* The words for a mismatch, the same in lockstep and in a comparison with a capture. */
#ifndef AFESIM_CHECK_MISMATCH_TEXT_H
#define AFESIM_CHECK_MISMATCH_TEXT_H

#include "afesim/part.h"
#include "afesim/sent.h"
#include "base/text.h"
#include "capture/readers/channels.h"

/* A module's pins at one moment, in the model and on the other side. */
typedef struct afesim_sides {
    const afesim_module *module;
    const void *state; /* the model's */
    const char *other; /* "RTL" */
    uint64_t cycle;
    uint8_t tick;
    bool line_is_guessed; /* so that a position leaves it out */
    uint32_t absent;      /* a bit for each output that is not compared */
    const uint32_t *inputs;
    afesim_bus_levels model[AFESIM_MAX_PINS];
    afesim_bus_levels actual[AFESIM_MAX_PINS];
} afesim_sides;

/* Those that the model knows, and the other side has wrong or unknown. */
static inline uint32_t afesim_wrong_bits(afesim_bus_levels model, afesim_bus_levels actual) {
    return ((model.levels ^ actual.levels) | actual.unknown) & ~model.unknown;
}

/* 0 if no bit is set. */
uint8_t afesim_lowest_bit(uint32_t bits);

afesim_note afesim_sides_note(const afesim_sides *sides, size_t output, uint8_t bit);

/* Adds "  cycle 12 (line 0, pixel 6), tick 0: ". */
void afesim_explain_moment(afesim_text *text, const afesim_sides *sides, const afesim_note *note);

/* These add whole lines: what differs, and what the inputs say about it. */
void afesim_explain_difference(afesim_text *text, const afesim_sides *sides, size_t output);
void afesim_explain_circumstances(afesim_text *text, const afesim_sides *sides, size_t output);

/* Adds "FIELD = value" for each field of the register, without a line end. */
void afesim_explain_word(afesim_text *text, const afesim_part *part, const afesim_sent_word *word);

/* A whole line. `word` may be NULL, and `when` stands in brackets after it. */
void afesim_explain_write(afesim_text *text, const afesim_part *part, const afesim_sides *sides,
                          const afesim_sent_word *word, const char *when);

#endif
