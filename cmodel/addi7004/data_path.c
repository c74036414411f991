#include "addi7004/data_path.h"

#include <string.h>

#include "addi7004/test_pattern.h"

/* Q11 */
static void blank_and_clip(addi7004_sample *restrict clipped, const addi7004_sample *sample,
                           const addi7004_data_settings *settings) {
    const uint16_t *const codes = sample->blanked ? settings->blank_levels : sample->codes;
    for (uint32_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        clipped->codes[channel] =
            addi7004_clip(codes[channel], settings->lowest_code, settings->highest_code);
    }
    clipped->blanked = sample->blanked;
}

/* Q12 */
static void justify(addi7004_slot *restrict slot, const addi7004_sample *clipped,
                    const addi7004_data_settings *settings) {
    for (uint32_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        slot->words[channel] = (uint16_t)(clipped->codes[channel] * settings->scale);
    }
    slot->content = clipped->blanked ? ADDI7004_CARRIES_BLANKED_PIXEL : ADDI7004_CARRIES_PIXEL;
}

static void insert_test_words(addi7004_data_path *restrict path,
                              const addi7004_data_settings *settings, bool begins_line) {
    path->justified.tested = settings->tested;
    if (settings->tested == 0) {
        memcpy(path->test_words, settings->test_patterns, sizeof path->test_words);
        return;
    }
    for (uint32_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        const addi7004_test_kind kind = settings->test_kinds[channel];
        const uint16_t pattern = settings->test_patterns[channel];
        uint16_t *const word = &path->test_words[channel];
        *word = begins_line ? pattern : addi7004_next_test_word(kind, pattern, *word);
        if (kind != ADDI7004_PATTERN_OFF) {
            path->justified.words[channel] = *word;
        }
    }
}

void afesim_addi7004_data_edge(addi7004_data_path *path, const addi7004_data_settings *settings,
                               const uint32_t *codes, bool was_blanking, bool begins_line) {
    addi7004_sample_aged(path, 0)->blanked = was_blanking;
    path->edges++;
    addi7004_sample *const newest = addi7004_sample_aged(path, 0);
    for (uint32_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        newest->codes[channel] = (uint16_t)codes[channel];
    }

    justify(&path->justified, &path->clipped, settings);
    insert_test_words(path, settings, begins_line);
    blank_and_clip(&path->clipped,
                   addi7004_sample_aged(path, ADDI7004_LATENCY - ADDI7004_LEAD_CLIPPED), settings);
}
