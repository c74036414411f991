#include <string.h>

#include "afesim/driver/table.h"
#include "tests/host/random_pins.h"
#include "tests/host/serial_wires.h"

enum {
    MAX_FRAME_CYCLES = 50000,
    CLOCKS_TO_BE_READY = 50000, /* the AD9943's power-on window, at two cycles a pixel */
};

typedef struct word {
    uint32_t address;
    uint32_t data;
    bool more;
    bool read;
} word;

/* The master, a part's model on its pins, and what a logic analyser would have seen. */
static struct {
    dut *master;
    dut *part;
    const afesim_serial_port *port;
    char bits[128];
    uint32_t selected_cycles;
    uint32_t busy_cycles;
    uint32_t results;
} rig;

static void cycle(void) {
    const uint32_t *const out = rig.master->out;
    const uint32_t sck = out[MASTER_OUT_SCK];
    dut_clock(rig.master, 1);
    const size_t clock = rig.part->module->clocks[0].input;
    dut_set(rig.part, clock, !rig.part->in[clock]);
    serial_wires(rig.master, rig.part, rig.port, false);
    const size_t count = strlen(rig.bits);
    if (!sck && out[MASTER_OUT_SCK] && count + 1 < sizeof rig.bits) {
        rig.bits[count] = out[MASTER_OUT_SDO] ? '1' : '0';
    }
    rig.selected_cycles += !out[MASTER_OUT_SELECT_N];
    rig.busy_cycles += out[MASTER_OUT_BUSY];
    rig.results += out[MASTER_OUT_READ_VALID];
}

static void open_rig(const char *name, afesim_table_part number, uint32_t divider) {
    const afesim_part *const part = afesim_part_find(name);
    memset(&rig, 0, sizeof rig);
    rig.master = dut_open(&afesim_host_serial_master);
    rig.part = dut_open_model(&part->modules[0]);
    rig.port = part->serial;
    rig.master->in[MASTER_IN_PART] = number;
    rig.master->in[MASTER_IN_DIVIDER] = divider;
    for (uint32_t i = 0; i < (number == AFESIM_TABLE_AD9943 ? CLOCKS_TO_BE_READY : 1); i++) {
        cycle();
    }
}

static void run_until(size_t output, uint32_t level) {
    for (uint32_t i = 0; rig.master->out[output] != level; i++) {
        if (i == MAX_FRAME_CYCLES) {
            test_stop("the frame does not end");
        }
        cycle();
    }
}

static void offer(word next) {
    uint32_t *const in = rig.master->in;
    run_until(MASTER_OUT_CMD_READY, 1);
    in[MASTER_IN_CMD_ADDRESS] = next.address;
    in[MASTER_IN_CMD_DATA] = next.data;
    in[MASTER_IN_CMD_MORE] = next.more;
    in[MASTER_IN_CMD_READ] = next.read;
    in[MASTER_IN_CMD_VALID] = 1;
    cycle();
    in[MASTER_IN_CMD_VALID] = 0;
    in[MASTER_IN_CMD_DATA] = next.data ^ 0xFFFFU;
}

/* The frame's last word, and time for the part to take it. */
static void send(word last) {
    offer(last);
    run_until(MASTER_OUT_BUSY, 0);
    for (uint32_t i = 0; i < 10; i++) {
        cycle();
    }
}

static uint32_t peek(uint16_t address) {
    return rig.part->module->model->peek(rig.part->state, address);
}

TEST(master_writes_the_addi7004) {
    open_rig("addi7004", AFESIM_TABLE_ADDI7004, 0);
    send((word){.address = 0xA9, .data = 0x1234, .read = true});
    CU_ASSERT_STRING_EQUAL(rig.bits, "1001010100000000"
                                     "0010110001001000");
    CHECK_EQUAL(peek(0xA9), 0x1234);
    CHECK_EQUAL(rig.selected_cycles, 4 * 33);
    CHECK_EQUAL(rig.busy_cycles, 4 * 36 + 1);
    CHECK_EQUAL(rig.results, 0);
    offer((word){.address = 0xAA, .data = 0xBEEF, .more = true});
    offer((word){.address = 0x00, .data = 0x8001, .more = true});
    send((word){.address = 0x00, .data = 0x7FFE});
    CHECK_EQUAL(strlen(rig.bits), 32 + 64);
    CHECK_EQUAL(peek(0xAA), 0xBEEF);
    CHECK_EQUAL(peek(0xAB), 0x8001);
    CHECK_EQUAL(peek(0xAC), 0x7FFE);
}

TEST(master_writes_the_addi7100) {
    open_rig("addi7100", AFESIM_TABLE_ADDI7100, 1);
    offer((word){.address = 0x03, .data = 0x02A7, .more = true});
    send((word){.data = 0x0401});
    CU_ASSERT_STRING_EQUAL(rig.bits, "11000000"
                                     "1110010101000000"
                                     "1000000000100000");
    CHECK_EQUAL(peek(0x03), 0x2A7);
    CHECK_EQUAL(peek(0x04), 0x401);
}

TEST(master_writes_the_ad9943) {
    open_rig("ad9943", AFESIM_TABLE_AD9943, 2);
    offer((word){.address = 0xFA, .data = 0xF0C5, .more = true}); /* with bits that it lacks */
    send((word){.data = 0x0381});
    CU_ASSERT_STRING_EQUAL(rig.bits, "0100"
                                     "101000110000"
                                     "100000011100");
    CHECK_EQUAL(peek(0x02), 0xC5);
    CHECK_EQUAL(peek(0x03), 0x381);
}

TEST(master_writes_and_reads_the_cs7622) {
    open_rig("cs7622", AFESIM_TABLE_CS7622, 1);
    send((word){.address = 0x96, .data = 0xFFA3, .more = true});
    CU_ASSERT_STRING_EQUAL(rig.bits, "00010110"
                                     "10100011");
    CHECK_EQUAL(peek(0x16), 0xA3);
    CHECK_EQUAL(rig.results, 0);
    send((word){.address = 0x25, .read = true});
    CHECK_EQUAL(rig.master->out[MASTER_OUT_READ_DATA], 0xCC); /* the device ID */
    send((word){.address = 0x16, .read = true});
    CHECK_EQUAL(rig.master->out[MASTER_OUT_READ_DATA], 0xA3);
    CHECK_EQUAL(rig.results, 2);
}

TEST(master_writes_the_xrd9827_at_the_slowest_rate) {
    open_rig("xrd9827", AFESIM_TABLE_XRD9827, 255);
    send((word){.address = 0x03, .data = 0xC5, .more = true, .read = true});
    CU_ASSERT_STRING_EQUAL(rig.bits, "011"
                                     "11000101");
    CHECK_EQUAL(peek(0x03), 0xC5);
    CHECK_EQUAL(rig.selected_cycles, 1024 * 12);
}

TEST(master_turns_the_bus_round_in_phase) {
    dut *const master = dut_open(&afesim_host_serial_master);
    master->in[MASTER_IN_PART] = AFESIM_TABLE_XRD9827;
    master->in[MASTER_IN_PHASE_OK] = 0;
    master->in[MASTER_IN_CMD_VALID] = 1;
    dut_clock(master, 5);
    CHECK_EQUAL(master->out[MASTER_OUT_BUSY], 0);
    master->in[MASTER_IN_PHASE_OK] = 1;
    CHECK_EQUAL(dut_clock_until(master, MASTER_OUT_SYNCH, 1, 99), 2);
    master->in[MASTER_IN_PHASE_OK] = 0;
    CHECK_EQUAL(dut_clock_until(master, MASTER_OUT_BUS_OE, 1, 99), 2);
    CHECK_EQUAL(dut_clock_until(master, MASTER_OUT_SELECT_N, 0, 99), 2);
    CHECK_EQUAL(dut_clock_until(master, MASTER_OUT_SELECT_N, 1, 99), 4 * 12);
    CHECK_EQUAL(dut_clock_until(master, MASTER_OUT_BUS_OE, 0, 99), 4);
    dut_clock(master, 50);
    master->in[MASTER_IN_PHASE_OK] = 1;
    CHECK_EQUAL(dut_clock_until(master, MASTER_OUT_SYNCH, 0, 99), 2);
}

TEST(master_takes_no_word_for_a_number_that_no_part_has) {
    dut *const master = dut_open(&afesim_host_serial_master);
    for (uint32_t number = 0; number < 8; number++) {
        const bool has_part = afesim_part_at(number) != NULL;
        master->in[MASTER_IN_CMD_VALID] = 1;
        dut_set(master, MASTER_IN_PART, number);
        dut_set(master, MASTER_IN_RST_N, 0);
        CHECK_EQUAL(master->out[MASTER_OUT_CMD_READY], has_part);
        dut_set(master, MASTER_IN_RST_N, 1);
        CHECK_EQUAL(master->out[MASTER_OUT_CMD_READY], has_part);
        dut_clock(master, 8);
        CHECK_EQUAL(master->out[MASTER_OUT_BUSY], has_part);
        CHECK_EQUAL(master->out[MASTER_OUT_SELECT_N], !has_part);
    }
}

/* One edge takes the word, LEAD is a slot, and the pin is a cycle behind the state. */
TEST(master_times_a_slot_at_every_divider) {
    dut *const master = dut_open(&afesim_host_serial_master);
    master->in[MASTER_IN_CMD_VALID] = 1;
    master->in[MASTER_IN_PHASE_OK] = 1;
    for (uint32_t divider = 0; divider < 256; divider++) {
        master->in[MASTER_IN_DIVIDER] = divider;
        dut_reset(master);
        CHECK_EQUAL(dut_clock_until(master, MASTER_OUT_SELECT_N, 0, 2000), 4 * (divider + 1) + 2);
    }
}

RANDOM_TEST(serial_master, master_random) {
    static const pin_odds any_time[AFESIM_MAX_PINS] = {
        [MASTER_IN_CMD_VALID] = {6},   [MASTER_IN_CMD_READ] = {2}, [MASTER_IN_CMD_MORE] = {2},
        [MASTER_IN_CMD_ADDRESS] = {2}, [MASTER_IN_CMD_DATA] = {2}, [MASTER_IN_PHASE_OK] = {2},
        [MASTER_IN_SDI] = {1},
    };
    dut *const master = dut_open(&afesim_host_serial_master);
    for (uint32_t i = 0; i < 400000; i++) {
        if (!master->out[MASTER_OUT_BUSY]) {
            master->in[MASTER_IN_PART] = test_between(0, test_one_in(4) ? 7 : 4);
            master->in[MASTER_IN_DIVIDER] = test_one_in(80) ? random_level(8) : test_between(0, 2);
        }
        clock_with_random_pins(master, any_time, 1, 8000);
    }
}
