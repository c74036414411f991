/* What every step is made of, whether step.c makes it or quiet.c. */
#ifndef AFESIM_ENGINE_STEP_H
#define AFESIM_ENGINE_STEP_H

#include "engine/engine.h"

/* Makes any step, and finds how long the run is quiet after it. */
afesim_progress afesim_step_in_general(afesim_run *run);

static inline uint64_t time_of_event(const afesim_run *run, const afesim_clock_event *event) {
    return run->clocks.cycle_start_ps + event->offset_ps;
}

static inline uint64_t next_event_ps(const afesim_run *run) {
    return time_of_event(run, run->clocks.next);
}

static inline void set_moment(afesim_run *run, uint64_t time_ps, uint8_t tick, bool clocks_moved) {
    run->moment.time_ps = time_ps;
    run->moment.tick = tick;
    run->moment.clocks_moved = clocks_moved;
}

static inline void step_model(afesim_run *run, uint64_t time_ps, uint8_t tick, bool clocks_moved) {
    set_moment(run, time_ps, tick, clocks_moved);
    run->step_model(run->model_state, run->moment.inputs, run->moment.outputs);
}

/* The event must move at least one. */
static inline void move_clocks(afesim_run *run, const afesim_clock_event *event) {
    run->moment.inputs[event->inputs[0]] = event->levels[0];
    for (uint32_t i = 1; i < event->count; i++) {
        run->moment.inputs[event->inputs[i]] = event->levels[i];
    }
}

/* A cycle is a picosecond longer whenever the remainders add up to one, so the rate is exact. */
static inline void begin_cycle(afesim_run *run, uint64_t time_ps) {
    afesim_clocks *const clocks = &run->clocks;
    const uint32_t remainder = clocks->carried_remainder + clocks->period_remainder;
    const bool longer = remainder >= clocks->hz;
    clocks->carried_remainder = longer ? remainder - clocks->hz : remainder;
    clocks->last->offset_ps = clocks->period_ps + longer;
    clocks->cycle_start_ps = time_ps;
    clocks->next = clocks->events;
    run->moment.cycle = clocks->edges++;
}

/* Puts the next edge's values in `levels`. False if none changed. */
static inline bool advance_feeds(afesim_run *run, uint32_t *levels) {
    afesim_feeds *const feeds = &run->feeds;
    if (feeds->used == AFESIM_FEED_BATCH) {
        afesim_feeds_refill(feeds);
    }
    const size_t now = feeds->used++;
    const afesim_feed *const end = feeds->items + feeds->count;
    uint32_t changed = 0;
    for (const afesim_feed *feed = feeds->items; feed < end; feed++) {
        const uint32_t change = (levels[feed->pin.port] ^ feed->batch[now]) & feed->batch_mask;
        levels[feed->pin.port] ^= change;
        changed |= change;
    }
    if (feeds->sampler != NULL) {
        changed |= afesim_take_samples(run, levels);
    }
    return changed != 0;
}

static inline void tell_monitor(const afesim_run *run) {
    if (run->monitor.step != NULL) {
        run->monitor.step(run->monitor.serial.context);
    }
}

#endif
