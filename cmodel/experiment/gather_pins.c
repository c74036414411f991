/* Finds the pins that a part's trials watch, and its link. One that is missing is no error. */
#include <stdlib.h>
#include <string.h>

#include "base/names.h"
#include "base/pair_list.h"
#include "base/spelling.h"
#include "capture/pin_names.h"
#include "common/camera.h"
#include "experiment/gather.h"

typedef struct search {
    afesim_gathering *job;
    uint32_t settled; /* by --pins, a bit for each slot */
    char *for_link;   /* the items of --pins for the link's own search */
    size_t room;
} search;

static uint32_t slots_of(const afesim_trial_pin *pin) {
    return ((1U << pin->width) - 1) << pin->slot;
}

static void take_bits(search *found, const afesim_trial_pin *pin, const afesim_found_port *port) {
    for (uint32_t bit = 0; bit < pin->width; bit++) {
        const uint32_t slot = pin->slot + bit;
        if (afesim_has_lane(port->bits, bit) && !afesim_has_lane(found->settled, slot)) {
            found->job->pins.bits |= 1U << slot;
            found->job->pins.probes[slot] = port->probes[bit];
        }
    }
}

static bool settle(search *found, const afesim_trial_pin *pin, const char *typed,
                   afesim_error *error) {
    const afesim_capture *const capture = found->job->capture;
    afesim_found_port port = {0};
    if (!afesim_same_name(typed, "none") &&
        (pin->width == 1 || !afesim_find_bus(capture, typed, pin->width, &port))) {
        port.bits = 1;
        if (!afesim_find_named_bit(capture, typed, port.probes, error)) {
            return false;
        }
    }
    take_bits(found, pin, &port);
    found->settled |= slots_of(pin);
    return afesim_refuse_twins(capture, &port, pin->name, error);
}

/* The pin, or the bit of it, that a key of --pins means; of width 0 if it means neither. */
static afesim_trial_pin meant_by(const afesim_trial_pin *pin, const char *key) {
    for (uint32_t bit = 0; pin->width > 1 && bit < pin->width; bit++) {
        char names[2][AFESIM_NOTE_SIZE];
        (void)snprintf(names[0], sizeof names[0], "%s%u", pin->name, bit);
        (void)snprintf(names[1], sizeof names[1], "%s[%u]", pin->name, bit);
        if (afesim_same_name(key, names[0]) || afesim_same_name(key, names[1])) {
            return (afesim_trial_pin){pin->name, (uint8_t)(pin->slot + bit), 1};
        }
    }
    return afesim_same_name(key, pin->name) ? *pin : (afesim_trial_pin){0};
}

static bool take_item(void *context, const char *key, char *typed, afesim_error *error) {
    search *const found = context;
    const afesim_observed *const seen = &found->job->seen;
    char known[AFESIM_NOTE_SIZE] = "";
    afesim_trial_pin pin = {0};
    for (size_t i = 0; pin.width == 0 && i < seen->table->pin_count; i++) {
        pin = meant_by(&seen->table->pins[i], key);
        AFESIM_APPEND(known, " %s", seen->table->pins[i].name);
    }
    if (pin.width == 0 && seen->part->camera->lvds == NULL) {
        return afesim_fail(error, "--pins: '%.40s' is none of%s", key, known);
    }
    /* The pixel clock also takes the words of a simulated core. */
    if (pin.width == 0 || pin.slot == AFESIM_WIRE_PIXEL_CLOCK) {
        afesim_append(found->for_link, found->room, "%s%s=%s", *found->for_link != '\0' ? "," : "",
                      key, typed);
    }
    return pin.width == 0 || settle(found, &pin, typed, error);
}

/* A serial pin also goes by the names that analysers give it. */
static afesim_found_port find_by_name(const afesim_gathering *job, const afesim_trial_pin *pin) {
    afesim_found_port port = {0};
    if (afesim_find_bus(job->capture, pin->name, pin->width, &port) ||
        pin->slot > AFESIM_WIRE_DATA_OUT) {
        return port;
    }
    afesim_choice best = {.fit = AFESIM_NO_FIT};
    for (size_t i = 0; i < afesim_capture_about(job->capture)->channel_count; i++) {
        afesim_probe probe = {.channel = i};
        const uint32_t fit = afesim_name_fit(job->seen.part, (afesim_wire)pin->slot,
                                             &afesim_capture_channels(job->capture)[i], &probe.bit);
        afesim_offer(job->capture, &best, fit, probe);
    }
    return (afesim_found_port){.bits = best.fit != AFESIM_NO_FIT && best.rival == NULL,
                               .probes = {best.probe}};
}

static bool find_the_rest(search *found, afesim_error *error) {
    afesim_gathering *const job = found->job;
    const afesim_trial_table *const table = job->seen.table;
    for (size_t i = 0; i < table->pin_count; i++) {
        afesim_found_port port = find_by_name(job, &table->pins[i]);
        port.by_name &= ~(found->settled >> table->pins[i].slot);
        if (!afesim_refuse_twins(job->capture, &port, table->pins[i].name, error)) {
            return false;
        }
        take_bits(found, &table->pins[i], &port);
    }
    job->seen.present = job->pins.bits;
    if (job->seen.part->camera->lvds == NULL) {
        return true;
    }
    job->has_link = afesim_find_data_pins(job->capture, job->seen.part, found->for_link,
                                          &job->link.pins, error);
    return job->has_link || job->link.pins.absent;
}

bool afesim_gather_pins(afesim_gathering *job, const char *overrides, afesim_error *error) {
    const char *const items = overrides != NULL ? overrides : "";
    search found = {.job = job, .room = strlen(items) + 1};
    found.for_link = calloc(found.room, 1);
    const bool fine = found.for_link != NULL
                          ? afesim_take_pairs(items, AFESIM_PINS_USAGE, take_item, &found, error) &&
                                find_the_rest(&found, error)
                          : afesim_fail(error, "out of memory");
    free(found.for_link);
    return fine;
}
