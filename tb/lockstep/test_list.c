#include "lockstep/test_list.h"

#include <dirent.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "afesim/scenario.h"
#include "base/names.h"
#include "base/nearest.h"
#include "base/random.h"

static const char extension[] = ".scn";

static const char *base_name(const char *path) {
    const char *const slash = strrchr(path, '/');
    return slash == NULL ? path : slash + 1;
}

static size_t length_without_extension(const char *name) {
    const size_t length = strlen(name);
    const size_t stem = length - strlen(extension);
    return length > strlen(extension) && afesim_same_name(name + stem, extension) ? stem : length;
}

/* Copies `path`, and names the test after it. */
static bool add(afesim_test_list *list, afesim_test test, const char *path, afesim_error *error) {
    if ((list->count & (list->count - 1)) == 0) { /* a power of two: the array is full */
        afesim_test *const grown = realloc(list->tests, (2 * list->count + 1) * sizeof *grown);
        if (grown == NULL) {
            return afesim_fail(error, "out of memory");
        }
        list->tests = grown;
    }
    const char *const file = path == NULL ? "random" : base_name(path);
    test.name = strndup(file, length_without_extension(file));
    test.path = path == NULL ? NULL : strdup(path);
    list->tests[list->count++] = test;
    return (test.name != NULL && (path == NULL || test.path != NULL)) ||
           afesim_fail(error, "out of memory");
}

/* A user's file says itself which part it is for. */
static bool add_file(afesim_test_list *list, afesim_test test, const char *path,
                     afesim_error *error) {
    if (test.kind == AFESIM_TEST_USERS) {
        afesim_scenario *const scenario = afesim_scenario_load(path, test.part, error);
        if (scenario == NULL) {
            return false;
        }
        const afesim_part *const part = afesim_scenario_part(scenario);
        afesim_scenario_free(scenario);
        if (test.part != NULL && part != test.part) {
            return afesim_fail(error, "%s is for %s, not %s", path, part->name, test.part->name);
        }
        test.part = part;
    }
    return add(list, test, path, error);
}

static int is_scenario(const struct dirent *entry) {
    return entry->d_name[0] != '.' && entry->d_name[length_without_extension(entry->d_name)] != 0;
}

static bool add_folder(afesim_test_list *list, afesim_test test, const char *folder,
                       afesim_error *error) {
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, is_scenario, alphasort);
    bool added = true;
    for (int i = 0; i < count; i++) {
        char path[2 * PATH_MAX];
        (void)snprintf(path, sizeof path, "%s/%s", folder, entries[i]->d_name);
        added = added && add_file(list, test, path, error);
        free(entries[i]);
    }
    free(entries);
    return added;
}

static bool add_part(afesim_test_list *list, const afesim_part *part,
                     const afesim_selection *selection, afesim_error *error) {
    char folder[PATH_MAX];
    (void)snprintf(folder, sizeof folder, "%s/%s", selection->scenarios, part->name);
    afesim_test test = {.kind = AFESIM_TEST_OURS, .part = part, .seed = selection->seed};
    const size_t before = list->count;
    bool added = add_folder(list, test, folder, error);
    if (added && selection->test == NULL && list->count == before) {
        return afesim_fail(error, "%s is missing or has no %s file, so the %s would go untested",
                           folder, extension, part->title);
    }
    test.kind = AFESIM_TEST_RANDOM;
    uint64_t seeds = selection->seed; /* scattered, so that seeds 1 and 2 share no run */
    for (uint64_t i = 0; added && i < selection->random_runs; i++) {
        added = add(list, test, NULL, error);
        test.seed = afesim_random_next(&seeds) >> 24U;
    }
    return added;
}

static bool is_named(const afesim_test *test, const char *wanted) {
    char stem[PATH_MAX];
    char full[PATH_MAX];
    (void)snprintf(stem, sizeof stem, "%.*s", (int)length_without_extension(wanted), wanted);
    (void)snprintf(full, sizeof full, "%s/%s", test->part->name, test->name);
    const char *const name = strchr(wanted, '/') == NULL ? test->name : full;
    return afesim_same_name(stem, name) || fnmatch(stem, name, 0) == 0;
}

static bool no_such_test(const afesim_test_list *all, const char *wanted, afesim_error *error) {
    afesim_nearest nearest = {.wrong = base_name(wanted)};
    const afesim_test *best = NULL;
    for (size_t i = 0; i < all->count; i++) {
        afesim_nearest_offer(&nearest, all->tests[i].name);
        best = nearest.best == all->tests[i].name ? &all->tests[i] : best;
    }
    if (best == NULL || !afesim_nearest_is_close(&nearest)) {
        return afesim_fail(error, "there is no test or file '%s'", wanted);
    }
    return afesim_fail(error, "there is no test or file '%s'; did you mean %s/%s?", wanted,
                       best->part->name, best->name);
}

/* One that cannot be read stays in, to be reported when it runs. */
static bool is_for(const afesim_test *test, const afesim_module *module) {
    afesim_error ignored;
    afesim_scenario *const scenario = module == NULL || test->path == NULL
                                          ? NULL
                                          : afesim_scenario_load(test->path, test->part, &ignored);
    if (scenario == NULL) {
        return true;
    }
    const bool runs = afesim_scenario_runs_on(scenario, module);
    afesim_scenario_free(scenario);
    return runs;
}

/* Our own scenarios break rules on purpose. */
static bool lies_outside(const char *path, const char *folder) {
    char *const file = path == NULL ? NULL : realpath(path, NULL);
    char *const ours = realpath(folder, NULL);
    const bool inside = file != NULL && ours != NULL && strncmp(file, ours, strlen(ours)) == 0 &&
                        (file[strlen(ours)] == '/' || file[strlen(ours)] == '\0');
    free(file);
    free(ours);
    return !inside;
}

/* A file comes before a test of the same name, and a folder after it. */
static bool select_from(afesim_test_list *list, const afesim_test_list *all,
                        const afesim_selection *selection, afesim_error *error) {
    const char *const wanted = selection->test;
    const afesim_test users = {.kind = AFESIM_TEST_USERS,
                               .part = selection->part,
                               .seed = selection->seed,
                               .checked = lies_outside(wanted, selection->scenarios)};
    struct stat status;
    const bool exists = wanted != NULL && stat(wanted, &status) == 0;
    if (exists && S_ISREG(status.st_mode)) {
        return add_file(list, users, wanted, error);
    }
    bool named = false;
    for (size_t i = 0; i < all->count; i++) {
        const afesim_test *const test = &all->tests[i];
        if (wanted != NULL && !is_named(test, wanted)) {
            continue;
        }
        named = true;
        if (is_for(test, selection->module) && !add(list, *test, test->path, error)) {
            return false;
        }
    }
    if (named || wanted == NULL) {
        return true;
    }
    if (!exists && selection->random_runs == 0 && afesim_same_name(wanted, "random")) {
        return afesim_fail(error, "the test 'random' needs at least 1 run, not 0");
    }
    if (!exists) {
        return no_such_test(all, wanted, error);
    }
    return S_ISDIR(status.st_mode)
               ? add_folder(list, users, wanted, error)
               : afesim_fail(error, "%s: a test is read more than once, so it must be a file",
                             wanted);
}

bool afesim_test_list_select(afesim_test_list *list, const afesim_selection *selection,
                             afesim_error *error) {
    *list = (afesim_test_list){0};
    afesim_test_list all = {0};
    bool listed = true;
    for (size_t i = 0; listed && afesim_part_at(i) != NULL; i++) {
        if (selection->part == NULL || selection->part == afesim_part_at(i)) {
            listed = add_part(&all, afesim_part_at(i), selection, error);
        }
    }
    listed = listed && select_from(list, &all, selection, error);
    afesim_test_list_free(&all);
    if (listed && list->count == 0) {
        return afesim_fail(error, "'%s' has no test for %s",
                           selection->test != NULL ? selection->test : selection->scenarios,
                           selection->module != NULL ? selection->module->name
                                                     : "the chosen parts");
    }
    return listed;
}

void afesim_test_list_free(afesim_test_list *list) {
    for (size_t i = 0; i < list->count; i++) {
        free(list->tests[i].name);
        free(list->tests[i].path);
    }
    free(list->tests);
    *list = (afesim_test_list){0};
}
