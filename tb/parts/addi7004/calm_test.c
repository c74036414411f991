/* The short path of calm edges against the full one: two models get the same pins, and one of them
 * is told of an event before every edge. */
#include <string.h>

#include "base/random.h"
#include "parts/addi7004/rig.h"

enum {
    SEEDS = 150,
    EDGES = 3000,
    LINE = 200,
};

typedef struct choice {
    afesim_field_id field;
    uint16_t most;
} choice;

static const choice choices[] = {
    {ADDI7004_CLPOB_TOG1_REG0, LINE},
    {ADDI7004_CLPOB_TOG2_REG0, LINE},
    {ADDI7004_CLPOB_TOG1_REG1, LINE},
    {ADDI7004_RCP0, 3},
    {ADDI7004_PBLK0_TOG1, LINE},
    {ADDI7004_PBLK0_TOG2, LINE},
    {ADDI7004_PBLKMASK_END1, 3},
    {ADDI7004_INT_PBLK_POL, 3},
    {ADDI7004_SYNC_START_LOC, LINE},
    {ADDI7004_SYNC_CW_EN, 1},
    {ADDI7004_NUM_SYNC_WORD, 7},
    {ADDI7004_CTRL_WORD_EN, 1},
    {ADDI7004_SYNC_ALIGN, 1},
    {ADDI7004_SYNC_RISING_EN, 0x3C},
    {ADDI7004_SYNC_FALLING_EN, 0x3C},
    {ADDI7004_SHPLOC, 63},
    {ADDI7004_POL_HD, 1},
    {ADDI7004_POL_VD, 1},
    {ADDI7004_EXT_CLPOB, 1},
    {ADDI7004_EXT_PBLK, 1},
    {ADDI7004_CLI_DIVIDE, 1},
    {ADDI7004_TGCORE_RSTB, 1},
    {ADDI7004_TX_CTRL, 3},
    {ADDI7004_LVDS_TEST_EN_A, 1},
    {ADDI7004_LVDS_TEST_TYPE_A, 7},
    {ADDI7004_PREVENTUPDATE, 1},
    {ADDI7004_CLPOB_UPDT_SCK, 1},
    {ADDI7004_VDUPDATE, 2},
};

static addi7004_rig fast;
static addi7004_rig slow;
static uint64_t random_state;
static uint32_t calm_edges;

static uint32_t up_to(uint32_t most) {
    return (uint32_t)afesim_random_between(&random_state, 0, most);
}

static void start(void) {
    rig_start(&fast, &afesim_addi7004_core_model);
    calm_edges = 0;
}

static void set_both(enum addi7004_input pin, uint32_t level) {
    rig_pin(&fast, pin, level);
    rig_pin(&slow, pin, level);
}

static bool edge_agrees(void) {
    set_both(ADDI7004_IN_ADC_A, up_to(ADDI7004_FULL_SCALE));
    calm_edges +=
        addi7004_next_edge_is_calm(&fast.state.core.calm, &fast.state.core.timing, fast.in);
    addi7004_note_event(&slow.state.core.calm, &slow.state.core.timing);
    rig_edges(&fast, 1);
    rig_edges(&slow, 1);
    return memcmp(fast.out, slow.out, sizeof fast.out) == 0;
}

static void send_both(const choice *chosen) {
    const uint16_t address = afesim_field_address(chosen->field);
    const uint16_t word =
        afesim_field_insert(chosen->field, fast.model->peek_waiting(&fast.state, address),
                            (uint16_t)up_to(chosen->most));
    rig_send(&fast, address, word);
    rig_send(&slow, address, word);
}

static bool random_run_agrees(void) {
    start();
    for (size_t i = 0; i < AFESIM_COUNT(choices); i++) {
        rig_set(&fast, choices[i].field, (uint16_t)up_to(choices[i].most));
    }
    rig_set(&fast, ADDI7004_TGCORE_RSTB, 1);
    slow = fast;
    bool same = true;
    for (uint32_t i = 0; i < EDGES && same; i++) {
        const uint32_t move = up_to(LINE);
        if (move < 2) {
            set_both(ADDI7004_IN_HD, !fast.in[ADDI7004_IN_HD]);
        } else if (move == 2) {
            set_both(ADDI7004_IN_VD + up_to(2), up_to(1));
        } else if (move == 3) {
            send_both(&choices[up_to(AFESIM_COUNT(choices) - 1)]);
        }
        same = edge_agrees();
    }
    return same && calm_edges > EDGES / 10;
}

TEST(calm_edges_give_what_full_ones_do) {
    for (uint32_t seed = 1; seed <= SEEDS; seed++) {
        random_state = seed;
        const uint32_t failing_seed = random_run_agrees() ? 0 : seed;
        CHECK_EQUAL(failing_seed, 0);
    }
}

/* This sets how long an event lasts. */
TEST(the_longest_sequence_after_a_late_hd_ends_in_time) {
    start();
    rig_set(&fast, ADDI7004_SHPLOC, 44);
    rig_set(&fast, ADDI7004_NUM_SYNC_WORD, 7);
    rig_set(&fast, ADDI7004_CTRL_WORD_EN, 1);
    rig_set(&fast, ADDI7004_SYNC_ALIGN, 0);
    rig_set(&fast, ADDI7004_SYNC_START_LOC, 0);
    rig_set(&fast, ADDI7004_SYNC_CW_EN, 1);
    rig_pin(&fast, ADDI7004_IN_HD, 0);
    fast.cycle = 0;
    const uint32_t first = 1 + 1 + 14; /* the edge that samples HD, the late one, the slot (Q10) */
    CHECK_EQUAL(rig_at(&fast, first - 1, ADDI7004_OUT_IN_SEQUENCE), 0);
    CHECK_EQUAL(rig_at(&fast, first, ADDI7004_OUT_IN_SEQUENCE), 1);
    CHECK_EQUAL(rig_at(&fast, first + 7, ADDI7004_OUT_IN_SEQUENCE), 1);
    CHECK_EQUAL(rig_at(&fast, first + 8, ADDI7004_OUT_IN_SEQUENCE), 0);
}
