/* What the readers of the formats share. */
#ifndef AFESIM_CAPTURE_READERS_READER_H
#define AFESIM_CAPTURE_READERS_READER_H

#include "base/text_reader.h"
#include "capture/readers/channels.h"

enum {
    AFESIM_MAX_SIGNALS = 1 << 18,
    AFESIM_MAX_COLUMNS = 1 << 13,
    AFESIM_MAX_NAME_BYTES = 1 << 11,
    AFESIM_MAX_BUS_INDEX = 1 << 24,
    AFESIM_LINES_AHEAD = 1 << 11,
};

typedef struct afesim_lookahead afesim_lookahead;

typedef enum afesim_logic {
    AFESIM_LOGIC_LOW,
    AFESIM_LOGIC_HIGH,
    AFESIM_LOGIC_UNKNOWN,
    AFESIM_LOGIC_INVALID,
} afesim_logic;

/* Neighbouring bits of one channel, in neighbouring slots. */
typedef struct afesim_watched {
    afesim_probe first;
    uint32_t slot;
    uint32_t width;
} afesim_watched;

struct afesim_capture {
    afesim_capture_info info;
    afesim_byte_source file;
    afesim_byte_source *source; /* the file, or what is unpacked from it */
    const char *outer_format;   /* to name in place of the reader's; may be NULL */
    bool owns_stream;
    double sample_ps; /* the user's, or 0 */
    bool exact;
    bool has_threshold; /* the user's */
    double falling_v;
    double rising_v;
    char thresholds[AFESIM_MESSAGE_SIZE];
    size_t probe_count;

    /* The reader's. `next` brings `sample` up to date, and need not change a level. */
    afesim_read_result (*next)(afesim_capture *capture, afesim_error *error);
    void (*release)(void *state); /* of what the state holds; may be NULL */
    void *state;
    afesim_change sample;
    bool buses_moved;
    bool in_gap;    /* nothing was recorded at this time */
    bool skipped;   /* a break lies before this sample; taking the sample clears it */
    bool simulated; /* so an x may be a signal's own */
    bool floats;    /* a watched bit has been z, so being unknown is no sign of a break */

    afesim_text_reader *text; /* NULL for a binary format */
    afesim_text_line line;
    afesim_lookahead *ahead; /* NULL while no line has been read early */

    afesim_channel *channels;
    size_t channel_room;
    size_t name_bytes;
    afesim_change given;
    bool begun;
    bool has_data;
    bool at_break;
    bool sample_waits; /* behind the break that was given first */
    bool hides_buses;
    uint32_t watched_slots;
    uint32_t framing_slots;
    uint32_t watched_bus_bits[AFESIM_MAX_BUSES];
    afesim_bus_levels hidden_buses[AFESIM_MAX_BUSES];
    afesim_read_result last_result; /* AFESIM_READ_ITEM until the end or a failure */
    afesim_error failure;
    afesim_bus_levels buses[AFESIM_MAX_BUSES];
    afesim_watched probes[(AFESIM_MAX_BUSES + 1) * AFESIM_BUS_SLOTS];
};

/* These two begin with the line that was last read. The second looks for a table's header, and
 * gives AFESIM_READ_END if this line does not settle the matter. */
bool afesim_vcd_open(afesim_capture *capture, afesim_error *error);
afesim_read_result afesim_table_try(afesim_capture *capture, afesim_error *error);

bool afesim_vcd_begins(const char *line);

/* A line that is yet to be read, from 0; NULL past the end, or too far ahead. It may move the text
 * of `line`. */
const char *afesim_capture_peek(afesim_capture *capture, size_t index);
afesim_read_result afesim_capture_line_ahead(afesim_capture *capture, afesim_error *error);
void afesim_capture_free_lookahead(afesim_capture *capture);

/* Brings `line` up to date. */
static inline afesim_read_result afesim_capture_next_line(afesim_capture *capture,
                                                          afesim_error *error) {
    return capture->ahead == NULL ? afesim_text_next_line(capture->text, &capture->line, error)
                                  : afesim_capture_line_ahead(capture, error);
}

/* Fails with the file's name and, in a text file, the line. */
bool afesim_capture_fail(const afesim_capture *capture, afesim_error *error, const char *format,
                         ...) AFESIM_PRINTF(3, 4);

/* Replaces the reader's state with `size` zero bytes. NULL on failure. */
void *afesim_capture_new_state(afesim_capture *capture, size_t size, afesim_error *error);

/* Takes a range off the end of `name`. Without one, the channel has `width` bits. */
bool afesim_capture_add_channel(afesim_capture *capture, const char *name, const char *code,
                                uint32_t place, uint32_t width, afesim_error *error);

/* One bit, whatever its name says. */
bool afesim_capture_add_bit(afesim_capture *capture, const char *name, uint32_t place,
                            afesim_error *error);

/* Settles the sample period from the user's and the file's, which may be 0, and returns it. */
long double afesim_capture_set_period(afesim_capture *capture, long double stated_ps);

/* Sets the time of `sample`, unless it is out of range or earlier than the last. */
bool afesim_capture_set_time(afesim_capture *capture, long double time_ps, afesim_error *error);

/* After a failure on the last line: if the file stops in mid-line, that is its end instead. */
afesim_read_result afesim_capture_failed(afesim_capture *capture);

void afesim_capture_set_bus_level(afesim_capture *capture, uint32_t slot, afesim_logic level);

static inline void afesim_capture_set_level(afesim_capture *capture, uint32_t slot,
                                            afesim_logic level) {
    if (slot >= AFESIM_BUS_SLOTS) {
        afesim_capture_set_bus_level(capture, slot, level);
        return;
    }
    const uint32_t mask = 1U << slot;
    afesim_change *const sample = &capture->sample;
    if (level == AFESIM_LOGIC_UNKNOWN) {
        sample->unknown |= mask;
    } else {
        sample->unknown &= ~mask;
        sample->levels = (sample->levels & ~mask) | (level == AFESIM_LOGIC_HIGH ? mask : 0);
    }
}

static inline const afesim_channel *afesim_probed_channel(const afesim_capture *capture,
                                                          size_t probe) {
    return &capture->channels[capture->probes[probe].first.channel];
}

/* Verilog's four values and VHDL's nine. */
static inline afesim_logic afesim_logic_of(char letter) {
    switch (letter) {
    case '0':
    case 'L':
    case 'l':
        return AFESIM_LOGIC_LOW;
    case '1':
    case 'H':
    case 'h':
        return AFESIM_LOGIC_HIGH;
    case 'X':
    case 'x':
    case 'Z':
    case 'z':
    case 'U':
    case 'u':
    case 'W':
    case 'w':
    case '-':
        return AFESIM_LOGIC_UNKNOWN;
    default:
        return AFESIM_LOGIC_INVALID;
    }
}

#endif
