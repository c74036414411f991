/* The SystemC bench's tests, and what they share. */
#ifndef AFESIM_SYSTEMC_BENCH_H
#define AFESIM_SYSTEMC_BENCH_H

#include "afesim/run.h"
#include "systemc/board.h"

#define BENCH_SCENARIOS "tb/systemc/scenarios/"

/* Counts a test, and prints PASS or FAIL, its name and the text. */
void bench_verdict(bool passed, const afesim_part *part, const char *name, const char *format, ...)
    AFESIM_PRINTF(4, 5);

/* A scenario's run on a board. Only `part` and `path` must be set. */
typedef struct bench_run {
    const afesim_part *part;
    const char *path;
    const char *text; /* the scenario, if it is not to be read from `path` */
    board_listener *listener;
    afesim_sampler *sampler;
    void *context;
    bool corrupt_samples; /* the board gets other codes than the scenario's, which must show */

    uint64_t cycles;
    uint64_t comparisons;
    afesim_error error;
} bench_run;

/* Drives the board in the scenario's own time, with its pin monitor begun anew. False if the RTL,
 * the sc_module and the scenario's own model ever differ, or an expectation is not met. */
bool bench_play(bench_run *run);

/* How many limits the last run broke; `text` describes the first of them. */
size_t bench_first_violation(const afesim_part *part, char text[AFESIM_TIMING_TEXT_SIZE]);

const afesim_module *bench_module(const afesim_part *part);

void test_against_rtl(const afesim_part *part);
void test_monitors(const afesim_part *part);
void test_sampling(const afesim_part *part);
void test_windows(const afesim_part *addi7004);
void test_eyes(const afesim_part *addi7004);

#endif
