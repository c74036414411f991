/* The time base, and the table of events that is the same in every cycle. */
#ifndef AFESIM_ENGINE_CLOCKS_H
#define AFESIM_ENGINE_CLOCKS_H

#include "afesim/run.h"
#include "engine/edge_row.h"

enum {
    AFESIM_SLOTS_PER_TICK = AFESIM_SLOTS_PER_CYCLE / AFESIM_TICKS_PER_CYCLE,
    AFESIM_SCRIPT_TICK = 56,
    AFESIM_SCRIPT_SLOT = AFESIM_SCRIPT_TICK * AFESIM_SLOTS_PER_TICK + 1,
    AFESIM_MAX_CLOCKS = 4,
};

#define AFESIM_NEVER UINT64_MAX

/* A position counts slots. The run opens in a cycle of its own, so `edges` is 1 in cycle 0. */
static inline uint64_t afesim_position(uint64_t edges, uint32_t slot) {
    return edges * AFESIM_SLOTS_PER_CYCLE + slot;
}

static inline uint32_t afesim_slot_after_tick(uint64_t tick) {
    return (uint32_t)tick * AFESIM_SLOTS_PER_TICK + 1;
}

typedef enum afesim_clock_event_kind {
    AFESIM_EVENT_EDGE,
    AFESIM_EVENT_FEEDS,
    AFESIM_EVENT_CYCLE, /* the last of a cycle's events, and the next one's slot 0 */
} afesim_clock_event_kind;

typedef struct afesim_clock_event {
    uint64_t offset_ps;
    afesim_clock_event_kind kind;
    bool monitored;
    uint8_t row; /* how many events from here on are each one clock's edge, and not monitored */
    uint8_t tick;
    uint8_t count;
    uint8_t inputs[AFESIM_MAX_CLOCKS];
    uint8_t levels[AFESIM_MAX_CLOCKS];
} afesim_clock_event;

typedef struct afesim_clocks {
    afesim_clock_event *next;
    afesim_clock_event *last;
    uint64_t cycle_start_ps;
    uint64_t edges;
    uint64_t period_ps;         /* rounded down */
    uint32_t period_remainder;  /* and what is left, in 1/hz ps */
    uint32_t carried_remainder; /* at the end of this cycle */
    uint32_t hz;
    uint32_t next_hz;
    uint32_t times; /* a divisible clock's periods in one cycle */
    bool stopped;
    bool busy[AFESIM_SLOTS_PER_CYCLE]; /* a clock of any of the part's modules moves */
    afesim_clock_event events[AFESIM_SLOTS_PER_CYCLE + 1];
    afesim_edge row_edges[AFESIM_SLOTS_PER_CYCLE]; /* of the events that are in a row */
} afesim_clocks;

void afesim_clocks_init(afesim_run *run);
/* At the script's slot, after a change to `times`, `stopped` or the run's monitor. */
void afesim_clocks_replan(afesim_run *run);
/* Begins the next cycle at `next_hz`. */
void afesim_clocks_change_rate(afesim_run *run, uint64_t cycle_start_ps);
uint64_t afesim_slot_time(const afesim_clocks *clocks, uint32_t slot);
uint32_t afesim_slot_at(const afesim_clocks *clocks, uint64_t time_ps);
uint64_t afesim_cycles_in(const afesim_clocks *clocks, uint64_t time_ps);

#endif
