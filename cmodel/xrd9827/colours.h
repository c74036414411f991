/* Which of the XRD9827's inputs is converted, and with whose gain and offset. */
#ifndef AFESIM_XRD9827_COLOURS_H
#define AFESIM_XRD9827_COLOURS_H

#include <stdint.h>

typedef enum afesim_xrd9827_colour {
    XRD9827_RED,
    XRD9827_GREEN,
    XRD9827_BLUE,
} afesim_xrd9827_colour;

/* The values of SIGNAL_CONFIG. */
typedef enum afesim_xrd9827_config {
    XRD9827_CONFIG_RED_ONLY,
    XRD9827_CONFIG_ROTATING_GAINS,
    XRD9827_CONFIG_BY_PIXEL,
    XRD9827_CONFIG_BY_LINE,
} afesim_xrd9827_config;

/* What the end of the present SYNCH pulse does to the line colour (X3). */
typedef enum afesim_xrd9827_line_change {
    XRD9827_LINE_MOVES_ON,
    XRD9827_LINE_STAYS,
    XRD9827_LINE_RESTARTS,
} afesim_xrd9827_line_change;

/* All zeros is the reset state. */
typedef struct afesim_xrd9827_colours {
    afesim_xrd9827_colour pixel;
    afesim_xrd9827_colour line;
    afesim_xrd9827_line_change line_change;
} afesim_xrd9827_colours;

typedef struct afesim_xrd9827_selection {
    afesim_xrd9827_colour input;
    afesim_xrd9827_colour colour; /* whose gain and offset are in use */
    uint8_t gain;
    uint8_t offset;
} afesim_xrd9827_selection;

void afesim_xrd9827_colours_begin_pulse(afesim_xrd9827_colours *colours);
void afesim_xrd9827_colours_note_load(afesim_xrd9827_colours *colours, uint16_t address);
void afesim_xrd9827_colours_end_pulse(afesim_xrd9827_colours *colours);

/* A falling ADCCLK edge with SYNCH low. */
void afesim_xrd9827_colours_next_pixel(afesim_xrd9827_colours *colours);

afesim_xrd9827_selection afesim_xrd9827_select(const afesim_xrd9827_colours *colours,
                                               const uint16_t *registers);

const char *afesim_xrd9827_colour_name(afesim_xrd9827_colour colour);

#endif
