/* The AD9943's firmware driver. Freestanding. */
#ifndef AFESIM_DRIVER_AD9943_H
#define AFESIM_DRIVER_AD9943_H

#include "afesim/driver/driver.h"
#include "afesim/driver/parallel.h"

AFESIM_BEGIN_C

typedef struct afesim_ad9943_driver {
    afesim_driver core;
    uint16_t shadow[0x04];
} afesim_ad9943_driver;

/* Comes first. It sends nothing, and takes the part to be in its reset state. */
afesim_result afesim_ad9943_open(afesim_ad9943_driver *driver, const afesim_bus *bus);

/* Waits out the power-on reset, in which writes are lost; then resets the part and sets the pins.
 */
afesim_result afesim_ad9943_power_up(afesim_ad9943_driver *driver,
                                     const afesim_parallel_config *config);

/* The VGA, to the nearest code: 5300 to 41,105 mdB. */
afesim_result afesim_ad9943_set_gain(afesim_ad9943_driver *driver, int32_t millidecibels);

/* In quarters of an LSB, up to 255 (S6). */
afesim_result afesim_ad9943_set_black_level(afesim_ad9943_driver *driver, uint32_t quarters);

afesim_result afesim_ad9943_sleep(afesim_ad9943_driver *driver, afesim_sleep depth);

/* Returns when the reference has settled. */
afesim_result afesim_ad9943_wake(afesim_ad9943_driver *driver);

AFESIM_END_C

#endif
