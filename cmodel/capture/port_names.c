/* The names that a port goes by, and --pins. */
#include <stdlib.h>
#include <string.h>

#include "base/names.h"
#include "base/pair_list.h"
#include "base/spelling.h"
#include "base/text.h"
#include "capture/pin_names.h"
#include "capture/ports.h"
#include "common/outputs.h"

const char *afesim_port_name(const afesim_module *module, size_t port) {
    if (port < AFESIM_MAX_PINS) {
        return port < module->input_count ? module->inputs[port].name : NULL;
    }
    port -= AFESIM_MAX_PINS;
    return port < module->output_count ? module->outputs[port].name : NULL;
}

uint32_t afesim_port_width(const afesim_module *module, size_t port) {
    return port < AFESIM_MAX_PINS ? module->inputs[port].width
                                  : module->outputs[port - AFESIM_MAX_PINS].width;
}

afesim_pin_name afesim_pin_of_port(const afesim_ports *ports, size_t port) {
    afesim_pin_name pin = {""};
    if (port >= AFESIM_MAX_PINS) {
        const char *const name =
            afesim_facts_of(ports->part, &ports->module->outputs[port - AFESIM_MAX_PINS])->pin;
        AFESIM_APPEND(pin.text, "%s", name != NULL ? name : "");
        return pin;
    }
    AFESIM_APPEND(pin.text, "%s", ports->module->inputs[port].name);
    char *const ending = strrchr(pin.text, '_');
    if (ending != NULL && strcmp(ending, "_i") == 0) {
        *ending = '\0';
    }
    return pin;
}

const char *afesim_leaf_name(const char *name) {
    const char *leaf = name + strlen(name);
    while (leaf > name && !afesim_is_scope_mark(leaf[-1])) {
        leaf--;
    }
    return leaf;
}

/* The positive half of a pair stands for the pair. */
static const char *after_pair_mark(const char *text) {
    const char *const letter = text + (*text == '_');
    return afesim_upper(*letter) == 'P' || *letter == '+' ? letter + 1 : text;
}

/* `index` is -1 for the stem itself. */
static bool names_stem(const char *name, const char *stem, int64_t *index) {
    for (; *stem != '\0'; stem++) {
        if (afesim_upper(*name++) != afesim_upper(*stem)) {
            return false;
        }
    }
    name = after_pair_mark(name);
    *index = -1;
    const char *const digits = name + (*name != '\0' && strchr("[(<_ ", *name) != NULL);
    if (afesim_is_digit(*digits)) {
        char *end = NULL;
        *index = strtoll(digits, &end, 10);
        name = after_pair_mark(end + (*end != '\0' && strchr("])>", *end) != NULL));
    }
    return *name == '\0';
}

bool afesim_take_channel(afesim_found_port *found, uint32_t width, const afesim_capture *capture,
                         size_t channel, const char *name, const char *stem) {
    const afesim_channel *const source = &afesim_capture_channels(capture)[channel];
    const bool is_bus = afesim_channel_width(source) > 1;
    int64_t index = -1;
    if (!names_stem(name, stem, &index) || (is_bus && (index >= 0 || width == 1))) {
        return false;
    }
    const uint32_t before = found->bits;
    for (uint32_t bit = 0; bit < width; bit++) {
        afesim_probe probe = {channel, 0};
        const bool has_bit =
            is_bus ? afesim_bus_bit(source, bit, &probe.bit) : bit == (index < 0 ? 0 : index);
        if (has_bit && (found->bits >> bit & 1U) == 0) {
            found->bits |= 1U << bit;
            found->by_name |= 1U << bit;
            found->probes[bit] = probe;
        }
    }
    return found->bits != before;
}

bool afesim_refuse_twins(const afesim_capture *capture, const afesim_found_port *found,
                         const char *pin, afesim_error *error) {
    for (uint32_t bit = 0; bit < AFESIM_BUS_SLOTS; bit++) {
        const afesim_channel *const twin = ((found->bits & found->by_name) >> bit & 1U) != 0
                                               ? afesim_twin_of(capture, found->probes[bit])
                                               : NULL;
        if (twin == NULL) {
            continue;
        }
        const afesim_channel *const first =
            &afesim_capture_channels(capture)[found->probes[bit].channel];
        afesim_pin_name key = {""};
        AFESIM_APPEND(key.text, "%s", pin);
        if (afesim_channel_width(twin) == 1 && found->bits > 1) {
            AFESIM_APPEND(key.text, "[%u]", bit);
        }
        return afesim_fail(error,
                           "%s: %s could be %s or %s; rename one, or choose with --pins %s=NAME",
                           afesim_capture_about(capture)->name, key.text,
                           afesim_label_of(capture, first, AFESIM_SHOWN_NAME_BYTES).text,
                           afesim_label_of(capture, twin, AFESIM_SHOWN_NAME_BYTES).text, key.text);
    }
    return true;
}

/* A `number` other than 0 chooses among namesakes. */
static bool find_bus(const afesim_capture *capture, const char *typed, size_t number,
                     uint32_t width, afesim_found_port *found) {
    size_t fewest = SIZE_MAX;
    for (size_t i = 0; i < afesim_capture_about(capture)->channel_count; i++) {
        const char *const name = afesim_capture_channels(capture)[i].name;
        size_t left_off = 0;
        for (const char *tail = name; *tail != '\0' && left_off <= fewest; tail++) {
            if (tail > name && !afesim_is_scope_mark(tail[-1])) {
                continue;
            }
            afesim_found_port more = {0};
            if (left_off == fewest) {
                more = *found;
            }
            if (afesim_take_channel(&more, width, capture, i, tail, typed) &&
                (number == 0 ||
                 afesim_namesake_number(capture, &afesim_capture_channels(capture)[i]) == number)) {
                *found = more;
                fewest = left_off;
            }
            left_off++;
        }
    }
    return fewest != SIZE_MAX;
}

bool afesim_find_bus(const afesim_capture *capture, const char *typed, uint32_t width,
                     afesim_found_port *found) {
    if (find_bus(capture, typed, 0, width, found)) {
        return true;
    }
    const char *const mark = strrchr(typed, '#');
    char *end = NULL;
    const size_t number = mark == NULL ? 0 : strtoul(mark + 1, &end, 10);
    char *const name = number > 0 && *end == '\0' ? strndup(typed, (size_t)(mark - typed)) : NULL;
    const bool is_found = name != NULL && find_bus(capture, name, number, width, found);
    free(name);
    found->by_name = is_found ? 0 : found->by_name;
    return is_found;
}

/* The bits of a port that a key of --pins means: "dout", "dout3", "dout[3]" or "LD". */
static uint32_t bits_of_key(const afesim_ports *ports, size_t port, const char *key, bool *as_pin) {
    const afesim_pin_name pin = afesim_pin_of_port(ports, port);
    const uint32_t mask = afesim_port_mask(ports->module, port);
    int64_t index = -1;
    *as_pin = pin.text[0] != '\0' && names_stem(key, pin.text, &index);
    if (*as_pin || names_stem(key, afesim_port_name(ports->module, port), &index)) {
        return index < 0 ? mask : (index < AFESIM_BUS_SLOTS ? mask & 1U << index : 0);
    }
    for (afesim_wire wire = 0; wire < AFESIM_WIRE_COUNT; wire++) {
        const afesim_serial_pin own = afesim_wire_pin(ports->part, wire);
        if (own.name != NULL && afesim_names_wire(ports->part, wire, key) &&
            port == (size_t)own.index + (wire == AFESIM_WIRE_DATA_OUT ? AFESIM_MAX_PINS : 0)) {
            return 1U << own.bit;
        }
    }
    return 0;
}

static bool tie(afesim_found_port *found, uint32_t bits, const char *typed) {
    char *end = NULL;
    const unsigned long level = strtoul(typed, &end, 0);
    found->tied = afesim_is_digit(*typed) && *end == '\0' && (level & ~(unsigned long)bits) == 0;
    found->level = (uint32_t)level;
    return found->tied;
}

static bool settle(const afesim_capture *capture, afesim_ports *ports, size_t port, uint32_t bits,
                   const char *typed, afesim_error *error) {
    afesim_found_port *const found = &ports->at[port];
    const uint32_t width = afesim_port_width(ports->module, port);
    const bool whole = bits == afesim_port_mask(ports->module, port);
    afesim_found_port named = {0};
    found->settled = true;
    if (afesim_same_name(typed, "none")) {
        return true;
    }
    if (whole && width > 1 && afesim_find_bus(capture, typed, width, &named)) {
        found->bits = named.bits;
        found->by_name = named.by_name;
        memcpy(found->probes, named.probes, sizeof named.probes);
        return true;
    }
    uint32_t bit = 0;
    while ((bits >> bit & 1U) == 0) {
        bit++;
    }
    if (afesim_find_named_bit(capture, typed, &found->probes[bit], error)) {
        found->bits |= 1U << bit;
        return true;
    }
    return whole && port < AFESIM_MAX_PINS && tie(found, bits, typed);
}

static bool has_key(const afesim_part *part, const afesim_module *module, const char *key) {
    afesim_ports *const other = &(afesim_ports){.part = part, .module = module};
    bool as_pin = false;
    for (size_t port = 0; port < AFESIM_MAX_PORTS; port++) {
        if (afesim_port_name(module, port) != NULL && bits_of_key(other, port, key, &as_pin) != 0) {
            return true;
        }
    }
    return false;
}

static bool require_key(const afesim_part *part, const char *key, afesim_error *error) {
    for (size_t i = 0; i < part->module_count; i++) {
        if (has_key(part, &part->modules[i], key)) {
            return true;
        }
    }
    char known[AFESIM_MESSAGE_SIZE] = "";
    for (size_t port = 0; port < AFESIM_MAX_PORTS; port++) {
        const char *const name = afesim_port_name(&part->modules[part->module_count - 1], port);
        AFESIM_APPEND(known, "%s%s", name != NULL ? " " : "", name != NULL ? name : "");
    }
    return afesim_fail(error, "--pins: '%.40s' is none of the %s's ports:%s", key, part->title,
                       known);
}

typedef struct overriding {
    const afesim_capture *capture;
    afesim_ports *ports;
} overriding;

static bool take_item(void *context, const char *key, char *typed, afesim_error *error) {
    const overriding *const target = context;
    afesim_ports *const ports = target->ports;
    bool fine = require_key(ports->part, key, error);
    for (size_t port = 0; fine && port < AFESIM_MAX_PORTS; port++) {
        bool as_pin = false;
        const uint32_t bits = afesim_port_name(ports->module, port) == NULL
                                  ? 0
                                  : bits_of_key(ports, port, key, &as_pin);
        if (bits != 0) {
            ports->at[port].as_pin = as_pin;
            fine = settle(target->capture, ports, port, bits, typed, error);
        }
    }
    return fine;
}

bool afesim_override_ports(const afesim_capture *capture, const char *overrides,
                           afesim_ports *ports, afesim_error *error) {
    return afesim_take_pairs(overrides, AFESIM_PINS_USAGE, take_item, &(overriding){capture, ports},
                             error);
}
