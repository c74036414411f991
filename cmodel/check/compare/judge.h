/* Holds one captured output to the model's. They match while some one delay explains the whole
 * capture: each stretch in which the two differ rules out the delays that would lay one on the
 * other.
 *
 *     time      0  3 5
 *     model     ___/‾‾‾‾‾‾‾‾‾‾     high from 3
 *     capture   _____/‾‾‾‾‾‾‾‾     low until 5, so the delay is at least 2, less the margin
 */
#ifndef AFESIM_CHECK_COMPARE_JUDGE_H
#define AFESIM_CHECK_COMPARE_JUDGE_H

#include "capture/readers/channels.h"

enum {
    AFESIM_MAX_SPANS = 32,
    AFESIM_STRETCHES_KEPT = 256,
};

typedef struct afesim_span {
    int64_t min_ps;
    int64_t max_ps;
} afesim_span;

/* In rising order. */
typedef struct afesim_delays {
    size_t count;
    afesim_span spans[AFESIM_MAX_SPANS];
} afesim_delays;

/* It lasts until the next begins. */
typedef struct afesim_stretch {
    int64_t begin_ps;
    afesim_bus_levels value;
    bool excused; /* of the capture: it may show anything */
} afesim_stretch;

typedef struct afesim_stretches {
    uint64_t first;
    uint64_t end;
    afesim_stretch ring[AFESIM_STRETCHES_KEPT];
} afesim_stretches;

typedef struct afesim_judge {
    afesim_delays *delays; /* those that still fit; several judges may share them */
    int64_t skew_ps;       /* by which any one edge may depart from the delay */
    int64_t margin_ps;     /* that, and the sample period */
    int64_t slice_ps;      /* a steady capture is judged in stretches of this length */
    afesim_stretches model;
    afesim_stretches captured;

    uint64_t changes;
    uint64_t short_levels; /* before those: too short for the sample period */

    bool failed;
    afesim_stretch expected; /* these two begin where they first differ, each in its own time */
    afesim_stretch found;
} afesim_judge;

/* Gives both sides from `time_ps` on. False at the first mismatch, after which it does nothing. */
bool afesim_judge_feed(afesim_judge *judge, int64_t time_ps, afesim_bus_levels model,
                       afesim_bus_levels captured, bool excused);

/* Judges what is left. */
bool afesim_judge_finish(afesim_judge *judge, int64_t end_ps);

/* The shortest delay that fits, without the margin's blur. */
int64_t afesim_likely_delay(const afesim_delays *delays);

#endif
