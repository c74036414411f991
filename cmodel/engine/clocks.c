/* Lays out a cycle's clock edges as a table, so that a step only has to look up the next. */
#include "engine/engine.h"

enum {
    MILLION = 1000000
};

static uint64_t slot_offset(const afesim_clocks *clocks, uint32_t slot) {
    return clocks->period_ps * slot / AFESIM_SLOTS_PER_CYCLE;
}

uint64_t afesim_slot_time(const afesim_clocks *clocks, uint32_t slot) {
    return clocks->cycle_start_ps + slot_offset(clocks, slot);
}

uint32_t afesim_slot_at(const afesim_clocks *clocks, uint64_t time_ps) {
    const uint64_t slot =
        ((time_ps - clocks->cycle_start_ps + 1) * AFESIM_SLOTS_PER_CYCLE - 1) / clocks->period_ps;
    return slot < AFESIM_SLOTS_PER_CYCLE ? (uint32_t)slot : AFESIM_SLOTS_PER_CYCLE - 1;
}

static uint64_t millionths_up(uint64_t value) {
    return (value + MILLION - 1) / MILLION;
}

/* In three parts, since time times rate does not fit in 64 bits. */
uint64_t afesim_cycles_in(const afesim_clocks *clocks, uint64_t time_ps) {
    const uint64_t hz = clocks->next_hz;
    const uint64_t microseconds = time_ps / MILLION;
    return microseconds / MILLION * hz +
           millionths_up(microseconds % MILLION * hz + millionths_up(time_ps % MILLION * hz));
}

static afesim_clock_event edges_in_slot(const afesim_clocks *clocks, const afesim_module *module,
                                        uint32_t slot) {
    afesim_clock_event event = {
        .offset_ps = slot_offset(clocks, slot),
        .tick = (uint8_t)(slot % AFESIM_SLOTS_PER_CYCLE / AFESIM_SLOTS_PER_TICK)};
    for (size_t i = 0; i < module->clock_count && !clocks->stopped; i++) {
        const afesim_clock *const clock = &module->clocks[i];
        const uint32_t phase = slot * (clock->divisible ? clocks->times : 1) % clock->period;
        if (phase == clock->rise || phase == clock->fall) {
            event.inputs[event.count] = clock->input;
            event.levels[event.count++] = phase == clock->rise;
        }
    }
    return event;
}

static bool is_monitored(const afesim_monitor *monitor, const afesim_clock_event *event) {
    bool heard = event->kind != AFESIM_EVENT_EDGE;
    for (size_t i = 0; i < event->count; i++) {
        heard |= (monitor->ignored_inputs >> event->inputs[i] & 1U) == 0;
    }
    return heard && monitor->step != NULL;
}

/* The cycle's last event is in none. */
static void find_rows(afesim_clocks *clocks) {
    for (size_t i = (size_t)(clocks->last - clocks->events); i-- > 0;) {
        afesim_clock_event *const event = &clocks->events[i];
        if (event->kind == AFESIM_EVENT_EDGE && event->count == 1 && !event->monitored) {
            event->row = (uint8_t)(event[1].row + 1);
            clocks->row_edges[i] = (afesim_edge){event->inputs[0], event->levels[0]};
        }
    }
}

/* Returns the feeds' event, which follows the script. */
static afesim_clock_event *plan(afesim_run *run) {
    afesim_clocks *const clocks = &run->clocks;
    const afesim_part *const part = run->scenario->part;
    afesim_clock_event *feeds = NULL;
    afesim_clock_event *event = clocks->events;
    for (uint32_t slot = 1; slot <= AFESIM_SLOTS_PER_CYCLE; slot++) {
        *event = edges_in_slot(clocks, run->module, slot);
        event->count = run->goes_ahead ? 0 : event->count;
        if (slot == AFESIM_SCRIPT_SLOT) {
            event->kind = AFESIM_EVENT_FEEDS;
            feeds = event;
        } else if (slot == AFESIM_SLOTS_PER_CYCLE) {
            event->kind = AFESIM_EVENT_CYCLE;
            event->offset_ps += clocks->carried_remainder < clocks->period_remainder;
        }
        event->monitored = is_monitored(&run->monitor, event);

        event += event->count > 0 || event->kind != AFESIM_EVENT_EDGE;
        clocks->busy[slot % AFESIM_SLOTS_PER_CYCLE] =
            edges_in_slot(clocks, &part->modules[part->module_count - 1], slot).count > 0;
    }
    clocks->last = event - 1;
    find_rows(clocks);
    return feeds;
}

void afesim_clocks_replan(afesim_run *run) {
    run->clocks.next = plan(run);
}

void afesim_clocks_change_rate(afesim_run *run, uint64_t cycle_start_ps) {
    afesim_clocks *const clocks = &run->clocks;
    clocks->hz = clocks->next_hz;
    clocks->period_ps = AFESIM_PS_PER_SECOND / clocks->hz;
    clocks->period_remainder = (uint32_t)(AFESIM_PS_PER_SECOND % clocks->hz);
    clocks->carried_remainder = clocks->period_remainder;
    clocks->cycle_start_ps = cycle_start_ps;
    (void)plan(run);
    clocks->next = clocks->events;
}

/* The clocks rest at their idle levels until the script first stands at its slot. */
void afesim_clocks_init(afesim_run *run) {
    run->clocks.next_hz = run->scenario->part->clock_hz;
    run->clocks.times = 1;
    afesim_clocks_change_rate(run, 0);
    afesim_clocks_replan(run);
}
