/* Reads the rows below a table's header. */
#include <inttypes.h>
#include <string.h>

#include "capture/readers/volts.h"

static const char *advice_for(afesim_radix radix) {
    switch (radix) {
    case AFESIM_RADIX_BINARY:
        return ", which is in binary";
    case AFESIM_RADIX_OCTAL:
        return ", which is in octal";
    case AFESIM_RADIX_DECIMAL:
        return ", which is in decimal";
    case AFESIM_RADIX_HEX:
        return ", which is in hex";
    case AFESIM_RADIX_TEXT:
        return ", whose radix is not that of a whole number; export it in binary or hex";
    default:
        return "; export buses in binary or hex";
    }
}

static bool refuse_cell(const afesim_capture *capture, const afesim_channel *channel,
                        const char *cell, afesim_radix radix, afesim_value_fault fault,
                        afesim_error *error) {
    const bool is_bus = afesim_channel_width(channel) > 1;
    if (*cell == '\0') {
        return afesim_capture_fail(capture, error, "the row has no value for %.80s", channel->name);
    }
    if (fault == AFESIM_VALUE_AMBIGUOUS) {
        return afesim_capture_fail(capture, error,
                                   "the radix of %.80s is unknown, so '%.40s' could be more than "
                                   "one number; export the Radix row too, or write the bus in "
                                   "binary or with 0x",
                                   channel->name, cell);
    }
    if (fault == AFESIM_VALUE_TOO_WIDE) {
        return afesim_capture_fail(capture, error,
                                   "'%.40s' does not fit the %" PRIu32 " bits of %.80s%s", cell,
                                   afesim_channel_width(channel), channel->name, advice_for(radix));
    }
    return afesim_capture_fail(capture, error, "'%.40s' is not a logic value of %.80s%s", cell,
                               channel->name,
                               is_bus ? advice_for(radix) : "; for volts, give --threshold");
}

static afesim_value_fault read_bit(afesim_capture *capture, const afesim_watched *watched,
                                   const char *cell, afesim_radix radix) {
    afesim_logic level =
        cell[0] != '\0' && cell[1] == '\0' ? afesim_logic_of(cell[0]) : afesim_cell_level(cell);
    if (level > AFESIM_LOGIC_HIGH) {
        capture->floats |= *cell == 'z' || *cell == 'Z';
        level =
            radix == AFESIM_RADIX_DECIMAL && strcmp(cell, "-1") == 0 ? AFESIM_LOGIC_HIGH : level;
    }
    if (level == AFESIM_LOGIC_INVALID) {
        return AFESIM_VALUE_MALFORMED;
    }
    afesim_capture_set_level(capture, watched->slot, level);
    return AFESIM_VALUE_FINE;
}

static bool read_volts(afesim_capture *capture, afesim_volts *volts, const afesim_watched *watched,
                       const char *cell, afesim_error *error) {
    const afesim_channel *const channel = &capture->channels[watched->first.channel];
    const afesim_logic level =
        afesim_analog_level(&volts->columns[volts->numbers[channel->place] - 1], cell);
    if (level == AFESIM_LOGIC_INVALID) {
        return afesim_capture_fail(capture, error, "'%.40s' is not a voltage of %.80s", cell,
                                   channel->name);
    }
    afesim_capture_set_level(capture, watched->slot, level);
    return true;
}

/* Some bits of a cell, kept since several pins may be bits of one bus. */
typedef struct bus_word {
    const char *cell;
    uint32_t first;
    afesim_bus_levels bits;
} bus_word;

static afesim_value_fault read_bus(afesim_capture *capture, const afesim_watched *watched,
                                   const char *cell, uint8_t *radix, bus_word *word) {
    const uint32_t width = afesim_channel_width(&capture->channels[watched->first.channel]);
    if (*radix == AFESIM_RADIX_UNKNOWN) {
        *radix = (uint8_t)afesim_radix_shown(cell, width);
    }
    for (uint32_t i = 0; i < watched->width; i++) {
        const uint32_t place = (watched->first.bit + i) % AFESIM_BUS_SLOTS;
        const uint32_t first = watched->first.bit + i - place;
        if (word->cell != cell || word->first != first) {
            *word = (bus_word){.cell = cell, .first = first};
            const afesim_value_fault fault =
                afesim_cell_bits(cell, *radix, width, first, &word->bits);
            if (fault != AFESIM_VALUE_FINE) {
                return fault;
            }
            capture->floats |= word->bits.unknown != 0 && strpbrk(cell, "zZ") != NULL;
        }
        afesim_capture_set_level(capture, watched->slot + i,
                                 (word->bits.unknown >> place & 1U) != 0
                                     ? AFESIM_LOGIC_UNKNOWN
                                     : (afesim_logic)(word->bits.levels >> place & 1U));
    }
    return AFESIM_VALUE_FINE;
}

static bool read_row(afesim_capture *capture, afesim_table *table, afesim_error *error) {
    if (table->row.count > table->column_count ||
        table->row.count_with_empty < table->column_count) {
        return afesim_capture_fail(capture, error, "the row has %zu cells, but the header has %zu",
                                   table->row.count, table->column_count);
    }
    if (table->find_breaks != NULL) {
        table->find_breaks(capture, table);
    }
    bus_word word = {.cell = ""};
    for (size_t i = 0; i < capture->probe_count && !capture->in_gap; i++) {
        const afesim_channel *const channel = afesim_probed_channel(capture, i);
        const char *const cell = table->row.at[channel->place];
        if (table->volts != NULL && table->volts->numbers[channel->place] != 0) {
            if (!read_volts(capture, table->volts, &capture->probes[i], cell, error)) {
                return false;
            }
            continue;
        }
        uint8_t *const radix = &table->radixes[channel->place];
        const afesim_value_fault fault =
            channel->left == channel->right
                ? read_bit(capture, &capture->probes[i], cell, *radix)
                : read_bus(capture, &capture->probes[i], cell, radix, &word);
        if (fault != AFESIM_VALUE_FINE) {
            return refuse_cell(capture, channel, cell, *radix, fault, error);
        }
    }
    const bool fine = afesim_table_read_time(capture, table, error);
    table->rows_read++;
    return fine;
}

/* Where a row is a sample, most rows repeat the one before and need not be read. */
static bool repeats_last_row(afesim_table *table, const afesim_text_line *line) {
    if (table->time_column != AFESIM_NO_COLUMN) {
        return false;
    }
    if (table->row.count > 0 && line->length > 0 && strcmp(line->text, table->last_row) == 0) {
        return true;
    }
    const size_t kept = line->length < sizeof table->last_row ? line->length : 0;
    memcpy(table->last_row, line->text, kept);
    table->last_row[kept] = '\0';
    return false;
}

static afesim_read_result next_cells(afesim_capture *capture, afesim_table *table,
                                     afesim_error *error) {
    afesim_text_line *const line = &capture->line;
    afesim_read_result result = AFESIM_READ_ITEM;
    while ((result = afesim_capture_next_line(capture, error)) == AFESIM_READ_ITEM) {
        if (afesim_is_comment(table, line->text)) {
            continue;
        }
        if (!repeats_last_row(table, line)) {
            table->row.count = afesim_split_cells(&table->row, &table->syntax, line->text)
                                   ? table->row.count
                                   : SIZE_MAX;
            return result;
        }
        table->rows_read++;
        afesim_table_pass_repeats(capture, table);
    }
    if (result == AFESIM_READ_END && table->time_column == AFESIM_NO_COLUMN &&
        table->rows_read > 0) {
        const bool fine = afesim_capture_set_time(
            capture, afesim_table_row_time(table, table->rows_read - 1), error);
        capture->info.end_ps = capture->sample.time_ps;
        return fine ? result : AFESIM_READ_FAILED;
    }
    return result;
}

afesim_read_result afesim_table_next(afesim_capture *capture, afesim_error *error) {
    afesim_table *const table = capture->state;
    if (!table->is_surveyed && !afesim_table_survey_volts(capture, table, error)) {
        return AFESIM_READ_FAILED;
    }
    table->is_surveyed = true;
    if (afesim_table_take_plain_rows(capture, table)) {
        return AFESIM_READ_ITEM;
    }
    for (;;) {
        const afesim_read_result result =
            table->row_waits ? AFESIM_READ_ITEM : next_cells(capture, table, error);
        if (result != AFESIM_READ_ITEM) {
            return result;
        }
        table->row_waits = false;
        if (table->row.count > 0 && table->rows_to_skip > 0) {
            table->rows_to_skip--;
        } else if (table->row.count > 0) {
            return read_row(capture, table, error) ? AFESIM_READ_ITEM
                                                   : afesim_capture_failed(capture);
        }
    }
}
