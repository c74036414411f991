/* The XRD9827's serial port, which borrows the data bus while SYNCH is high (X1, X5 to X7). */
#ifndef AFESIM_XRD9827_SERIAL_PORT_H
#define AFESIM_XRD9827_SERIAL_PORT_H

#include <stdbool.h>
#include <stdint.h>

#include "common/crossing.h"
#include "common/register_file.h"
#include "common/serial_receiver.h"

/* One step of the pins. True if it completes `word`. A clear `frame` is the reset state. */
bool afesim_xrd9827_port_listen(afesim_serial_receiver *frame, bool synch, uint32_t bus,
                                bool sclk_rises, afesim_write *word);

/* The level of SCLK within the bus. */
bool afesim_xrd9827_sclk(uint32_t bus);

/* Stores a word, or does what a Mode word's reset or power-down bit asks. */
void afesim_xrd9827_load(afesim_register_file *registers, afesim_write word);

#endif
