/* Every bit of the receiver's wide settings and counts, which short lines and one set of sync words
 * leave at 0 or 1. */
#include "tests/host/blocks/link.h"

enum {
    LINE = 32,
    FIRST_SLIP = 8, /* in double port it fits a link without delay */
};

static link afe;

static void open_irregular(dut *rx) {
    link_open(&afe, rx, 1, false);
    dut_set(rx, WORDS_IN_IRREGULAR_LINES, 1);
    afe.x = LINE - 16; /* the late words begin 16 steps after reset */
}

static void send_no_sequence(uint32_t words) {
    afe.rx->in[WORDS_IN_RAW_VALID] = 1;
    dut_clock(afe.rx, words);
}

/* With one channel wired, a wrong bit in any sync word loses that line's start, and so its pixels.
 */
static void expect_lines_lost_to_one_bit(uint32_t channel) {
    for (uint32_t word = 0; word < afe.sender.sync_count; word++) {
        link_next_field(&afe);
        link_lines(&afe, 1);
        afe.damage_x = word;
        afe.damage = UINT64_C(1) << (16 * channel + test_between(0, 15));
        link_lines(&afe, 1);
        afe.damage = 0;
        link_lines(&afe, PICTURE_HEIGHT - 2);
        CHECK_EQUAL(afe.scoreboard.seen.pixels, PICTURE_PIXELS - PICTURE_WIDTH);
    }
}

TEST(receiver_matches_every_bit_of_every_sync_word_on_each_channel) {
    dut *const rx = dut_open(&afesim_host_lvds_word_side);
    for (uint32_t i = 0; i < 4 * 7 * 2; i++) {
        const uint32_t channel = i % 4;
        const bool inverted = i >= 4 * 7;
        test_case("channel %u, %u sync words, inverted %d", channel, i % 7 + 1, inverted);
        open_irregular(rx);
        afe.sender.sync_count = i % 7 + 1;
        for (size_t word = 0; inverted && word < AFESIM_COUNT(afe.sender.sync_words); word++) {
            afe.sender.sync_words[word] ^= 0xFFFFU;
        }
        scoreboard_open(&afe.scoreboard, 0x0330033003300330); /* too plain for a sync word */
        rx->in[WORDS_IN_CHANNELS] = 1U << channel;
        link_configure(&afe);
        link_expect_video(&afe);
        expect_lines_lost_to_one_bit(channel);
    }
}

/* All zeros, all ones, and each that differs from those in one bit. */
static uint32_t plain_byte(uint32_t number) {
    return ((1U << number / 2) ^ (number % 2 == 0 ? 0 : 0xFFU)) & 0xFFU;
}

static uint32_t lanes_with_both_levels(uint32_t tx_ctrl, uint32_t word) {
    static const uint16_t even_mask[] = {0xFFFF, 0x00FF, 0, 0xFF00};
    uint32_t lanes = 0;
    for (uint32_t lane = 0; lane < LVDS_LANES; lane++) {
        const uint32_t mask = even_mask[tx_ctrl] ^ (lane % 2 == 0 ? 0 : 0xFFFFU);
        lanes |= (uint32_t)((word & mask) != 0 && (~word & mask) != 0) << lane;
    }
    return lanes;
}

/* A good line follows each, to keep the lock. */
static uint32_t lanes_good_with(uint32_t first_word, uint32_t second_word) {
    const link_sender usual = afe.sender;
    afe.sender.sync_words[0] = (uint16_t)first_word;
    afe.sender.sync_words[1] = (uint16_t)second_word;
    link_configure(&afe);
    link_lines(&afe, 1);
    const uint32_t good = afe.rx->out[WORDS_OUT_LANE_GOOD];
    afe.sender = usual;
    link_configure(&afe);
    link_lines(&afe, 1);
    return good;
}

TEST(receiver_passes_a_lane_whose_sync_words_have_one_bit_of_the_other_level) {
    dut *const rx = dut_open(&afesim_host_lvds_words);
    for (uint32_t tx_ctrl = 0; tx_ctrl < 4; tx_ctrl++) {
        link_open(&afe, rx, tx_ctrl, false);
        afe.sender.sync_count = 2;
        link_configure(&afe);
        link_expect_video(&afe);
        for (uint32_t i = 0; i < 18 * 18; i++) {
            const uint32_t word = plain_byte(i / 18) << 8U | plain_byte(i % 18);
            test_case("TX_CTRL %u, sync word 0x%04X", tx_ctrl, word);
            CHECK_EQUAL(lanes_good_with(word, word), lanes_with_both_levels(tx_ctrl, word));
            if (i / 18 >= 16 && i % 18 >= 16) {
                CHECK_EQUAL(lanes_good_with(word, ~word), link_lanes(&afe));
            }
        }
    }
}

/* The window moves on ahead of the position, all the way down one line. */
TEST(receiver_picks_pixels_at_every_position_up_to_65535) {
    open_irregular(dut_open(&afesim_host_lvds_word_side));
    link_expect_video(&afe);
    link_next_field(&afe);
    dut_set(afe.rx, WORDS_IN_LINE_LENGTH, 300); /* for patience */
    afe.sender.line_length = UINT32_MAX;
    link_pixels(&afe, 64);
    while (afe.x < 65536) {
        const uint32_t first = afe.x == 65536 - 64 ? 65520 : afe.x + test_between(0, 15);
        const uint32_t last = first == 65520 ? 65535 : first + test_between(0, 15);
        const uint32_t before = afe.scoreboard.seen.pixels;
        test_case("pixels %u to %u", first, last);
        afe.rx->in[WORDS_IN_FIRST_PIXEL] = first;
        afe.rx->in[WORDS_IN_LAST_PIXEL] = last;
        link_pixels(&afe, last == 65535 ? 128 : 64);
        CHECK_EQUAL(afe.scoreboard.seen.pixels - before, last - first + 1);
    }
}

/* The first word loads the timer, which then runs down to -17. The second try has slip 9. */
TEST(receiver_tries_a_slip_for_a_line_of_any_length) {
    dut *const rx = dut_open(&afesim_host_lvds_word_side);
    for (uint32_t i = 0; i < 2 * 16; i++) {
        const uint32_t ones = (2U << i / 2) - 1;
        const uint32_t length = i % 2 == 0 ? ones : test_between(ones / 2, ones);
        test_case("a line of %u", length);
        link_open(&afe, rx, 0, false);
        rx->in[WORDS_IN_LINE_LENGTH] = length;
        rx->in[WORDS_IN_RAW_VALID] = 1;
        CHECK_EQUAL(dut_clock_until(rx, WORDS_OUT_LANE_SLIP, 9, 1U << 18U), 1 + 2 * (length + 18));
        rx->in[WORDS_IN_RAW_VALID] = 0;
    }
}

/* Once the find is dropped, the hunt goes on to its first slip, which is 4. */
TEST(receiver_holds_a_find_for_four_lines_of_65535_pixels) {
    open_irregular(dut_open(&afesim_host_lvds_word_side));
    link_pixels(&afe, 16 + LINE);
    CHECK_EQUAL(afe.rx->out[WORDS_OUT_LANE_GOOD], 0xFF);
    afe.rx->in[WORDS_IN_LINE_LENGTH] = 65535;
    send_no_sequence(4 * 65535 - LINE);
    CHECK_EQUAL(afe.rx->out[WORDS_OUT_LANE_SLIP], FIRST_SLIP);
    send_no_sequence(4 * LINE);
    CHECK_EQUAL(afe.rx->out[WORDS_OUT_LANE_SLIP], 4);
}
