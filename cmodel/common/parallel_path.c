#include "common/parallel_path.h"

#include <stdio.h>

void afesim_parallel_reset(afesim_parallel_path *path, uint8_t latency,
                           afesim_parallel_settings settings) {
    const afesim_parallel_pins idle = {.clpob = true, .pblk = true};
    *path = (afesim_parallel_path){
        .settings = settings, .latency = latency, .at_rise = idle, .at_fall = idle};
}

/* Takes the sample of the cycle that is ending. CLPOB overrides PBLK (S4). */
static void take_sample(afesim_parallel_path *path) {
    const afesim_parallel_settings *const settings = &path->settings;
    const afesim_parallel_pins pins = settings->falling_edge ? path->at_fall : path->at_rise;
    const bool black = pins.clpob == settings->clpob_active_high;
    const bool blanking = pins.pblk == settings->pblk_active_high;

    path->clamping = black && settings->clamp_enabled;
    path->newest = (uint8_t)((path->newest + 1U) % AFESIM_PARALLEL_HISTORY);
    path->history[path->newest] = (afesim_parallel_sample){pins.adc, blanking && !black};
}

static afesim_parallel_sample sample_aged(const afesim_parallel_path *path, uint32_t cycles) {
    return path->history[(path->newest - cycles) % AFESIM_PARALLEL_HISTORY];
}

static afesim_parallel_result make_result(const afesim_parallel_settings *settings,
                                          afesim_parallel_sample sample) {
    uint16_t value = sample.code;
    if (sample.blanked) {
        value = settings->blank_to_clamp_level ? settings->clamp_level / 4U : 0U;
    }
    if (settings->gray_code) {
        value ^= value >> 1U;
    }
    return (afesim_parallel_result){sample, value, settings->gray_code};
}

void afesim_parallel_rise(afesim_parallel_path *path, afesim_parallel_pins pins) {
    take_sample(path);
    path->at_rise = pins;
    /* Taking the sample and latching the result each cost one cycle of the latency. */
    path->made = make_result(&path->settings, sample_aged(path, path->latency - 2U));
    path->on_time = path->early;
}

void afesim_parallel_fall(afesim_parallel_path *path, afesim_parallel_pins pins) {
    path->at_fall = pins;
    path->early = path->made;
    path->late = path->on_time;
}

/* The falling edge makes the output half a cycle later, the transparent latch half a cycle sooner
 * (S10). */
static const afesim_parallel_result *shown_result(const afesim_parallel_path *path) {
    if (path->settings.falling_edge == path->settings.transparent_latch) {
        return &path->on_time;
    }
    return path->settings.falling_edge ? &path->late : &path->early;
}

uint16_t afesim_parallel_data(const afesim_parallel_path *path) {
    return path->settings.muted ? 0U : shown_result(path)->value;
}

void afesim_parallel_explain_data(const afesim_parallel_path *path, afesim_note *note) {
    const afesim_parallel_result *const result = shown_result(path);
    (void)snprintf(note->meaning, sizeof note->meaning, "code 0x%03x%s%s%s%s", result->sample.code,
                   result->sample.blanked ? ", blanked" : "",
                   result->gray_coded ? ", in Gray code" : "",
                   path->settings.transparent_latch ? ", through the transparent latch" : "",
                   path->settings.muted ? ", held at 0 while the output is off" : "");
}

void afesim_parallel_explain_clamping(const afesim_parallel_path *path, afesim_note *note) {
    (void)snprintf(note->meaning, sizeof note->meaning, "CLPOB is active %s, and the clamp is %s",
                   path->settings.clpob_active_high ? "high" : "low",
                   path->settings.clamp_enabled ? "enabled" : "disabled");
}
