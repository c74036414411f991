/* A batch of steps takes shorter ways than single steps do. It must stop at the very step in which
 * any bit of any output is wrong, and leave the run as single steps would. */
#include <stdio.h>

#include "lockstep/pair.h"
#include "tests/runner/test.h"

enum {
    STEPS_A_FAULT = 7, /* no factor of a cycle's steps, so that faults come at every kind */
    BITS = 32,
};

/* The real model, but each bit of each output in turn is wrong for one step. */
static const afesim_module *real;

typedef struct faulty_state {
    uint64_t steps;
    max_align_t real[];
} faulty_state;

static void flip(uint64_t step, uint32_t *outputs) {
    const uint64_t fault = step / STEPS_A_FAULT;
    if (step > 0 && step % STEPS_A_FAULT == 0) {
        outputs[fault / BITS % real->output_count] ^= 1U << fault % BITS;
    }
}

static void reset(void *state, const uint32_t *inputs, uint32_t *outputs) {
    real->model->reset(((faulty_state *)state)->real, inputs, outputs);
}

static void step(void *state, const uint32_t *inputs, uint32_t *outputs) {
    faulty_state *const self = state;
    flip(self->steps++, outputs);
    real->model->step(self->real, inputs, outputs);
    flip(self->steps, outputs);
}

/* A monitor that sums up the moments that it hears. */
typedef struct digest {
    const afesim_moment *moment;
    uint64_t sum;
} digest;

static void hear(void *context) {
    digest *const heard = context;
    heard->sum = heard->sum * 31 + heard->moment->time_ps + heard->moment->tick;
}

static void listen_to(afesim_run *run, uint32_t inputs, digest *heard) {
    afesim_error error;
    *heard = (digest){.moment = afesim_run_moment(run)};
    const afesim_monitor monitor = {
        .serial.context = heard, .step = hear, .ignored_inputs = ~inputs};
    CU_ASSERT_TRUE(inputs == 0 || afesim_run_monitor(run, &monitor, &error));
}

static bool are_alike(const afesim_moment *left, const afesim_moment *right) {
    return left->time_ps == right->time_ps && left->cycle == right->cycle &&
           left->tick == right->tick && left->clocks_moved == right->clocks_moved &&
           memcmp(left->inputs, right->inputs, sizeof left->inputs) == 0 &&
           memcmp(left->outputs, right->outputs, sizeof left->outputs) == 0;
}

static void follow_singly(afesim_pair *pair, afesim_run *single) {
    afesim_pair_state state = AFESIM_PAIR_AGREES;
    for (uint64_t made = 0; afesim_pair_stepped(state);) {
        const uint64_t to_fault = STEPS_A_FAULT - made % STEPS_A_FAULT;
        const uint64_t batch = test_one_in(2) ? test_between(1, STEPS_A_FAULT) : UINT32_MAX;
        const uint64_t due = made + (batch < to_fault ? batch : to_fault);
        state = afesim_pair_advance(pair, batch);
        while (made < due && afesim_run_step(single) == AFESIM_RUN_STEPPED) {
            made++;
        }
        const afesim_pair_state wanted = made < due         ? AFESIM_PAIR_FINISHED
                                         : batch < to_fault ? AFESIM_PAIR_AGREES
                                                            : AFESIM_PAIR_MISMATCH;
        if (state != wanted || pair->steps != made ||
            !are_alike(pair->moment, afesim_run_moment(single))) {
            test_stop("%s: a batch parts from single steps by step %llu", real->name,
                      (unsigned long long)made);
        }
    }
    CU_ASSERT_TRUE(pair->steps > real->output_count * BITS * STEPS_A_FAULT);
}

static void check_module(const afesim_scenario *scenario, uint32_t monitored_inputs) {
    const afesim_model model = {
        .state_size = sizeof(faulty_state) + real->model->state_size, .reset = reset, .step = step};
    afesim_module module = *real;
    module.model = &model;
    afesim_error error;
    afesim_pair pair;
    afesim_run *const single = afesim_run_new(scenario, &module, 1, &error);
    if (single == NULL || !afesim_pair_open(&pair, scenario, &module, 1, &error)) {
        test_stop("%s", error.message);
    }
    digest heard[2];
    listen_to(pair.run, monitored_inputs, &heard[0]);
    listen_to(single, monitored_inputs, &heard[1]);
    follow_singly(&pair, single);
    CHECK_EQUAL(heard[0].sum, heard[1].sum);
    afesim_run_free(single);
    afesim_pair_close(&pair);
}

TEST_EACH_PART(a_batch_stops_at_every_wrong_bit) {
    const afesim_module *const first = part->modules;
    const char *const pin = first->inputs[afesim_input_with_role(first, AFESIM_ROLE_SAMPLE)].name;
    char text[AFESIM_MESSAGE_SIZE];
    (void)snprintf(
        text, sizeof text,
        "part %s\nfeed %s noise\nwait 2000\nclock 11 MHz\nfeed %s list 1 1 2\nwait 100\n",
        part->name, pin, pin);
    afesim_error error;
    afesim_scenario *const scenario =
        afesim_scenario_parse("t.scn", text, strlen(text), NULL, &error);
    if (scenario == NULL) {
        test_stop("%s", error.message);
    }
    for (real = first; real < first + part->module_count; real++) {
        check_module(scenario, 0);
        check_module(scenario, 1U << real->clocks[0].input);
        check_module(scenario, UINT32_MAX);
    }
    afesim_scenario_free(scenario);
}
