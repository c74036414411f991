/* Random links for the receiver: healthy for long enough to lock, then not. */
#include "tests/host/blocks/link.h"
#include "tests/host/random_pins.h"

static link afe;

static const pin_odds harmless[AFESIM_MAX_PINS] = {
    [WORDS_IN_LANE_SELECT] = {2},
    [WORDS_IN_SLIP] = {4},
    [WORDS_IN_PATTERN] = {50},
    [WORDS_IN_VD] = {40},
};

static const pin_odds wrong_settings[AFESIM_MAX_PINS] = {
    [WORDS_IN_TX_CTRL] = {12},         [WORDS_IN_LSB_FIRST] = {12},
    [WORDS_IN_CHANNELS] = {4},         [WORDS_IN_SYNC_COUNT] = {8},
    [WORDS_IN_CONTROL_WORD] = {4},     [WORDS_IN_SYNC_WORD0] = {12},
    [WORDS_IN_LINE_LENGTH] = {12, 40}, [WORDS_IN_FIRST_PIXEL] = {3, 40},
    [WORDS_IN_LAST_PIXEL] = {3, 40},
};

static void choose_link(dut *rx) {
    link_open(&afe, rx, test_between(0, 3), test_one_in(2));
    link_sender *const sender = &afe.sender;
    sender->sync_count = test_between(1, 7);
    for (size_t i = 0; i < AFESIM_COUNT(sender->sync_words); i++) {
        sender->sync_words[i] = (uint16_t)random_level(16);
    }
    sender->control_word = !test_one_in(3);
    sender->line_length = test_between(16, 34);
    sender->first_pixel = test_between(2, 10);
    scoreboard_open(&afe.scoreboard, UINT64_MAX);
    link_delay(&afe, test_between(0, 15), test_between(0, link_lane_bits(&afe) / 2));
    afe.clk_bit = test_between(0, 15);
    afe.extra_clocks = test_one_in(2) ? 0 : test_between(1, test_one_in(8) ? 20 : 3);
    link_configure(&afe);
}

static void run(uint32_t pixels, uint32_t ready_one_in) {
    for (uint32_t i = 0; i < pixels; i++) {
        randomize_pins(afe.rx, harmless);
        afe.rx->in[WORDS_IN_CLEAR] = test_one_in(300);
        afe.rx->in[WORDS_IN_TREADY] = test_one_in(ready_one_in);
        link_pixels(&afe, 1);
    }
}

/* Words that come too fast: TCLK runs on without `clk`. */
static void burst(void) {
    for (uint32_t bits = 8 * test_between(1, 12); bits > 0; bits--) {
        dut_set(afe.rx, RECEIVER_IN_TCLK, !afe.rx->in[RECEIVER_IN_TCLK]);
    }
}

/* Short and long lines, down to a part of the sequence. */
static void run_irregular_lines(void) {
    const uint32_t usual = afe.sender.line_length;
    for (uint32_t lines = test_between(1, 8); lines > 0; lines--) {
        afe.sender.line_length = test_between(1, 2 * usual);
        run(afe.sender.line_length, test_between(1, 2));
    }
    afe.sender.line_length = usual;
}

static void go_wrong(void) {
    const uint32_t lane = test_between(0, LVDS_LANES - 1);
    switch (test_between(0, 15)) {
    case 0:
        afe.wires.lanes[lane].delay = test_between(0, 24);
        break;
    case 1:
        *(test_one_in(2) ? &afe.wires.stuck_low : &afe.wires.stuck_high) = (uint8_t)(1U << lane);
        break;
    case 2:
        afe.wires.tclk_dead = true;
        run(test_between(10, 20), 2);
        afe.wires.tclk_dead = false;
        break;
    case 3:
        afe.rx->in[WORDS_IN_MANUAL] = 1;
        afe.sender.pattern = (uint16_t)afe.rx->in[WORDS_IN_PATTERN];
        run(test_between(1, 40), 2);
        break;
    case 4:
    case 5:
        randomize_pins(afe.rx, wrong_settings);
        break;
    case 6:
    case 7:
        run_irregular_lines();
        break;
    case 8: /* missing lines, for about as long as the receiver waits */
        afe.rx->in[WORDS_IN_LINE_LENGTH] = test_between(0, 2);
        afe.sender.pattern = (uint16_t)random_level(16);
        run(test_between(200, 600), 1);
        break;
    case 9:
        if (afe.rx->module == &afesim_host_addi7004_receiver) {
            burst();
        } else if (afe.rx->module == &afesim_host_lvds_word_side) {
            afe.rx->in[WORDS_IN_IRREGULAR_LINES] ^= 1U;
        }
        break;
    default:
        afe.damage_x = test_between(0, afe.sender.sync_count);
        afe.damage = UINT64_C(1) << test_between(0, 63);
    }
}

static void come_right(void) {
    afe.wires.stuck_low = 0;
    afe.wires.stuck_high = 0;
    afe.damage = 0;
    afe.sender.pattern = 0;
    afe.sender.status = (uint8_t)(test_between(0, 7) << 2U);
    afe.rx->in[WORDS_IN_MANUAL] = 0;
    afe.rx->in[WORDS_IN_CHANNELS] = test_one_in(2) ? random_level(4) : 15;
    link_configure(&afe);
}

static void try_links(dut *rx, uint32_t links) {
    for (uint32_t i = 0; i < links; i++) {
        choose_link(rx);
        const uint32_t ready_one_in = test_one_in(3) ? 40 : test_between(1, 3);
        for (uint32_t events = 0; events < 12; events++) {
            for (uint32_t lines = 0; lines < 40 && !rx->out[WORDS_OUT_LOCKED]; lines++) {
                run(afe.sender.line_length, ready_one_in);
            }
            run(test_between(1, 300), ready_one_in);
            go_wrong();
            run(test_between(1, 100), ready_one_in);
            come_right();
        }
    }
}

RANDOM_TEST(addi7004_receiver, receiver_random_links) {
    try_links(dut_open(&afesim_host_addi7004_receiver), 10);
}

RANDOM_TEST(addi7004_receiver, receiver_random_links_with_other_parameters) {
    try_links(dut_open_varied(&afesim_host_addi7004_receiver), 8);
}

RANDOM_TEST(lvds_words, receiver_word_side_random_links) {
    try_links(dut_open(&afesim_host_lvds_words), 30);
}

RANDOM_TEST(lvds_word_side, receiver_word_side_random_irregular_links) {
    dut *const rx = dut_open(&afesim_host_lvds_word_side);
    for (uint32_t i = 0; i < 30; i++) {
        rx->in[WORDS_IN_IRREGULAR_LINES] = 1;
        try_links(rx, 1);
    }
}

/* Words and sync words of two values only, so that sequences overlap and nearly match. */
RANDOM_TEST(lvds_word_side, receiver_word_side_random_overlapping_sequences) {
    dut *const rx = dut_open(&afesim_host_lvds_word_side);
    rx->in[WORDS_IN_IRREGULAR_LINES] = 1;
    for (uint32_t i = 0; i < 4 * 7 * 6; i++) {
        link_open(&afe, rx, i % 3 == 0 ? 0 : 1, false);
        link_sender *const sender = &afe.sender;
        const uint16_t values[] = {sender->sync_words[0], sender->sync_words[1]};
        const uint32_t odd_one_in = test_between(2, 12);
        link_delay(&afe, link_lane_bits(&afe) - 8, 0); /* which the slip after reset fits */
        afe.x = 16;
        sender->sync_count = i % 7 + 1;
        sender->control_word = false;
        link_configure(&afe);
        link_lines(&afe, i % 3 == 0 ? 0 : 4); /* enough to lock */
        rx->in[WORDS_IN_CHANNELS] = 1U << i % 4;
        for (size_t word = 0; word < AFESIM_COUNT(sender->sync_words); word++) {
            rx->in[WORDS_IN_SYNC_WORD0 + word] = values[test_one_in(odd_one_in)];
        }
        rx->in[WORDS_IN_FIRST_PIXEL] = 0;
        for (uint32_t pixel = 0; pixel < 500; pixel++) {
            sender->pattern = values[test_one_in(odd_one_in)];
            rx->in[WORDS_IN_VD] = test_one_in(2);
            link_pixels(&afe, 1);
        }
    }
}

/* Each gap between two words is near the limit that the last one set, or of any length. */
RANDOM_TEST(lvds_word_side, receiver_word_side_random_gaps) {
    dut *const rx = dut_open(&afesim_host_lvds_word_side);
    uint32_t gap = 0;
    for (uint32_t i = 0; i < 150; i++) {
        const uint32_t near_limit = (2 * gap | 14U) + test_between(0, 2);
        gap = test_one_in(2) && gap < 2100 ? near_limit : random_level(test_between(1, 12));
        dut_set(rx, WORDS_IN_RAW_VALID, 0);
        dut_clock(rx, gap);
        dut_set(rx, WORDS_IN_RAW_VALID, 1);
        dut_clock(rx, 1);
    }
}

/* Long lines without a sequence: the wait for the next one, and then the hunt's timer. */
RANDOM_TEST(lvds_word_side, receiver_word_side_random_silence) {
    dut *const rx = dut_open(&afesim_host_lvds_word_side);
    rx->in[WORDS_IN_IRREGULAR_LINES] = 1;
    link_open(&afe, rx, 1, false);
    link_await(&afe, true);
    link_pixels(&afe, 24);
    const uint32_t line_length = test_between(1024, 1100);
    rx->in[WORDS_IN_LINE_LENGTH] = line_length;
    rx->in[WORDS_IN_RAW_VALID] = 1;
    dut_clock(rx, 256 * line_length - 64);
    CHECK_EQUAL(rx->out[WORDS_OUT_LOCKED], 1);
    dut_clock(rx, 128);
    CHECK_EQUAL(rx->out[WORDS_OUT_LOCKED], 0);
    dut_set(rx, WORDS_IN_LINE_LENGTH, test_between(32768, 65535));
    dut_clock(rx, 70000);
}

/* With words of few bits, chance alone makes hits, verdicts and locks at any setting. */
RANDOM_TEST(lvds_word_side, receiver_word_side_random_pins) {
    static const pin_odds few_bits[AFESIM_MAX_PINS] = {
        [WORDS_IN_RAW_VALID] = {1, 1},
        [WORDS_IN_RAW_AB] = {60, 1},
        [WORDS_IN_TX_CTRL] = {300},
        [WORDS_IN_LSB_FIRST] = {900},
        [WORDS_IN_CHANNELS] = {200, 1},
        [WORDS_IN_SYNC_COUNT] = {200},
        [WORDS_IN_CONTROL_WORD] = {200},
        [WORDS_IN_LINE_LENGTH] = {400, 12},
        [WORDS_IN_FIRST_PIXEL] = {50, 12},
        [WORDS_IN_LAST_PIXEL] = {50, 12},
        [WORDS_IN_VD] = {5},
        [WORDS_IN_LANE_SELECT] = {3},
        [WORDS_IN_TREADY] = {9},
        [WORDS_IN_IRREGULAR_LINES] = {1000},
    };
    dut *const rx = dut_open(&afesim_host_lvds_word_side);
    for (size_t i = 0; i < 7; i++) {
        rx->in[WORDS_IN_SYNC_WORD0 + i] = 0x0100;
    }
    clock_with_random_pins(rx, few_bits, 60000, 3000);

    pin_odds any[AFESIM_MAX_PINS] = {{0}};
    for (size_t pin = WORDS_IN_TX_CTRL; pin <= WORDS_IN_IRREGULAR_LINES; pin++) {
        any[pin].one_in = pin == WORDS_IN_RAW_AB || pin == WORDS_IN_RAW_CD ? 1 : 16;
    }
    clock_with_random_pins(rx, any, 30000, 2000);
}

RANDOM_TEST(addi7004_receiver, receiver_random_pins) {
    pin_odds any[AFESIM_MAX_PINS] = {[RECEIVER_IN_DOUT] = {1}};
    for (size_t pin = RECEIVER_IN_TX_CTRL; pin <= RECEIVER_IN_TREADY; pin++) {
        any[pin].one_in = 60;
    }
    dut *const rx = dut_open(&afesim_host_addi7004_receiver);
    for (uint32_t i = 0; i < 20000; i++) {
        clock_with_random_pins(rx, any, 1, 2000);
        for (uint32_t edges = test_between(0, 8); edges > 0; edges--) {
            dut_set(rx, RECEIVER_IN_TCLK, !rx->in[RECEIVER_IN_TCLK]);
        }
    }
}
