/* Finds the tests that a user asks for. */
#ifndef AFESIM_LOCKSTEP_TEST_LIST_H
#define AFESIM_LOCKSTEP_TEST_LIST_H

#include "afesim/error.h"
#include "afesim/part.h"

enum {
    AFESIM_DEFAULT_RANDOM_RUNS = 3
};

typedef enum afesim_test_kind {
    AFESIM_TEST_OURS,   /* a file in the part's folder of scenarios */
    AFESIM_TEST_USERS,  /* a file that was named by its path */
    AFESIM_TEST_RANDOM, /* made from the seed */
} afesim_test_kind;

typedef struct afesim_test {
    afesim_test_kind kind;
    const afesim_part *part;
    char *name; /* "sync_auto", "random" */
    char *path; /* NULL for a random one */
    uint64_t seed;
    bool checked; /* held to the data sheet's rules too: a file that is none of ours */
} afesim_test;

typedef struct afesim_test_list {
    afesim_test *tests;
    size_t count;
} afesim_test_list;

typedef struct afesim_selection {
    const char *scenarios;   /* the folder that has a folder for each part */
    const afesim_part *part; /* NULL for all */
    const char *test; /* NULL for all; a name, part/name, a pattern, or a file's or folder's path */
    const afesim_module *module; /* of `part`: leaves out our tests that are not for it; or NULL */
    uint64_t seed;
    uint64_t random_runs; /* for each part; the first has `seed` itself */
} afesim_selection;

/* Selecting nothing is an error. Free the list either way. */
bool afesim_test_list_select(afesim_test_list *list, const afesim_selection *selection,
                             afesim_error *error);

void afesim_test_list_free(afesim_test_list *list);

#endif
