/* Every way to lose the lock, and `clear`, at every place in a line. Faults at random times
 * seldom meet one given step of a sequence, and hardly ever each other. */
#include "tests/host/blocks/link.h"
#include "tests/host/random_pins.h"

enum {
    LINE = 24, /* just holds the longest sequence, up to its verdict */
    ROUNDS = 8,
};

static link afe;
static bool unsteady; /* the settings change */
static bool dropped;  /* `ever_locked` or `locked` has been low */

static const pin_odds harmless[AFESIM_MAX_PINS] = {
    [WORDS_IN_LANE_SELECT] = {1},
    [WORDS_IN_VD] = {8},
    [WORDS_IN_TREADY] = {8},
};

static const pin_odds settings[AFESIM_MAX_PINS] = {
    [WORDS_IN_TX_CTRL] = {400},
    [WORDS_IN_LSB_FIRST] = {400},
    [WORDS_IN_CHANNELS] = {40},
    [WORDS_IN_SYNC_COUNT] = {100},
    [WORDS_IN_CONTROL_WORD] = {40},
    [WORDS_IN_SYNC_WORD0] = {400},
    [WORDS_IN_LINE_LENGTH] = {100, LINE},
    [WORDS_IN_FIRST_PIXEL] = {30, LINE},
    [WORDS_IN_LAST_PIXEL] = {30, LINE},
    [WORDS_IN_PATTERN] = {20},
    [WORDS_IN_SLIP] = {20},
};

/* Each line has a new status, so that a control step too many or too few shows. */
static void run(uint32_t pixels) {
    for (uint32_t i = 0; i < pixels; i++) {
        randomize_pins(afe.rx, harmless);
        if (unsteady) {
            randomize_pins(afe.rx, settings);
        }
        if (afe.x == 0) {
            afe.sender.status = (uint8_t)((afe.sender.status + 4U) & 0x1CU);
        }
        link_pixels(&afe, 1);
        dropped |= !afe.rx->out[WORDS_OUT_LOCKED] || !afe.rx->out[WORDS_OUT_EVER_LOCKED];
    }
}

/* For a few steps, or only for an edge between two. */
static void invert_briefly(size_t pin) {
    dut_set(afe.rx, pin, !afe.rx->in[pin]);
    if (unsteady && test_one_in(3)) {
        dut_clock(afe.rx, 1);
    } else {
        run(test_one_in(2) ? 1 : test_between(2, 4));
    }
    dut_set(afe.rx, pin, !afe.rx->in[pin]);
}

/* The wait is 0 from the second line on. In the first it counts every fourth step. */
static void be_overdue(void) {
    const bool first_line = unsteady && !afe.rx->out[WORDS_OUT_LOCKED] && test_one_in(2);
    const uint32_t silence = (afe.x + LINE - afe.sender.sync_count - 7) % LINE;
    afe.rx->in[WORDS_IN_LINE_LENGTH] = first_line ? silence / 4 : 0;
    run(1);
    afe.rx->in[WORDS_IN_LINE_LENGTH] = LINE;
}

static void train(void) {
    invert_briefly(WORDS_IN_MANUAL);
}

static void change_mode(void) {
    invert_briefly(WORDS_IN_IRREGULAR_LINES);
}

static void clear(void) {
    invert_briefly(WORDS_IN_CLEAR);
}

/* The limit is 14 cycles: a gap of 15 is the shortest that counts. */
static void stop_clock(void) {
    dut_clock(afe.rx, test_between(unsteady ? 14 : 15, 17));
}

/* Only a verdict gives up. So a short line moves the sequences, and the picture lies anywhere. */
static void fail_lanes(uint64_t damage, uint32_t lines) {
    afe.sender.control_word = true;
    afe.rx->in[WORDS_IN_CONTROL_WORD] = 1;
    afe.damage_x = afe.sender.sync_count;
    afe.damage = damage;
    if (unsteady && test_one_in(2)) {
        afe.x = 0;
    }
    run(lines * LINE);
    afe.damage = 0;
}

static void fail_every_lane(void) {
    fail_lanes(UINT64_MAX, 5);
}

/* Now and then for long enough to use up the tries. */
static void fail_one_lane(void) {
    const bool lasting = test_one_in(16);
    const bool was_unsteady = unsteady;
    unsteady &= !lasting;
    fail_lanes(UINT64_C(1) << 8 * test_between(2, LVDS_LANES - 1), lasting ? 70 : 5);
    unsteady = was_unsteady;
}

static const struct {
    const char *name;
    void (*happen)(void);
} breaks[] = {
    {"overdue", be_overdue},           {"manual", train},
    {"a change of mode", change_mode}, {"clear", clear},
    {"a stopped clock", stop_clock},   {"no lane passes", fail_every_lane},
    {"a lane misses", fail_one_lane},
};

static void choose_link(dut *rx, bool irregular) {
    rx->in[WORDS_IN_IRREGULAR_LINES] = irregular;
    link_open(&afe, rx, test_between(0, 3), test_one_in(2));
    afe.sender.sync_count = test_between(1, 7);
    afe.sender.control_word = !test_one_in(4);
    afe.sender.line_length = LINE;
    link_ready_to_find(&afe);
    rx->in[WORDS_IN_FIRST_PIXEL] = test_between(0, LINE - 1);
    rx->in[WORDS_IN_LAST_PIXEL] = test_between(0, LINE - 1);
    unsteady = false;
    run(LINK_LEAD_IN);
}

/* Shows that the break does what its name says. */
static void break_steady_lock(size_t kind, uint32_t place) {
    run(3 * LINE + place);
    CHECK_EQUAL(afe.rx->out[WORDS_OUT_LOCKED], 1);
    dropped = false;
    breaks[kind].happen();
    run(2);
    CHECK_EQUAL(dropped, true);
}

/* In any state, from the find to a running picture, and often with a second break close behind. */
static void break_unsteady_link(size_t kind, uint32_t place) {
    run(test_between(0, 5) * LINE + place);
    afe.rx->in[WORDS_IN_CLEAR] = test_one_in(2); /* so that the flags can rise again */
    unsteady = true;
    dut_clock(afe.rx, 1);
    afe.rx->in[WORDS_IN_CLEAR] = 0;
    breaks[kind].happen();
    if (test_one_in(2)) {
        run(test_between(0, 2));
        breaks[test_between(0, AFESIM_COUNT(breaks) - 1)].happen();
    }
}

RANDOM_TEST(lvds_word_side, receiver_word_side_random_breaks_at_every_place) {
    dut *const rx = dut_open(&afesim_host_lvds_word_side);
    for (size_t kind = 0; kind < AFESIM_COUNT(breaks); kind++) {
        for (uint32_t i = 0; i < ROUNDS * LINE; i++) {
            const uint32_t place = i % LINE;
            test_case("%s at pixel %u, round %u", breaks[kind].name, place, i / LINE);
            choose_link(rx, breaks[kind].happen == be_overdue || test_one_in(2));
            (i < LINE ? break_steady_lock : break_unsteady_link)(kind, place);
            run(test_between(LINE, 2 * LINE));
        }
    }
}
