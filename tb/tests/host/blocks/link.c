#include "tests/host/blocks/link.h"

#include "tests/host/sync_words.h"

static const uint64_t each_channel = 0x0001000100010001;

void link_open(link *self, dut *rx, uint32_t tx_ctrl, bool lsb_first) {
    *self = (link){.rx = rx,
                   .sender = {.tx_ctrl = tx_ctrl,
                              .lsb_first = lsb_first,
                              .sync_count = 3,
                              .sync_words = {USUAL_SYNC_WORDS, 0x3D71, 0x96E5, 0x4C1B, 0xD82F},
                              .control_word = true,
                              .status = 0x0C,
                              .line_length = 32,
                              .first_pixel = 8}};
    scoreboard_open(&self->scoreboard, 0xFFFC * each_channel);
    rx->in[WORDS_IN_CHANNELS] = 15;
    link_configure(self);
    dut_reset(rx);
}

void link_configure(link *self) {
    const link_sender *const sender = &self->sender;
    uint32_t *const in = self->rx->in;
    in[WORDS_IN_TX_CTRL] = sender->tx_ctrl;
    in[WORDS_IN_LSB_FIRST] = sender->lsb_first;
    in[WORDS_IN_SYNC_COUNT] = sender->sync_count;
    in[WORDS_IN_CONTROL_WORD] = sender->control_word;
    for (size_t i = 0; i < AFESIM_COUNT(sender->sync_words); i++) {
        in[WORDS_IN_SYNC_WORD0 + i] = sender->sync_words[i];
    }
    in[WORDS_IN_LINE_LENGTH] = sender->line_length;
    in[WORDS_IN_FIRST_PIXEL] = sender->first_pixel;
    in[WORDS_IN_LAST_PIXEL] = sender->first_pixel + PICTURE_WIDTH - 1;
    dut_step(self->rx);
}

void link_ready_to_find(link *self) {
    scoreboard_open(&self->scoreboard, 0x0330 * each_channel);
    link_delay(self, link_lane_bits(self) - 8, 0);
    self->x = self->sender.line_length - LINK_LEAD_IN;
    link_configure(self);
}

uint32_t link_lane_bits(const link *self) {
    return self->sender.tx_ctrl % 2 == 1 ? 8 : 16;
}

uint32_t link_lanes(const link *self) {
    static const uint8_t lanes[] = {0x55, 0xFF, 0xAA, 0xFF};
    return lanes[self->sender.tx_ctrl];
}

void link_delay(link *self, uint32_t phase, uint32_t skew) {
    for (size_t lane = 0; lane < LVDS_LANES; lane++) {
        const bool extreme = test_one_in(2);
        self->wires.lanes[lane].delay =
            phase + (extreme ? skew * test_between(0, 1) : test_between(0, skew));
    }
}

static uint64_t next_words(const link *self) {
    const link_sender *const sender = &self->sender;
    if (sender->pattern != 0) {
        return sender->pattern * each_channel;
    }
    if (self->x < sender->sync_count) {
        return sender->sync_words[self->x] * each_channel;
    }
    if (self->x == sender->sync_count && sender->control_word) {
        const uint32_t status = sender->status | (self->y == 0 ? 0 : 0x20U);
        return ((status ^ 0xFFU) << 8U | status) * each_channel;
    }
    const uint32_t column = self->x - sender->first_pixel;
    return column < PICTURE_WIDTH ? self->scoreboard.picture[self->y][column] : 0;
}

/* Q12: TX_CTRL 1 has the low byte on the even lane, and 3 on the odd. */
static uint32_t lane_word(const link *self, uint32_t lane, uint64_t words) {
    const bool upper = link_lane_bits(self) == 8 && lane % 2 != self->sender.tx_ctrl / 2;
    return link_lanes(self) >> lane & 1U ? (uint16_t)(words >> (lane / 2 * 16 + upper * 8)) : 0;
}

/* Gives the lanes as they arrive meanwhile. */
static uint32_t send_bit(link *self, uint64_t words, uint32_t turn) {
    const uint32_t place = self->sender.lsb_first ? turn : link_lane_bits(self) - 1 - turn;
    uint32_t dout = 0;
    for (uint32_t lane = 0; lane < LVDS_LANES; lane++) {
        dout |= (lane_word(self, lane, words) >> place & 1U) << lane;
    }
    lvds_send(&self->under_way, dout, turn % 2 == 0);
    return lvds_arriving_dout(&self->wires, &self->under_way);
}

static void clock_receiver(link *self) {
    scoreboard_watch(&self->scoreboard, self->rx);
    dut_edge(self->rx);
}

static void deliver_bits(link *self, uint64_t words) {
    const uint32_t bits = link_lane_bits(self);
    const bool surplus = self->surplus_words > 0 && self->x % 2 == 0;
    self->surplus_words -= surplus;
    for (uint32_t i = 0; i < bits; i++) {
        self->rx->in[RECEIVER_IN_DOUT] = send_bit(self, words, i);
        dut_step(self->rx);
        dut_set(self->rx, RECEIVER_IN_TCLK, lvds_arriving_tclk(&self->wires, &self->under_way));
        if (i == self->clk_bit % bits && !surplus) {
            clock_receiver(self);
        }
    }
}

static void deliver_words(link *self, uint64_t words) {
    const uint32_t bits = link_lane_bits(self);
    uint64_t raw = 0;
    for (uint32_t i = 0; i < bits; i++) {
        const uint64_t dout = send_bit(self, words, i) & link_lanes(self);
        for (uint32_t lane = 0; lane < LVDS_LANES; lane++) {
            const uint32_t place = lane / 2 * 16 + (bits == 8 && lane % 2 == 0 ? 8 : 0);
            raw |= (dout >> lane & 1U) << (place + bits - 1 - i);
        }
    }
    self->rx->in[WORDS_IN_RAW_AB] = (uint32_t)raw;
    self->rx->in[WORDS_IN_RAW_CD] = (uint32_t)(raw >> 32U);
    self->rx->in[WORDS_IN_RAW_VALID] = !self->wires.tclk_dead;
    dut_step(self->rx);
    clock_receiver(self);
    dut_set(self->rx, WORDS_IN_RAW_VALID, 0);
}

void link_pixels(link *self, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const uint64_t words = next_words(self) ^ (self->x == self->damage_x ? self->damage : 0);
        if (self->rx->module != &afesim_host_addi7004_receiver) {
            deliver_words(self, words);
        } else {
            deliver_bits(self, words);
        }
        const uint32_t clocks = self->more_clocks + test_between(0, self->extra_clocks);
        for (uint32_t extra = 0; extra < clocks; extra++) {
            clock_receiver(self);
        }
        if (++self->x >= self->sender.line_length) {
            self->x = 0;
            self->y = (self->y + 1) % PICTURE_HEIGHT;
            self->rx->in[WORDS_IN_VD] = self->y != 0;
        }
    }
}

void link_lines(link *self, uint32_t count) {
    link_pixels(self, count * self->sender.line_length);
}

void link_await(link *self, bool locked) {
    for (uint32_t lines = 0; self->rx->out[WORDS_OUT_LOCKED] != locked; lines++) {
        if (lines == LINK_LOCK_LINES) {
            test_stop("locked is still %d after %d lines", !locked, LINK_LOCK_LINES);
        }
        link_lines(self, 1);
    }
}

void link_next_field(link *self) {
    do {
        link_pixels(self, 1);
    } while (self->x != 0 || self->y != 0);
    self->scoreboard.seen = (scoreboard_counts){0};
}

void link_pulse(link *self, size_t pin, uint32_t level) {
    dut_set(self->rx, pin, level);
    link_pixels(self, 1);
    dut_set(self->rx, pin, 0);
}

uint32_t link_read_lane(link *self, uint32_t lane, size_t output) {
    dut_set(self->rx, WORDS_IN_LANE_SELECT, lane);
    return self->rx->out[output];
}

void link_expect_video(link *self) {
    link_await(self, true);
    link_next_field(self);
    link_pulse(self, WORDS_IN_CLEAR, 1);
    link_next_field(self);
    link_lines(self, 2 * PICTURE_HEIGHT);
    CHECK_EQUAL(self->scoreboard.seen.pictures, 2);
    CHECK_EQUAL(self->scoreboard.seen.pixels, 2 * PICTURE_PIXELS);
    CHECK_EQUAL(self->scoreboard.seen.wrong, 0);
    CHECK_EQUAL(self->rx->out[WORDS_OUT_LOCK_LOST], 0);
    CHECK_EQUAL(self->rx->out[WORDS_OUT_LINK_ERROR], 0);
    CHECK_EQUAL(self->rx->out[WORDS_OUT_CONTROL_ERROR], 0);
    CHECK_EQUAL(self->rx->out[WORDS_OUT_OVERFLOW], 0);
}
