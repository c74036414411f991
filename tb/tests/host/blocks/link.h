/* What an ADDI7004 sends, bit by bit, over the wires into the receiver or its word
 * side. A test changes the members as it goes. */
#ifndef AFESIM_TESTS_HOST_BLOCKS_LINK_H
#define AFESIM_TESTS_HOST_BLOCKS_LINK_H

#include "tests/host/scoreboard.h"
#include "tests/lvds/wires.h"

enum {
    LINK_LOCK_LINES = 256, /* the time-out that docs/host/receiver.md gives */
    LINK_LEAD_IN = 16,     /* the steps after reset that have no late words */
};

typedef struct link_sender {
    uint32_t tx_ctrl;
    bool lsb_first;
    uint32_t sync_count;
    uint16_t sync_words[7];
    bool control_word;
    uint8_t status; /* the control word's bits other than VD */
    uint32_t line_length;
    uint32_t first_pixel;
    uint16_t pattern; /* if not 0, every word */
} link_sender;

typedef struct link {
    dut *rx;
    scoreboard scoreboard;
    link_sender sender;
    uint32_t x; /* of the next word; the first sync word is 0 */
    uint32_t y;
    lvds_wires wires; /* in bits */
    lvds_history under_way;
    uint64_t damage; /* inverts bits of the four words at `damage_x` of each line */
    uint32_t damage_x;
    uint32_t clk_bit;       /* the bit of a word at which `clk` rises */
    uint32_t more_clocks;   /* so many more `clk` cycles at each pixel, */
    uint32_t extra_clocks;  /* and up to so many more again */
    uint32_t surplus_words; /* every other pixel lacks its `clk` cycle, so many times */
} link;

/* Resets `rx` and sets both ends to short lines with three sync words and the control word. */
void link_open(link *self, dut *rx, uint32_t tx_ctrl, bool lsb_first);

/* Gives the receiver the sender's settings. */
void link_configure(link *self);

/* Configures a link fresh from reset so that its first sequence, LINK_LEAD_IN pixels on, is the
 * find: the slips fit, and the picture is too plain for a sync word. */
void link_ready_to_find(link *self);

uint32_t link_lane_bits(const link *self);
uint32_t link_lanes(const link *self);

/* Every lane gets `phase` bits of delay, and up to `skew` more. */
void link_delay(link *self, uint32_t phase, uint32_t skew);

void link_pixels(link *self, uint32_t count);
void link_lines(link *self, uint32_t count);

/* Runs until `locked` has that level, or ends the test. */
void link_await(link *self, bool locked);

/* Runs on to the start of a field, and forgets what the scoreboard has counted. */
void link_next_field(link *self);

void link_pulse(link *self, size_t pin, uint32_t level);
uint32_t link_read_lane(link *self, uint32_t lane, size_t output);

/* Waits for lock, and then wants two perfect pictures and no error. */
void link_expect_video(link *self);

#endif
