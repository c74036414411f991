#include "addi7004/calm.h"

static uint32_t next_mark(const addi7004_timing_settings *settings, const addi7004_position *at) {
    const addi7004_pulse_shape *const clpob =
        &settings->clpob[addi7004_region_of(settings, at->line)];
    const int32_t marks[] = {clpob->toggles[0], clpob->toggles[1], settings->pblk.toggles[0],
                             settings->pblk.toggles[1], settings->hit_position};
    uint32_t next = UINT32_MAX;
    for (size_t i = 0; i < AFESIM_COUNT(marks) && !at->idle; i++) {
        if (marks[i] > at->pixel && (uint32_t)marks[i] < next) {
            next = (uint32_t)marks[i];
        }
    }
    return next;
}

void afesim_addi7004_look_ahead(addi7004_calm *calm, const addi7004_timing *timing,
                                const addi7004_timing_settings *settings, const uint32_t *inputs) {
    const addi7004_position *const at = &addi7004_pixel_aged(timing, ADDI7004_AGE_COUNTED)->at;
    if (at->pixel == calm->next_mark || !addi7004_timing_pins_stay(calm, inputs)) {
        addi7004_note_event(calm, timing);
    }
    memcpy(calm->pins, &inputs[ADDI7004_IN_HD], sizeof calm->pins);
    calm->next_mark = next_mark(settings, at);
}
