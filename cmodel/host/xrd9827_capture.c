/* docs/host/parallel-capture.md */
#include "host/clocked.h"
#include "host/marks.h"

static const afesim_input input_pins[] = {
#include "afesim_xrd9827_capture.inputs.def"
};

static const afesim_output output_pins[] = {
#include "afesim_xrd9827_capture.outputs.def"
};

enum {
    RED = 0,
    COLOURS = 3,
    MODE_ADDRESS = 6,
    RED_ONLY = 0, /* values of SIGNAL_CONFIG */
    BY_LINE = 3,
};

typedef struct capture {
    afesim_mark_delay delay;
    afesim_marks due;
    uint8_t pixel_colour;
    uint8_t line_colour;
    bool synch;
    bool written;
    bool mode_written;
    uint32_t upper;
    bool upper_undriven;
    uint32_t pixel;
    bool undriven;
} capture;

static void clear(capture *self) {
    *self = (capture){0};
}

static uint8_t after(uint8_t colour) {
    return (uint8_t)((colour + 1) % COLOURS);
}

static void take_sample(capture *self, const uint32_t *in) {
    const uint32_t config = in[BYTES_IN_SIGNAL_CONFIG];
    const uint32_t lower = in[BYTES_IN_DB];
    const bool by_pixel = config != RED_ONLY && config != BY_LINE;
    afesim_marks seen = {in[BYTES_IN_ACTIVE], in[BYTES_IN_FRAME_START], in[BYTES_IN_LINE_END], RED};
    if (config == BY_LINE) {
        seen.colour = self->line_colour;
    } else if (by_pixel && !in[BYTES_IN_SYNCH]) {
        seen.colour = self->pixel_colour;
    }
    self->due = afesim_marks_due(&self->delay, seen, by_pixel ? 19 : 9);
    self->pixel = in[BYTES_IN_BUS_FORMAT] ? self->upper << 4U | lower >> 4U
                                          : self->upper >> 2U << 6U | lower >> 2U;
    self->undriven = self->upper_undriven || in[BYTES_IN_SYNCH];
}

static void follow_colours(capture *self, const uint32_t *in) {
    if (in[BYTES_IN_SYNCH]) {
        self->pixel_colour = RED;
    } else if (in[BYTES_IN_FALLING]) {
        self->pixel_colour = after(self->pixel_colour);
    }
    if (afesim_edge_to(&self->synch, in[BYTES_IN_SYNCH]) == AFESIM_EDGE_FALLING) {
        if (self->mode_written) {
            self->line_colour = RED;
        } else if (!self->written) {
            self->line_colour = after(self->line_colour);
        }
        self->written = false;
        self->mode_written = false;
    }
    if (in[BYTES_IN_WRITE]) {
        self->written = true;
        self->mode_written = self->mode_written || in[BYTES_IN_WRITE_ADDRESS] == MODE_ADDRESS;
    }
}

static void edge(capture *self, const uint32_t *in) {
    self->due = (afesim_marks){.colour = self->due.colour};
    if (in[BYTES_IN_FALLING]) {
        take_sample(self, in);
    }
    if (in[BYTES_IN_RISING]) {
        self->upper = in[BYTES_IN_DB];
        self->upper_undriven = in[BYTES_IN_SYNCH];
    }
    follow_colours(self, in);
}

static void show(const capture *self, const uint32_t *in, uint32_t *out) {
    (void)in;
    out[BYTES_OUT_VALID] = self->due.active;
    out[BYTES_OUT_USER] = self->due.frame_start;
    out[BYTES_OUT_LAST] = self->due.line_end;
    out[BYTES_OUT_COLOUR] = self->due.colour;
    out[BYTES_OUT_PIXEL] = self->pixel;
    out[BYTES_OUT_UNDRIVEN] = self->undriven;
}

AFESIM_CLOCKED_MODULE(xrd9827_capture, capture);
