/* The state of a comparison, which its files share. */
#ifndef AFESIM_CHECK_COMPARE_COMPARISON_H
#define AFESIM_CHECK_COMPARE_COMPARISON_H

#include "afesim/compare.h"
#include "check/compare/guesses.h"
#include "check/compare/judge.h"
#include "check/compare/samples.h"
#include "check/mismatch_text.h"
#include "common/framer.h"

enum {
    AFESIM_SNAPSHOTS = 512,     /* reach back over the longest delay */
    AFESIM_WAVE_MOMENTS = 8192, /* some 60 cycles with every tick */
};

/* The clock pin, as measured. */
typedef struct afesim_clock_meter {
    uint64_t edges; /* that begin a period */
    int64_t edge_ps;
    int64_t last_period_ps;
    double period_ps;
    uint32_t averaged; /* periods in that */
    uint32_t ratio;    /* periods in a pixel */
    uint32_t phase;
    uint64_t cycles;    /* that have begun */
    int64_t cycle_ps;   /* when the last did */
    uint32_t next_tick; /* of those that are made in this period */
    uint32_t unsteady;  /* periods for which made ticks are not trusted */
} afesim_clock_meter;

typedef struct afesim_compared {
    const afesim_output_facts *facts;
    uint32_t bits;  /* that the capture has */
    int32_t enable; /* the output that must be high for it to be driven, or -1 */
    afesim_bus_levels model;
    bool driven;
    bool known_in_cycle, unknown_in_cycle, undriven_in_cycle;
    afesim_compared_output result;
    afesim_delays delays;
    bool pixel_is_in_doubt; /* a delay of 0 and the sheet's are a pixel apart, as far as samples
                               tell */
    afesim_judge judge;
} afesim_compared;

/* The first guess at a past moment, from which a mismatch is explained. */
typedef struct afesim_snapshot {
    int64_t time_ps;
    int64_t cycle_ps;
    uint64_t cycle;
    bool line_is_guessed;
    bool has_write;
    afesim_sent_word last_write;
    uint32_t inputs[AFESIM_MAX_PINS];
    afesim_bus_levels outputs[AFESIM_MAX_PINS];
} afesim_snapshot;

typedef struct afesim_wave_moment {
    int64_t time_ps;
    uint64_t cycle;
    afesim_bus_levels captured[AFESIM_MAX_PORTS];
    afesim_bus_levels model[AFESIM_MAX_PINS];
} afesim_wave_moment;

struct afesim_comparison {
    afesim_compare_options options; /* its pointers last only while the capture is read */
    afesim_ports ports;
    const afesim_module *module;
    afesim_guesses guesses;
    afesim_clock_meter clock;
    double windows_pixel_ps; /* the pixel for which the delays were laid out; 0 before that */
    int64_t windows_error_ps;

    afesim_sample now;
    afesim_bus_levels inputs[AFESIM_MAX_PINS]; /* as played */
    uint32_t ever_known;                       /* a bit for each input */
    uint32_t ever_unknown;                     /* likewise, after it was known */
    uint32_t unordered; /* and for those that may have come before or after the clock */
    uint32_t launched;  /* and for those that were taken to come after it */
    bool in_opening_frame;
    bool opens_in_frame;
    bool at_break;
    uint64_t breaks;
    uint32_t resuming_periods; /* until the clock's phase is known again */
    bool registers_lost;       /* a break has cut a frame or a calibration; until a reset */
    bool had_lost_registers;
    int64_t first_lost_ps;
    bool saw_reset;
    bool has_setup;
    int64_t reset_begin_ps;
    int64_t reset_end_ps;
    uint32_t blind_cycles; /* until a known pixel has come through the pipeline */
    bool clock_too_fast;
    bool has_write;
    int64_t opening_ps;
    int64_t first_write_ps;
    afesim_framer framer;
    afesim_sent_word last_write;

    bool failed;
    int64_t stop_ps; /* a little after the first mismatch */
    int64_t judged_ps;
    uint64_t counted_cycles;
    uint32_t differing; /* a bit for each output */
    afesim_mismatch mismatch;
    afesim_text explanation;

    uint64_t snapshot_count;
    afesim_snapshot snapshots[AFESIM_SNAPSHOTS];
    uint8_t *snapshot_states;
    afesim_snapshot failure;
    void *failure_state;
    uint64_t wave_count;
    afesim_wave_moment *wave; /* a ring, or NULL */
    afesim_compared outputs[AFESIM_MAX_PINS];
    afesim_samples samples;
};

static inline double afesim_pixel_ps(const afesim_comparison *comparison) {
    return comparison->clock.period_ps * comparison->clock.ratio;
}

/* inputs.c: the sample's inputs as they are to be played. */
void afesim_read_inputs(afesim_comparison *comparison, const afesim_sample *sample,
                        afesim_bus_levels *inputs);
void afesim_follow_writes(afesim_comparison *comparison, int64_t time_ps);

/* play.c */
bool afesim_play_opening(afesim_comparison *comparison, const afesim_sample *sample,
                         afesim_error *error);
void afesim_play_sample(afesim_comparison *comparison, const afesim_sample *sample);
void afesim_play_ticks(afesim_comparison *comparison, int64_t before_ps);

/* A break in the record ends what is compared, and the sample after it opens like the first. */
void afesim_play_break(afesim_comparison *comparison);
void afesim_play_resumption(afesim_comparison *comparison, const afesim_sample *sample);

/* outputs.c. Restarting forgets all that was compared. */
void afesim_restart_outputs(afesim_comparison *comparison);
void afesim_judge_outputs(afesim_comparison *comparison, int64_t time_ps, bool model_moved);
void afesim_count_cycle(afesim_comparison *comparison);
void afesim_finish_outputs(afesim_comparison *comparison, int64_t end_ps);

/* delays.c: sets the delays and margins that are allowed, when the clock or the sample period
 * change. */
void afesim_allow_delays(afesim_comparison *comparison);

/* mismatch.c */
void afesim_take_snapshot(afesim_comparison *comparison, int64_t time_ps);
void afesim_note_mismatch(afesim_comparison *comparison, size_t output, int64_t now_ps);
void afesim_explain_comparison(afesim_comparison *comparison);

#endif
