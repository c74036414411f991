/* Feeds: the statements that give a pin a new value in every cycle. */
#ifndef AFESIM_ENGINE_FEEDS_H
#define AFESIM_ENGINE_FEEDS_H

#include "engine/schedule.h"

enum {
    AFESIM_FEED_BATCH = 32 /* values are made so many cycles at a time, which is quicker */
};

typedef struct afesim_feed {
    afesim_statement_kind kind;
    afesim_bits pin;
    uint32_t low;
    uint32_t high;
    uint64_t state; /* a ramp's value, a list's index, the noise's state, a pulse's number */
    uint64_t step;
    const afesim_operand *values;
    size_t value_count;
    afesim_counters counters;
    uint32_t batch_mask;               /* the pin's; 0 for a pulse, which the schedule drives */
    uint32_t batch[AFESIM_FEED_BATCH]; /* in place in the port */
} afesim_feed;

typedef struct afesim_feeds {
    size_t count;
    size_t used;       /* of every feed's batch */
    bool staged;       /* one of them is on a pin that must move alone */
    uint32_t ever_fed; /* a bit for each input */
    uint64_t begun;
    afesim_sampler *sampler;
    void *sampler_context;
    afesim_feed items[AFESIM_MAX_PINS * AFESIM_PIN_BITS];
} afesim_feeds;

void afesim_play_feed(afesim_run *run, afesim_task *task);
void afesim_feeds_end(afesim_run *run, afesim_bits pin);
void afesim_feeds_refill(afesim_feeds *feeds);
/* Lets the sampler change `levels`. Gives 0 if it changed none. */
uint32_t afesim_take_samples(afesim_run *run, uint32_t *levels);

#endif
