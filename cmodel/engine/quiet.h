/* Many steps in one call, for a caller that drives a design beside the model. */
#ifndef AFESIM_ENGINE_QUIET_H
#define AFESIM_ENGINE_QUIET_H

#include "afesim/run.h"
#include "engine/edge_row.h"

struct afesim_rtl; /* the caller's; the engine only passes it on */

/* Takes the moment's pins after a step. False asks for no more steps. */
typedef bool afesim_follow(struct afesim_rtl *rtl, const uint32_t *inputs, const uint32_t *outputs);

typedef struct afesim_follower {
    afesim_follow *after_clocks;
    afesim_follow *after_feeds;
    /* Makes the row's steps itself, up to and with the first that it cannot follow. Gives how many
     * came before that one. The moment's time stands still meanwhile. May be NULL. */
    size_t (*along_row)(struct afesim_rtl *rtl, const afesim_edge_row *row);
    struct afesim_rtl *rtl;
} afesim_follower;

typedef struct afesim_lead {
    uint64_t steps;
    bool followed; /* also in the last of them */
} afesim_lead;

/* Makes up to `most` of the steps that afesim_run_step would make, but only in cycles that hold
 * nothing more than clocks and feeds: perhaps none. These never change the moment's window. */
afesim_lead afesim_run_lead(afesim_run *run, const afesim_follower *follower, uint64_t most);

#endif
