/* Ramps, lists, noise and pulse trains, and the caller's own samples. */
#include <string.h>

#include "base/random.h"
#include "engine/engine.h"

void afesim_feeds_end(afesim_run *run, afesim_bits pin) {
    afesim_feeds *const feeds = &run->feeds;
    feeds->staged = false;
    for (size_t i = 0; i < feeds->count;) {
        const afesim_bits fed = feeds->items[i].pin;
        if (fed.port == pin.port && (fed.mask & pin.mask) != 0) {
            feeds->items[i] = feeds->items[--feeds->count];
        } else {
            feeds->staged |= (run->pins.wire_bits[fed.port] & fed.mask) != 0;
            i++;
        }
    }
}

/* From the pin's name rather than its index, so that every module gets the same noise. */
static uint64_t noise_state(uint64_t seed, const char *name, uint8_t shift) {
    uint64_t state = afesim_random_next(&seed) + shift;
    for (; *name != '\0'; name++) {
        state = afesim_random_next(&state) + (uint8_t)*name;
    }
    return state;
}

static uint32_t ticks_from(uint64_t from, uint64_t to) {
    return (uint32_t)((to - from) % AFESIM_TICKS_PER_CYCLE);
}

static bool pulse_edge(afesim_run *run, afesim_task *task) {
    const afesim_feed *const end = run->feeds.items + run->feeds.count;
    for (const afesim_feed *feed = run->feeds.items; feed < end; feed++) {
        if (feed->kind == AFESIM_DO_FEED_PULSE && feed->state == task->repetition) {
            const uint64_t tick = task->position / AFESIM_SLOTS_PER_TICK;
            const bool high = ticks_from(feed->low, tick) < ticks_from(feed->low, feed->high);
            afesim_drive(run, feed->pin, high);
            run->pins.placed_at[feed->pin.port] = task->position;
            task->position +=
                (uint64_t)ticks_from(tick, high ? feed->high : feed->low) * AFESIM_SLOTS_PER_TICK;
            return true;
        }
    }
    return false;
}

/* Of a ramp or a list. */
static uint32_t next_in_series(afesim_feed *feed) {
    const uint64_t state = feed->state;
    if (feed->kind == AFESIM_DO_FEED_RAMP) {
        feed->state += feed->step;
        return (uint32_t)state;
    }
    feed->state = state + 1 == feed->value_count ? 0 : state + 1;
    return (uint32_t)afesim_operand_value(&feed->values[state], &feed->counters);
}

static void fill_batch(afesim_feed *feed, size_t first) {
    const uint8_t shift = feed->pin.shift;
    if (feed->kind == AFESIM_DO_FEED_NOISE) {
        for (size_t i = first; i < AFESIM_FEED_BATCH; i++) {
            feed->batch[i] = afesim_random_between(&feed->state, feed->low, feed->high) << shift;
        }
    } else if (feed->kind != AFESIM_DO_FEED_PULSE) {
        for (size_t i = first; i < AFESIM_FEED_BATCH; i++) {
            feed->batch[i] = next_in_series(feed) << shift;
        }
    }
}

void afesim_feeds_refill(afesim_feeds *feeds) {
    for (size_t i = 0; i < feeds->count; i++) {
        fill_batch(&feeds->items[i], 0);
    }
    feeds->used = 0;
}

void afesim_play_feed(afesim_run *run, afesim_task *task) {
    const afesim_statement *const statement = task->statement;
    afesim_feeds *const feeds = &run->feeds;
    afesim_pin_release(run, task->pin);
    feeds->staged |= (run->pins.wire_bits[task->pin.port] & task->pin.mask) != 0;
    feeds->ever_fed |= 1U << task->pin.port;
    afesim_feed *const feed = &feeds->items[feeds->count++];
    *feed = (afesim_feed){.kind = statement->kind,
                          .pin = task->pin,
                          .low = (uint32_t)afesim_task_value(task, &statement->feed.from),
                          .high = (uint32_t)afesim_task_value(task, &statement->feed.to),
                          .step = afesim_task_value(task, &statement->feed.step),
                          .value_count = statement->value_count,
                          .counters = task->counters};
    if (statement->kind == AFESIM_DO_FEED_LIST) {
        feed->values = afesim_task_values(run, task);
    } else if (statement->kind == AFESIM_DO_FEED_RAMP) {
        feed->state = afesim_task_value(task, afesim_task_values(run, task));
    } else if (statement->kind == AFESIM_DO_FEED_NOISE) {
        const afesim_operand *const seed = &statement->feed.seed;
        feed->state = noise_state(seed->given ? afesim_task_value(task, seed) : run->seed,
                                  run->module->inputs[task->pin.port].name, task->pin.shift);
    } else {
        feed->state = feeds->begun++;
        task->repetition = feed->state;
        task->action = pulse_edge;
        afesim_schedule_add(run, task);
    }
    feed->batch_mask = statement->kind == AFESIM_DO_FEED_PULSE ? 0 : task->pin.mask;
    fill_batch(feed, feeds->used);
}

uint32_t afesim_take_samples(afesim_run *run, uint32_t *levels) {
    uint32_t samples[AFESIM_MAX_PINS];
    memcpy(samples, levels, sizeof samples);
    run->moment.tick = AFESIM_SCRIPT_TICK;
    run->feeds.sampler(run->feeds.sampler_context, &run->moment, samples);
    uint32_t changed = 0;
    for (size_t i = 0; i < run->module->input_count; i++) {
        const afesim_input *const input = &run->module->inputs[i];
        if (input->role == AFESIM_ROLE_SAMPLE) {
            const uint32_t change = (levels[i] ^ samples[i]) & afesim_width_mask(input->width);
            levels[i] ^= change;
            changed |= change;
        }
    }
    return changed;
}

void afesim_run_set_sampler(afesim_run *run, afesim_sampler *sampler, void *context) {
    run->feeds.sampler = sampler;
    run->feeds.sampler_context = context;
}
