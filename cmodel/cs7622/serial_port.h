/* The CS7622's four-wire port: writes, reads, and the snapshot that reads of changing registers
 * give (C1, C2, C12). */
#ifndef AFESIM_CS7622_SERIAL_PORT_H
#define AFESIM_CS7622_SERIAL_PORT_H

#include <stdbool.h>
#include <stdint.h>

#include "afesim/part.h"
#include "common/crossing.h"
#include "common/serial_receiver.h"

enum {
    CS7622_SNAPSHOT_SIZE = 6
};

typedef struct afesim_cs7622_frame {
    afesim_serial_receiver receiver;
    uint8_t edges; /* rising SCLK edges so far, up to the 16 that count */
    bool answering;
    uint8_t answer;
} afesim_cs7622_frame;

typedef struct afesim_cs7622_port {
    afesim_cs7622_frame frame;
    afesim_write_crossing writes;
    afesim_flag_crossing snapshot_requests;
    uint16_t snapshot[CS7622_SNAPSHOT_SIZE];
} afesim_cs7622_port;

void afesim_cs7622_port_reset(afesim_cs7622_port *port, const uint16_t *registers);

/* A rising SCLK edge while SEN is low, in two halves. A CK_DATA edge of the same moment goes
 * between them, so that neither clock sees what the other does. */
void afesim_cs7622_port_answer(afesim_cs7622_port *port, const uint16_t *registers);
void afesim_cs7622_port_receive(afesim_cs7622_port *port, bool bit);

/* SEN is high. */
static inline void afesim_cs7622_port_deselect(afesim_cs7622_port *port) {
    port->frame = (afesim_cs7622_frame){0};
}

/* A falling CK_DATA edge, before it changes `registers`. True if `word` lands on it. */
bool afesim_cs7622_port_clock(afesim_cs7622_port *port, const uint16_t *registers,
                              afesim_write *word);

bool afesim_cs7622_port_sdato(const afesim_cs7622_port *port);

void afesim_cs7622_port_explain(const afesim_cs7622_port *port, afesim_note *note);

#endif
