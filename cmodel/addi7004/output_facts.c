/* The ADDI7004's outputs, for `afesim compare`. */
#include "addi7004/core.h"
#include "addi7004/experiments/trials.h"
#include "common/outputs.h"

/* tCLIDLY is typically 12.5 ns (Table 7). */
#define CLI_DELAY .min_delay_ps = 10000, .max_delay_ps = 15600
#define WORD_RULINGS "Q11 Q14 Q15 Q16 Q17 Q21 Q29"

static const afesim_output_facts outputs[] = {
    {"peek_data", .rulings = "Q2 Q18 Q25 Q26 Q34"},
    {"h_count", "Q3 Q5 Q28 Q37", .by_pixel = true},
    {"v_count", "Q7 Q28 Q37", .by_pixel = true},
    {"clpob_o", "Q3 Q4 Q6 Q8 Q35", .by_pixel = true, .pin = "clpob", .enable = "clpob_oe",
     CLI_DELAY},
    {"pblk_o", "Q3 Q6 Q9 Q35", .by_pixel = true, .pin = "pblk", .enable = "pblk_oe", CLI_DELAY},
    {"*_oe", .rulings = "Q35"},
    {"clamping", "Q6 Q8 Q41", .by_pixel = true},
    {"blanking", "Q6 Q9 Q41", .by_pixel = true},
    {"in_sequence", "Q14 Q15 Q16 Q29 Q40", .by_pixel = true},
    {"word_?", WORD_RULINGS, .by_pixel = true},
    {"lane?", "Q13 " WORD_RULINGS " Q36", .by_pixel = true},
    {"dout", "Q13 Q27 " WORD_RULINGS " Q36", .by_pixel = true, .on_link = true, .pin = "dout",
     CLI_DELAY},
    {"tclk", "Q24 Q27 Q30 Q38", .on_link = true, .pin = "tclk", CLI_DELAY},
    {"tclk_*", .rulings = "Q24 Q38"},
    {"pixel_edge", .rulings = "Q23"},
    {"sh?_o", .rulings = "Q31"},
    {"dc_restore", "Q32", .by_pixel = true},
};

enum {
    FIRST_MASK_GUESS = ADDI7004_REGIONS,
    UPDATE_GUESS = FIRST_MASK_GUESS + 2 * ADDI7004_MASKS,
    PIPELINE_CYCLES = 32, /* 6 to PBLK, 23 to the word that it blanks, and the serializer */
};

_Static_assert(UPDATE_GUESS + 2 == AFESIM_GUESSES,
               "a guess for each line at which a setting changes");

/* Every stretch of lines with the same region and mask begins with one of these. */
static uint32_t line_of_guess(const addi7004_timing_settings *settings, uint32_t guess) {
    if (guess < FIRST_MASK_GUESS) {
        return guess == 0 ? 0 : settings->region_ends[guess - 1] + 1U;
    }
    if (guess < UPDATE_GUESS) {
        const addi7004_mask *const mask = &settings->masks[(guess - FIRST_MASK_GUESS) / 2];
        return guess % 2 == 0 ? mask->start : mask->end;
    }
    return guess == UPDATE_GUESS ? settings->update_line - 1U : ADDI7004_LAST_LINE;
}

static uint32_t guess_position(void *state, uint32_t guess, uint32_t unknown) {
    addi7004_core *const core = state;
    addi7004_pixel *const pixel = addi7004_pixel_to_fill(&core->timing, ADDI7004_AGE_COUNTED);
    if (!core->settings.timing.running) {
        return 0;
    }
    if (((core->cli_edges - 1U) & (core->settings.cli_per_pixel - 1U)) != 0) {
        return unknown; /* that was no pixel edge */
    }
    if (pixel->hd.edge) {
        unknown &= ~(uint32_t)AFESIM_PIXEL_UNKNOWN;
    }
    /* HD has just counted every guess's line up, unless a field began. */
    if (pixel->hd.edge && pixel->at.line == 0) {
        return 0;
    }
    if ((unknown & AFESIM_LINE_UNKNOWN) != 0) {
        const uint32_t line = line_of_guess(&core->settings.timing, guess);
        pixel->at.idle = false;
        pixel->at.line = (uint16_t)(line < ADDI7004_LAST_LINE ? line : ADDI7004_LAST_LINE);
        addi7004_note_event(&core->calm, &core->timing);
    }
    return unknown;
}

const afesim_output_table afesim_addi7004_outputs = {
    outputs, AFESIM_COUNT(outputs), PIPELINE_CYCLES, guess_position, &afesim_addi7004_trials};
