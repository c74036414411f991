#include "capture/data_pins.h"

#include <string.h>

#include "capture/data_roles.h"
#include "capture/link/format.h"
#include "capture/pins.h"
#include "common/camera.h"
#include "common/outputs.h"

enum {
    MARKS_BUS = AFESIM_LINK_LANES
};

static void add(afesim_data_search *job, afesim_data_role one) {
    job->roles[job->count++] = one;
}

static void add_mark(afesim_data_search *job, afesim_mark mark, const char *name,
                     const char *other) {
    add(job, (afesim_data_role){{name, other}, AFESIM_DATA_NO_FORM, mark, .width = 1});
}

static const char *input_name(const afesim_part *part, afesim_pin_role pin_role) {
    const int32_t input = afesim_input_with_role(part->modules, pin_role);
    return input < 0 ? NULL : part->modules->inputs[input].name;
}

static void list_link_roles(afesim_data_search *job) {
    static const char *const lanes[] = {"lane0", "lane1", "lane2", "lane3",
                                        "lane4", "lane5", "lane6", "lane7"};
    static const char *const words[] = {"word_a", "word_b", "word_c", "word_d"};
    add(job, (afesim_data_role){{"dout"}, AFESIM_FORM_BITS, 0, .width = AFESIM_LINK_LANES});
    for (uint32_t i = 0; i < AFESIM_COUNT(lanes); i++) {
        add(job, (afesim_data_role){{lanes[i]}, AFESIM_FORM_LANES, i, .width = AFESIM_WORD_BITS});
    }
    for (uint32_t i = 0; i < AFESIM_COUNT(words); i++) {
        add(job, (afesim_data_role){{words[i]}, AFESIM_FORM_WORDS, i, .width = AFESIM_WORD_BITS});
    }
    add(job, (afesim_data_role){{"tclk"}, AFESIM_DATA_NO_FORM, AFESIM_MARK_CLOCK, .width = 2});
    add(job, (afesim_data_role){
                 {"cli"}, AFESIM_DATA_NO_FORM, AFESIM_MARK_CLOCK, 1, .key_only = "clock"});
    add(job, (afesim_data_role){
                 {"pixel_edge"}, AFESIM_DATA_NO_FORM, AFESIM_MARK_VALID, 1, .key_only = "valid"});
}

static void list_bus_roles(afesim_data_search *job) {
    const afesim_module *const module = job->part->modules;
    const afesim_output *const data = &module->outputs[job->part->camera->parallel->data];
    const char *const pin = afesim_facts_of(job->part, data)->pin;
    const char *const clock = module->inputs[module->clocks->input].name;
    add(job, (afesim_data_role){{pin != NULL ? pin : data->name, data->name, "d", "dout", "data"},
                                AFESIM_FORM_BUS,
                                0,
                                .width = data->width});
    add(job, (afesim_data_role){{clock, "clko", "pixclk", "pclk", "clk"},
                                AFESIM_DATA_NO_FORM,
                                AFESIM_MARK_CLOCK,
                                1,
                                .key_only = "clock"});
    add(job,
        (afesim_data_role){{NULL}, AFESIM_DATA_NO_FORM, AFESIM_MARK_VALID, 1, .key_only = "valid"});
    add_mark(job, AFESIM_MARK_BLANK, input_name(job->part, AFESIM_ROLE_BLANK), NULL);
    add_mark(job, AFESIM_MARK_CLAMP, input_name(job->part, AFESIM_ROLE_CLAMP), NULL);
}

static void list_roles(afesim_data_search *job) {
    if (job->part->camera->lvds != NULL) {
        list_link_roles(job);
    } else {
        list_bus_roles(job);
    }
    const char *const line = input_name(job->part, AFESIM_ROLE_LINE_SYNC);
    add_mark(job, AFESIM_MARK_LINE, line != NULL ? line : "hd", "hsync");
    add_mark(job, AFESIM_MARK_FIELD, "vd", "vsync");
}

/* The one that --pins names, or else the nearest to the pins. */
static int32_t choose_form(const afesim_data_search *job) {
    const bool has_tclk = job->part->camera->lvds != NULL &&
                          job->roles[1 + AFESIM_LINK_LANES + AFESIM_LINK_CHANNELS].found.bits != 0;
    for (uint32_t named = 2; named-- > 0;) {
        for (const afesim_data_role *one = job->roles; one < job->roles + job->count; one++) {
            const bool usable = one->form == AFESIM_FORM_BITS  ? has_tclk
                                : one->form == AFESIM_FORM_BUS ? one->found.bits > 1
                                                               : one->form != AFESIM_DATA_NO_FORM;
            if (usable && one->found.bits != 0 && one->named == named) {
                return one->form;
            }
        }
    }
    return AFESIM_DATA_NO_FORM;
}

static void gather(const afesim_data_search *job, afesim_data_pins *pins) {
    for (const afesim_data_role *one = job->roles; one < job->roles + job->count; one++) {
        const bool is_tclk = one->form == AFESIM_DATA_NO_FORM && one->width > 1;
        const bool is_for_words =
            one->index == AFESIM_MARK_CLOCK || one->index == AFESIM_MARK_VALID;
        if (one->form == (int32_t)pins->form) {
            pins->buses[one->index] = one->found;
            pins->bus_count = one->index + 1;
        } else if (one->form == AFESIM_DATA_NO_FORM &&
                   (!is_for_words || is_tclk == (pins->form == AFESIM_FORM_BITS))) {
            pins->marks.bits |= one->found.bits << one->index;
            memcpy(&pins->marks.probes[one->index], one->found.probes,
                   one->width * sizeof *one->found.probes);
        }
    }
}

static bool find(afesim_data_search *job, const char *overrides, afesim_data_pins *pins,
                 afesim_error *error) {
    list_roles(job);
    if (overrides != NULL && !afesim_take_data_overrides(job, overrides, pins, error)) {
        return false;
    }
    afesim_find_roles(job);
    if (choose_form(job) == AFESIM_DATA_NO_FORM) {
        afesim_find_prefixed_roles(job);
    }
    const int32_t form = choose_form(job);
    pins->absent = form == AFESIM_DATA_NO_FORM;
    if (pins->absent) {
        char cause[AFESIM_MESSAGE_SIZE / 4];
        (void)snprintf(cause, sizeof cause, "found no data, which is %s%s; name it with --pins",
                       job->part->camera->lvds != NULL
                           ? "tclk with dout, lane0 to lane7, or word_a to word_d"
                           : "the bus ",
                       job->part->camera->lvds != NULL ? "" : job->roles[0].names[0]);
        return afesim_fail_with_channels(job->capture, cause, error);
    }
    pins->form = (afesim_data_form)form;
    pins->bus_goes_on = form == AFESIM_FORM_BUS && afesim_bus_goes_on(job);
    gather(job, pins);
    return afesim_require_distinct_roles(job, form, error);
}

bool afesim_find_data_pins(const afesim_capture *capture, const afesim_part *part,
                           const char *overrides, afesim_data_pins *pins, afesim_error *error) {
    if (part->camera == NULL) {
        return afesim_fail(error, "the %s has no camera, so its data cannot be read", part->title);
    }
    *pins = (afesim_data_pins){0};
    afesim_data_search job = {.capture = capture, .part = part};
    return find(&job, overrides, pins, error);
}

static void watch(afesim_capture *capture, size_t bus, const afesim_found_port *found) {
    for (uint32_t bit = 0; bit < AFESIM_WORD_BITS; bit++) {
        if ((found->bits >> bit & 1U) != 0) {
            afesim_capture_probe(capture, afesim_bus_slot(bus, bit), found->probes[bit]);
        }
    }
}

void afesim_watch_data_pins(afesim_capture *capture, const afesim_data_pins *pins) {
    for (size_t i = 0; i < pins->bus_count; i++) {
        watch(capture, i, &pins->buses[i]);
    }
    watch(capture, MARKS_BUS, &pins->marks);
}

afesim_data_levels afesim_data_levels_of(const afesim_capture *capture,
                                         const afesim_data_pins *pins) {
    const afesim_bus_levels *const buses = afesim_capture_buses(capture);
    afesim_data_levels levels = {.marks = (uint16_t)buses[MARKS_BUS].levels};
    for (size_t i = 0; i < pins->bus_count; i++) {
        levels.buses[i] = (uint16_t)buses[i].levels;
        levels.unknown |= (uint16_t)(pins->bus_count == 1 ? buses[i].unknown
                                                          : (uint32_t)(buses[i].unknown != 0) << i);
    }
    return levels;
}

const char *afesim_mark_name(const afesim_capture *capture, const afesim_data_pins *pins,
                             afesim_mark mark) {
    return (pins->marks.bits >> (uint32_t)mark & 1U) == 0
               ? NULL
               : afesim_leaf_name(
                     afesim_capture_channels(capture)[pins->marks.probes[mark].channel].name);
}

bool afesim_point_to_picture(const afesim_capture *capture, const afesim_part *part,
                             afesim_error *error) {
    afesim_data_pins pins;
    afesim_error ignored;
    if (part != NULL && afesim_find_data_pins(capture, part, NULL, &pins, &ignored)) {
        const afesim_error cause = *error;
        (void)afesim_fail(error, "%.900s. It holds the part's data, which 'afesim picture' reads",
                          cause.message);
    }
    return false;
}
