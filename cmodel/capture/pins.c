#include "capture/pins.h"

#include <inttypes.h>
#include <string.h>

#include "base/names.h"
#include "base/pair_list.h"
#include "base/spelling.h"
#include "base/text.h"
#include "capture/pin_names.h"

enum {
    CAUSE_BYTES = 300,
    LABEL_BYTES = 32,
};

typedef struct search {
    const afesim_capture *capture;
    const afesim_capture_info *info;
    const afesim_channel *channels;
    const afesim_part *part;
    afesim_wiring *wiring;
    uint32_t settled; /* wires that --pins named */
    afesim_error *error;
} search;

static void append_label(char *text, size_t size, const afesim_part *part, afesim_wire wire) {
    for (const char *at = afesim_wire_pin(part, wire).name; *at != '\0'; at++) {
        afesim_append(text, size, "%c", afesim_upper(*at));
    }
}

static bool is_taken(const search *finder, afesim_probe probe) {
    for (afesim_wire wire = 0; wire < AFESIM_WIRE_COUNT; wire++) {
        if (afesim_has_wire(finder->wiring->present, wire) &&
            afesim_same_signal(finder->capture, finder->wiring->probes[wire], probe)) {
            return true;
        }
    }
    return false;
}

static bool attach(search *finder, afesim_wire wire, const afesim_choice *best) {
    char label[LABEL_BYTES] = "";
    append_label(label, sizeof label, finder->part, wire);
    if (best->rival != NULL) {
        return afesim_fail(
            finder->error, "%s: %s could be %s or %s; choose with --pins %s=NAME",
            finder->info->name, label,
            afesim_label_of(finder->capture, &finder->channels[best->probe.channel],
                            AFESIM_SHOWN_NAME_BYTES)
                .text,
            afesim_label_of(finder->capture, best->rival, AFESIM_SHOWN_NAME_BYTES).text, label);
    }
    if (is_taken(finder, best->probe)) {
        return afesim_fail(finder->error, "--pins gives %s a channel that another pin has", label);
    }
    finder->wiring->present |= 1U << wire;
    finder->wiring->probes[wire] = best->probe;
    return true;
}

static bool find_key(const search *finder, const char *key, afesim_wire *wire) {
    char known[AFESIM_WIRE_COUNT * LABEL_BYTES] = "";
    for (*wire = 0; *wire < AFESIM_WIRE_COUNT; (*wire)++) {
        if (afesim_wire_pin(finder->part, *wire).name == NULL) {
            continue;
        }
        if (afesim_names_wire(finder->part, *wire, key)) {
            return !afesim_has_wire(finder->settled, *wire) ||
                   afesim_fail(finder->error, "--pins names %.40s twice", key);
        }
        AFESIM_APPEND(known, " ");
        append_label(known, sizeof known, finder->part, *wire);
    }
    return afesim_fail(finder->error, "--pins: '%.40s' is none of the %s's pins:%s", key,
                       finder->part->title, known);
}

static bool take_override(void *context, const char *key, char *typed, afesim_error *error) {
    search *const finder = context;
    afesim_wire wire = AFESIM_WIRE_SELECT;
    if (!find_key(finder, key, &wire)) {
        return false;
    }
    finder->settled |= 1U << wire;
    const afesim_choice best = afesim_find_typed(finder->capture, typed);
    if (best.fit != AFESIM_NO_FIT) {
        return attach(finder, wire, &best);
    }
    return (wire > AFESIM_WIRE_DATA && afesim_same_name(typed, "none")) ||
           afesim_fail_for_name(finder->capture, typed, error);
}

static bool find_by_name(search *finder, afesim_wire wire) {
    afesim_choice best = {.fit = AFESIM_NO_FIT};
    for (size_t i = 0; i < finder->info->channel_count; i++) {
        afesim_probe probe = {i, 0};
        const uint32_t fit = afesim_name_fit(finder->part, wire, &finder->channels[i], &probe.bit);
        if (fit != AFESIM_NO_FIT && !is_taken(finder, probe)) {
            afesim_offer(finder->capture, &best, fit, probe);
        }
    }
    const bool left_out =
        best.fit == AFESIM_NO_FIT || (wire > AFESIM_WIRE_DATA && best.rival != NULL);
    return left_out || attach(finder, wire, &best);
}

static bool require_serial_wires(const search *finder) {
    char missing[3 * LABEL_BYTES] = "";
    char example[3 * LABEL_BYTES] = "";
    for (afesim_wire wire = 0; wire <= AFESIM_WIRE_DATA; wire++) {
        if (!afesim_has_wire(finder->wiring->present, wire)) {
            const char *const name = afesim_wire_pin(finder->part, wire).name;
            AFESIM_APPEND(example, "%s%s=NAME", *missing != '\0' ? "," : "", name);
            AFESIM_APPEND(missing, "%s%s", *missing != '\0' ? ", " : "", name);
        }
    }
    char cause[CAUSE_BYTES];
    (void)snprintf(cause, sizeof cause, "found no channel for %s; give --pins %s", missing,
                   example);
    return *missing == '\0' || afesim_fail_with_channels(finder->capture, cause, finder->error);
}

bool afesim_find_wiring(afesim_capture *capture, const afesim_part *part, const char *overrides,
                        afesim_wiring *wiring, afesim_error *error) {
    *wiring = (afesim_wiring){0};
    search finder = {
        capture, afesim_capture_about(capture), afesim_capture_channels(capture), part, wiring, 0,
        error};
    if (part == NULL) {
        return afesim_fail(error, "%s: no part is given", finder.info->name);
    }
    if (afesim_capture_probe_count(capture) != 0) {
        return afesim_fail(error, "%s: the capture is already in use; open it again",
                           finder.info->name);
    }
    bool fine = overrides == NULL ||
                afesim_take_pairs(overrides, AFESIM_PINS_USAGE, take_override, &finder, error);
    /* The optional wires go first, so that CK_DATA is not taken for the serial data. */
    for (afesim_wire wire = AFESIM_WIRE_COUNT; fine && wire-- > 0;) {
        fine = afesim_has_wire(finder.settled, wire) || afesim_wire_pin(part, wire).name == NULL ||
               find_by_name(&finder, wire);
    }
    wiring->named = finder.settled;
    fine = fine && require_serial_wires(&finder);
    for (afesim_wire wire = 0; fine && wire < AFESIM_WIRE_COUNT; wire++) {
        if (afesim_has_wire(wiring->present, wire)) {
            afesim_capture_probe(capture, wire, wiring->probes[wire]);
        }
    }
    afesim_capture_set_framing(capture, 1U << AFESIM_WIRE_SELECT | 1U << AFESIM_WIRE_CLOCK);
    return fine;
}

void afesim_describe_unused_reset(const afesim_capture *capture, const afesim_part *part,
                                  const afesim_wiring *wiring, char *text, size_t size) {
    const char *const pin = afesim_wire_pin(part, AFESIM_WIRE_RESET).name;
    *text = '\0';
    if (pin == NULL || afesim_has_wire(wiring->present | wiring->named, AFESIM_WIRE_RESET)) {
        return;
    }
    for (size_t i = 0; i < afesim_capture_about(capture)->channel_count && *text == '\0'; i++) {
        if (afesim_is_bare_reset(&afesim_capture_channels(capture)[i])) {
            const afesim_channel_label name = afesim_label_of(
                capture, &afesim_capture_channels(capture)[i], AFESIM_LISTED_NAME_BYTES);
            afesim_append(text, size,
                          "%s is left out, as it may be active high; if it is the part's own, give "
                          "--pins RESET=%s",
                          name.text, name.text);
        }
    }
}

void afesim_describe_wiring(const afesim_capture *capture, const afesim_part *part,
                            const afesim_wiring *wiring, char *text, size_t size) {
    *text = '\0';
    for (afesim_wire wire = 0; wire < AFESIM_WIRE_COUNT; wire++) {
        if (!afesim_has_wire(wiring->present, wire)) {
            continue;
        }
        const afesim_probe *const probe = &wiring->probes[wire];
        const afesim_channel *const channel = &afesim_capture_channels(capture)[probe->channel];
        afesim_append(text, size, "%s", wire > 0 ? ", " : "");
        append_label(text, size, part, wire);
        afesim_append(text, size, "=%s",
                      afesim_label_of(capture, channel, AFESIM_LISTED_NAME_BYTES).text);
        if (afesim_channel_width(channel) > 1) {
            const int32_t step = channel->left > channel->right ? 1 : -1;
            afesim_append(text, size, "[%" PRId32 "]", channel->right + step * (int32_t)probe->bit);
        }
    }
}
