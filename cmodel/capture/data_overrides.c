/* --pins, for the data pins. */
#include <stdlib.h>
#include <string.h>

#include "base/names.h"
#include "base/pair_list.h"
#include "base/spelling.h"
#include "base/text.h"
#include "capture/data_roles.h"
#include "capture/pin_names.h"

/* Whether a key means the role: all of it, with `bit` at -1, or one bit, as in dout3 or d[3]. */
static bool is_key(const afesim_data_role *one, const char *key, int64_t *bit) {
    for (size_t i = 0; i <= AFESIM_DATA_MAX_NAMES; i++) {
        const char *const name = i < AFESIM_DATA_MAX_NAMES ? one->names[i] : one->key_only;
        const char *const rest = name != NULL ? afesim_after(key, name) : NULL;
        if (rest == NULL) {
            continue;
        }
        char *end = NULL;
        const char *const digits = rest + (*rest == '[');
        *bit = afesim_is_digit(*digits) ? strtoll(digits, &end, 10) : -1;
        if (*rest == '\0' ||
            (end != NULL && strcmp(end, *rest == '[' ? "]" : "") == 0 && *bit < one->width)) {
            return true;
        }
    }
    return false;
}

static bool take_bit(const afesim_data_search *job, afesim_data_role *one, uint32_t bit,
                     const char *typed, afesim_error *error) {
    one->found.bits |= 1U << bit;
    return afesim_find_named_bit(job->capture, typed, &one->found.probes[bit], error);
}

/* Some bits of a wider bus: probe0[15:8]. `colon` is within its range. */
static bool take_slice(const afesim_data_search *job, afesim_data_role *one, const char *typed,
                       const char *colon, afesim_error *error) {
    const char *const bracket = strrchr(typed, '[');
    const long left = strtol(bracket + 1, NULL, 10);
    const long right = strtol(colon + 1, NULL, 10);
    if (left < 0 || right < 0 || labs(left - right) >= (long)one->width) {
        return afesim_fail(error, "--pins: %.200s is not a range of up to %u bits", typed,
                           one->width);
    }
    bool fine = true;
    for (long bit = 0; fine && bit <= labs(left - right); bit++) {
        char name[AFESIM_MESSAGE_SIZE];
        (void)snprintf(name, sizeof name, "%.*s[%ld]", (int)(bracket - typed), typed,
                       left > right ? right + bit : right - bit);
        fine = take_bit(job, one, (uint32_t)bit, name, error);
    }
    return fine;
}

static bool settle(const afesim_data_search *job, afesim_data_role *one, int64_t bit,
                   const char *typed, afesim_error *error) {
    const char *const bracket = strrchr(typed, '[');
    one->named = true;
    one->settled |= bit < 0;
    one->left_out |= bit >= 0 && afesim_same_name(typed, "none") ? 1U << bit : 0;
    if (afesim_same_name(typed, "none") ||
        (bit < 0 && one->width > 1 &&
         afesim_find_bus(job->capture, typed, one->width, &one->found))) {
        return true;
    }
    if (bit < 0 && bracket != NULL && strchr(bracket, ':') != NULL) {
        return take_slice(job, one, typed, strchr(bracket, ':'), error);
    }
    return take_bit(job, one, bit < 0 ? 0 : (uint32_t)bit, typed, error);
}

typedef struct overriding {
    afesim_data_search *job;
    afesim_data_pins *pins;
} overriding;

static bool take_item(void *context, const char *key, char *typed, afesim_error *error) {
    const overriding *const target = context;
    afesim_data_search *const job = target->job;
    afesim_data_pins *const pins = target->pins;
    for (size_t i = 0; i < job->count; i++) {
        int64_t bit = -1;
        if (is_key(&job->roles[i], key, &bit)) {
            return settle(job, &job->roles[i], bit, typed, error);
        }
    }
    char known[AFESIM_MESSAGE_SIZE / 2] = "";
    for (size_t i = 0; i < job->count; i++) {
        const char *const name = afesim_role_key(&job->roles[i]);
        AFESIM_APPEND(known, "%s%s", name != NULL ? " " : "", name != NULL ? name : "");
    }
    for (afesim_wire wire = 0; wire < AFESIM_WIRE_COUNT; wire++) {
        if (afesim_wire_pin(job->part, wire).name != NULL &&
            afesim_names_wire(job->part, wire, key)) {
            pins->ignores_serial |= wire <= AFESIM_WIRE_DATA && afesim_same_name(typed, "none");
            AFESIM_APPEND(pins->other_pins, "%s%s=%s", *pins->other_pins ? "," : "", key, typed);
            return true;
        }
    }
    return afesim_fail(error, "--pins: '%.40s' is no serial pin of the %s, and none of%s", key,
                       job->part->title, known);
}

bool afesim_take_data_overrides(afesim_data_search *job, const char *overrides,
                                afesim_data_pins *pins, afesim_error *error) {
    return afesim_take_pairs(overrides, AFESIM_PINS_USAGE, take_item, &(overriding){job, pins},
                             error);
}
