/* Finds what is due next and makes a step of it. */
#include "engine/step.h"

static uint64_t smaller(uint64_t left, uint64_t right) {
    return left < right ? left : right;
}

/* True if the event moved a pin. */
static bool take_event(afesim_run *run) {
    afesim_clocks *const clocks = &run->clocks;
    const afesim_clock_event *const event = clocks->next++;
    if (event->kind == AFESIM_EVENT_FEEDS) {
        (void)advance_feeds(run, afesim_pins_stage(run));
        return false;
    }
    const bool moves = event->count > 0;
    if (moves) {
        move_clocks(run, event);
    }
    if (event->kind == AFESIM_EVENT_CYCLE) {
        begin_cycle(run, run->due_ps);
        if (clocks->next_hz != clocks->hz) {
            afesim_clocks_change_rate(run, run->due_ps);
        }
    }
    return moves;
}

static uint64_t next_position(const afesim_run *run) {
    return smaller(run->script.position,
                   run->schedule.count > 0 ? run->schedule.heap->position : AFESIM_NEVER);
}

/* A later cycle's times are not known yet, since the rate may change. */
static uint64_t time_of(const afesim_run *run, uint64_t position) {
    return position / AFESIM_SLOTS_PER_CYCLE == run->clocks.edges
               ? afesim_slot_time(&run->clocks, position % AFESIM_SLOTS_PER_CYCLE)
               : AFESIM_NEVER;
}

/* Also a clock that only the part's other module has makes a serial edge wait its picosecond. */
static void take_serial_edge(afesim_run *run) {
    const uint32_t slot = afesim_slot_at(&run->clocks, run->due_ps);
    run->tick = (uint8_t)(slot / AFESIM_SLOTS_PER_TICK);
    run->free_ps += run->clocks.busy[slot] && afesim_slot_time(&run->clocks, slot) == run->due_ps;
    afesim_master_act(run);
}

/* At one picosecond a clock goes first, then the serial port, the schedule, the script and the
 * feeds. True if a clock moved. */
static bool do_next(afesim_run *run) {
    const uint64_t position = next_position(run);
    const uint64_t event_ps = next_event_ps(run);
    const uint64_t scheduled_ps = time_of(run, position);
    const uint64_t other_ps = smaller(scheduled_ps, run->master.due_ps);
    run->due_ps = smaller(event_ps, other_ps);
    run->free_ps = run->due_ps;
    if (run->due_ps >= AFESIM_LAST_PS) {
        afesim_stop(run, AFESIM_RUN_MISTAKE, &run->script.current, AFESIM_TOO_LONG);
    } else if (event_ps + (run->clocks.next->kind == AFESIM_EVENT_FEEDS) <= other_ps) {
        run->tick = run->clocks.next->tick;
        return take_event(run);
    } else if (run->master.due_ps <= scheduled_ps) {
        take_serial_edge(run);
    } else {
        run->tick = (uint8_t)(position % AFESIM_SLOTS_PER_CYCLE / AFESIM_SLOTS_PER_TICK);
        if (run->schedule.count > 0 && run->schedule.heap->position == position) {
            afesim_schedule_do_first(run);
        } else {
            afesim_script_act(run);
        }
    }
    return false;
}

/* From the end of a cycle: so many whole ones are sure to hold nothing but clock events. */
static uint64_t idle_cycles(const afesim_run *run, uint64_t last_edges) {
    const afesim_clocks *const clocks = &run->clocks;
    const uint64_t busy_edges =
        smaller(next_position(run) / AFESIM_SLOTS_PER_CYCLE, last_edges + 1);
    if (busy_edges <= clocks->edges + 1 || run->master.due_ps <= next_event_ps(run) ||
        clocks->next_hz != clocks->hz || run->feeds.count > 0) {
        return 0;
    }
    return smaller(busy_edges - clocks->edges - 1,
                   (run->master.due_ps - next_event_ps(run) - 1) / (clocks->period_ps + 1));
}

/* To the end of the last of them, of which there must be one. */
static void pass_cycles(afesim_run *run, uint64_t cycles) {
    afesim_clocks *const clocks = &run->clocks;
    const uint64_t before = cycles - 1;
    const uint64_t remainder = clocks->carried_remainder + before * clocks->period_remainder;
    clocks->carried_remainder = (uint32_t)(remainder % clocks->hz);
    clocks->edges += before;
    begin_cycle(run, next_event_ps(run) + before * clocks->period_ps + remainder / clocks->hz);
    clocks->next = clocks->last;
}

/* With no clock edges, a cycle's only events are the feeds' and its end. */
void afesim_pass_script_slot(afesim_run *run, uint64_t last_edges) {
    afesim_clocks *const clocks = &run->clocks;
    const uint64_t idle = clocks->next == clocks->last ? idle_cycles(run, last_edges) : 0;
    if (idle > 0) {
        pass_cycles(run, idle);
    }
    bool began = false;
    while (run->progress == AFESIM_RUN_STEPPED &&
           (!began || clocks->next != clocks->last || run->pins.staging)) {
        began |= clocks->next != clocks->last;
        if (run->pins.staging) {
            (void)afesim_pins_move(run);
        } else {
            (void)do_next(run);
        }
    }
}

static void find_quiet_time(afesim_run *run) {
    const uint64_t position = next_position(run);
    const bool behind = run->pins.staging || next_event_ps(run) <= run->moment.time_ps;
    const uint64_t due_ps = smaller(run->master.due_ps, time_of(run, position));
    run->quiet_until_ps =
        behind ? 0 : smaller(smaller(due_ps, afesim_power_on_quiet_until(run)), AFESIM_LAST_PS);
    run->quiet_until_edges =
        run->clocks.next_hz != run->clocks.hz ? 0 : position / AFESIM_SLOTS_PER_CYCLE;
}

afesim_progress afesim_step_in_general(afesim_run *run) {
    run->quiet_until_ps = 0;
    while (run->progress == AFESIM_RUN_STEPPED) {
        const bool staged = run->pins.staging;
        const afesim_moved moved = staged ? afesim_pins_move(run) : AFESIM_MOVED_NOTHING;
        const bool clocks_moved = !staged && do_next(run);
        if (afesim_power_on_ends(run) || clocks_moved || moved != AFESIM_MOVED_NOTHING) {
            const uint64_t next_ps = run->moment.time_ps + 1;
            step_model(run, run->free_ps > next_ps ? run->free_ps : next_ps, run->tick,
                       clocks_moved);
            afesim_power_on_follow(run);
            if (moved == AFESIM_MOVED_WIRE) {
                afesim_listen(run);
            }
            find_quiet_time(run);
            tell_monitor(run);
            return AFESIM_RUN_STEPPED;
        }
    }
    afesim_end_monitor(run);
    return run->progress;
}
