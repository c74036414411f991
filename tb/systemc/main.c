/* afesim-systemc [PART...]: runs the bench's tests, from the project's root. */
#include <stdarg.h>
#include <stdio.h>

#include "systemc/bench.h"

static unsigned passes;
static unsigned failures;

void bench_verdict(bool passed, const afesim_part *part, const char *name, const char *format,
                   ...) {
    *(passed ? &passes : &failures) += 1;
    printf("%s %s/%s: ", passed ? "PASS" : "FAIL", part->name, name);
    va_list values;
    va_start(values, format);
    vprintf(format, values);
    va_end(values);
    printf("\n");
    (void)fflush(stdout);
}

static void test_part(const afesim_part *part) {
    test_against_rtl(part);
    test_monitors(part);
    test_sampling(part);
    if (part == afesim_part_find("addi7004")) {
        test_windows(part);
        test_eyes(part);
    }
}

static int refuse(const char *name) {
    afesim_error error;
    (void)afesim_fail(&error, "there is no part '%s'", name);
    (void)fprintf(stderr, "afesim-systemc: %s; name one of", error.message);
    for (size_t i = 0; afesim_part_at(i) != NULL; i++) {
        (void)fprintf(stderr, " %s", afesim_part_at(i)->name);
    }
    (void)fprintf(stderr, ", or none for all\n");
    return AFESIM_BAD_INPUT;
}

int bench_main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        if (afesim_part_find(argv[i]) == NULL) {
            return refuse(argv[i]);
        }
    }
    for (int i = 1; i < argc; i++) {
        test_part(afesim_part_find(argv[i]));
    }
    for (size_t i = 0; argc == 1 && afesim_part_at(i) != NULL; i++) {
        test_part(afesim_part_at(i));
    }
    printf("%u passed, %u failed\n", passes, failures);
    return failures == 0 ? AFESIM_OK : AFESIM_FAILED;
}
