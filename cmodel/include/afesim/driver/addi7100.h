/* The ADDI7100's firmware driver. Freestanding. */
#ifndef AFESIM_DRIVER_ADDI7100_H
#define AFESIM_DRIVER_ADDI7100_H

#include "afesim/driver/driver.h"
#include "afesim/driver/parallel.h"

AFESIM_BEGIN_C

typedef struct afesim_addi7100_driver {
    afesim_driver core;
    uint16_t shadow[0x0F];
} afesim_addi7100_driver;

/* Comes first. It sends nothing, and takes the part to be in its reset state. */
afesim_result afesim_addi7100_open(afesim_addi7100_driver *driver, const afesim_bus *bus);

/* Resets the part, sets STARTUP and the pins, and waits 1 ms for the reference. */
afesim_result afesim_addi7100_power_up(afesim_addi7100_driver *driver,
                                       const afesim_parallel_config *config);

/* The VGA, to the nearest code: 5400 to 42,023 mdB. */
afesim_result afesim_addi7100_set_gain(afesim_addi7100_driver *driver, int32_t millidecibels);

/* -3000, 0, 3000 or 6000 mdB. */
afesim_result afesim_addi7100_set_cds_gain(afesim_addi7100_driver *driver, int32_t millidecibels);

/* Makes both gains and the black level wait for VD, or act at once. */
afesim_result afesim_addi7100_update_at_vd(afesim_addi7100_driver *driver, bool at_vd);

/* In quarters of an LSB, up to 2047 (S5). */
afesim_result afesim_addi7100_set_black_level(afesim_addi7100_driver *driver, uint32_t quarters);

afesim_result afesim_addi7100_sleep(afesim_addi7100_driver *driver, afesim_sleep depth);

/* Returns when the reference has settled. */
afesim_result afesim_addi7100_wake(afesim_addi7100_driver *driver);

AFESIM_END_C

#endif
