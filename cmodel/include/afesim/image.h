/* Pictures in memory, and their files. The formats and limits are in docs/demo.md. */
#ifndef AFESIM_IMAGE_H
#define AFESIM_IMAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "afesim/error.h"
#include "afesim/linkage.h"

AFESIM_BEGIN_C

enum {
    AFESIM_WHITE = 65535,
    AFESIM_MAX_IMAGE_SIDE = 16384,
    AFESIM_MAX_IMAGE_PIXELS = 1 << 25,
    AFESIM_MAX_IMAGE_FILE_BYTES = 1 << 29,
};

typedef struct afesim_image {
    uint16_t *samples; /* row by row from the top; 0 to AFESIM_WHITE */
    uint32_t width;
    uint32_t height;
    uint8_t channels; /* 1 for grey; 3 for red, green and blue */
} afesim_image;

/* Each of the next four leaves `image` zeroed if it fails. */

/* A black one, of any size. */
bool afesim_image_new(afesim_image *image, uint32_t width, uint32_t height, uint8_t channels,
                      afesim_error *error);

/* PNG, PGM or PPM, told apart by content. What is transparent becomes black. */
bool afesim_image_load(afesim_image *image, const char *path, afesim_error *error);

/* The same from bytes in memory; `name` is for messages. */
bool afesim_image_parse(afesim_image *image, const char *name, const void *bytes, size_t size,
                        afesim_error *error);

/* The built-in test chart, in colour. It is drawn for a ratio of 3 to 2. */
bool afesim_image_chart(afesim_image *image, uint32_t width, uint32_t height, afesim_error *error);

/* Writes a PNG of `depth` 8 or 16, whole or not at all. */
bool afesim_image_save(const afesim_image *image, const char *path, uint8_t depth,
                       afesim_error *error);

/* Does nothing to a zeroed one. */
void afesim_image_free(afesim_image *image);

/* A pixel's first sample. */
static inline uint16_t *afesim_image_at(const afesim_image *image, uint32_t x, uint32_t y) {
    return &image->samples[((size_t)y * image->width + x) * image->channels];
}

AFESIM_END_C

#endif
