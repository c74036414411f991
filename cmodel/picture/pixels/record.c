#include "picture/pixels/record.h"

#include <math.h>
#include <string.h>

#include "base/spool.h"

enum {
    CHANGES_FOR_PHASE = 1 << 16,
    EDGES_KEPT = 32,
    MAX_REPEATS = 1 << 18, /* of one sample; more is a pause, and no picture */
};

static size_t entry_size(const afesim_record *record) {
    return offsetof(afesim_data_levels, buses) + record->bus_count * sizeof(uint16_t);
}

static bool data_differs(const afesim_data_levels *one, const afesim_data_levels *other) {
    return one->unknown != other->unknown ||
           memcmp(one->buses, other->buses, sizeof one->buses) != 0;
}

static void time_marks(afesim_record *record, int64_t time_ps, uint32_t marks) {
    const double elapsed_ps = (double)(time_ps - record->last.time_ps);
    for (uint32_t i = 0; i < AFESIM_MARK_COUNT; i++) {
        record->high_less_low_ps[i] +=
            ((uint32_t)record->last.marks >> i & 1U) ? elapsed_ps : -elapsed_ps;
        record->moves[i] += (record->last.marks ^ marks) >> i & 1U;
    }
}

bool afesim_record_add(afesim_record *record, const afesim_data_levels *levels) {
    const bool breaks = (levels->marks & AFESIM_BREAK_MARK) != 0;
    const bool goes_on = record->count > 0 && (record->last.marks & AFESIM_BREAK_MARK) == 0;
    const bool data_moved = goes_on && !breaks && data_differs(levels, &record->last);
    if (goes_on && !data_moved && levels->marks == record->last.marks) {
        return false;
    }
    if (goes_on) {
        time_marks(record, levels->time_ps, breaks ? record->last.marks : levels->marks);
    }
    /* The first levels of a stretch may lie off the grid. */
    if (data_moved && record->data_ps < levels->time_ps &&
        (record->shortest_ps == 0 || levels->time_ps - record->data_ps < record->shortest_ps)) {
        record->shortest_ps = levels->time_ps - record->data_ps;
    }
    record->data_ps = !goes_on ? INT64_MAX : (data_moved ? levels->time_ps : record->data_ps);
    for (size_t i = 0; i < record->bus_count; i++) {
        record->ever_high |= levels->buses[i];
    }
    (void)fwrite(levels, entry_size(record), 1, record->spool);
    record->count++;
    record->breaks += breaks;
    record->last = *levels;
    return data_moved;
}

void afesim_record_finish(afesim_record *record, const afesim_capture *capture,
                          const afesim_data_pins *pins) {
    const afesim_capture_info *const info = afesim_capture_about(capture);
    record->end_ps = info->end_ps;
    record->ends_on_sample = !afesim_capture_is_exact(capture);
    record->period_ps =
        record->ends_on_sample && !info->estimated ? (double)info->resolution_ps : 0;
    record->has_valid = (pins->marks.bits >> AFESIM_MARK_VALID & 1U) != 0;
    time_marks(record, record->end_ps, record->last.marks);
    for (uint32_t i = 0; i < AFESIM_MARK_COUNT; i++) {
        record->idle_marks |= (uint16_t)((uint32_t)(record->high_less_low_ps[i] > 0) << i);
        record->pulsing_marks |= (uint16_t)((uint32_t)(record->moves[i] > 1) << i);
    }
}

typedef bool change_visitor(void *context, const afesim_data_levels *levels);

/* The changes of the chosen stretch, led by its opening levels, until the visitor gives false. */
static bool visit_changes(const afesim_record *record, change_visitor *visit, void *context,
                          afesim_error *error) {
    afesim_data_levels levels = {0};
    afesim_data_levels before = {.marks = AFESIM_BREAK_MARK};
    bool wanted = true;
    bool fine = afesim_spool_seek(record->spool, 0, error);
    for (uint64_t i = 0; fine && wanted && i < record->count; i++) {
        fine = afesim_spool_read(record->spool, &levels, entry_size(record), error);
        if (levels.time_ps < record->from_ps) {
            before = levels;
            continue;
        }
        if ((before.marks & AFESIM_BREAK_MARK) == 0) {
            (void)visit(context, &before);
            before.marks = AFESIM_BREAK_MARK;
        }
        wanted = fine && levels.time_ps <= record->to_ps && visit(context, &levels);
    }
    return fine;
}

/* Each change of the data is a point on a circle, one period round; their mean is the delay. */
typedef struct phase_search {
    const afesim_clocking *clocking;
    uint32_t span; /* so many edges take */
    uint32_t periods;
    afesim_data_levels last;
    uint64_t edges; /* since the last break */
    int64_t edge_ps[EDGES_KEPT];
    double period_ps;
    double period_sum_ps;
    uint64_t changes;
    double across;
    double up;
} phase_search;

static bool follow_phase(void *context, const afesim_data_levels *levels) {
    phase_search *const job = context;
    const afesim_data_levels last = job->last;
    job->last = *levels;
    if (((last.marks | levels->marks) & AFESIM_BREAK_MARK) != 0) {
        job->edges = 0;
        return true;
    }
    if (afesim_is_edge(job->clocking, last.marks, levels->marks)) {
        if (job->edges >= job->span) {
            job->period_ps =
                (double)(levels->time_ps - job->edge_ps[(job->edges - job->span) % EDGES_KEPT]) /
                job->periods;
        }
        job->edge_ps[job->edges++ % EDGES_KEPT] = levels->time_ps;
    }
    if (job->edges > job->span && job->period_ps > 0 && data_differs(levels, &last)) {
        const double angle =
            2 * M_PI / job->period_ps *
            (double)(levels->time_ps - job->edge_ps[(job->edges - 1) % EDGES_KEPT]);
        job->across += cos(angle);
        job->up += sin(angle);
        job->period_sum_ps += job->period_ps;
        job->changes++;
    }
    return job->changes < CHANGES_FOR_PHASE;
}

bool afesim_record_find_clock(afesim_record *record, uint32_t pattern_edges, uint32_t pattern_bits,
                              afesim_error *error) {
    afesim_clocking *const clocking = &record->clocking;
    clocking->clock &= record->pulsing_marks;
    if (clocking->clock == 0) {
        record->period_ps = record->period_ps > 0 ? record->period_ps : (double)record->shortest_ps;
        return true;
    }
    phase_search job = {.clocking = clocking,
                        .span = pattern_edges > 0 ? pattern_edges : 2,
                        .periods = pattern_edges > 0 ? pattern_bits : 2,
                        .last.marks = AFESIM_BREAK_MARK};
    if (!visit_changes(record, follow_phase, &job, error)) {
        return false;
    }
    const double turns = atan2(job.up, job.across) / (2 * M_PI);
    clocking->data_delay = turns < -1e-3 ? turns + 1 : fmax(turns, 0);
    record->period_ps = job.changes > 0 ? job.period_sum_ps / (double)job.changes : job.period_ps;
    clocking->period_ps = pattern_edges > 0 ? record->period_ps : 0;
    return true;
}

typedef struct player {
    const afesim_record *record;
    const afesim_replay *replay;
    afesim_edge_sampler sampler;
    afesim_data_levels held;
    bool holds;
} player;

static void pass_on(void *context, const afesim_data_levels *data, uint16_t seen) {
    const player *const job = context;
    if (!job->record->has_valid || (data->marks >> AFESIM_MARK_VALID & 1U) != 0) {
        job->replay->sample(job->replay->context, data, seen);
    }
}

/* A capture gives only changes, so a sample that repeats must be told from the time. */
static void repeat_held(player *job, int64_t until_ps, bool at_least_once) {
    const double period_ps = job->record->period_ps;
    const double count =
        period_ps > 0 ? round((double)(until_ps - job->held.time_ps) / period_ps) : 0;
    for (uint32_t i = 0; job->holds && i < fmin(fmax(count, at_least_once), MAX_REPEATS); i++) {
        pass_on(job, &job->held, job->held.marks);
    }
}

static void end_stretch(player *job, int64_t time_ps) {
    afesim_sampler_flush(&job->sampler, time_ps);
    repeat_held(job, time_ps, true);
    job->holds = false;
    job->replay->pause(job->replay->context);
}

static bool play_change(void *context, const afesim_data_levels *levels) {
    player *const job = context;
    if ((levels->marks & AFESIM_BREAK_MARK) != 0) {
        end_stretch(job, levels->time_ps);
    } else if (job->record->clocking.clock != 0) {
        afesim_sampler_feed(&job->sampler, levels);
    } else {
        repeat_held(job, levels->time_ps, false);
        job->held = *levels;
        job->holds = true;
    }
    return job->replay->enough == NULL || !*job->replay->enough;
}

bool afesim_record_replay(const afesim_record *record, const afesim_replay *replay,
                          afesim_error *error) {
    player job = {.record = record, .replay = replay};
    job.sampler = (afesim_edge_sampler){record->clocking, pass_on, .context = &job};
    if (!visit_changes(record, play_change, &job, error)) {
        return false;
    }
    const bool has_last = record->ends_on_sample && record->clocking.clock == 0;
    end_stretch(&job, record->to_ps < record->end_ps
                          ? record->to_ps
                          : record->end_ps + (has_last ? (int64_t)record->period_ps : 0));
    return true;
}
