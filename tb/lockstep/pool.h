/* Runs tests side by side, each in a process of its own, so that a crash costs one test. */
#ifndef AFESIM_LOCKSTEP_POOL_H
#define AFESIM_LOCKSTEP_POOL_H

#include "lockstep/test_run.h"

enum {
    AFESIM_MAX_JOBS = 256
};

typedef void afesim_result_handler(void *context, const afesim_test *test,
                                   const afesim_result *result);

/* Calls `handler` once for each test, as it ends. After a request to stop it starts no more, and
 * those have no call. False if a process could not be started. */
bool afesim_pool_run(const afesim_test_list *list, const afesim_test_options *options, size_t jobs,
                     afesim_result_handler *handler, void *context, afesim_error *error);

/* Zeroed memory that the tests' processes share with this one; NULL if there is none. */
void *afesim_pool_share(size_t size);

#endif
