/* The LVDS link: its lanes, its clock, and the words by which a receiver finds its place. */
#include <stdio.h>

#include "addi7004/rules/rules.h"
#include "base/text.h"

enum {
    TCLK_BITS = 0x3, /* of 0xA0; the lanes follow */
    FIRST_LANE_BIT = 2,
    HIGHEST_SINGLE_PORT_DELAY = 3,
    FULL_SCALE = 0x3FFF,
    SPARE_BITS = 2,
    TRIGGER_BITS = 0x3C,
    LISTED_START_LOCATIONS = 8192,
};

/* A bit for each lane that carries a channel which is on. */
static uint32_t lanes_in_use(const afesim_evidence *seen) {
    static const uint32_t by_tx_ctrl[] = {1, 3, 2, 3};
    const uint16_t standby = seen->setup[afesim_field_address(ADDI7004_STANDBY_A)];
    uint32_t lanes = 0;
    for (uint32_t channel = 0; channel < ADDI7004_CHECKED_CHANNELS; channel++) {
        if (afesim_addi7004_standby_of(standby, channel) == 0) {
            lanes |= by_tx_ctrl[afesim_setting(seen, ADDI7004_TX_CTRL)] << (2 * channel);
        }
    }
    return lanes;
}

static void judge_drivers(const afesim_evidence *seen) {
    const afesim_spot *const written = afesim_written_at(seen, ADDI7004_TCLK0_PDN);
    const uint32_t down = seen->setup[afesim_field_address(ADDI7004_TCLK0_PDN)];
    const uint32_t dark = lanes_in_use(seen) & down >> FIRST_LANE_BIT;
    char names[AFESIM_NOTE_SIZE] = "";
    for (uint32_t lane = 0; dark >> lane != 0; lane++) {
        if ((dark >> lane & 1U) != 0) {
            AFESIM_APPEND(names, " DOUT%u", lane);
        }
    }
    const bool no_clock = (down & TCLK_BITS) == TCLK_BITS;
    if (dark != 0 || no_clock) {
        afesim_flag(seen, RULE_LANE_OFF, 0, written,
                    "0xA0 is 0x%03X, which leaves these powered down:%s%s", down,
                    no_clock ? " TCLK0 TCLK1" : "", names);
    }
    afesim_assume(seen, ASSUMES_Q13, lanes_in_use(seen) != dark, ADDI7004_TCLK0_PDN);

    const uint16_t delay = afesim_setting(seen, ADDI7004_TCLK_DEL);
    if (!afesim_addi7004_is_double(seen) && delay > HIGHEST_SINGLE_PORT_DELAY) {
        afesim_flag(seen, RULE_TCLK_DELAY, 0, afesim_written_at(seen, ADDI7004_TCLK_DEL),
                    "TCLK_DEL is %u in single port", delay);
    }
    if (afesim_setting(seen, ADDI7004_LVDS_VDIFF_SEL_EN) != 0 &&
        afesim_setting(seen, ADDI7004_LVDS_VDIFF_SEL) == 0) {
        afesim_flag(seen, RULE_RESERVED_VALUE, ADDI7004_LVDS_VDIFF_SEL,
                    afesim_written_at(seen, ADDI7004_LVDS_VDIFF_SEL),
                    "LVDS_VDIFF_SEL is enabled at 0; only 1 and 2 are for use");
    }
}

static bool a_pixel_can_be(const afesim_evidence *seen, uint16_t word) {
    const uint32_t shift = afesim_setting(seen, ADDI7004_ZEROMSB) != 0 ? 0 : SPARE_BITS;
    const uint32_t code = (uint32_t)word >> shift;
    return code << shift == word && code >= afesim_setting(seen, ADDI7004_CLIP_ZS) &&
           code + afesim_setting(seen, ADDI7004_CLIP_FS) <= FULL_SCALE;
}

/* A control word has its two lowest bits clear and its two highest set, so only ZEROMSB tells it
 * from a pixel. */
static void judge_sync_words(const afesim_evidence *seen, uint16_t words, bool control) {
    bool imitable = !control || afesim_setting(seen, ADDI7004_ZEROMSB) == 0;
    for (uint32_t i = 0; i < words; i++) {
        imitable &=
            a_pixel_can_be(seen, afesim_setting(seen, afesim_addi7004_nth(ADDI7004_SYNC_WORD0, i)));
    }
    if (imitable) {
        afesim_flag(seen, RULE_SYNC_IMITATED, 0,
                    afesim_written_among(seen, ADDI7004_NUM_SYNC_WORD, ADDI7004_SYNC_WORD6),
                    "pixel data can spell the whole sequence of %u word%s", words + control,
                    words + control == 1 ? "" : "s");
    }
}

static bool sends_test_pattern(const afesim_evidence *seen) {
    bool sends = false;
    for (uint32_t channel = 0; channel < ADDI7004_CHECKED_CHANNELS; channel++) {
        sends |=
            afesim_setting(seen, afesim_addi7004_nth(ADDI7004_LVDS_TEST_EN_A, 2 * channel)) == 1;
    }
    return sends;
}

static void judge_sync(const afesim_evidence *seen) {
    const uint16_t words = afesim_setting(seen, ADDI7004_NUM_SYNC_WORD);
    const bool control = afesim_setting(seen, ADDI7004_CTRL_WORD_EN) != 0;
    const bool automatic = afesim_setting(seen, ADDI7004_SYNC_CW_EN) != 0;
    const uint32_t rising = afesim_setting(seen, ADDI7004_SYNC_RISING_EN);
    const uint32_t falling = afesim_setting(seen, ADDI7004_SYNC_FALLING_EN);
    const uint32_t triggers = (rising & TRIGGER_BITS) | (falling & TRIGGER_BITS) << 8U;
    const uint32_t starts = triggers | automatic;
    const bool has_words = words > 0 || control;
    /* Link training holds the sequence back, so that it does not cover the pattern. */
    const bool paused = has_words && sends_test_pattern(seen);
    if (has_words != (starts != 0) && !paused) {
        afesim_flag(seen, RULE_SYNC_UNSENT, 0,
                    afesim_written_among(seen, ADDI7004_NUM_SYNC_WORD, ADDI7004_SYNC_CW_EN), "%s",
                    has_words ? "nothing starts the sync sequence" : "the sync sequence is empty");
    }
    if (!has_words || starts == 0) {
        return;
    }
    judge_sync_words(seen, words, control);
    afesim_assume(seen, ASSUMES_Q14, true, ADDI7004_NUM_SYNC_WORD);
    afesim_assume(seen, ASSUMES_Q15, automatic, ADDI7004_SYNC_CW_EN);
    afesim_assume(seen, ASSUMES_Q16, triggers != 0,
                  triggers > TRIGGER_BITS ? ADDI7004_SYNC_FALLING_EN : ADDI7004_SYNC_RISING_EN);
    afesim_assume(seen, ASSUMES_Q17, control, ADDI7004_CTRL_WORD_EN);
    afesim_assume(seen, ASSUMES_Q29, (starts & (starts - 1)) != 0, ADDI7004_NUM_SYNC_WORD);
    afesim_assume(seen, ASSUMES_Q40,
                  automatic &&
                      afesim_setting(seen, ADDI7004_SYNC_START_LOC) > LISTED_START_LOCATIONS,
                  ADDI7004_SYNC_START_LOC);
}

void afesim_addi7004_judge_link(const afesim_evidence *seen) {
    judge_drivers(seen);
    judge_sync(seen);
    afesim_assume(seen, ASSUMES_Q36,
                  afesim_addi7004_is_double(seen) && afesim_setting(seen, ADDI7004_LSB_ALIGN) != 0,
                  ADDI7004_LSB_ALIGN);
    for (uint32_t channel = 0; channel < ADDI7004_CHECKED_CHANNELS; channel++) {
        const afesim_field_id enable = afesim_addi7004_nth(ADDI7004_LVDS_TEST_EN_A, 2 * channel);
        const afesim_field_id type = afesim_addi7004_nth(ADDI7004_LVDS_TEST_TYPE_A, 2 * channel);
        afesim_assume(seen, ASSUMES_Q21,
                      afesim_setting(seen, enable) == 1 && afesim_setting(seen, type) != 0, type);
    }
    afesim_assume(seen, ASSUMES_Q21, afesim_differs_among(seen, ADDI7004_TC_REG0, ADDI7004_TC_REG7),
                  ADDI7004_TC_REG0);
}
