/* A comparison's last moments as a VCD, and the GTKWave view of it. */
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <string.h>

#include "base/output_file.h"
#include "check/compare/comparison.h"
#include "export/vcd_writer.h"

/* The captured ports' signals have their own numbers. */
enum {
    FIRST_MODEL_SIGNAL = AFESIM_MAX_PORTS,
    CYCLE_SIGNAL = FIRST_MODEL_SIGNAL + AFESIM_MAX_PINS,
    CAPTURED_BIT_SIGNAL,
    MODEL_BIT_SIGNAL,
    SIGNAL_COUNT,
};

enum {
    WAVE_PIXELS = 1100, /* what the window leaves for the waves */
    ZOOM_PIXELS = 200,  /* GTKWave's zoom is -log2 of the time in this many pixels */
    WORD_CYCLES = 14,   /* on the screen at once */
    LANE_CYCLES = 3,
};

typedef struct wave {
    const afesim_comparison *comparison;
    uint64_t first;    /* moment */
    int64_t origin_ps; /* a VCD has no negative times */
} wave;

static const afesim_wave_moment *moment_at(const wave *shown, uint64_t index) {
    return &shown->comparison->wave[index % AFESIM_WAVE_MOMENTS];
}

/* 0 for a signal that is left out. */
static uint32_t width_of(const afesim_comparison *comparison, size_t signal) {
    if (signal >= CYCLE_SIGNAL) {
        return signal == CYCLE_SIGNAL ? 32 : comparison->failed;
    }
    const size_t port = signal < FIRST_MODEL_SIGNAL ? signal : signal - AFESIM_MAX_PINS;
    return comparison->ports.at[port].bits == 0 ||
                   afesim_port_name(comparison->module, port) == NULL
               ? 0
               : afesim_port_width(comparison->module, port);
}

typedef struct signal_name {
    char text[64];
} signal_name;

static signal_name name_of(const afesim_comparison *comparison, size_t signal) {
    static const char *const others[] = {"cycle", "captured_bit", "model_bit"};
    signal_name name = {""};
    if (signal >= CYCLE_SIGNAL) {
        AFESIM_APPEND(name.text, "%s", others[signal - CYCLE_SIGNAL]);
    } else if (signal >= FIRST_MODEL_SIGNAL) {
        AFESIM_APPEND(name.text, "model_%s",
                      afesim_port_name(comparison->module, signal - AFESIM_MAX_PINS));
    } else {
        AFESIM_APPEND(name.text, "%s", afesim_port_name(comparison->module, signal));
    }
    return name;
}

static afesim_bus_levels value_of(const afesim_comparison *comparison,
                                  const afesim_wave_moment *moment, size_t signal) {
    const afesim_mismatch *const mismatch = &comparison->mismatch;
    if (signal < FIRST_MODEL_SIGNAL) {
        return (afesim_bus_levels){moment->captured[signal].levels,
                                   moment->captured[signal].unknown |
                                       ~comparison->ports.at[signal].bits};
    }
    if (signal <= CYCLE_SIGNAL) {
        return signal == CYCLE_SIGNAL ? (afesim_bus_levels){(uint32_t)moment->cycle, 0}
                                      : moment->model[signal - FIRST_MODEL_SIGNAL];
    }
    const afesim_bus_levels whole = signal == MODEL_BIT_SIGNAL
                                        ? moment->model[mismatch->output]
                                        : moment->captured[AFESIM_MAX_PINS + mismatch->output];
    return (afesim_bus_levels){whole.levels >> mismatch->bit & 1U,
                               whole.unknown >> mismatch->bit & 1U};
}

/* The model's signals move late by the delay that fits, so that the two sides line up. */
static int64_t delay_of(const afesim_comparison *comparison, size_t signal) {
    if (signal < FIRST_MODEL_SIGNAL || signal == CAPTURED_BIT_SIGNAL ||
        (signal == CYCLE_SIGNAL && !comparison->failed)) {
        return 0;
    }
    const afesim_delays *const delays =
        comparison
            ->outputs[signal < CYCLE_SIGNAL ? signal - FIRST_MODEL_SIGNAL
                                            : comparison->mismatch.output]
            .judge.delays;
    return delays == NULL ? 0 : afesim_likely_delay(delays);
}

/* Each signal has its own next moment, and the earliest of them all goes first. */
static void write_changes(FILE *out, const wave *shown) {
    const afesim_comparison *const comparison = shown->comparison;
    uint64_t next[SIGNAL_COUNT];
    afesim_bus_levels last[SIGNAL_COUNT] = {{0, 0}};
    for (size_t signal = 0; signal < SIGNAL_COUNT; signal++) {
        next[signal] = width_of(comparison, signal) > 0 ? shown->first : comparison->wave_count;
    }
    const int64_t end_ps = moment_at(shown, comparison->wave_count - 1)->time_ps;
    for (int64_t time_ps = moment_at(shown, shown->first)->time_ps; time_ps <= end_ps;) {
        (void)fprintf(out, "#%" PRId64 "\n", time_ps - shown->origin_ps);
        int64_t next_ps = INT64_MAX;
        for (size_t signal = 0; signal < SIGNAL_COUNT; signal++) {
            for (; next[signal] < comparison->wave_count; next[signal]++) {
                const afesim_wave_moment *const moment = moment_at(shown, next[signal]);
                const int64_t due_ps = moment->time_ps + delay_of(comparison, signal);
                const afesim_bus_levels value = value_of(comparison, moment, signal);
                const bool is_first = next[signal] == shown->first;
                if (!is_first && due_ps > time_ps) {
                    next_ps = due_ps < next_ps ? due_ps : next_ps;
                    break;
                }
                if (is_first || memcmp(&value, &last[signal], sizeof value) != 0) {
                    afesim_vcd_put(out, value, width_of(comparison, signal), signal);
                }
                last[signal] = value;
            }
        }
        time_ps = next_ps;
    }
}

static void write_vcd(FILE *out, const wave *shown) {
    afesim_vcd_begin(out, "compare");
    for (size_t signal = 0; signal < SIGNAL_COUNT; signal++) {
        if (width_of(shown->comparison, signal) > 0) {
            afesim_vcd_declare(out, name_of(shown->comparison, signal).text,
                               width_of(shown->comparison, signal), signal);
        }
    }
    (void)fputs("$upscope $end\n$enddefinitions $end\n", out);
    write_changes(out, shown);
}

/* The flags are GTKWave's for decimal, hex and a bit; colour 2 is orange. */
static void write_row(FILE *out, const afesim_comparison *comparison, size_t signal) {
    const uint32_t width = width_of(comparison, signal);
    if (width == 0) {
        return;
    }
    const char *const flags = width > 1 ? "@22" : "@28";
    const bool is_model =
        signal == MODEL_BIT_SIGNAL || (signal >= FIRST_MODEL_SIGNAL && signal < CYCLE_SIGNAL);
    (void)fprintf(out, "%s\n%s", signal == CYCLE_SIGNAL ? "@24" : flags,
                  is_model ? "[color] 2\n" : "");
    if (signal > CYCLE_SIGNAL) {
        (void)fprintf(out, "+{%s%s bit %u} ", is_model ? "model_" : "",
                      comparison->module->outputs[comparison->mismatch.output].name,
                      comparison->mismatch.bit);
    }
    (void)fprintf(out, "compare.%s", name_of(comparison, signal).text);
    if (width > 1) {
        (void)fprintf(out, "[%" PRIu32 ":0]", width - 1);
    }
    (void)fputc('\n', out);
}

static void write_view(FILE *out, const wave *shown) {
    const afesim_comparison *const comparison = shown->comparison;
    const size_t failed = comparison->failed ? comparison->mismatch.output : SIZE_MAX;
    const bool shows_lane = comparison->failed && comparison->outputs[failed].facts->on_link;
    const double span_ps =
        fmax(afesim_pixel_ps(comparison), 1) * (shows_lane ? LANE_CYCLES : WORD_CYCLES);
    const int64_t marker_ps =
        (comparison->failed ? comparison->mismatch.time_ps
                            : moment_at(shown, comparison->wave_count - 1)->time_ps) -
        shown->origin_ps;
    (void)fprintf(out,
                  "[dumpfile] \"compare.vcd\"\n[savefile] \"compare.gtkw\"\n[timestart] "
                  "%.0f\n[size] 1500 900\n",
                  fmax((double)marker_ps - span_ps * (comparison->failed ? 0.7 : 1), 0));
    (void)fprintf(out, "*%lde-3 %" PRId64 "\n[signals_width] 300\n[sst_expanded] 0\n",
                  lround(-1000 * log2(span_ps * ZOOM_PIXELS / WAVE_PIXELS)), marker_ps);
    for (size_t signal = CYCLE_SIGNAL; signal < SIGNAL_COUNT; signal++) {
        if (signal == CYCLE_SIGNAL ||
            (comparison->failed && comparison->module->outputs[failed].width > 1)) {
            write_row(out, comparison, signal);
        }
    }
    for (size_t turn = 0; turn <= AFESIM_MAX_PINS; turn++) {
        const size_t output = turn == 0 ? failed : turn - 1;
        if (output != SIZE_MAX && (turn == 0 || output != failed)) {
            write_row(out, comparison, AFESIM_MAX_PINS + output);
            write_row(out, comparison, FIRST_MODEL_SIGNAL + output);
        }
    }
    (void)fputs("@200\n-inputs\n", out);
    for (size_t input = 0; input < AFESIM_MAX_PINS; input++) {
        write_row(out, comparison, input);
    }
}

static bool save(const wave *shown, const char *folder, const char *name,
                 void (*write)(FILE *, const wave *), afesim_error *error) {
    char path[PATH_MAX];
    if (snprintf(path, sizeof path, "%s/%s", folder, name) >= (int)sizeof path || *folder == '\0') {
        return afesim_fail(error, "'%.200s' cannot be a folder's name", folder);
    }
    afesim_input_files inputs = {0};
    afesim_output_file file;
    const bool opened =
        afesim_capture_add_input(shown->comparison->samples.capture, &inputs, error) &&
        afesim_output_open_sparing(&file, path, &inputs, error);
    afesim_inputs_free(&inputs);
    if (!opened) {
        return false;
    }
    write(file.stream, shown);
    return afesim_output_commit(&file, error);
}

bool afesim_comparison_save_wave(const afesim_comparison *comparison, const char *folder,
                                 afesim_error *error) {
    if (comparison->wave == NULL) {
        return afesim_fail(error, "the comparison kept no wave; set keeps_wave");
    }
    wave shown = {comparison,
                  comparison->wave_count > AFESIM_WAVE_MOMENTS
                      ? comparison->wave_count - AFESIM_WAVE_MOMENTS
                      : 0,
                  0};
    const int64_t first_ps = moment_at(&shown, shown.first)->time_ps;
    shown.origin_ps = first_ps < 0 ? first_ps : 0;
    return save(&shown, folder, "compare.vcd", write_vcd, error) &&
           save(&shown, folder, "compare.gtkw", write_view, error);
}
