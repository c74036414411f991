/* Runs the CUnit tests: all of them, or those whose file name contains the argument. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <CUnit/Basic.h>

#include "afesim/error.h"
#include "unit/unit.h"

void unit_register(const char *file, const char *name, CU_TestFunc test) {
    if (!CU_registry_initialized() && CU_initialize_registry() != CUE_SUCCESS) {
        abort();
    }
    CU_pSuite suite = CU_get_suite(file);
    if (suite == NULL) {
        suite = CU_add_suite(file, NULL, NULL);
    }
    if (CU_add_test(suite, name, test) == NULL) {
        abort();
    }
}

void unit_check_equal(int64_t actual, int64_t expected, const char *text, const char *file,
                      uint32_t line) {
    char message[AFESIM_MESSAGE_SIZE] = "";
    if (actual != expected) {
        (void)snprintf(message, sizeof message,
                       "%s is %" PRId64 " (0x%" PRIX64 "), not %" PRId64 " (0x%" PRIX64 ")", text,
                       actual, (uint64_t)actual, expected, (uint64_t)expected);
    }
    (void)CU_assertImplementation(actual == expected, line, message, file, "", CU_FALSE);
}

void unit_check_contains(const char *text, const char *wanted, const char *file, uint32_t line) {
    char message[2 * AFESIM_MESSAGE_SIZE];
    (void)snprintf(message, sizeof message, "\"%s\" lacks \"%s\"", text, wanted);
    (void)CU_assertImplementation(strstr(text, wanted) != NULL, line, message, file, "", CU_FALSE);
}

int main(int argc, char **argv) {
    for (CU_pSuite suite = CU_get_registry()->pSuite; suite != NULL; suite = suite->pNext) {
        (void)CU_set_suite_active(suite, argc < 2 || strstr(suite->pName, argv[1]) != NULL);
    }
    CU_set_fail_on_inactive(CU_FALSE);
    CU_basic_set_mode(CU_BRM_NORMAL);
    (void)CU_basic_run_tests();

    const uint32_t run = CU_get_number_of_tests_run();
    const uint32_t failed = CU_get_number_of_tests_failed();
    CU_cleanup_registry();
    (void)printf("unit: %u passed, %u failed\n", run - failed, failed);
    return run > 0 && failed == 0 ? AFESIM_OK : AFESIM_FAILED;
}
