/* docs/host/parallel-capture.md */
#include "host/clocked.h"
#include "host/marks.h"

static const afesim_input input_pins[] = {
#include "afesim_parallel_capture.inputs.def"
};

static const afesim_output output_pins[] = {
#include "afesim_parallel_capture.outputs.def"
};

typedef struct capture {
    afesim_mark_delay delay;
    afesim_marks due;
    uint32_t pixel;
} capture;

static void clear(capture *self) {
    *self = (capture){0};
}

static uint32_t from_gray(uint32_t code) {
    uint32_t value = 0;
    for (; code != 0; code >>= 1U) {
        value ^= code;
    }
    return value;
}

static void edge(capture *self, const uint32_t *in) {
    self->due = (afesim_marks){0};
    if (in[PARALLEL_IN_SAMPLE]) {
        const afesim_marks seen = {in[PARALLEL_IN_ACTIVE], in[PARALLEL_IN_FRAME_START],
                                   in[PARALLEL_IN_LINE_END], 0};
        self->due = afesim_marks_due(&self->delay, seen, in[PARALLEL_IN_LATENCY]);
        self->pixel = in[PARALLEL_IN_GRAY] ? from_gray(in[PARALLEL_IN_DATA]) : in[PARALLEL_IN_DATA];
    }
}

static void show(const capture *self, const uint32_t *in, uint32_t *out) {
    (void)in;
    out[PARALLEL_OUT_VALID] = self->due.active;
    out[PARALLEL_OUT_USER] = self->due.frame_start;
    out[PARALLEL_OUT_LAST] = self->due.line_end;
    out[PARALLEL_OUT_PIXEL] = self->pixel;
}

AFESIM_CLOCKED_MODULE(parallel_capture, capture);
