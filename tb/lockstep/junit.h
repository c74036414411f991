/* JUnit XML. */
#ifndef AFESIM_LOCKSTEP_JUNIT_H
#define AFESIM_LOCKSTEP_JUNIT_H

#include <stdio.h>

#include "lockstep/test_run.h"

/* A test without a verdict, or with a mistake, is an error; any other that fails is a failure. */
typedef struct afesim_junit {
    FILE *cases; /* in memory until the totals are known */
    char *bytes;
    size_t size;
    size_t tests;
    size_t failures;
    size_t errors;
    double seconds;
} afesim_junit;

/* `junit` must stay where it is until it is closed. */
bool afesim_junit_open(afesim_junit *junit, afesim_error *error);

void afesim_junit_add(afesim_junit *junit, const afesim_test *test, const afesim_result *result);

/* Writes the file whole, unless `path` is NULL, and frees the rest. */
bool afesim_junit_close(afesim_junit *junit, const char *path, afesim_error *error);

#endif
