#include <stdlib.h>
#include <string.h>

#include "afesim/geometry_text.h"
#include "afesim/lookup.h"
#include "afesim/pixels.h"
#include "cli/arguments.h"
#include "cli/capture_options.h"
#include "cli/commands.h"
#include "cli/open_scenario.h"

static const char program[] = "afesim picture";

typedef struct choices {
    const char *part;
    const char *setup;
    const char *out;
    const char *csv;
    const char *port_mode;
    const char *bit_order;
    const char *sync_words;
    const char *test_word;
    const char *set;
    const char *line_length;
    const char *black;
    const char *active;
    const char *side_by_side;
    afesim_capture_choices capture;
} choices;

static bool read_columns(const char *name, const char *text, afesim_columns *columns,
                         afesim_error *error) {
    if (text == NULL) {
        return true;
    }
    /* Both kinds of column are one range here, as a sensor's active columns are. */
    afesim_geometry sensor = {0};
    const afesim_range *const range = &sensor.active_columns;
    if (!afesim_geometry_set(&sensor, AFESIM_ACTIVE_COLUMNS, text, error) ||
        range->first + range->count > AFESIM_MAX_LINE_PIXELS) {
        return afesim_fail(
            error, "--%s takes the first and the last pixel, such as 4..19, not '%s'", name, text);
    }
    *columns = (afesim_columns){range->first, range->count};
    return true;
}

/* `words` has the name of each of the field's values in turn, up to a NULL. */
static bool write_choice(FILE *fields, const char *option, const char *text, const char *field,
                         const char *const *words, afesim_error *error) {
    for (size_t i = 0; text != NULL && words[i] != NULL; i++) {
        if (strcmp(text, words[i]) == 0 || (text[0] == (char)('0' + i) && text[1] == '\0')) {
            (void)fprintf(fields, "%s=%zu,", field, i);
            return true;
        }
    }
    return text == NULL || afesim_fail(error, "--%s takes %s, %s or a value of %s, not '%s'",
                                       option, words[0], words[1], field, text);
}

static bool write_sync_words(FILE *fields, const char *text, afesim_error *error) {
    uint32_t count = 0;
    for (const char *at = text; strcmp(text, "none") != 0 && at != NULL; count++) {
        (void)fprintf(fields, "SYNC_WORD%u=%.*s,", count, (int)strcspn(at, ","), at);
        at = strchr(at, ',') != NULL ? strchr(at, ',') + 1 : NULL;
    }
    (void)fprintf(fields, "NUM_SYNC_WORD=%u,", count);
    return count <= AFESIM_LINK_SYNC_WORDS ||
           afesim_fail(error, "--sync-words takes up to %d words", AFESIM_LINK_SYNC_WORDS);
}

/* The link's own options are short for --set. */
static bool write_fields(FILE *fields, const choices *chosen, afesim_error *error) {
    static const char *const modes[] = {"single", "double", "single-odd", "double-odd", NULL};
    static const char *const orders[] = {"msb", "lsb", NULL};
    for (const char *channel = "ABCD"; chosen->test_word != NULL && *channel != '\0'; channel++) {
        (void)fprintf(fields, "LVDS_TEST_EN_%c=1,LVDS_TEST_TYPE_%c=0,TEST_PATTERN_%c=%s,", *channel,
                      *channel, *channel, chosen->test_word);
    }
    const bool fine =
        write_choice(fields, "port-mode", chosen->port_mode, "TX_CTRL", modes, error) &&
        write_choice(fields, "bit-order", chosen->bit_order, "LSB_ALIGN", orders, error) &&
        (chosen->sync_words == NULL || write_sync_words(fields, chosen->sync_words, error));
    (void)fputs(chosen->set != NULL ? chosen->set : "", fields);
    return fine;
}

/* The files are written before the report, since a closed pipe ends the program. */
static afesim_status show(afesim_pixels *pixels, const choices *chosen, afesim_error *error) {
    FILE *const report = chosen->csv != NULL ? stderr : stdout;
    const char *to_see = NULL;
    if ((chosen->out != NULL && !afesim_pixels_save(pixels, chosen->out, &to_see, error)) ||
        (chosen->csv != NULL && !afesim_pixels_print_csv(pixels, stdout, error))) {
        return AFESIM_BAD_INPUT;
    }
    (void)fflush(stdout);
    afesim_pixels_print(pixels, report);
    if (to_see != NULL) {
        (void)afesim_fail(error, "see it: %s/%s", chosen->out, to_see); /* safe to print */
        (void)fprintf(report, "  %s\n", error->message);
    } else if (chosen->csv == NULL && afesim_pixels_figures(pixels)->lines > 0) {
        (void)fputs("  give --out DIR for the pictures, or --csv for the codes\n", report);
    }
    return afesim_pixels_figures(pixels)->faults == 0 ? AFESIM_OK : AFESIM_FAILED;
}

static afesim_status read_file(const choices *chosen, afesim_pixel_options *options,
                               const char *path, afesim_error *error) {
    const afesim_part *const part = options->setup != NULL
                                        ? afesim_scenario_part(options->setup)
                                        : afesim_part_require(chosen->part, error);
    double sample_ps = 0;
    uint64_t line_length = 0;
    if (part == NULL || !afesim_sample_option(&chosen->capture, &sample_ps, error) ||
        !afesim_option_number("line-length", chosen->line_length, 1, AFESIM_MAX_LINE_PIXELS,
                              &line_length, error) ||
        !read_columns("black-columns", chosen->black, &options->black, error) ||
        !read_columns("active-columns", chosen->active, &options->active, error)) {
        return AFESIM_BAD_INPUT;
    }
    options->line_length = (uint32_t)line_length;
    afesim_capture *const capture = afesim_open_capture(path, &chosen->capture, sample_ps, error);
    afesim_pixels *const pixels =
        capture != NULL ? afesim_pixels_read(capture, part, options, error) : NULL;
    const afesim_status status = pixels != NULL ? show(pixels, chosen, error) : AFESIM_BAD_INPUT;
    afesim_pixels_free(pixels);
    afesim_capture_close(capture);
    return status;
}

static afesim_status take_picture(const choices *chosen, const char *path, afesim_error *error) {
    char *fields = NULL;
    size_t size = 0;
    FILE *const stream = open_memstream(&fields, &size);
    bool fine =
        stream != NULL ? write_fields(stream, chosen, error) : afesim_fail(error, "out of memory");
    fine = stream != NULL && (fclose(stream) == 0 || afesim_fail(error, "out of memory")) && fine;
    afesim_scenario *const setup = fine && chosen->setup != NULL
                                       ? afesim_open_scenario(chosen->setup, chosen->part, error)
                                       : NULL;
    afesim_pixel_options options = {.setup = setup,
                                    .fields = size > 0 ? fields : NULL,
                                    .pins = chosen->capture.pins,
                                    .side_by_side = chosen->side_by_side != NULL};
    const afesim_status status = fine && (chosen->setup == NULL || setup != NULL)
                                     ? read_file(chosen, &options, path, error)
                                     : AFESIM_BAD_INPUT;
    afesim_scenario_free(setup);
    free(fields);
    return status;
}

afesim_status afesim_picture_command(int argc, char **argv) {
    choices chosen = {0};
    const afesim_option options[] = {
        {"part", "PART", "the part that the capture is of", &chosen.part},
        {"setup", "FILE", "a scenario of the writes made before the capture began", &chosen.setup},
        AFESIM_PINS_OPTION(chosen.capture),
        {"out", "DIR", "write the pictures there", &chosen.out},
        {"csv", NULL, "print the codes, and the report on standard error", &chosen.csv},
        {"port-mode", "MODE", "single, double, single-odd or double-odd", &chosen.port_mode},
        {"bit-order", "ORDER", "msb or lsb", &chosen.bit_order},
        {"sync-words", "WORD,...", "such as 0xF1C7,0x0B39; or none", &chosen.sync_words},
        {"test-word", "WORD", "every channel sends this fixed pattern", &chosen.test_word},
        {"set", "FIELD=VALUE,...", "any other of the part's settings", &chosen.set},
        {"line-length", "N", "in pixels, where no sync words mark the lines", &chosen.line_length},
        {"black-columns", "A..B", "the pixels that give black level and noise", &chosen.black},
        {"active-columns", "A..B", "the pixels that make the picture", &chosen.active},
        {"side-by-side", NULL, "show the taps as they come, and not mirrored",
         &chosen.side_by_side},
        AFESIM_SAMPLE_OPTIONS(chosen.capture),
    };
    const afesim_usage usage = {
        .program = program,
        .operands = "FILE",
        .summary =
            "Makes pictures of a capture of the data pins, and names what is wrong with them.\n"
            "FILE is any capture that decode reads; - is standard input.",
        .min_operands = 1,
        .max_operands = 1,
        .options = options,
        .option_count = AFESIM_COUNT(options)};
    afesim_operands operands;
    if (!afesim_parse_arguments(&usage, argc, argv, &operands)) {
        return operands.status;
    }
    afesim_error error;
    const afesim_status status = take_picture(&chosen, operands.items[0], &error);
    return status == AFESIM_BAD_INPUT ? afesim_refuse(program, &error) : status;
}
