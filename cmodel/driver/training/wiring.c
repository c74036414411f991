/* A continuity test of the lanes: all low, then each high in turn. Steady levels read the same at
 * any delay, slip and bit order. It also runs when the eye is open, because two channels that are
 * exchanged carry the same training word and the same sync words. */
#include "driver/training/training.h"

typedef struct levels {
    uint32_t low;
    uint32_t high; /* a lane that is neither is picking up noise */
} levels;

static void read_levels(const afesim_trainer *trainer, levels *seen) {
    afesim_trainer_settle(trainer);
    seen->low = 0;
    seen->high = 0;
    for (uint32_t lane = 0; lane < AFESIM_ADDI7004_LANES; lane++) {
        afesim_lane_status shown;
        trainer->receiver->lane_select(trainer->receiver->context, (uint8_t)lane, &shown);
        seen->low |= (uint32_t)(shown.lane_word >> 8U == 0x00) << lane;
        seen->high |= (uint32_t)(shown.lane_word >> 8U == 0xFF) << lane;
    }
}

/* The lane's bits of its channel's word. */
static uint16_t share_of(afesim_addi7004_port port, uint32_t lane) {
    if (afesim_addi7004_lane_bits(port) == 16) {
        return 0xFFFF;
    }
    return (port == AFESIM_ADDI7004_DOUBLE_LOW_EVEN) == (lane % 2 == 0) ? 0x00FF : 0xFF00;
}

/* Raises one of the part's lanes, and notes which of the receiver's follow. */
static afesim_result trace(afesim_trainer *trainer, uint32_t lane, const levels *rest,
                           uint8_t *followers) {
    afesim_addi7004_driver *const driver = trainer->driver;
    const uint8_t channel = (uint8_t)(1U << lane / 2);
    const afesim_result result =
        afesim_addi7004_set_pattern(driver, channel, share_of(driver->port, lane));
    if (result != AFESIM_DONE) {
        return result;
    }
    levels raised;
    read_levels(trainer, &raised);
    *followers =
        (uint8_t)(((rest->low & raised.high) | (rest->high & raised.low)) & trainer->report->lanes);
    return afesim_addi7004_set_pattern(driver, channel, 0);
}

static afesim_result judge(afesim_trainer *trainer, const uint8_t *followers, const levels *rest) {
    afesim_training_report *const report = trainer->report;
    uint32_t alive = 0;
    uint32_t foreign = 0;
    for (uint32_t lane = 0; lane < AFESIM_ADDI7004_LANES; lane++) {
        alive |= followers[lane];
        foreign |= followers[lane] & ~(1U << lane);
    }
    if (alive != report->lanes) {
        return afesim_trainer_blame(trainer, AFESIM_LINK_DEAD_LANE, report->lanes ^ alive);
    }
    if (foreign == 0) {
        return afesim_trainer_blame(trainer, AFESIM_LINK_INVERTED_PAIR, rest->high & report->lanes);
    }
    const afesim_result result =
        afesim_trainer_blame(trainer, AFESIM_LINK_EXCHANGED_LANES, foreign);
    for (uint32_t lane = 0; lane < AFESIM_ADDI7004_LANES; lane++) {
        if (lane != report->lane && afesim_has_lane(followers[lane], report->lane)) {
            report->source_lane = (uint8_t)lane;
        }
    }
    return result;
}

afesim_result afesim_trainer_check_wiring(afesim_trainer *trainer) {
    afesim_addi7004_driver *const driver = trainer->driver;
    afesim_result result = afesim_addi7004_set_pattern(driver, driver->channels, 0);
    if (result != AFESIM_DONE) {
        return result;
    }
    levels rest;
    read_levels(trainer, &rest);
    uint8_t followers[AFESIM_ADDI7004_LANES];
    for (uint32_t lane = 0; lane < AFESIM_ADDI7004_LANES; lane++) {
        followers[lane] = 0;
        if (result == AFESIM_DONE && afesim_has_lane(trainer->report->lanes, lane)) {
            result = trace(trainer, lane, &rest, &followers[lane]);
        }
    }
    if (result == AFESIM_DONE) {
        result = afesim_addi7004_set_pattern(driver, driver->channels, AFESIM_TRAINING_WORD);
    }
    return result == AFESIM_DONE ? judge(trainer, followers, &rest) : result;
}
