#include "lockstep/pair.h"

#include "engine/quiet.h"
#include "lockstep/stop.h"
#include "lockstep/users_design.h"

bool afesim_pair_open(afesim_pair *pair, const afesim_scenario *scenario,
                      const afesim_module *module, uint64_t seed, afesim_error *error) {
    *pair = (afesim_pair){
        .part = afesim_scenario_part(scenario), .module = module, .wiring = afesim_users_wiring()};
    pair->design = afesim_rtl_find(pair->wiring != NULL ? AFESIM_WRAPPER : module->name);
    if (pair->design == NULL) {
        return afesim_fail(error, "this program was built without the RTL of %s", module->name);
    }
    pair->run = afesim_run_new(scenario, module, seed, error);
    if (pair->run == NULL) {
        return false;
    }
    pair->moment = afesim_run_moment(pair->run);
    if (pair->wiring == NULL) {
        pair->rtl = pair->design->create(seed, pair->moment->inputs);
    } else if (!afesim_users_design_open(pair, seed, error)) {
        afesim_run_free(pair->run);
        return false;
    }
    pair->window_over = pair->design->variable(pair->rtl, "", "window_over").data;
    if (pair->window_over != NULL) {
        pair->window_timed = pair->design->variable(pair->rtl, "", "window_timed").data;
    }
    if (pair->window_timed == NULL) {
        afesim_run_count_power_on(pair->run);
    }
    return true;
}

void afesim_pair_close(afesim_pair *pair) {
    pair->design->destroy(pair->rtl);
    afesim_run_free(pair->run);
}

static afesim_pair_state state_at_end(afesim_progress progress) {
    if (progress == AFESIM_RUN_FINISHED) {
        return AFESIM_PAIR_FINISHED;
    }
    return progress == AFESIM_RUN_UNMET ? AFESIM_PAIR_UNMET : AFESIM_PAIR_MISTAKE;
}

static afesim_pair_state step_once(afesim_pair *pair) {
    const afesim_progress progress = afesim_run_step(pair->run);
    if (progress != AFESIM_RUN_STEPPED) {
        return state_at_end(progress);
    }
    const afesim_moment *const now = pair->moment;
    if (pair->window_timed != NULL) {
        *pair->window_timed = now->window != AFESIM_WINDOW_COUNTED;
        *pair->window_over = now->window == AFESIM_WINDOW_OVER;
    }
    pair->steps++;
    const bool same = now->clocks_moved
                          ? pair->design->clock_matches(pair->rtl, now->inputs, now->outputs)
                          : pair->design->step_matches(pair->rtl, now->inputs, now->outputs);
    return same ? AFESIM_PAIR_AGREES : AFESIM_PAIR_MISMATCH;
}

afesim_pair_state afesim_pair_advance(afesim_pair *pair, uint64_t steps) {
    if (afesim_stop_signal != 0) {
        return AFESIM_PAIR_STOPPED;
    }
    const afesim_follower rtl = {pair->design->clock_matches, pair->design->step_matches,
                                 pair->design->row_matches, pair->rtl};
    afesim_pair_state state = AFESIM_PAIR_AGREES;
    while (state == AFESIM_PAIR_AGREES && steps > 0) {
        /* As many as can go the short way, and then the one that cannot. */
        const afesim_lead lead = afesim_run_lead(pair->run, &rtl, steps);
        pair->steps += lead.steps;
        if (!lead.followed) {
            return AFESIM_PAIR_MISMATCH;
        }
        steps -= lead.steps;
        if (steps > 0) {
            state = step_once(pair);
            steps--;
        }
    }
    return state;
}

uint64_t afesim_pair_comparisons(const afesim_pair *pair) {
    return pair->wiring != NULL ? afesim_users_design_comparisons(pair)
                                : pair->steps * pair->module->output_count;
}

afesim_note afesim_pair_note(const afesim_pair *pair, size_t output, uint8_t bit) {
    afesim_note note = {.source = -1};
    if (pair->module->model->explain != NULL) {
        pair->module->model->explain(pair->wiring != NULL ? afesim_users_design_model_state(pair)
                                                          : afesim_run_model_state(pair->run),
                                     output, bit, &note);
    }
    return note;
}
