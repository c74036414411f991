/* The files that a test reads and leaves. */
#ifndef AFESIM_LOCKSTEP_TEST_FILES_H
#define AFESIM_LOCKSTEP_TEST_FILES_H

#include "lockstep/test_run.h"

/* OUTPUT/KIND/PART/NAME, then .MODULE if there is one, then `extension`. The name is made safe for
 * a shell. */
afesim_text afesim_test_file(const afesim_test *test, const char *output, const char *kind,
                             const afesim_module *module, const char *extension);

/* A random test is first written to OUTPUT/random/, so that it outlives a crash and its messages
 * name lines that exist. With no `output` it stays in memory. */
afesim_scenario *afesim_test_load(const afesim_test *test, const char *output, afesim_error *error);

/* A random test's scenario, for the caller to free; NULL if memory has run out. */
char *afesim_test_random_text(const afesim_test *test);

/* Removes what afesim_test_load wrote, and what an earlier failure was shrunk to. */
void afesim_test_forget(const afesim_test *test, const char *output);

/* Runs the result's module again to write a trace and its view, and says so in the result. */
void afesim_test_trace(const afesim_test *test, const afesim_scenario *scenario,
                       const afesim_test_options *options, afesim_result *result);

#endif
