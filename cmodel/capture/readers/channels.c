/* The list of a capture's channels, and the bits of them that are watched. */
#include <stdlib.h>
#include <string.h>

#include "capture/readers/reader.h"

enum {
    MAX_NAMES_MIB = 64
};

static const char *read_index(const char *text, int32_t *index) {
    char *end = NULL;
    const long value = strtol(text, &end, 10);
    *index = (int32_t)value;
    return end != text && value > -AFESIM_MAX_BUS_INDEX && value < AFESIM_MAX_BUS_INDEX ? end : "";
}

/* "[7:0]", or SignalTap's "[7..0]". An ILA's slice "[5:5]" is the bit "[5]". */
static void take_range(char *name, afesim_channel *channel) {
    char *const bracket = strrchr(name, '[');
    int32_t left = 0;
    int32_t right = 0;
    const char *const between = bracket == NULL ? "" : read_index(bracket + 1, &left);
    const size_t marks = strspn(between, ":.");
    if (bracket == NULL || marks == 0 || strcmp(read_index(between + marks, &right), "]") != 0) {
        return;
    }
    if (left == right && left != 0) {
        channel->left = 0;
        memcpy(bracket + (between - bracket), "]", sizeof "]");
    } else {
        channel->left = left;
        channel->right = right;
        *bracket = '\0';
    }
}

/* A byte from 0x80 to 0x9F that continues no UTF-8 letter is a control character too. */
static void make_plain(char *name) {
    uint8_t before = 0;
    for (char *at = name; *at != '\0'; at++) {
        const uint8_t byte = (uint8_t)*at;
        const bool high_control = byte >= 0x80 && byte <= 0x9F && (before < 0x80 || before == 0xC2);
        if (byte < ' ' || byte == 0x7F || high_control) {
            *at = '?';
        }
        before = (uint8_t)*at;
    }
}

static bool make_room(afesim_capture *capture) {
    if (capture->info.channel_count < capture->channel_room) {
        return true;
    }
    const size_t room = 2 * capture->channel_room + 16;
    afesim_channel *const channels = realloc(capture->channels, room * sizeof *channels);
    if (channels != NULL) {
        capture->channels = channels;
        capture->channel_room = room;
    }
    return channels != NULL;
}

bool afesim_capture_add_channel(afesim_capture *capture, const char *name, const char *code,
                                uint32_t place, uint32_t width, afesim_error *error) {
    const size_t name_size = strlen(name) + 1;
    const size_t code_size = code == NULL ? 0 : strlen(code) + 1;
    capture->name_bytes += name_size + code_size;
    if (name_size > AFESIM_MAX_NAME_BYTES) {
        return afesim_capture_fail(capture, error, "a name is longer than the limit of %d bytes",
                                   AFESIM_MAX_NAME_BYTES - 1);
    }
    if (capture->info.channel_count == AFESIM_MAX_SIGNALS ||
        capture->name_bytes > (size_t)MAX_NAMES_MIB << 20U) {
        return afesim_capture_fail(capture, error,
                                   "the channels pass the limit of %d, or of %d MiB of names; "
                                   "capture fewer signals",
                                   AFESIM_MAX_SIGNALS, MAX_NAMES_MIB);
    }
    char *const copy = make_room(capture) ? malloc(name_size + code_size) : NULL;
    if (copy == NULL) {
        return afesim_capture_fail(capture, error, "out of memory");
    }
    memcpy(copy, name, name_size);
    afesim_channel *const channel = &capture->channels[capture->info.channel_count++];
    *channel =
        (afesim_channel){.name = copy,
                         .code = code == NULL ? NULL : memcpy(copy + name_size, code, code_size),
                         .place = place,
                         .left = (int32_t)width - 1};
    take_range(copy, channel);
    make_plain(copy);
    return true;
}

bool afesim_capture_add_bit(afesim_capture *capture, const char *name, uint32_t place,
                            afesim_error *error) {
    if (!afesim_capture_add_channel(capture, name, NULL, place, 1, error)) {
        return false;
    }
    afesim_channel *const added = &capture->channels[capture->info.channel_count - 1];
    added->left = added->right;
    return true;
}

const afesim_channel *afesim_capture_channels(const afesim_capture *capture) {
    return capture->channels;
}

bool afesim_capture_channel(const afesim_capture *capture, size_t index,
                            afesim_channel_info *channel) {
    if (index >= capture->info.channel_count) {
        return false;
    }
    const afesim_channel *const found = &capture->channels[index];
    *channel = (afesim_channel_info){found->name, found->left, found->right};
    return true;
}

int32_t afesim_capture_probe_count(const afesim_capture *capture) {
    return capture->begun || capture->last_result != AFESIM_READ_ITEM
               ? -1
               : (int32_t)capture->probe_count;
}

void afesim_capture_probe(afesim_capture *capture, uint32_t slot, afesim_probe probe) {
    afesim_capture_set_level(capture, slot, AFESIM_LOGIC_UNKNOWN);
    *(slot < AFESIM_BUS_SLOTS ? &capture->watched_slots
                              : &capture->watched_bus_bits[slot / AFESIM_BUS_SLOTS - 1]) |=
        1U << slot % AFESIM_BUS_SLOTS;
    if (slot > AFESIM_BUS_SLOTS && capture->probe_count > 0) {
        afesim_watched *const last = &capture->probes[capture->probe_count - 1];
        if (last->first.channel == probe.channel && last->first.bit + last->width == probe.bit &&
            last->slot + last->width == slot) {
            last->width++;
            return;
        }
    }
    capture->probes[capture->probe_count++] = (afesim_watched){probe, slot, 1};
}

void afesim_capture_set_framing(afesim_capture *capture, uint32_t slots) {
    capture->framing_slots = slots;
}

void afesim_capture_set_bus_level(afesim_capture *capture, uint32_t slot, afesim_logic level) {
    afesim_bus_levels *const bus = &capture->buses[slot / AFESIM_BUS_SLOTS - 1];
    const afesim_bus_levels before = *bus;
    const uint32_t mask = 1U << slot % AFESIM_BUS_SLOTS;
    if (level == AFESIM_LOGIC_UNKNOWN) {
        bus->unknown |= mask;
    } else {
        bus->unknown &= ~mask;
        bus->levels = (bus->levels & ~mask) | (level == AFESIM_LOGIC_HIGH ? mask : 0);
    }
    capture->buses_moved |= bus->levels != before.levels || bus->unknown != before.unknown;
}

const afesim_bus_levels *afesim_capture_buses(const afesim_capture *capture) {
    return capture->buses;
}

bool afesim_capture_is_exact(const afesim_capture *capture) {
    return capture->exact;
}
