#include "addi7004/link.h"

#include <string.h>

static uint16_t reversed(uint16_t word) {
    word = (uint16_t)((word & 0x5555U) << 1U | (word >> 1U & 0x5555U));
    word = (uint16_t)((word & 0x3333U) << 2U | (word >> 2U & 0x3333U));
    word = (uint16_t)((word & 0x0F0FU) << 4U | (word >> 4U & 0x0F0FU));
    return (uint16_t)(word << 8U | word >> 8U);
}

void afesim_addi7004_lay_lanes(const addi7004_packet_format *format, const uint16_t *words,
                               uint32_t *restrict lanes) {
    uint16_t ordered[ADDI7004_CHANNELS];
    memcpy(ordered, words, sizeof ordered);
    for (size_t channel = 0; format->lsb_first && channel < ADDI7004_CHANNELS; channel++) {
        ordered[channel] = reversed(words[channel]);
    }
#pragma GCC unroll 8
    for (size_t lane = 0; lane < ADDI7004_LANES; lane++) {
        const uint16_t lifted = (uint16_t)(ordered[lane / 2] * format->lane_scales[lane]);
        lanes[lane] = lifted & format->lane_bits;
    }
}

int32_t afesim_addi7004_word_bit(const addi7004_packet_format *format, uint32_t lane,
                                 uint32_t lane_bit) {
    for (int32_t bit = 0; bit < 16 && lane_bit < 16; bit++) {
        const uint16_t word = (uint16_t)(1U << bit);
        const uint16_t words[ADDI7004_CHANNELS] = {word, word, word, word};
        uint32_t lanes[ADDI7004_LANES];
        afesim_addi7004_lay_lanes(format, words, lanes);
        if (lanes[lane] >> lane_bit & 1U) {
            return bit;
        }
    }
    return -1;
}
