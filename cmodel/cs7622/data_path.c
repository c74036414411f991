#include "cs7622/data_path.h"

#include <stdio.h>

#include "cs7622/gain_adjust.h"

static afesim_cs7622_pixel adjust(const uint16_t *registers, afesim_cs7622_sample sample) {
    return (afesim_cs7622_pixel){
        .code = sample.code,
        .range = afesim_cs7622_range_in_use(registers, sample.range),
        .value = afesim_cs7622_gain_adjust(registers, sample.code, sample.range),
    };
}

static void give_format(const uint16_t *registers, afesim_cs7622_pixel *pixel) {
    pixel->format = afesim_cs7622_format_in_use(registers);
    pixel->output = afesim_cs7622_format_value(registers, pixel->value);
    if (pixel->format == CS7622_FORMAT_COMPANDED) {
        pixel->segment = afesim_cs7622_segment_of(registers, pixel->value);
    }
}

void afesim_cs7622_data_path_advance(afesim_cs7622_data_path *path, const uint16_t *registers,
                                     afesim_cs7622_sample pins, bool muted) {
    path->output = muted ? (afesim_cs7622_pixel){.muted = true} : path->formatted;
    path->formatted = path->adjusted;
    give_format(registers, &path->formatted);
    path->adjusted = adjust(registers, path->sampled);
    path->sampled = pins;
}

static const char *describe_format(const afesim_cs7622_pixel *pixel) {
    static const char *const plain[] = {[CS7622_FORMAT_13_BITS] = "13 bits",
                                        [CS7622_FORMAT_12_BITS] = "12 bits",
                                        [CS7622_FORMAT_PREVIEW] = "preview"};
    static const char *const segments[] = {"compander black segment", "compander segment 1",
                                           "compander segment 2", "compander segment 3",
                                           "compander segment 4"};
    return pixel->format == CS7622_FORMAT_COMPANDED ? segments[pixel->segment]
                                                    : plain[pixel->format];
}

void afesim_cs7622_pixel_explain(const afesim_cs7622_pixel *pixel, afesim_note *note) {
    if (pixel->muted) {
        (void)snprintf(note->meaning, sizeof note->meaning,
                       "held at 0 by power-down or calibration");
        return;
    }
    (void)snprintf(note->meaning, sizeof note->meaning, "%s of value %u, from code %u at gain %u",
                   describe_format(pixel), pixel->value, pixel->code, 8U >> pixel->range);
}
