/* Finds the calm stretches of a line, in which only samples and the H count move. Nothing here
 * defines behaviour: it only says when a pixel edge may leave the rest out.
 *
 * An event is a change of the registers, a change of HD, VD, CLPOB or PBLK at its pin, or the H
 * count reaching a mark: a toggle or the hit. */
#ifndef AFESIM_ADDI7004_CALM_H
#define AFESIM_ADDI7004_CALM_H

#include <string.h>

#include "addi7004/timing.h"
#include "afesim/parts/addi7004.h"

enum {
    /* The longest effect of an event: a late-sampled HD edge enters an edge later, and has a hit.
     * The longest sequence begins in its slot, and then `in_sequence` falls. */
    ADDI7004_EVENT_EDGES = 1 + ADDI7004_AGE_SLOT + ADDI7004_SYNC_WORDS + 1,
};

/* All zero bytes is the reset state, which counts as an event. */
typedef struct addi7004_calm {
    uint32_t pins[ADDI7004_IN_PBLK_I + 1 - ADDI7004_IN_HD]; /* at the last edge */
    uint32_t last_event;                                    /* in the timing core's `edges` */
    uint32_t next_mark;                                     /* UINT32_MAX if the line has no more */
} addi7004_calm;

/* Call it after each pixel edge that was not calm. */
void afesim_addi7004_look_ahead(addi7004_calm *calm, const addi7004_timing *timing,
                                const addi7004_timing_settings *settings, const uint32_t *inputs);

static inline void addi7004_note_event(addi7004_calm *calm, const addi7004_timing *timing) {
    calm->last_event = timing->edges;
}

static inline uint32_t addi7004_edges_since_event(const addi7004_calm *calm,
                                                  const addi7004_timing *timing) {
    return timing->edges - calm->last_event;
}

static inline uint32_t addi7004_edges_before_mark(const addi7004_calm *calm,
                                                  const addi7004_timing *timing) {
    return calm->next_mark - addi7004_pixel_aged(timing, ADDI7004_AGE_COUNTED)->at.pixel - 1U;
}

static inline bool addi7004_timing_pins_stay(const addi7004_calm *calm, const uint32_t *inputs) {
    return memcmp(calm->pins, &inputs[ADDI7004_IN_HD], sizeof calm->pins) == 0;
}

static inline bool addi7004_next_edge_is_calm(const addi7004_calm *calm,
                                              const addi7004_timing *timing,
                                              const uint32_t *inputs) {
    return addi7004_edges_since_event(calm, timing) >= ADDI7004_EVENT_EDGES &&
           addi7004_edges_before_mark(calm, timing) > 0 && addi7004_timing_pins_stay(calm, inputs);
}

#endif
