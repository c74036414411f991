/* The test patterns (Q21). The sheet only names the moving ones, so silicon may differ. */
#ifndef AFESIM_ADDI7004_TEST_PATTERN_H
#define AFESIM_ADDI7004_TEST_PATTERN_H

#include "addi7004/settings.h"

/* Each bit is the XOR of those 14 and 15 places before it. With the old word in the upper half of
 * `stream`, one pass gives 14 new bits and a second the last two. */
static inline uint16_t addi7004_next_prbs_word(uint16_t word) {
    const uint32_t seed = (word & 0x7FFFU) != 0 ? word : 0x7FFFU;
    uint32_t stream = seed << 16U;
    stream |= (stream >> 14U ^ stream >> 15U) & 0xFFFCU;
    stream |= (stream >> 14U ^ stream >> 15U) & 0x0003U;
    return (uint16_t)stream;
}

/* The word that follows `word` within a line. */
static inline uint16_t addi7004_next_test_word(addi7004_test_kind kind, uint16_t pattern,
                                               uint16_t word) {
    switch (kind) {
    case ADDI7004_PATTERN_PRBS:
        return addi7004_next_prbs_word(word);
    case ADDI7004_PATTERN_SHIFT:
        return (uint16_t)(word << 1U | word >> 15U);
    case ADDI7004_PATTERN_RAMP:
        return (uint16_t)(word + 1U);
    default:
        return pattern;
    }
}

#endif
