/* How the ADDI7100's registers change: words that land, VD updates and the software reset. */
#ifndef AFESIM_ADDI7100_CONTROL_H
#define AFESIM_ADDI7100_CONTROL_H

#include <stdbool.h>

#include "common/crossing.h"
#include "common/register_file.h"
#include "common/serial_receiver.h"

/* All zeros is the reset state. */
typedef struct afesim_addi7100_control {
    afesim_serial_receiver frame;
    afesim_write_crossing writes;
    bool vd[3]; /* at the last three rising DATACLK edges, the newest first */
} afesim_addi7100_control;

/* A rising SCK edge while SL is low. */
void afesim_addi7100_control_receive(afesim_addi7100_control *control, bool bit);

/* A rising DATACLK edge. True if the registers in force may have changed. */
bool afesim_addi7100_control_clock(afesim_addi7100_control *control,
                                   afesim_register_file *registers, bool vd);

#endif
