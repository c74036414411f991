/* A parallel part's lines. Pixel 0 is the sample taken at the edge that first sees a line begin. */
#include "picture/pixels/pixels.h"

enum {
    MARKS_KEPT = 64 /* more edges than any latency */
};

typedef struct reader {
    afesim_pixels *pixels;
    afesim_bus_format format;
    bool samples_on_rise;
    bool data_is_late;  /* it belongs to the edge before the one that it is taken at */
    uint32_t lag;       /* from a sample's edge to that at which its code is whole */
    uint16_t line_mark; /* a mask; 0 if nothing marks the lines */
    bool begins_at_end; /* of that mark's pulse */
    uint16_t gate;      /* while this is active the bus is not driven */

    uint64_t edges;
    uint16_t active[MARKS_KEPT]; /* the marks at each */
    afesim_data_levels upper;
    bool saw_field_mark; /* since the last line began; VD may be over before the next does */
    uint32_t colour;
    uint16_t codes[AFESIM_LINK_CHANNELS];
    afesim_columns clamped; /* in this line */
    uint32_t mark_width;    /* of the line mark's pulse so far, in columns */
    afesim_tally mark_widths;
} reader;

static void count_clamp(reader *job) {
    afesim_layout_add_clamp(&job->pixels->layout, job->clamped);
    job->clamped = (afesim_columns){0, 0};
}

static void follow_line_mark(reader *job, uint32_t marks) {
    const bool is_active = (marks & job->line_mark) != 0;
    if (!is_active && job->mark_width > 0) {
        afesim_tally_add(&job->mark_widths, job->mark_width);
    }
    job->mark_width = is_active ? job->mark_width + 1 : 0;
}

static void follow_clamp(reader *job, uint32_t marks) {
    const afesim_line_store *const lines = &job->pixels->lines;
    afesim_columns *const clamped = &job->clamped;
    if (lines->open.length == 0) {
        count_clamp(job);
    }
    if ((marks >> AFESIM_MARK_CLAMP & 1U) != 0 && (lines->has_start || lines->forced_length > 0)) {
        clamped->first = clamped->count == 0 ? lines->open.length : clamped->first;
        clamped->count += lines->open.length == clamped->first + clamped->count;
    }
}

static void take_code(reader *job, uint16_t code) {
    afesim_line_store *const lines = &job->pixels->lines;
    const uint32_t edges_per_code = job->format.in_halves ? 2 : 1;
    uint32_t marks = 0;
    if (job->edges > job->lag + edges_per_code) {
        marks = job->active[(job->edges - 1 - job->lag) % MARKS_KEPT];
        const uint32_t before =
            job->active[(job->edges - 1 - job->lag - edges_per_code) % MARKS_KEPT];
        job->saw_field_mark |= ((marks & ~before) >> AFESIM_MARK_FIELD & 1U) != 0;
        if (((job->begins_at_end ? before & ~marks : marks & ~before) & job->line_mark) != 0) {
            afesim_lines_begin(lines,
                               job->saw_field_mark || (marks >> AFESIM_MARK_FIELD & 1U) != 0);
            job->saw_field_mark = false;
            job->colour = 0;
        }
    }
    follow_line_mark(job, marks);
    job->codes[job->colour++] = code;
    if (job->colour == job->format.colours) {
        follow_clamp(job, marks);
        afesim_lines_add(lines, job->codes);
        job->colour = 0;
    }
}

static void take_sample(void *context, const afesim_data_levels *data, uint16_t seen) {
    reader *const job = context;
    const afesim_record *const record = &job->pixels->record;
    job->active[job->edges++ % MARKS_KEPT] = (seen ^ record->idle_marks) & record->pulsing_marks;
    afesim_data_levels now = *data;
    now.unknown |= now.marks & job->gate;
    const bool rose = (seen & record->clocking.clock) == 0;
    if (job->format.in_halves && (rose != job->data_is_late) == job->samples_on_rise) {
        job->upper = now;
    } else if (!job->format.in_halves || job->edges > 1) {
        take_code(job, (now.unknown | job->upper.unknown) != 0
                           ? AFESIM_LINK_UNKNOWN
                           : afesim_bus_code(&job->format, job->upper.buses[0], now.buses[0]));
    }
}

static void take_break(void *context) {
    reader *const job = context;
    afesim_lines_cut(&job->pixels->lines);
    job->edges = job->colour = job->mark_width = 0;
    job->saw_field_mark = false;
}

static void choose_line_mark(reader *job) {
    static const afesim_mark marks[] = {AFESIM_MARK_LINE, AFESIM_MARK_BLANK, AFESIM_MARK_CLAMP};
    afesim_pixels *const pixels = job->pixels;
    const bool gates = pixels->part->serial->gate.name != NULL;
    job->gate = gates ? 1U << AFESIM_MARK_LINE : 0;
    /* These two may well be active for most of a capture. */
    pixels->record.idle_marks &= (uint16_t) ~(job->gate | 1U << AFESIM_MARK_BLANK);
    if (!afesim_holds(pixels->registers.words, pixels->part->camera->parallel->blanks_high)) {
        pixels->record.idle_marks |= 1U << AFESIM_MARK_BLANK;
    }
    for (size_t i = 0; pixels->options.line_length == 0 && i < AFESIM_COUNT(marks); i++) {
        if (((uint32_t)pixels->record.pulsing_marks >> (uint32_t)marks[i] & 1U) != 0) {
            job->line_mark = (uint16_t)(1U << (uint32_t)marks[i]);
            job->begins_at_end = marks[i] == AFESIM_MARK_BLANK || job->line_mark == job->gate;
            afesim_text_add(&pixels->taken,
                            "  a line begins with the sample taken as %s's pulse %s\n",
                            afesim_mark_name(pixels->capture, &pixels->pins, marks[i]),
                            job->begins_at_end ? "ends" : "begins");
            return;
        }
    }
    pixels->lines.forced_length = pixels->options.line_length;
}

static void name_channels(reader *job) {
    static const char *const colours[] = {"red", "green", "blue"};
    afesim_pixels *const pixels = job->pixels;
    const afesim_bus_format *const format = &job->format;
    pixels->colours = format->colours;
    for (uint32_t i = 0; i < AFESIM_LINK_CHANNELS; i++) {
        job->codes[i] = AFESIM_LINK_UNKNOWN;
        if (i < format->colours && i < AFESIM_COUNT(colours)) {
            pixels->figures.channels[i].name = format->colours == 1 ? "d" : colours[i];
        }
    }
    afesim_text_add(&pixels->taken, "  format: %u bits%s%s, %g cycles after their sample",
                    format->bits, format->gray_code ? " in Gray code" : "",
                    format->colours > 1 ? ", three colours in turn" : "",
                    format->latency_edges / 2.0);
    if (format->in_halves) {
        afesim_text_add(&pixels->taken, ", sent as %u and %u",
                        format->lower_shift + format->upper_shift,
                        format->bits - format->lower_shift - format->upper_shift);
    }
    afesim_text_add(&pixels->taken, "%s\n",
                    pixels->registers.complete ? "" : " (as after reset, where not given)");
}

static void judge_width(const reader *job) {
    afesim_pixels *const pixels = job->pixels;
    const uint32_t width =
        pixels->part->modules->outputs[pixels->part->camera->parallel->data].width;
    const uint16_t missing = (uint16_t)(((1U << width) - 1) & ~pixels->pins.buses[0].bits);
    afesim_bus_format plain = job->format;
    plain.gray_code = false;
    pixels->unprobed = afesim_bus_code(&plain, missing, missing) ^ afesim_bus_code(&plain, 0, 0);
    if (missing != 0) {
        afesim_text_add(&pixels->taken, "  data pins that the capture lacks, taken to be 0:");
        for (uint32_t bit = 0; bit < width; bit++) {
            if (afesim_has_lane(missing, bit)) {
                afesim_text_add(&pixels->taken, " %u", bit);
            }
        }
        afesim_text_add(&pixels->taken, "\n");
    }
    if (pixels->pins.bus_goes_on) {
        afesim_text_add(&pixels->taken,
                        "  the capture's bus goes on past bit %u, the %s's highest; check --part "
                        "and the numbering\n",
                        width - 1, pixels->part->title);
    }
}

/* HD and SYNCH begin at column 0. */
static void place_lines(const reader *job) {
    afesim_pixels *const pixels = job->pixels;
    afesim_layout *const layout = &pixels->layout;
    if (job->line_mark == 0 || pixels->lines.started.count == 0) {
        return;
    }
    if (job->line_mark == 1U << AFESIM_MARK_LINE) {
        layout->is_placed = true;
        layout->first_column = job->begins_at_end ? (int32_t)job->mark_widths.values[0] : 0;
    } else {
        afesim_layout_place_by_pulse(layout, pixels->part, job->begins_at_end, &job->mark_widths);
    }
}

bool afesim_pixels_read_bus(afesim_pixels *pixels, afesim_error *error) {
    const afesim_module *const module = pixels->part->modules;
    afesim_record *const record = &pixels->record;
    reader job = {.pixels = pixels,
                  .format = afesim_bus_format_of(pixels->part->camera, pixels->registers.words),
                  .samples_on_rise = module->clocks->rise == 0};
    const bool launches_on_rise = job.samples_on_rise == (job.format.latency_edges % 2 == 0);
    record->clocking = (afesim_clocking){.clock = 1U << AFESIM_MARK_CLOCK,
                                         .rising = launches_on_rise || job.format.in_halves,
                                         .falling = !launches_on_rise || job.format.in_halves};
    if (!afesim_record_find_clock(record, 0, 0, error)) {
        return false;
    }
    if (job.format.in_halves && record->clocking.clock == 0) {
        return afesim_fail(error,
                           "%s: the %s sends a code in two halves, which only its clock tells "
                           "apart; name it with --pins clock=NAME",
                           afesim_capture_about(pixels->capture)->name, pixels->part->title);
    }
    job.data_is_late = record->clocking.data_delay >= 0.5;
    job.lag = job.data_is_late +
              (job.format.in_halves ? job.format.latency_edges + 1 : job.format.latency_edges / 2);
    afesim_pixels_describe_clock(pixels, job.format.in_halves ? "half" : "code");
    name_channels(&job);
    judge_width(&job);
    choose_line_mark(&job);
    const bool fine =
        afesim_record_replay(record, &(afesim_replay){take_sample, take_break, &job, NULL}, error);
    if (pixels->layout.clamps.total == 0) { /* the capture's end may have cut this pulse short */
        count_clamp(&job);
    }
    place_lines(&job);
    return fine;
}
