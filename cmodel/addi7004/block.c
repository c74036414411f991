/* Many pixels at once. Around each event the reference model steps as usual. Once the pipelines
 * have settled, every word up to the next event is one plain function of an earlier code, so those
 * words are made in vector loops and the model leaps over them. Nothing here defines behaviour. */
#include <string.h>

#include "addi7004/core.h"
#include "addi7004/test_pattern.h"

enum {
    /* The longest effect: a late-sampled VD edge brings an update that holds SW_RESET. Four edges
     * on, the first idle pixel has entered; it ends PBLK, and the sample of that cycle comes out.
     */
    SETTLING_EDGES = 4 + ADDI7004_AGE_SHOWN + ADDI7004_LATENCY + 1,
    REFILL_EDGES = ADDI7004_LEAD_CLIPPED + 1, /* from the ring of samples to the outputs */
    LONGEST_LEAP = 16384,                     /* bounds the search for the next pin change */
    BATCH = 32, /* at -O2, gcc vectorises only a loop that leaves no remainder */
};

typedef struct block_run {
    addi7004_core *core;
    uint32_t *inputs;
    uint32_t *outputs;
    const afesim_addi7004_block *block;
} block_run;

static size_t smaller(size_t left, size_t right) {
    return left < right ? left : right;
}

static void step_pixel(const block_run *run, size_t index) {
    const afesim_addi7004_block *const block = run->block;
    for (size_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        run->inputs[ADDI7004_IN_ADC_A + channel] =
            block->codes[channel][index] & ADDI7004_FULL_SCALE;
    }
    if (block->hd != NULL) {
        run->inputs[ADDI7004_IN_HD] = block->hd[index];
    }
    if (block->vd != NULL) {
        run->inputs[ADDI7004_IN_VD] = block->vd[index];
    }
    do {
        run->core->pins[ADDI7004_IN_CLI] = 0; /* all that a falling edge does */
    } while (afesim_addi7004_core_move(run->core, run->inputs, run->outputs) !=
             ADDI7004_PIXEL_EDGE);
}

static void keep_outputs(const block_run *run, size_t index) {
    for (size_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        run->block->words[channel][index] = (uint16_t)run->outputs[ADDI7004_OUT_WORD_A + channel];
    }
    if (run->block->in_sequence != NULL) {
        run->block->in_sequence[index] = run->outputs[ADDI7004_OUT_IN_SEQUENCE] != 0;
    }
}

/* For how many entries from `index` on, at most `limit`, a pin keeps this level. */
static size_t edges_at_level(const bool *levels, size_t index, size_t limit, bool level) {
    if (levels == NULL || limit == 0) {
        return limit;
    }
    const bool *const change = memchr(&levels[index], !level, limit);
    return change == NULL ? limit : (size_t)(change - &levels[index]);
}

/* How many entries from `index` on are plain functions of the codes. The start of a block counts as
 * an event, since any sample may be in flight. */
static size_t plain_edges(const block_run *run, size_t index) {
    const addi7004_core *const core = run->core;
    if (index <= SETTLING_EDGES ||
        addi7004_edges_since_event(&core->calm, &core->timing) < SETTLING_EDGES) {
        return 0;
    }
    size_t limit = smaller(run->block->count - index, LONGEST_LEAP);
    limit = smaller(limit, addi7004_edges_before_mark(&core->calm, &core->timing));
    limit = edges_at_level(run->block->hd, index, limit, core->timing.pins.hd);
    return edges_at_level(run->block->vd, index, limit, core->timing.pins.vd);
}

static void convert(uint16_t *restrict words, const uint16_t *restrict codes, size_t count,
                    const addi7004_data_settings *settings) {
    const int16_t lowest = settings->lowest_code;
    const int16_t highest = settings->highest_code;
    const uint16_t scale = settings->scale;
    for (; count >= BATCH; count -= BATCH, words += BATCH, codes += BATCH) {
        for (size_t i = 0; i < BATCH; i++) {
            words[i] = (uint16_t)(addi7004_clip(codes[i], lowest, highest) * scale);
        }
    }
    for (size_t i = 0; i < count; i++) {
        words[i] = (uint16_t)(addi7004_clip(codes[i], lowest, highest) * scale);
    }
}

/* Repeats the word before `words`, in copies that double in length. */
static void repeat_last_word(uint16_t *words, size_t count) {
    uint16_t *const first = words - 1;
    for (size_t done = 1; done <= count; done *= 2) {
        memcpy(first + done, first, smaller(done, count + 1 - done) * sizeof *words);
    }
}

static void continue_pattern(uint16_t *words, size_t count, addi7004_test_kind kind) {
    uint16_t word = words[-1];
    for (size_t i = 0; i < count; i++) {
        word = addi7004_next_test_word(kind, word, word);
        words[i] = word;
    }
}

static void make_words(const block_run *run, size_t channel, size_t index, size_t count) {
    const addi7004_data_settings *const settings = &run->core->settings.data;
    const addi7004_test_kind kind = settings->test_kinds[channel];
    uint16_t *const words = &run->block->words[channel][index];
    if (kind == ADDI7004_PATTERN_OFF && !run->core->data.clipped.blanked) {
        convert(words, &run->block->codes[channel][index - ADDI7004_LATENCY], count, settings);
    } else if (kind == ADDI7004_PATTERN_OFF || kind == ADDI7004_PATTERN_FIXED) {
        repeat_last_word(words, count);
    } else {
        continue_pattern(words, count, kind);
    }
}

/* The pixels in flight differ from those `edges` later only in their H counts. */
static void skip_timing(addi7004_core *core, size_t edges) {
    core->cli_edges += (uint32_t)edges * core->settings.cli_per_pixel;
    for (size_t i = 0; i < ADDI7004_PIXELS_KEPT; i++) {
        addi7004_position *const at = &core->timing.pixels[i].at;
        if (!at->idle) {
            at->pixel = (uint16_t)smaller(at->pixel + edges, ADDI7004_LAST_PIXEL);
        }
    }
}

/* Gives the data path the samples and test words that it would hold just before entry `index`. */
static void skip_data(const block_run *run, size_t index) {
    addi7004_data_path *const path = &run->core->data;
    for (size_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        for (uint32_t age = 0; age < ADDI7004_LATENCY; age++) {
            addi7004_sample_aged(path, age)->codes[channel] =
                run->block->codes[channel][index - 1 - age];
        }
        if (run->core->settings.data.test_kinds[channel] != ADDI7004_PATTERN_OFF) {
            path->test_words[channel] =
                run->block->words[channel][index - 1 + ADDI7004_LEAD_JUSTIFIED];
        }
    }
}

/* The last few edges are stepped all the same, to refill the stages that follow the ring. */
static void leap(const block_run *run, size_t index, size_t count) {
    for (size_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        make_words(run, channel, index, count);
    }
    if (run->block->in_sequence != NULL) {
        memset(&run->block->in_sequence[index], false, count);
    }
    const size_t skipped = count - REFILL_EDGES;
    skip_timing(run->core, skipped);
    skip_data(run, index + skipped);
    for (size_t i = skipped; i < count; i++) {
        step_pixel(run, index + i);
    }
}

static void run_pixels(const block_run *run) {
    for (size_t index = 0; index < run->block->count;) {
        const size_t plain = plain_edges(run, index);
        if (plain > REFILL_EDGES) {
            leap(run, index, plain);
            index += plain;
        } else {
            step_pixel(run, index);
            keep_outputs(run, index);
            index++;
        }
    }
}

bool afesim_addi7004_run_block(void *state, uint32_t *inputs, uint32_t *outputs,
                               const afesim_addi7004_block *block) {
    bool usable = AFESIM_LEVEL(inputs, ADDI7004_IN_RSTB) != 0;
    for (size_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        usable = usable && block->codes[channel] != NULL && block->words[channel] != NULL;
    }
    if (usable && block->count > 0) {
        inputs[ADDI7004_IN_CLI] = 1;
        run_pixels(&(block_run){state, inputs, outputs, block});
        afesim_addi7004_show_link(state, outputs);
    }
    return usable;
}
