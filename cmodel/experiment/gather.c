#include "experiment/gather.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "afesim/run.h"
#include "base/spool.h"
#include "capture/readers/grid.h"
#include "picture/pixels/link_bits.h"

enum {
    PINS_BUS = AFESIM_MAX_BUSES - 1,
    TIMES_KEPT = UINT8_MAX + 1, /* a bit's marks are its place among them */
};

/* A lane is read up to one sample after TCLK's edge, and must still hold the same bit. */
static const double SAMPLES_PER_BIT = 2.4;

static void hear_word(void *context, const afesim_sent_word *word) {
    afesim_gathering *const job = context;
    if (job->seen.write_count++ < AFESIM_TRIAL_WRITES) {
        job->writes[job->seen.write_count - 1] = (afesim_trial_write){word->address, word->data};
    }
}

bool afesim_gather_writes(afesim_gathering *job, const afesim_scenario *scenario,
                          afesim_error *error) {
    const afesim_module *module = job->seen.part->modules;
    while (!afesim_scenario_runs_on(scenario, module)) {
        module++;
    }
    afesim_run *const run = afesim_run_new(scenario, module, 1, error);
    if (run == NULL) {
        return false;
    }
    afesim_run_observe(run, &(afesim_observer){.word = hear_word, .context = job});
    while (afesim_run_step(run) == AFESIM_RUN_STEPPED) {
    }
    const bool fine = afesim_run_step(run) == AFESIM_RUN_FINISHED ||
                      afesim_fail(error, "%s", afesim_run_unmet(run));
    const afesim_model *const model = module->model;
    for (uint32_t address = 0; address < AFESIM_ADDRESS_COUNT; address++) {
        job->seen.registers[address] =
            (model->peek_waiting != NULL ? model->peek_waiting : model->peek)(
                afesim_run_model_state(run), (uint16_t)address);
    }
    afesim_run_free(run);
    job->seen.writes = job->writes;
    return fine && (job->seen.write_count <= AFESIM_TRIAL_WRITES ||
                    afesim_fail(error, "an experiment has at most %d writes", AFESIM_TRIAL_WRITES));
}

/* Keeps the stretch that began at `first` if it is the longest so far. Gives the changes kept. */
static size_t end_stretch(afesim_gathering *job, size_t first, size_t count, int64_t end_ps) {
    afesim_observed *const seen = &job->seen;
    if (count > first && (first == 0 || end_ps - job->changes[first].time_ps >
                                            seen->end_ps - job->changes[0].time_ps)) {
        seen->change_count = count - first;
        seen->end_ps = end_ps;
        memmove(job->changes, job->changes + first, seen->change_count * sizeof *job->changes);
    }
    return seen->change_count;
}

static void record_link(afesim_gathering *job, int64_t time_ps, bool breaks) {
    if (job->has_link) {
        afesim_data_levels levels = afesim_data_levels_of(job->capture, &job->link.pins);
        levels.time_ps = time_ps;
        levels.marks |= breaks ? AFESIM_BREAK_MARK : 0;
        (void)afesim_record_add(&job->link.record, &levels);
    }
}

static bool watch(afesim_gathering *job, afesim_error *error) {
    for (uint32_t slot = 0; slot < AFESIM_BUS_SLOTS; slot++) {
        if (afesim_has_lane(job->pins.bits, slot)) {
            afesim_capture_probe(job->capture, afesim_bus_slot(PINS_BUS, slot),
                                 job->pins.probes[slot]);
        }
    }
    if (job->has_link) {
        afesim_watch_data_pins(job->capture, &job->link.pins);
        job->link.record.bus_count = job->link.pins.bus_count;
        job->link.record.spool = afesim_spool_open(error);
    }
    return !job->has_link || job->link.record.spool != NULL;
}

bool afesim_gather_changes(afesim_gathering *job, afesim_error *error) {
    if (!watch(job, error)) {
        return false;
    }
    const afesim_capture_info *const info = afesim_capture_about(job->capture);
    afesim_change change = {0};
    afesim_read_result result = AFESIM_READ_ITEM;
    size_t first = 0;
    size_t count = 0;
    /* A VCD that does not say may be an analyser's, so its samples are as coarse as its times fit.
     * The opening levels of a stretch may lie off that grid. */
    afesim_grid grid = {0};
    uint64_t grid_ps = 0;
    uint64_t in_stretch = 0;
    int64_t last_ps = 0;
    while (count < AFESIM_TRIAL_CHANGES &&
           (result = afesim_capture_next(job->capture, &change, error)) == AFESIM_READ_ITEM) {
        const afesim_bus_levels pins = afesim_capture_buses(job->capture)[PINS_BUS];
        const bool breaks = afesim_capture_at_break(job->capture);
        record_link(job, change.time_ps, breaks);
        job->has_breaks |= breaks;
        in_stretch = breaks ? 0 : in_stretch + 1;
        if (in_stretch > 2 && afesim_capture_is_exact(job->capture)) {
            grid_ps = afesim_grid_take(&grid, (uint64_t)change.time_ps - (uint64_t)last_ps,
                                       (double)info->resolution_ps);
        }
        last_ps = change.time_ps;
        if (breaks) {
            first = count = end_stretch(job, first, count, change.time_ps - 1);
        } else if (count == first || pins.levels != job->changes[count - 1].levels ||
                   pins.unknown != job->changes[count - 1].unknown) {
            job->changes[count++] = (afesim_change){change.time_ps, pins.levels, pins.unknown};
        }
    }
    job->is_full = result == AFESIM_READ_ITEM;
    (void)end_stretch(job, first, count, job->is_full ? change.time_ps : info->end_ps);
    job->seen.changes = job->changes;
    job->seen.resolution_ps = fmax((double)info->resolution_ps, (double)grid_ps);
    job->seen.timed = info->timed;
    return result != AFESIM_READ_FAILED;
}

typedef struct reader {
    afesim_gathering *job;
    afesim_link_decoder *decoder;
    int64_t time_ps;
    uint8_t bits;
    int64_t times_ps[TIMES_KEPT];
    bool enough;
} reader;

static void take_word(void *context, const afesim_link_word *word) {
    reader *const link = context;
    afesim_gathering *const job = link->job;
    if (!link->enough) {
        job->words[job->seen.word_count++] =
            (afesim_timed_word){link->times_ps[word->marks], *word};
        link->enough = job->seen.word_count == AFESIM_TRIAL_WORDS;
        job->is_full |= link->enough;
    }
}

static void take_bit(void *context, afesim_link_bit bit) {
    reader *const link = context;
    bit.marks = link->bits++;
    link->times_ps[bit.marks] = link->time_ps;
    afesim_link_decoder_feed(link->decoder, bit);
}

static void take_end(void *context) {
    afesim_link_decoder_flush(((reader *)context)->decoder);
}

/* A receiver's lanes may each have their own bit offset. At the pins nothing is set right, since
 * that would move the words in time. */
static bool plan_lanes(const afesim_link_source *source, afesim_lane_plan *plan,
                       afesim_error *error) {
    *plan = afesim_straight_plan(&source->stated);
    plan->trusted = source->lanes;
    if (source->pixels->pins.form != AFESIM_FORM_LANES || source->stated.sync_count == 0) {
        return true;
    }
    afesim_link_bit *const room = malloc(AFESIM_SURVEY_BITS * sizeof *room);
    afesim_link_survey survey = {0};
    const bool fine = room != NULL ? afesim_link_source_survey(source, room, &survey, error)
                                   : afesim_fail(error, "out of memory");
    if (survey.lock == AFESIM_LOCK_ON_SYNC) {
        for (uint32_t lane = 0; lane < AFESIM_LINK_LANES; lane++) {
            if (afesim_has_lane(survey.plan.trusted, lane)) {
                plan->delay[survey.plan.source[lane]] = survey.plan.delay[lane];
            }
        }
    }
    free(room);
    return fine;
}

static bool decode(afesim_gathering *job, const afesim_link_source *source, afesim_error *error) {
    reader link = {.job = job};
    afesim_lane_plan plan;
    if (!plan_lanes(source, &plan, error)) {
        return false;
    }
    link.decoder = afesim_link_decoder_new(&source->stated, &plan, take_word, &link, error);
    if (link.decoder == NULL) {
        return false;
    }
    if (source->stated.sync_count == 0) {
        afesim_link_decoder_align(link.decoder, 0);
    }
    const bool fine = afesim_link_source_replay(
        source, &(afesim_bit_replay){take_bit, take_end, &link, &link.enough, &link.time_ps},
        error);
    afesim_link_decoder_free(link.decoder);
    return fine;
}

bool afesim_gather_words(afesim_gathering *job, afesim_error *error) {
    afesim_observed *const seen = &job->seen;
    seen->words = job->words;
    seen->no_words = "the capture lacks the link: tclk with dout, lane0 to lane7, or word_a to "
                     "word_d";
    if (!job->has_link) {
        return true;
    }
    afesim_pixels *const link = &job->link;
    memcpy(link->registers.words, seen->registers, sizeof seen->registers);
    memset(link->registers.known, UINT8_MAX, sizeof link->registers.known);
    link->registers.complete = true;
    link->record.from_ps = job->changes[0].time_ps;
    link->record.to_ps = job->has_breaks ? seen->end_ps : INT64_MAX;
    afesim_record_finish(&link->record, job->capture, &link->pins);
    afesim_link_source source;
    if (!afesim_link_source_open(&source, link, error)) {
        return false;
    }
    seen->words_at_pins = link->pins.form == AFESIM_FORM_BITS;
    seen->lanes = (uint8_t)(link->pins.form == AFESIM_FORM_WORDS ? 3 * source.lanes : source.lanes);
    if (seen->words_at_pins && !seen->timed) {
        seen->no_words = "the capture has no times; give --sample-rate";
        return true;
    }
    if (seen->words_at_pins && (link->record.period_ps < SAMPLES_PER_BIT * seen->resolution_ps ||
                                link->record.period_ps > seen->table->longest_bit_ps)) {
        seen->no_words = "TCLK is stopped or too slow, or a bit has fewer than 2.4 samples";
        return true;
    }
    seen->no_words = "the experiment's sync words are not on the captured lanes; if its table was "
                     "run, 'afesim picture' looks for a fault of the link";
    return decode(job, &source, error);
}
