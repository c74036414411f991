/* Sweeps TCLK_DEL and chooses from what it saw. */
#include "driver/training/training.h"

/* The receiver counts errors against one alignment, so each delay needs its own slips. */
static uint8_t slip_until_found(afesim_trainer *trainer, uint8_t lanes) {
    const afesim_receiver *const receiver = trainer->receiver;
    const uint32_t bits = afesim_addi7004_lane_bits(trainer->driver->port);
    uint8_t missing = lanes;
    for (uint32_t tries = 0; tries < bits && missing != 0; tries++) {
        afesim_receiver_status status;
        afesim_trainer_settle(trainer);
        receiver->status(receiver->context, &status);
        missing &= (uint8_t)~status.lane_good;
        if (missing != 0) {
            receiver->slip(receiver->context, missing);
        }
    }
    return lanes ^ missing;
}

uint8_t afesim_trainer_align(afesim_trainer *trainer, uint16_t pattern, uint8_t lanes,
                             uint8_t *found) {
    const afesim_receiver *const receiver = trainer->receiver;
    receiver->manual(receiver->context, true, pattern);
    *found = slip_until_found(trainer, lanes);
    if (*found == 0) {
        return 0;
    }
    receiver->clear(receiver->context);
    afesim_driver_wait(&trainer->driver->core, trainer->training->dwell_us);
    /* Without a clock no errors are counted either. */
    afesim_receiver_status status;
    receiver->status(receiver->context, &status);
    uint32_t clean = status.clock_stopped ? 0 : *found;
    for (uint32_t lane = 0; lane < AFESIM_ADDI7004_LANES; lane++) {
        afesim_lane_status shown;
        receiver->lane_select(receiver->context, (uint8_t)lane, &shown);
        clean &= ~((uint32_t)(shown.lane_errors != 0) << lane);
    }
    return (uint8_t)clean;
}

static uint16_t with_bytes_swapped(uint32_t word) {
    return (uint16_t)(word << 8U | word >> 8U);
}

/* In double port each byte is reversed on its own lane (Q36). */
static uint16_t in_other_bit_order(uint32_t word, bool double_port) {
    uint32_t reversed = 0;
    for (uint32_t bit = 0; bit < 16; bit++) {
        reversed = reversed << 1U | (word >> bit & 1U);
    }
    return double_port ? with_bytes_swapped(reversed) : (uint16_t)reversed;
}

/* Tries what the word would look like to a receiver that is set differently from the part. */
static void try_other_orders(afesim_trainer *trainer, uint8_t lanes) {
    const bool double_port = afesim_addi7004_lane_bits(trainer->driver->port) == 8;
    const uint16_t swapped = with_bytes_swapped(AFESIM_TRAINING_WORD);
    uint8_t found = 0;
    trainer->reversed |= afesim_trainer_align(
        trainer, in_other_bit_order(AFESIM_TRAINING_WORD, double_port), lanes, &found);
    if (double_port) {
        trainer->swapped |= afesim_trainer_align(trainer, swapped, lanes, &found);
    }
}

afesim_result afesim_trainer_sweep(afesim_trainer *trainer) {
    afesim_training_report *const report = trainer->report;
    uint8_t unexplained = report->lanes;
    for (uint8_t delay = 0; delay < report->delay_count; delay++) {
        const afesim_result result = afesim_addi7004_restart(trainer->driver, delay);
        if (result != AFESIM_DONE) {
            return result;
        }
        report->clean[delay] = afesim_trainer_align(trainer, AFESIM_TRAINING_WORD, report->lanes,
                                                    &report->found[delay]);
        unexplained &= (uint8_t) ~(report->clean[delay] | trainer->reversed | trainer->swapped);
        if (unexplained != 0) {
            try_other_orders(trainer, unexplained);
        }
    }
    afesim_receiver_status status;
    trainer->receiver->status(trainer->receiver->context, &status);
    return afesim_trainer_blame(trainer, AFESIM_LINK_NO_CLOCK,
                                status.clock_stopped ? report->lanes : 0);
}

/* The delays span exactly one bit, so a window may run on from the last to the first. With every
 * delay clean, the middle is the nominal one: half a bit. */
static uint8_t widest_window(const afesim_training_report *report, uint32_t lanes,
                             uint8_t *middle) {
    const uint32_t count = report->delay_count;
    uint32_t widest = 0;
    for (uint32_t first = 0; first < count; first++) {
        uint32_t width = 0;
        while (width < count && (report->clean[(first + width) % count] & lanes) == lanes) {
            width++;
        }
        if (width > widest) {
            widest = width;
            *middle = (uint8_t)((first + width / 2) % count);
        }
    }
    return (uint8_t)widest;
}

/* The lane without which the others do best; all of them if no single one is the cause. */
static uint32_t worst_lanes(const afesim_training_report *report) {
    uint32_t worst = report->lanes;
    uint8_t widest = 0;
    for (uint32_t lane = 0; lane < AFESIM_ADDI7004_LANES; lane++) {
        uint8_t middle = 0;
        const uint8_t width = widest_window(report, report->lanes & ~(1U << lane), &middle);
        if (width > widest) {
            widest = width;
            worst = 1U << lane;
        }
    }
    return worst;
}

afesim_result afesim_trainer_choose_delay(afesim_trainer *trainer) {
    afesim_training_report *const report = trainer->report;
    report->window = widest_window(report, report->lanes, &report->tclk_delay);
    if (report->window > 0) {
        return AFESIM_DONE;
    }
    uint32_t closed = report->lanes;
    for (size_t delay = 0; delay < report->delay_count; delay++) {
        closed &= ~(uint32_t)report->clean[delay];
    }
    if ((closed & trainer->reversed) != 0) {
        return afesim_trainer_blame(trainer, AFESIM_LINK_BIT_ORDER, closed & trainer->reversed);
    }
    if ((closed & trainer->swapped) != 0) {
        return afesim_trainer_blame(trainer, AFESIM_LINK_BYTE_ORDER, closed & trainer->swapped);
    }
    return afesim_trainer_blame(trainer, AFESIM_LINK_NO_WINDOW,
                                closed != 0 ? closed : worst_lanes(report));
}
