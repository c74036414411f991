/* Plays the samples into the models, with the ticks that a board's capture lacks. */
#include <math.h>
#include <string.h>

#include "check/compare/comparison.h"

enum {
    MOST_AVERAGED = 64,
    SETTLING_PERIODS = 12, /* three pixels of a divided clock */
    RESUMING_PERIODS = 3,  /* as long as the clock takes to be measured at the opening */
    SAMPLES_A_TICK = 4,    /* with fewer, a captured tick clock is not trusted */
};

static uint32_t ticks_a_period(const afesim_clock_meter *clock) {
    return AFESIM_TICKS_PER_CYCLE / clock->ratio;
}

void afesim_play_ticks(afesim_comparison *comparison, int64_t before_ps) {
    afesim_clock_meter *const clock = &comparison->clock;
    for (; comparison->guesses.tick_clock >= 0 && clock->edges > 0 &&
           clock->next_tick < ticks_a_period(clock);
         clock->next_tick++) {
        const int64_t time_ps =
            clock->edge_ps + llround(clock->period_ps * clock->next_tick / ticks_a_period(clock));
        if (time_ps >= before_ps) {
            return;
        }
        afesim_guesses_tick(&comparison->guesses);
        afesim_judge_outputs(comparison, time_ps, true);
    }
}

/* A period has all its ticks, however soon the next begins. The next one's first comes with its
 * edge. */
static void end_ticks(afesim_comparison *comparison) {
    afesim_guesses *const guesses = &comparison->guesses;
    afesim_clock_meter *const clock = &comparison->clock;
    if (guesses->tick_clock < 0) {
        return;
    }
    for (; clock->edges > 0 && clock->next_tick < ticks_a_period(clock); clock->next_tick++) {
        afesim_guesses_tick(guesses);
    }
    for (uint32_t g = 0; g < guesses->count; g++) {
        guesses->at[g].inputs[guesses->tick_clock] = 0;
        comparison->module->model->step(guesses->at[g].state, guesses->at[g].inputs,
                                        guesses->at[g].outputs);
    }
    clock->next_tick = 1;
}

/* One odd period is a pause; two alike are a new rate. */
static void measure_period(afesim_clock_meter *clock, int64_t time_ps, int64_t error_ps) {
    const double period_ps = (double)(time_ps - clock->edge_ps);
    const double leeway_ps = 1.5 * (double)error_ps + period_ps / AFESIM_TICKS_PER_CYCLE;
    clock->unsteady -= clock->unsteady > 0;
    if (clock->averaged > 0 && fabs(period_ps - clock->period_ps) <= leeway_ps) {
        clock->averaged += clock->averaged < MOST_AVERAGED;
        clock->period_ps += (period_ps - clock->period_ps) / clock->averaged;
    } else {
        clock->unsteady = SETTLING_PERIODS;
        if (clock->edges > 1 && fabs(period_ps - (double)clock->last_period_ps) <= leeway_ps) {
            clock->period_ps = (period_ps + (double)clock->last_period_ps) / 2;
            clock->averaged = 2;
        }
    }
    clock->last_period_ps = time_ps - clock->edge_ps;
    clock->edge_ps = time_ps;
    clock->edges++;
}

static uint32_t lost_by(const afesim_comparison *comparison, afesim_pin_role role, uint32_t what) {
    const int32_t input = afesim_input_with_role(comparison->module, role);
    return input >= 0 && comparison->inputs[input].unknown != 0 ? what : 0;
}

static void await_pixel(afesim_comparison *comparison) {
    if ((comparison->guesses.position_unknown & AFESIM_PIXEL_UNKNOWN) != 0) {
        comparison->blind_cycles = comparison->ports.part->output_table->pipeline_cycles;
    }
}

/* With the inputs that the edge saw. */
static void begin_period(afesim_comparison *comparison, int64_t time_ps) {
    afesim_clock_meter *const clock = &comparison->clock;
    const uint32_t anywhere = AFESIM_PIXEL_UNKNOWN | AFESIM_LINE_UNKNOWN;
    afesim_guesses_follow_position(
        &comparison->guesses, lost_by(comparison, AFESIM_ROLE_LINE_SYNC, anywhere) |
                                  lost_by(comparison, AFESIM_ROLE_CLOCK, anywhere) |
                                  lost_by(comparison, AFESIM_ROLE_FIELD_SYNC, AFESIM_LINE_UNKNOWN));
    measure_period(clock, time_ps, comparison->samples.error_ps);
    comparison->resuming_periods -= comparison->resuming_periods > 0;
    const uint32_t ratio = afesim_guesses_ratio(&comparison->guesses);
    clock->unsteady = ratio != clock->ratio ? SETTLING_PERIODS : clock->unsteady;
    clock->ratio = ratio;
    if (clock->phase++ % ratio == 0) {
        afesim_count_cycle(comparison);
        clock->cycles++;
        clock->cycle_ps = time_ps;
        comparison->blind_cycles -= comparison->blind_cycles > 0;
    }
    await_pixel(comparison);
    afesim_allow_delays(comparison);
}

static void follow_reset(afesim_comparison *comparison, int64_t time_ps) {
    afesim_guesses *const guesses = &comparison->guesses;
    const int32_t reset = afesim_input_with_role(comparison->module, AFESIM_ROLE_RESET);
    if (reset >= 0 && (comparison->inputs[reset].levels | comparison->inputs[reset].unknown) == 0) {
        if (!comparison->saw_reset && !comparison->has_setup) {
            afesim_restart_outputs(comparison);
        }
        if (comparison->reset_end_ps != INT64_MAX) {
            comparison->reset_begin_ps = time_ps;
        }
        comparison->saw_reset = true;
        comparison->registers_lost = false;
        comparison->reset_end_ps = INT64_MAX;
        comparison->blind_cycles = comparison->clock.phase = 0;
        guesses->count = 1;
        guesses->position_unknown = guesses->at->position_unknown = 0;
    } else if (time_ps < comparison->reset_end_ps) {
        comparison->reset_end_ps = time_ps;
    }
}

/* RTL counts the power-on window and a chip times it, so half the guesses do each, unless the time
 * of power-on is stated. A scenario ends it with the start of a cycle, up to a period early. True
 * while that may move an output. */
static bool time_power_on(afesim_comparison *comparison, int64_t time_ps) {
    const afesim_model *const model = comparison->module->model;
    afesim_guesses *const guesses = &comparison->guesses;
    const bool stated = comparison->options.knows_power_on && !comparison->saw_reset;
    const bool shown = comparison->saw_reset && time_ps >= comparison->reset_end_ps;
    if (model->power_on_ps == 0 || !(stated || shown)) {
        return false;
    }
    const int64_t begin_ps = stated ? comparison->options.power_on_ps : comparison->reset_end_ps;
    const double left_ps = (double)model->power_on_ps - (double)(time_ps - begin_ps);
    afesim_guesses_split(guesses);
    const bool all = stated && comparison->breaks == 0; /* a break ends it for the others */
    for (uint32_t g = all ? 0 : AFESIM_GUESSES / 2; g < AFESIM_GUESSES; g++) {
        const bool over = left_ps <= g % 2 * 2 * comparison->clock.period_ps;
        model->time_power_on(guesses->at[g].state, over, guesses->at[g].outputs);
    }
    return true;
}

/* A simulator's clocks come first. A sampler may have seen either order, but serial data is there
 * before its clock. */
static void move_inputs(afesim_comparison *comparison, const afesim_bus_levels *inputs,
                        uint32_t moved) {
    const afesim_module *const module = comparison->module;
    const bool clocked = (moved >> module->clocks->input & 1U) != 0;
    uint32_t unordered = 0;
    uint32_t early = 0;
    for (size_t i = 0; comparison->samples.error_ps > 0 && i < module->input_count; i++) {
        const uint32_t input = moved & 1U << i;
        if (module->inputs[i].role == AFESIM_ROLE_SERIAL) {
            const bool alone = !clocked || i != comparison->ports.part->serial->clock.index;
            early |= alone ? input : 0;
            unordered |= alone ? 0 : input;
        } else if (clocked && module->inputs[i].role != AFESIM_ROLE_CLOCK) {
            const bool launched = afesim_is_launched(&comparison->samples, i);
            unordered |= launched ? 0 : input;
            comparison->unordered |= launched ? 0 : input;
            comparison->launched |= launched ? input : 0;
        }
    }
    afesim_guesses_move(&comparison->guesses, inputs, unordered, early);
}

void afesim_play_sample(afesim_comparison *comparison, const afesim_sample *sample) {
    const afesim_module *const module = comparison->module;
    afesim_play_ticks(comparison, sample->time_ps);
    comparison->now = *sample;
    afesim_bus_levels inputs[AFESIM_MAX_PINS];
    afesim_read_inputs(comparison, sample, inputs);
    uint32_t moved = 0;
    for (size_t i = 0; i < module->input_count; i++) {
        moved |= (uint32_t)(memcmp(&inputs[i], &comparison->inputs[i], sizeof *inputs) != 0) << i;
    }
    if (moved != 0) {
        const uint32_t level = inputs[module->clocks->input].levels;
        const bool begins = level != comparison->inputs[module->clocks->input].levels &&
                            level == (module->clocks->rise == 0);
        if (begins) {
            end_ticks(comparison);
        }
        move_inputs(comparison, inputs, moved);
        if (begins) {
            begin_period(comparison, sample->time_ps);
        }
        memcpy(comparison->inputs, inputs, module->input_count * sizeof *inputs);
        follow_reset(comparison, sample->time_ps);
        afesim_follow_writes(comparison, sample->time_ps);
    }
    const bool timed = time_power_on(comparison, sample->time_ps);
    afesim_judge_outputs(comparison, sample->time_ps, moved != 0 || timed);
}

static bool is_busy(const afesim_comparison *comparison) {
    const int32_t busy = afesim_output_with_role(comparison->module, AFESIM_ROLE_BUSY);
    return busy >= 0 && comparison->guesses.at->outputs[busy] != 0;
}

static void lose_registers(afesim_comparison *comparison) {
    if (!comparison->had_lost_registers) {
        comparison->first_lost_ps = comparison->now.time_ps;
    }
    comparison->registers_lost = comparison->had_lost_registers = true;
}

void afesim_play_break(afesim_comparison *comparison) {
    afesim_finish_outputs(comparison, comparison->now.time_ps);
    for (size_t i = 0; i < comparison->module->output_count; i++) {
        afesim_judge *const judge = &comparison->outputs[i].judge;
        judge->model.first = judge->model.end = judge->captured.first = judge->captured.end = 0;
    }
    comparison->clock.edges = 0;
    comparison->at_break = true;
    comparison->breaks++;
}

void afesim_play_resumption(afesim_comparison *comparison, const afesim_sample *sample) {
    const bool cut_frame = comparison->framer.in_frame || comparison->in_opening_frame;
    afesim_framer_break(&comparison->framer, sample->time_ps);
    comparison->at_break = false;
    comparison->now = *sample;
    comparison->in_opening_frame = true;
    afesim_read_inputs(comparison, sample, comparison->inputs);
    if (cut_frame || comparison->in_opening_frame || is_busy(comparison)) {
        lose_registers(comparison);
    }
    afesim_guesses_resume(&comparison->guesses, comparison->inputs);
    comparison->clock.edge_ps = sample->time_ps;
    comparison->clock.unsteady = SETTLING_PERIODS;
    comparison->resuming_periods = RESUMING_PERIODS;
    await_pixel(comparison);
    follow_reset(comparison, sample->time_ps);
    afesim_follow_writes(comparison, sample->time_ps);
    (void)time_power_on(comparison, sample->time_ps);
    afesim_judge_outputs(comparison, sample->time_ps, true);
}

bool afesim_play_opening(afesim_comparison *comparison, const afesim_sample *sample,
                         afesim_error *error) {
    const afesim_samples *const samples = &comparison->samples;
    const int32_t tick_clock = afesim_tick_clock(comparison->module);
    const bool has_ticks =
        tick_clock >= 0 && comparison->ports.at[tick_clock].bits != 0 &&
        samples->error_ps * SAMPLES_A_TICK * AFESIM_TICKS_PER_CYCLE <= samples->periods_ps[0];
    comparison->guesses.tick_clock = has_ticks ? -1 : tick_clock;
    comparison->clock = (afesim_clock_meter){.ratio = 1, .edge_ps = sample->time_ps};
    comparison->now = *sample;
    comparison->opening_ps = sample->time_ps;
    comparison->in_opening_frame = true;
    afesim_read_inputs(comparison, sample, comparison->inputs);
    comparison->opens_in_frame = comparison->in_opening_frame;
    if (!afesim_guesses_begin(&comparison->guesses, comparison->options.setup, comparison->inputs,
                              error)) {
        return false;
    }
    await_pixel(comparison);
    follow_reset(comparison, sample->time_ps);
    afesim_follow_writes(comparison, sample->time_ps);
    (void)time_power_on(comparison, sample->time_ps);
    afesim_judge_outputs(comparison, sample->time_ps, true);
    return true;
}
