/* The set-up that the ADDI7100 and the AD9943 have in common. */
#ifndef AFESIM_DRIVER_PARALLEL_H
#define AFESIM_DRIVER_PARALLEL_H

#include <stdbool.h>
#include <stdint.h>

/* False is the reset setting throughout. */
typedef struct afesim_parallel_config {
    uint32_t pixel_hz;
    bool sample_on_falling; /* of SHP and SHD */
    bool dataclk_falling;
    bool clpob_active_high;
    bool pblk_active_high;
    bool transparent_latch;
    bool gray_code;
    bool blank_to_black; /* blanked pixels show the black level rather than 0 */
} afesim_parallel_config;

#endif
