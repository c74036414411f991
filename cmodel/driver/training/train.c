/* Link training from start to lock. */
#include "driver/addi7004_internal.h"
#include "driver/training/training.h"

enum {
    POLL_US = 20
};

afesim_result afesim_trainer_blame(afesim_trainer *trainer, afesim_link_fault fault,
                                   uint32_t lanes) {
    if (lanes == 0) {
        return AFESIM_DONE;
    }
    trainer->report->fault = fault;
    trainer->report->faulty_lanes = (uint8_t)lanes;
    trainer->report->lane = afesim_lowest_lane(lanes);
    trainer->report->source_lane = trainer->report->lane;
    return AFESIM_NOT_TRAINED;
}

/* Sequences would replace some of the training words. They pause only while the pattern is on, so
 * that no line of pixels goes out without one. */
static afesim_result pattern_on(afesim_trainer *trainer) {
    afesim_addi7004_driver *const driver = trainer->driver;
    const afesim_result result =
        afesim_addi7004_set_pattern(driver, driver->channels, AFESIM_TRAINING_WORD);
    return result == AFESIM_DONE ? afesim_addi7004_stop_sync(driver) : result;
}

static afesim_result take_chosen_delay(afesim_trainer *trainer) {
    return afesim_trainer_restart(trainer, trainer->report->tclk_delay);
}

static afesim_result sync_on(afesim_trainer *trainer) {
    const afesim_result result = afesim_addi7004_set_sync(trainer->driver, trainer->training->sync);
    return result == AFESIM_DONE ? afesim_addi7004_clear_pattern(trainer->driver) : result;
}

static afesim_result wait_for_lock(afesim_trainer *trainer) {
    const afesim_receiver *const receiver = trainer->receiver;
    receiver->manual(receiver->context, false, 0);
    receiver->clear(receiver->context);
    afesim_receiver_status status;
    uint32_t left_us = trainer->training->lock_timeout_us;
    do {
        const uint32_t step_us = left_us < POLL_US ? left_us : POLL_US;
        afesim_driver_wait(&trainer->driver->core, step_us);
        left_us -= step_us;
        receiver->status(receiver->context, &status);
    } while (!status.locked && left_us > 0);
    if (status.locked) {
        return AFESIM_DONE;
    }
    const uint32_t lanes = trainer->report->lanes;
    const uint32_t missing = lanes & ~(uint32_t)status.lane_good;
    return afesim_trainer_blame(trainer,
                                status.clock_stopped ? AFESIM_LINK_NO_CLOCK : AFESIM_LINK_NO_LOCK,
                                missing != 0 ? missing : lanes);
}

static bool can_lock_on(const afesim_addi7004_sync *sync) {
    return afesim_addi7004_sync_is_valid(sync) && sync->word_count > 0 &&
           (sync->every_line || sync->on_rising != 0 || sync->on_falling != 0);
}

static bool is_valid(const afesim_training *training) {
    const afesim_receiver *const receiver = &training->receiver;
    return receiver->manual != NULL && receiver->slip != NULL && receiver->clear != NULL &&
           receiver->status != NULL && receiver->lane_select != NULL &&
           can_lock_on(training->sync) && training->dwell_us > 0 && training->lock_timeout_us > 0;
}

static bool phy_is_valid(const afesim_phy *phy) {
    return phy == NULL ||
           (phy->ready != NULL && (phy->last_tap == 0 || (phy->delays != NULL && phy->tap_ps > 0)));
}

/* A channel in standby has low lanes, which would pass for dead ones. */
static bool is_sending(const afesim_addi7004_driver *driver) {
    return driver->started && afesim_addi7004_channels_awake(driver) == driver->channels;
}

static void begin_report(afesim_training_report *report, const afesim_addi7004_driver *driver) {
    report->fault = AFESIM_LINK_FINE;
    report->lane = 0;
    report->source_lane = 0;
    report->faulty_lanes = 0;
    report->lanes = afesim_addi7004_lanes(driver);
    report->delay_count = (uint8_t)(64U / afesim_addi7004_lane_bits(driver->port));
    report->window = 0;
    report->tclk_delay = 0;
    for (size_t delay = 0; delay < AFESIM_TRAINING_DELAYS; delay++) {
        report->found[delay] = 0;
        report->clean[delay] = 0;
    }
}

/* Firmware may have no memset. */
static void begin_eye(afesim_training_eye *eye) {
    volatile uint8_t *const bytes = (volatile uint8_t *)eye;
    for (size_t i = 0; i < sizeof *eye; i++) {
        bytes[i] = 0;
    }
    eye->word = AFESIM_TRAINING_WORD;
}

afesim_result afesim_addi7004_train_lanes(afesim_addi7004_driver *driver,
                                          const afesim_training *training, const afesim_phy *phy,
                                          afesim_training_report *report,
                                          afesim_training_eye *eye) {
    static afesim_result (*const stages[])(afesim_trainer *) = {
        pattern_on,
        afesim_trainer_park_taps,
        afesim_trainer_sweep,
        afesim_trainer_check_wiring,
        afesim_trainer_choose_delay,
        take_chosen_delay,
        afesim_trainer_centre_taps,
        afesim_trainer_verify,
        sync_on,
        wait_for_lock,
    };
    if (training == NULL || report == NULL || eye == NULL || !is_valid(training) ||
        !phy_is_valid(phy)) {
        return AFESIM_BAD_ARGUMENT;
    }
    if (!is_sending(driver)) {
        return AFESIM_WRONG_STATE;
    }
    begin_report(report, driver);
    begin_eye(eye);
    afesim_trainer trainer = {driver, training, &training->receiver, phy, report, eye, 0, 0, 0};
    afesim_result result = AFESIM_DONE;
    for (size_t stage = 0; stage < AFESIM_COUNT(stages) && result == AFESIM_DONE; stage++) {
        result = stages[stage](&trainer);
    }
    if (training->print != NULL && result != AFESIM_TRANSFER_FAILED) {
        afesim_training_print_all(report, eye, training->print, training->print_context);
    }
    return result;
}

afesim_result afesim_addi7004_train(afesim_addi7004_driver *driver, const afesim_training *training,
                                    afesim_training_report *report) {
    afesim_training_eye eye;
    return afesim_addi7004_train_lanes(driver, training, NULL, report, &eye);
}
