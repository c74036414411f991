#include "addi7004/link.h"

static uint32_t reversed(uint32_t word) {
    word = (word & 0x5555U) << 1U | (word >> 1U & 0x5555U);
    word = (word & 0x3333U) << 2U | (word >> 2U & 0x3333U);
    word = (word & 0x0F0FU) << 4U | (word >> 4U & 0x0F0FU);
    return (word & 0x00FFU) << 8U | word >> 8U;
}

/* A channel's even and odd lane, as if both were on. */
static inline void lay_word(const addi7004_frame_format *format, uint32_t word, uint32_t pair[2]) {
    const uint32_t ordered = format->lsb_first ? reversed(word) : word;
    if (!format->double_port) {
        pair[0] = pair[1] = ordered;
        return;
    }
    /* Reversing the word has swapped its bytes too, but they stay on their lanes. */
    const uint32_t lower_half_lane = format->low_byte_lane ^ (uint32_t)format->lsb_first;
    pair[lower_half_lane] = ordered << 8U & 0xFF00U;
    pair[lower_half_lane ^ 1U] = ordered & 0xFF00U;
}

static bool is_on(const addi7004_frame_format *format, size_t lane) {
    return (format->lanes_on >> lane & 1U) != 0;
}

void afesim_addi7004_lay_lanes(const addi7004_frame *frame, uint32_t lanes[ADDI7004_LANES]) {
    const addi7004_frame_format format = frame->format;
    for (size_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        lay_word(&format, frame->slot.words[channel], &lanes[2 * channel]);
    }
    if (format.lanes_on == UINT8_MAX) {
        return;
    }
    for (size_t lane = 0; lane < ADDI7004_LANES; lane++) {
        lanes[lane] = is_on(&format, lane) ? lanes[lane] : 0;
    }
}

int32_t afesim_addi7004_word_bit(const addi7004_frame_format *format, uint32_t lane,
                                 uint32_t lane_bit) {
    for (int32_t bit = 0; bit < 16 && lane_bit < 16 && is_on(format, lane); bit++) {
        uint32_t pair[2];
        lay_word(format, 1U << bit, pair);
        if (pair[lane % 2] >> lane_bit & 1U) {
            return bit;
        }
    }
    return -1;
}
