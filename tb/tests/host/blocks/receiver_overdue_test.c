/* The wait for an irregular line ends in the middle of a sequence. The steps are counted from
 * docs/maintainers/receiver-cycles.md: if step t sees *start*, step t + N + 2 sees phase CONTROL
 * and the next one VERDICT. Either counts only if it comes before the first step that sees HUNT. */
#include "tests/host/blocks/link.h"

static link afe;

static void open_irregular(dut *rx, uint32_t tx_ctrl, uint32_t sync_count) {
    rx->in[WORDS_IN_IRREGULAR_LINES] = 1;
    link_open(&afe, rx, tx_ctrl, false);
    afe.sender.sync_count = sync_count;
    link_ready_to_find(&afe);
}

/* After a find at a `line_length` of 1, step t + 5 sees a silence of 4, t + 6 sees *overdue* and
 * t + 7 HUNT. In single port the hunt's first slip is that of reset, so the find is sure. */
TEST(receiver_judges_no_more_of_a_first_sequence_than_it_waits_for) {
    dut *const rx = dut_open(&afesim_host_lvds_word_side);
    for (uint32_t sync_count = 1; sync_count <= 7; sync_count++) {
        test_case("%u sync words", sync_count);
        open_irregular(rx, 0, sync_count);
        dut_set(rx, WORDS_IN_LINE_LENGTH, 1);
        link_pixels(&afe, LINK_LEAD_IN + afe.sender.line_length);
        CHECK_EQUAL(rx->out[WORDS_OUT_STATUS], sync_count <= 4 ? 0x2C : 0);
        CHECK_EQUAL(rx->out[WORDS_OUT_LANE_GOOD], sync_count <= 3 ? 0x55 : 0);
        CHECK_EQUAL(rx->out[WORDS_OUT_LANE_FOUND], sync_count <= 3 ? 0x55 : 0);
    }
}

/* The wait is 0 all through a usual line, so one step with a `line_length` of 0 ends it: the next
 * step sees *overdue*, and the one after it HUNT. */
static void send_line_overdue_at(uint32_t step) {
    const uint32_t *const out = afe.rx->out;
    link_pixels(&afe, step - 1);
    dut_set(afe.rx, WORDS_IN_LINE_LENGTH, 0);
    link_pixels(&afe, 1);
    dut_set(afe.rx, WORDS_IN_LINE_LENGTH, afe.sender.line_length);
    CHECK_EQUAL(out[WORDS_OUT_LOCKED], 1);
    link_pixels(&afe, 1);
    CHECK_EQUAL(out[WORDS_OUT_LOCKED], 0);
    link_pixels(&afe, afe.sender.line_length - afe.x);
}

/* Step 0 takes the first sync word. The last is in V after step N + 2; flag N-1, *whole* and
 * *start* take a step each, so t is N + 6. The line has a new status, and an error on lane 2. */
TEST(receiver_judges_a_sequence_up_to_the_step_that_finds_it_overdue) {
    dut *const rx = dut_open(&afesim_host_lvds_word_side);
    for (uint32_t sync_count = 1; sync_count <= 7; sync_count++) {
        const uint32_t start = sync_count + 6;
        const uint32_t control = start + sync_count + 2;
        const uint32_t verdict = control + 1;
        for (uint32_t overdue = start - 1; overdue <= verdict + 1; overdue++) {
            test_case("%u sync words, overdue at step %u", sync_count, overdue);
            open_irregular(rx, 1, sync_count);
            link_pixels(&afe, LINK_LEAD_IN + 2 * afe.sender.line_length - 1);
            link_pulse(&afe, WORDS_IN_CLEAR, 1);
            afe.sender.status = 0x10;
            afe.damage = UINT64_C(1) << 16U;
            send_line_overdue_at(overdue);
            const bool judged = verdict <= overdue;
            CHECK_EQUAL(rx->out[WORDS_OUT_STATUS], control <= overdue ? 0x30 : 0x2C);
            CHECK_EQUAL(rx->out[WORDS_OUT_LANE_GOOD], judged ? 0xFB : 0xFF);
            CHECK_EQUAL(rx->out[WORDS_OUT_LANE_FOUND], judged ? 0xFB : 0);
            CHECK_EQUAL(rx->out[WORDS_OUT_LINK_ERROR], judged);
            CHECK_EQUAL(link_read_lane(&afe, 2, WORDS_OUT_LANE_ERRORS), judged);
        }
    }
}
