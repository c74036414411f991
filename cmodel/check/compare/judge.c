#include "check/compare/judge.h"

#include "check/mismatch_text.h"

static afesim_stretch *stretch_at(afesim_stretches *list, uint64_t index) {
    return &list->ring[index % AFESIM_STRETCHES_KEPT];
}

static int64_t end_of(afesim_stretches *list, uint64_t index, int64_t now_ps) {
    return index + 1 < list->end ? stretch_at(list, index + 1)->begin_ps : now_ps;
}

static bool same_bus(afesim_bus_levels one, afesim_bus_levels other) {
    return one.unknown == other.unknown && ((one.levels ^ other.levels) & ~one.unknown) == 0;
}

int64_t afesim_likely_delay(const afesim_delays *delays) {
    const afesim_span *const first = delays->spans;
    return first->min_ps == 0 ? 0 : (first->min_ps + first->max_ps) / 2;
}

/* Takes out what lies between the two. False, with nothing changed, if that would leave none. */
static bool rule_out(afesim_delays *delays, int64_t above_ps, int64_t below_ps) {
    afesim_delays left = {0};
    for (size_t i = 0; i < delays->count; i++) {
        const afesim_span span = delays->spans[i];
        const afesim_span sides[] = {
            {span.min_ps, span.max_ps < above_ps ? span.max_ps : above_ps},
            {span.min_ps > below_ps ? span.min_ps : below_ps, span.max_ps}};
        for (size_t k = 0; k < AFESIM_COUNT(sides); k++) {
            if (sides[k].min_ps <= sides[k].max_ps && left.count < AFESIM_MAX_SPANS) {
                left.spans[left.count++] = sides[k];
            }
        }
    }
    if (left.count > 0) {
        *delays = left;
    }
    return left.count > 0;
}

static void fail(afesim_judge *judge, afesim_stretch model, afesim_stretch captured) {
    const int64_t delay_ps = afesim_likely_delay(judge->delays);
    judge->failed = true;
    judge->expected = model;
    judge->found = captured;
    if (captured.begin_ps - delay_ps > model.begin_ps + judge->margin_ps) {
        judge->expected.begin_ps = captured.begin_ps - delay_ps;
    } else if (captured.begin_ps < model.begin_ps + delay_ps) {
        judge->found.begin_ps = model.begin_ps + delay_ps;
    }
}

static void judge_oldest(afesim_judge *judge, int64_t now_ps) {
    const afesim_stretch captured = *stretch_at(&judge->captured, judge->captured.first);
    const int64_t captured_end_ps = end_of(&judge->captured, judge->captured.first++, now_ps);
    const int64_t longest_ps = judge->delays->spans[judge->delays->count - 1].max_ps;
    afesim_stretches *const list = &judge->model;
    while (list->first + 1 < list->end &&
           end_of(list, list->first, now_ps) + longest_ps < captured.begin_ps) {
        list->first++;
    }
    if (captured.excused || captured_end_ps == captured.begin_ps) {
        return;
    }
    for (uint64_t i = list->first; i < list->end; i++) {
        const afesim_stretch model = *stretch_at(list, i);
        const int64_t from_ps = model.begin_ps + judge->margin_ps;
        const int64_t to_ps = end_of(list, i, now_ps) - judge->margin_ps;
        if (from_ps < to_ps && from_ps < captured_end_ps &&
            afesim_wrong_bits(model.value, captured.value) != 0 &&
            !rule_out(judge->delays, captured.begin_ps - to_ps, captured_end_ps - from_ps)) {
            fail(judge, model, captured);
            return;
        }
    }
}

static void take_model(afesim_judge *judge, int64_t time_ps, afesim_bus_levels model) {
    afesim_stretches *const list = &judge->model;
    if (list->end > 0) {
        const afesim_stretch *const last = stretch_at(list, list->end - 1);
        if (same_bus(last->value, model)) {
            return;
        }
        const int64_t length_ps = time_ps - last->begin_ps;
        const bool changed =
            ((last->value.levels ^ model.levels) & ~last->value.unknown & ~model.unknown) != 0;
        judge->changes += changed;
        judge->short_levels += changed && length_ps > 2 * judge->skew_ps + judge->skew_ps / 4 &&
                               length_ps <= 2 * judge->margin_ps + judge->margin_ps / 4;
    }
    list->first += list->end - list->first == AFESIM_STRETCHES_KEPT;
    *stretch_at(list, list->end++) = (afesim_stretch){time_ps, model, false};
}

bool afesim_judge_feed(afesim_judge *judge, int64_t time_ps, afesim_bus_levels model,
                       afesim_bus_levels captured, bool excused) {
    afesim_stretches *const list = &judge->captured;
    if (judge->failed) {
        return true;
    }
    const afesim_stretch *const last = stretch_at(list, list->end - 1);
    if (list->end == 0 || !same_bus(last->value, captured) || last->excused != excused ||
        time_ps - last->begin_ps >= judge->slice_ps) {
        *stretch_at(list, list->end++) = (afesim_stretch){time_ps, captured, excused};
    }
    /* A stretch waits until the model's that could meet it are long enough to count. */
    while (!judge->failed && list->first + 1 < list->end &&
           (end_of(list, list->first, time_ps) + judge->margin_ps < time_ps ||
            list->end - list->first == AFESIM_STRETCHES_KEPT)) {
        judge_oldest(judge, time_ps);
    }
    take_model(judge, time_ps, model);
    return !judge->failed;
}

bool afesim_judge_finish(afesim_judge *judge, int64_t end_ps) {
    const bool had_failed = judge->failed;
    while (!judge->failed && judge->captured.first < judge->captured.end) {
        judge_oldest(judge, end_ps);
    }
    return had_failed || !judge->failed;
}
