/* The short way to a step, while nothing is due but the clocks and the feeds. */
#include "engine/quiet.h"

#include "engine/step.h"

static inline void step_clocks(afesim_run *run, const afesim_clock_event *event, uint64_t time_ps) {
    move_clocks(run, event);
    step_model(run, time_ps, event->tick, true);
    if (event->monitored) {
        run->monitor.clocks(run->monitor.serial.context);
    }
}

/* False if no feed moves, and so no step is made. */
static inline bool step_feeds(afesim_run *run, const afesim_clock_event *event, uint64_t time_ps) {
    if (!advance_feeds(run, run->moment.inputs)) {
        return false;
    }
    step_model(run, time_ps, event->tick, false);
    if ((run->feeds.ever_fed & ~run->monitor.ignored_inputs) != 0 || run->feeds.sampler != NULL) {
        tell_monitor(run);
    }
    return true;
}

static bool next_cycle_begins_quietly(const afesim_run *run) {
    return run->clocks.edges + 1 < run->quiet_until_edges && run->clocks.last->count > 0;
}

AFESIM_OUT_OF_LINE static afesim_progress step_to_clocks(afesim_run *run, uint64_t time_ps) {
    const afesim_clock_event *const event = run->clocks.next;
    if (event->kind == AFESIM_EVENT_EDGE) {
        run->clocks.next++;
    } else if (next_cycle_begins_quietly(run)) {
        begin_cycle(run, time_ps);
    } else {
        return afesim_step_in_general(run);
    }
    step_clocks(run, event, time_ps);
    return AFESIM_RUN_STEPPED;
}

/* If no feed moves, the step goes on to the event after. */
AFESIM_OUT_OF_LINE static afesim_progress step_to_feeds(afesim_run *run, uint64_t time_ps) {
    if (run->feeds.staged) {
        return afesim_step_in_general(run);
    }
    if (step_feeds(run, run->clocks.next++, time_ps)) {
        return AFESIM_RUN_STEPPED;
    }
    time_ps = next_event_ps(run);
    return time_ps < run->quiet_until_ps ? step_to_clocks(run, time_ps)
                                         : afesim_step_in_general(run);
}

afesim_progress afesim_run_step(afesim_run *run) {
    const afesim_clock_event *const event = run->clocks.next;
    const uint64_t time_ps = next_event_ps(run);
    if (time_ps >= run->quiet_until_ps) {
        return afesim_step_in_general(run);
    }
    if (event->row > 0) { /* nearly every step at tick level */
        run->clocks.next++;
        run->moment.inputs[event->inputs[0]] = event->levels[0];
        step_model(run, time_ps, event->tick, true);
        return AFESIM_RUN_STEPPED;
    }
    return event->kind == AFESIM_EVENT_FEEDS ? step_to_feeds(run, time_ps)
                                             : step_to_clocks(run, time_ps);
}

static bool rest_of_cycle_is_quiet(const afesim_run *run) {
    return time_of_event(run, run->clocks.last) < run->quiet_until_ps &&
           next_cycle_begins_quietly(run);
}

/* Nobody looks at the time within a row, so only its last step is timed. */
AFESIM_OUT_OF_LINE static afesim_lead lead_along_row(afesim_run *run,
                                                     const afesim_follower *follower,
                                                     const afesim_clock_event *first,
                                                     uint64_t most) {
    const afesim_edge_row row = {.edges = &run->clocks.row_edges[first - run->clocks.events],
                                 .count = first->row < most ? first->row : (size_t)most,
                                 .step_model = run->step_model,
                                 .model_state = run->model_state,
                                 .inputs = run->moment.inputs,
                                 .outputs = run->moment.outputs};
    const size_t followed = follower->along_row(follower->rtl, &row);
    const size_t steps = followed < row.count ? followed + 1 : followed;
    set_moment(run, time_of_event(run, &first[steps - 1]), first[steps - 1].tick, true);
    return (afesim_lead){steps, followed == row.count};
}

/* Each kind of event has its own call of the follower: one call for all is measurably slower. */
afesim_lead afesim_run_lead(afesim_run *run, const afesim_follower *follower, uint64_t most) {
    if (!rest_of_cycle_is_quiet(run) || run->feeds.staged) {
        return (afesim_lead){0, true};
    }
    const uint32_t *const inputs = run->moment.inputs;
    const uint32_t *const outputs = run->moment.outputs;
    afesim_clock_event *next = run->clocks.next; /* a copy stays in a register */
    uint64_t left = most;
    bool followed = true;
    while (followed && left > 0) {
        const afesim_clock_event *const event = next++;
        const uint64_t time_ps = time_of_event(run, event);
        if (event->kind == AFESIM_EVENT_FEEDS) {
            if (step_feeds(run, event, time_ps)) {
                followed = follower->after_feeds(follower->rtl, inputs, outputs);
                left--;
            }
        } else if (event->kind == AFESIM_EVENT_CYCLE) {
            begin_cycle(run, time_ps);
            next = run->clocks.events;
            step_clocks(run, event, time_ps);
            followed = follower->after_clocks(follower->rtl, inputs, outputs);
            left--;
            if (!rest_of_cycle_is_quiet(run)) {
                break;
            }
        } else if (event->row > 1 && follower->along_row != NULL) {
            const afesim_lead row = lead_along_row(run, follower, event, left);
            next += row.steps - 1;
            followed = row.followed;
            left -= row.steps;
        } else {
            step_clocks(run, event, time_ps);
            followed = follower->after_clocks(follower->rtl, inputs, outputs);
            left--;
        }
    }
    run->clocks.next = next;
    return (afesim_lead){most - left, followed};
}
