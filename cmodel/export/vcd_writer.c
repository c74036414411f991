#include "export/vcd_writer.h"

#include <inttypes.h>

#include "afesim/version.h"

enum {
    /* Codes are made of the characters from this on. Some readers stumble on # and $. */
    FIRST_LETTER = '0',
    LETTERS = 64,
};

static void put_code(FILE *out, size_t signal) {
    do {
        (void)putc_unlocked((int)(FIRST_LETTER + signal % LETTERS), out);
        signal /= LETTERS;
    } while (signal > 0);
}

void afesim_vcd_begin(FILE *out, const char *scope) {
    (void)fprintf(out, "$version afesim %s $end\n$timescale 1ps $end\n$scope module %s $end\n",
                  AFESIM_VERSION, scope);
}

void afesim_vcd_declare(FILE *out, const char *name, uint32_t width, size_t signal) {
    (void)fprintf(out, "$var wire %" PRIu32 " ", width);
    put_code(out, signal);
    (void)fprintf(out, " %s", name);
    if (width > 1) {
        (void)fprintf(out, " [%" PRIu32 ":0]", width - 1);
    }
    (void)fputs(" $end\n", out);
}

void afesim_vcd_put(FILE *out, afesim_bus_levels value, uint32_t width, size_t signal) {
    if (width > 1) {
        (void)putc_unlocked('b', out);
    }
    for (uint32_t bit = width; bit-- > 0;) {
        (void)putc_unlocked("01xx"[(value.levels >> bit & 1U) + 2 * (value.unknown >> bit & 1U)],
                            out);
    }
    if (width > 1) {
        (void)putc_unlocked(' ', out);
    }
    put_code(out, signal);
    (void)putc_unlocked('\n', out);
}
