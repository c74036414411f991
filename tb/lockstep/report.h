/* Tells the user, and a JUnit file, how each test ended. */
#ifndef AFESIM_LOCKSTEP_REPORT_H
#define AFESIM_LOCKSTEP_REPORT_H

#include "lockstep/junit.h"

typedef struct afesim_report {
    const afesim_test_list *list;
    bool *reported; /* for each test */
    size_t passed;
    size_t failed;
    bool mistake;
    bool on_terminal;
    afesim_result total;
    afesim_junit junit;
} afesim_report;

/* `report` must stay where it is until it is closed. */
bool afesim_report_open(afesim_report *report, const afesim_test_list *list, afesim_error *error);

/* An afesim_result_handler, whose context is the report. */
void afesim_report_add(void *context, const afesim_test *test, const afesim_result *result);

/* Counts every test that has no result as failed, writes the JUnit file unless `junit_path` is
 * NULL, and prints the totals. Gives the exit status. */
afesim_status afesim_report_close(afesim_report *report, const char *junit_path);

/* Prints one result alone. */
void afesim_report_print(const afesim_test *test, const afesim_result *result);

#endif
