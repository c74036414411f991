#include "addi7004/timing.h"

static const addi7004_sync inactive = {.level = true};

static addi7004_sync sample_sync(bool pin, bool previous_pin, bool inverted) {
    const bool level = pin != inverted;
    return (addi7004_sync){.level = level, .edge = pin != previous_pin && !level};
}

static void enter(addi7004_timing *timing, const addi7004_timing_settings *settings,
                  const addi7004_timing_pins *pins) {
    const addi7004_sync hd = sample_sync(pins->hd, timing->pins.hd, settings->invert_hd);
    const addi7004_sync vd = sample_sync(pins->vd, timing->pins.vd, settings->invert_vd);
    addi7004_pixel *const pixel = addi7004_pixel_to_fill(timing, 0);
    pixel->hd = settings->late_sample ? timing->last_hd : hd;
    pixel->vd = settings->late_sample ? timing->last_vd : vd;
    timing->last_hd = hd;
    timing->last_vd = vd;
    timing->pins = *pins;
}

/* Q5, Q7, Q28 */
static void count(addi7004_timing *timing, const addi7004_timing_settings *settings) {
    addi7004_pixel *const pixel = addi7004_pixel_to_fill(timing, ADDI7004_AGE_COUNTED);
    const addi7004_position *const before =
        &addi7004_pixel_aged(timing, ADDI7004_AGE_COUNTED + 1)->at;
    timing->field_is_due = timing->field_is_due || pixel->vd.edge;

    if (!settings->running || (before->idle && !pixel->hd.edge)) {
        pixel->at = (addi7004_position){.idle = true};
    } else if (pixel->hd.edge) {
        const bool first = before->idle || timing->field_is_due;
        pixel->at = (addi7004_position){
            .line = first ? 0 : addi7004_count_up(before->line, ADDI7004_LAST_LINE)};
        timing->field_is_due = false;
    } else {
        pixel->at = (addi7004_position){
            .line = before->line, .pixel = addi7004_count_up(before->pixel, ADDI7004_LAST_PIXEL)};
    }
}

static bool brings_update(const addi7004_timing *timing, const addi7004_timing_settings *settings) {
    const addi7004_pixel *const pixel = addi7004_pixel_aged(timing, ADDI7004_AGE_COUNTED);
    if (!settings->updates_allowed) {
        return false;
    }
    if (settings->update_line == 0) {
        return pixel->vd.edge;
    }
    const uint16_t line_before = addi7004_pixel_aged(timing, ADDI7004_AGE_COUNTED + 1)->at.line;
    return pixel->at.line == settings->update_line && pixel->at.line != line_before;
}

/* Q9 */
static uint8_t mask_of(const addi7004_timing_settings *settings, uint16_t line) {
    for (uint32_t k = 0; k < settings->mask_count; k++) {
        if (line >= settings->masks[k].start && line < settings->masks[k].end) {
            return (uint8_t)(k + 1);
        }
    }
    return 0;
}

static void place(addi7004_pixel *pixel, const addi7004_timing_settings *settings) {
    pixel->region = addi7004_region_of(settings, pixel->at.line);
    pixel->mask = pixel->at.idle ? 0 : mask_of(settings, pixel->at.line);
}

/* Q6 */
static inline bool follow_pulse(addi7004_pulse *pulse, const addi7004_pulse_shape *shape,
                                const addi7004_pixel *pixel) {
    if (pixel->at.idle) {
        return true;
    }
    if (pixel->hd.edge) {
        *pulse = (addi7004_pulse){.level = shape->start_level, .armed = {true, true}};
    }
    for (uint32_t k = 0; k < ADDI7004_TOGGLES; k++) {
        if (pixel->at.pixel == shape->toggles[k] && pulse->armed[k]) {
            pulse->level = !pulse->level;
            pulse->armed[k] = false;
        }
    }
    return pulse->level;
}

static void toggle(addi7004_timing *timing, const addi7004_timing_settings *settings) {
    addi7004_pixel *const pixel = addi7004_pixel_to_fill(timing, ADDI7004_AGE_TOGGLED);
    pixel->clpob = follow_pulse(&timing->clpob, &settings->clpob[pixel->region], pixel);
    pixel->pblk = follow_pulse(&timing->pblk, &settings->pblk, pixel);
    if (pixel->mask != 0) {
        pixel->pblk = settings->masks[pixel->mask - 1].level;
    }
    pixel->clpob_pin = timing->pins.clpob;
    pixel->pblk_pin = timing->pins.pblk;

    const bool had_hit = timing->line_had_hit && !pixel->hd.edge;
    pixel->hit = pixel->at.pixel == settings->hit_position && !pixel->at.idle && !had_hit;
    timing->line_had_hit = had_hit || pixel->hit;
}

static uint8_t status_of(const addi7004_pixel *pixel, bool external_clpob, bool external_pblk) {
    const bool clpob = external_clpob ? pixel->clpob_pin : pixel->clpob;
    const bool pblk = external_pblk ? pixel->pblk_pin : pixel->pblk;
    return (uint8_t)(pixel->vd.level * ADDI7004_STATUS_VD + pixel->hd.level * ADDI7004_STATUS_HD +
                     pblk * ADDI7004_STATUS_PBLK + clpob * ADDI7004_STATUS_CLPOB);
}

/* Q16, Q17 */
static void judge(addi7004_timing *timing, const addi7004_timing_settings *settings) {
    addi7004_pixel *const pixel = addi7004_pixel_to_fill(timing, ADDI7004_AGE_JUDGED);
    const uint32_t before = addi7004_pixel_aged(timing, ADDI7004_AGE_JUDGED + 1)->status;
    pixel->status = status_of(pixel, settings->external_clpob, settings->external_pblk);
    const uint32_t rose = pixel->status & ~before;
    const uint32_t fell = before & ~(uint32_t)pixel->status;
    pixel->trigger =
        ((rose & settings->rising_triggers) | (fell & settings->falling_triggers)) != 0;
}

void afesim_addi7004_timing_reset(addi7004_timing *timing) {
    addi7004_pixel idle = {.hd = inactive,
                           .vd = inactive,
                           .at.idle = true,
                           .clpob = true,
                           .pblk = true,
                           .clpob_pin = true,
                           .pblk_pin = true};
    idle.status = status_of(&idle, false, false);
    *timing = (addi7004_timing){
        .pins = {true, true, true, true}, .last_hd = inactive, .last_vd = inactive};
    for (uint32_t i = 0; i < ADDI7004_PIXELS_KEPT; i++) {
        timing->pixels[i] = idle;
    }
}

bool afesim_addi7004_timing_edge(addi7004_timing *restrict timing,
                                 const addi7004_timing_settings *settings,
                                 const addi7004_timing_pins *pins) {
    timing->edges++;
    enter(timing, settings, pins);
    count(timing, settings);
    place(addi7004_pixel_to_fill(timing, ADDI7004_AGE_PLACED), settings);
    toggle(timing, settings);
    judge(timing, settings);
    return brings_update(timing, settings);
}
