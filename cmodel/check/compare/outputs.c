/* Says what the model knows of each output, and hands both sides to its judge. */
#include <string.h>

#include "check/compare/comparison.h"

/* A pin is compared while it is driven. The RTL's port of the same name has its enable beside it.
 */
static int32_t enable_of(const afesim_comparison *comparison, size_t output,
                         const afesim_output_facts *facts) {
    if (facts->enable == NULL || !comparison->ports.at[AFESIM_MAX_PINS + output].as_pin) {
        return -1;
    }
    const int32_t enable = afesim_output_find(comparison->module, facts->enable);
    const bool is_port = strcmp(facts->pin, comparison->module->outputs[output].name) == 0 &&
                         comparison->ports.at[AFESIM_MAX_PINS + enable].bits != 0;
    return is_port ? -1 : enable;
}

void afesim_restart_outputs(afesim_comparison *comparison) {
    for (size_t i = 0; i < comparison->module->output_count; i++) {
        afesim_compared *const compared = &comparison->outputs[i];
        memset(compared, 0, sizeof *compared);
        compared->facts = afesim_facts_of(comparison->ports.part, &comparison->module->outputs[i]);
        compared->bits = comparison->ports.at[AFESIM_MAX_PINS + i].bits;
        compared->enable = enable_of(comparison, i, compared->facts);
        compared->model.unknown = afesim_port_mask(comparison->module, AFESIM_MAX_PINS + i);
    }
    comparison->failed = false;
    comparison->differing = 0;
    comparison->windows_pixel_ps = 0;
    afesim_allow_delays(comparison);
}

/* The bits of a number hang together, so a guess may be right in some of them by chance. */
static afesim_bus_levels model_of(afesim_comparison *comparison, size_t output) {
    afesim_compared *const compared = &comparison->outputs[output];
    const uint32_t mask = afesim_port_mask(comparison->module, AFESIM_MAX_PINS + output);
    afesim_bus_levels bus = afesim_guesses_output(&comparison->guesses, output);
    const afesim_bus_levels enable =
        compared->enable < 0
            ? (afesim_bus_levels){1, 0}
            : afesim_guesses_output(&comparison->guesses, (size_t)compared->enable);
    compared->driven = enable.levels != 0 && enable.unknown == 0;
    const bool blind = comparison->windows_pixel_ps == 0 || comparison->clock_too_fast ||
                       comparison->resuming_periods > 0 || comparison->registers_lost ||
                       (compared->facts->by_pixel && comparison->blind_cycles > 0) ||
                       (comparison->guesses.tick_clock >= 0 && comparison->clock.unsteady > 0);
    if (blind || !compared->driven || (bus.unknown != 0 && !compared->facts->on_link)) {
        bus.unknown = mask;
    }
    const bool undriven = (enable.levels | enable.unknown) == 0;
    compared->undriven_in_cycle |= undriven;
    compared->known_in_cycle |= (compared->bits & ~bus.unknown) != 0;
    compared->unknown_in_cycle |= !undriven && (compared->bits & bus.unknown) != 0;
    bus.unknown |= mask & ~compared->bits;
    return bus;
}

static void keep_wave(afesim_comparison *comparison, int64_t time_ps) {
    afesim_wave_moment *const moment =
        &comparison->wave[comparison->wave_count++ % AFESIM_WAVE_MOMENTS];
    moment->time_ps = time_ps;
    moment->cycle = comparison->clock.cycles - (comparison->clock.cycles > 0);
    memcpy(moment->captured, comparison->now.ports, sizeof moment->captured);
    for (size_t i = 0; i < comparison->module->output_count; i++) {
        moment->model[i] = comparison->outputs[i].model;
    }
}

static bool has_stopped(const afesim_comparison *comparison, int64_t time_ps) {
    return comparison->failed && time_ps > comparison->stop_ps;
}

/* A pin may be let go, or reset, at once: what was on its way then never shows. */
static bool is_excused(const afesim_comparison *comparison, size_t output, int64_t time_ps) {
    const afesim_compared *const compared = &comparison->outputs[output];
    return !compared->driven ||
           (comparison->saw_reset &&
            time_ps - comparison->reset_begin_ps < afesim_likely_delay(compared->judge.delays));
}

void afesim_judge_outputs(afesim_comparison *comparison, int64_t time_ps, bool model_moved) {
    if (has_stopped(comparison, comparison->judged_ps)) {
        return;
    }
    comparison->judged_ps = time_ps;
    if (model_moved) {
        afesim_take_snapshot(comparison, time_ps);
    }
    for (size_t i = 0; i < comparison->module->output_count; i++) {
        afesim_compared *const compared = &comparison->outputs[i];
        if (compared->bits == 0) {
            continue;
        }
        if (model_moved) {
            compared->model = model_of(comparison, i);
        }
        if (compared->judge.delays != NULL &&
            !afesim_judge_feed(&compared->judge, time_ps, compared->model,
                               comparison->now.ports[AFESIM_MAX_PINS + i],
                               is_excused(comparison, i, time_ps))) {
            afesim_note_mismatch(comparison, i, time_ps);
        }
    }
    if (comparison->wave != NULL) {
        keep_wave(comparison, time_ps);
    }
}

void afesim_count_cycle(afesim_comparison *comparison) {
    if (has_stopped(comparison, comparison->judged_ps)) {
        return;
    }
    comparison->counted_cycles = comparison->clock.cycles;
    for (size_t i = 0; i < comparison->module->output_count; i++) {
        afesim_compared *const compared = &comparison->outputs[i];
        const bool counts = comparison->clock.cycles > 0;
        compared->result.compared_cycles += compared->known_in_cycle;
        compared->result.partial_cycles += compared->known_in_cycle && compared->unknown_in_cycle;
        compared->result.undriven_cycles +=
            counts && !compared->known_in_cycle && compared->undriven_in_cycle;
        compared->known_in_cycle = compared->unknown_in_cycle = compared->undriven_in_cycle = false;
    }
}

void afesim_finish_outputs(afesim_comparison *comparison, int64_t end_ps) {
    afesim_count_cycle(comparison);
    const bool stopped = has_stopped(comparison, comparison->judged_ps);
    for (size_t i = 0; !stopped && i < comparison->module->output_count; i++) {
        afesim_judge *const judge = &comparison->outputs[i].judge;
        if (judge->delays != NULL && !afesim_judge_finish(judge, end_ps)) {
            afesim_note_mismatch(comparison, i, end_ps);
        }
    }
}
