#include "addi7004/serializer.h"

#include "addi7004/sample_clocks.h"

void afesim_addi7004_serializer_reset(addi7004_serializer *serializer) {
    *serializer = (addi7004_serializer){.tick = AFESIM_TICKS_PER_CYCLE - 1};
    serializer->next.at.idle = true;
    serializer->current = serializer->previous = serializer->sent = serializer->next;
}

static void count_tick(addi7004_serializer *serializer, const addi7004_packet *fixed) {
    if (serializer->ticks_to_handover > 0 && --serializer->ticks_to_handover == 0) {
        serializer->tick = ADDI7004_HANDOVER_TICK;
        serializer->next = *fixed;
    } else {
        serializer->tick = (serializer->tick + 1U) % AFESIM_TICKS_PER_CYCLE;
    }
    if (serializer->tick == 0) {
        serializer->previous = serializer->current;
        serializer->current = serializer->next;
    }
}

static const addi7004_packet *packet_due(const addi7004_serializer *serializer) {
    const int32_t lag = addi7004_word_lag(&serializer->current.format);
    if (lag == 0) {
        return &serializer->current;
    }
    return lag > 0 ? &serializer->previous : &serializer->next;
}

static void count_age(addi7004_serializer *serializer) {
    if (serializer->tick == serializer->current.format.first_tick) {
        serializer->sent = *packet_due(serializer);
        serializer->age = 0;
        afesim_addi7004_lay_lanes(&serializer->sent.format, serializer->sent.slot.words,
                                  serializer->lanes);
    } else {
        serializer->age = (serializer->age + 1U) % AFESIM_TICKS_PER_CYCLE;
    }
}

static uint32_t lane_levels(const uint32_t *lanes, uint32_t bit) {
    uint32_t levels = 0;
#pragma GCC unroll 8
    for (uint32_t lane = 0; lane < ADDI7004_LANES; lane++) {
        levels += (lanes[lane] & 1U << bit) << lane;
    }
    return levels >> bit;
}

static uint32_t ticks_a_bit(const addi7004_packet_format *format) {
    return format->double_port ? 8U : 4U;
}

/* A bit for `tick`, and for all that are a multiple of `period` from it. */
static uint64_t every(uint32_t period, uint32_t tick) {
    return UINT64_MAX / ((UINT64_C(1) << period) - 1U) << tick % period;
}

/* They hold up to the next packet, handover or pixel edge. */
static uint64_t calm_ticks(const addi7004_serializer *serializer) {
    const addi7004_packet_format *const current = &serializer->current.format;
    const addi7004_packet_format *const sent = &serializer->sent.format;
    const uint32_t began = serializer->tick - serializer->age;
    const uint64_t busy = ((UINT64_C(2) << ADDI7004_HANDOVER_TICK) - 1U) |
                          UINT64_C(1) << current->first_tick | every(ticks_a_bit(sent), began) |
                          every(ticks_a_bit(sent), began + sent->tclk_delay) |
                          every(ADDI7004_SAMPLE_PULSE_TICKS, current->shp_tick) |
                          every(ADDI7004_SAMPLE_PULSE_TICKS, current->shd_tick);
    return serializer->ticks_to_handover > 0 ? 0 : ~busy;
}

void afesim_addi7004_serializer_tick(addi7004_serializer *serializer,
                                     const addi7004_packet *fixed) {
    count_tick(serializer, fixed);
    count_age(serializer);

    const addi7004_packet_format *const format = &serializer->sent.format;
    if (serializer->tick == ADDI7004_HANDOVER_TICK || serializer->age == 0) {
        serializer->calm_ticks = calm_ticks(serializer);
    }
    if (serializer->age % ticks_a_bit(format) == 0) {
        serializer->dout = lane_levels(serializer->lanes, addi7004_bit_at(format, serializer->age));
    }
    const uint32_t level = format->tclk_word >> addi7004_tclk_bit_at(format, serializer->age) & 1U;
    serializer->tclk = level * format->tclk_on;
}
