/* The stages of link training. */
#ifndef AFESIM_DRIVER_TRAINING_TRAINING_H
#define AFESIM_DRIVER_TRAINING_TRAINING_H

#include "afesim/driver/addi7004_training.h"
#include "driver/core.h"

typedef struct afesim_trainer {
    afesim_addi7004_driver *driver;
    const afesim_training *training;
    const afesim_receiver *receiver;
    afesim_training_report *report;
    uint8_t reversed; /* lanes that were clean once the receiver expected the other bit order */
    uint8_t swapped;  /* likewise for the two bytes */
} afesim_trainer;

static inline bool afesim_has_lane(uint32_t lanes, uint32_t lane) {
    return (lanes >> lane & 1U) != 0;
}

/* Long enough for a write or a slip to show at the receiver. */
static inline void afesim_trainer_settle(const afesim_trainer *trainer) {
    const afesim_driver *const core = &trainer->driver->core;
    afesim_driver_wait(core, afesim_pixels_to_us(64, core->pixel_hz));
}

/* Gives AFESIM_NOT_TRAINED, or AFESIM_DONE if the set of lanes is empty. */
afesim_result afesim_trainer_blame(afesim_trainer *trainer, afesim_link_fault fault,
                                   uint32_t lanes);

/* Slips `lanes` until they show `pattern`. Gives those that then keep it without an error. */
uint8_t afesim_trainer_align(afesim_trainer *trainer, uint16_t pattern, uint8_t lanes,
                             uint8_t *found);

/* Fills in the report's eye. */
afesim_result afesim_trainer_sweep(afesim_trainer *trainer);

/* Finds dead, inverted and exchanged lanes. It leaves the training word on. */
afesim_result afesim_trainer_check_wiring(afesim_trainer *trainer);

/* Chooses the delay from the eye, or says why there is none. */
afesim_result afesim_trainer_choose_delay(afesim_trainer *trainer);

#endif
