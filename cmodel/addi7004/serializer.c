#include "addi7004/serializer.h"

#include "addi7004/sample_clocks.h"

/* No tick coasts until the first has come, so none is counted during reset. */
void afesim_addi7004_serializer_reset(addi7004_serializer *serializer) {
    *serializer = (addi7004_serializer){.tick = AFESIM_TICKS_PER_CYCLE - 1,
                                        .began = AFESIM_TICKS_PER_CYCLE - 1,
                                        .handover = ADDI7004_NO_HANDOVER,
                                        .packet_ticks = UINT64_MAX,
                                        .busy_ticks = UINT64_MAX};
    serializer->next.at.idle = true;
    serializer->current = serializer->previous = serializer->sent = serializer->next;
}

/* The ticks at which bits begin, if one begins at `tick`. */
static uint64_t bit_ticks(const addi7004_packet_format *format, uint32_t tick) {
    return format->double_port ? UINT64_C(0x0101010101010101) << tick % 8U
                               : UINT64_C(0x1111111111111111) << tick % 4U;
}

static uint64_t pulse_ticks(uint32_t sampling_tick) {
    return addi7004_tick_bit(sampling_tick - ADDI7004_SAMPLE_PULSE_TICKS) |
           addi7004_tick_bit(sampling_tick);
}

/* After a new packet or a jump of the tick, either of which may move a sample clock at once. */
static void find_busy_ticks(addi7004_serializer *serializer) {
    const addi7004_packet_format *const current = &serializer->current.format;
    const addi7004_packet_format *const sent = &serializer->sent.format;
    const bool is_due = serializer->handover != ADDI7004_NO_HANDOVER;
    serializer->packet_ticks = addi7004_tick_bit(0) | addi7004_tick_bit(current->first_tick) |
                               (is_due ? addi7004_tick_bit(serializer->handover) : 0);
    serializer->sample_ticks = addi7004_tick_bit(serializer->tick) |
                               pulse_ticks(current->shp_tick) | pulse_ticks(current->shd_tick);
    serializer->busy_ticks = serializer->packet_ticks | serializer->sample_ticks |
                             bit_ticks(sent, serializer->began) |
                             bit_ticks(sent, serializer->began + sent->tclk_delay);
}

/* True if the tick jumps. The age does not. */
static bool hand_over(addi7004_serializer *serializer, const addi7004_packet *fixed) {
    const uint32_t jump = ADDI7004_HANDOVER_TICK - serializer->tick;
    serializer->tick = ADDI7004_HANDOVER_TICK;
    serializer->began += jump;
    serializer->handover = ADDI7004_NO_HANDOVER;
    serializer->next = *fixed;
    return jump != 0;
}

static const addi7004_packet *packet_due(const addi7004_serializer *serializer) {
    const int32_t lag = addi7004_word_lag(&serializer->current.format);
    if (lag == 0) {
        return &serializer->current;
    }
    return lag > 0 ? &serializer->previous : &serializer->next;
}

static void begin_to_send(addi7004_serializer *serializer) {
    const addi7004_packet *const due = packet_due(serializer);
    serializer->sent = *due;
    serializer->began = serializer->tick;
    afesim_addi7004_lay_lanes(&due->format, due->slot.words, serializer->lanes);
}

void afesim_addi7004_move_packets(addi7004_serializer *serializer, const addi7004_packet *fixed) {
    const bool jumped = serializer->tick == serializer->handover && hand_over(serializer, fixed);
    const bool cycle_begins = serializer->tick == 0;
    if (cycle_begins) {
        serializer->previous = serializer->current;
        serializer->current = serializer->next;
    }
    const bool word_begins = serializer->tick == serializer->current.format.first_tick;
    if (word_begins) {
        begin_to_send(serializer);
    }
    if (jumped || cycle_begins || word_begins) {
        find_busy_ticks(serializer);
    }
}
