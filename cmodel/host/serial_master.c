/* docs/host/serial-master.md */
#include "afesim/driver/table.h"
#include "host/clocked.h"

static const afesim_input input_pins[] = {
#include "afesim_serial_master.inputs.def"
};

static const afesim_output output_pins[] = {
#include "afesim_serial_master.outputs.def"
};

typedef enum stage {
    IDLE,
    LEAD,
    HEADER,
    WORD,
    NEXT,
    TAIL,
    LOAD,
    RELEASE,
    FINISH,
} stage;

typedef struct protocol {
    uint8_t header_bits;
    uint8_t address_bits;
    uint8_t word_bits;
    bool lsb_first;
    bool continuous;
    bool readable;
    bool shares_bus;
} protocol;

typedef struct master {
    stage stage;
    uint32_t cycle; /* of the quarter */
    uint32_t quarter;
    uint32_t slot; /* of the stage */
    uint32_t header;
    uint32_t word;
    bool read;
    bool more;
    bool selected;
    bool sck;
    bool sdo;
    bool synch;
    bool bus_oe;
    uint8_t read_data;
    bool read_valid;
} master;

static const protocol *protocol_of(const uint32_t *in) {
    static const protocol protocols[] = {
        [AFESIM_TABLE_ADDI7004] = {16, 8, 16, .lsb_first = true, .continuous = true},
        [AFESIM_TABLE_ADDI7100] = {8, 8, 16, .lsb_first = true, .continuous = true},
        [AFESIM_TABLE_AD9943] = {4, 3, 12, .lsb_first = true, .continuous = true},
        [AFESIM_TABLE_CS7622] = {8, 7, 8, .readable = true},
        [AFESIM_TABLE_XRD9827] = {3, 3, 8, .shares_bus = true},
    };
    const uint32_t part = in[MASTER_IN_PART];
    return &protocols[part < AFESIM_COUNT(protocols) ? part : AFESIM_TABLE_XRD9827];
}

static void clear(master *self) {
    *self = (master){0};
}

static bool is_ready(const master *self, const uint32_t *in) {
    return self->stage == NEXT || (self->stage == IDLE && in[MASTER_IN_PHASE_OK]);
}

static uint32_t slots_of(stage now, const protocol *part) {
    if (now == HEADER) {
        return part->header_bits;
    }
    return now == WORD ? part->word_bits : 1;
}

static void drive_pins(master *self, const protocol *part) {
    const stage now = self->stage;
    const bool shifting = now == HEADER || now == WORD;
    const uint32_t place = part->lsb_first ? self->slot : slots_of(now, part) - 1 - self->slot;
    self->selected = now >= HEADER && now <= TAIL;
    self->sck = shifting && (self->quarter == 1 || self->quarter == 2);
    self->sdo = shifting && ((now == HEADER ? self->header : self->word) >> place & 1U);
    self->synch = part->shares_bus && now != IDLE;
    self->bus_oe =
        part->shares_bus && (self->selected || now == LOAD || (now == LEAD && self->quarter >= 2));
}

static void take_word(master *self, const protocol *part, const uint32_t *in) {
    self->read = part->readable && in[MASTER_IN_CMD_READ];
    self->more = part->continuous && in[MASTER_IN_CMD_MORE];
    self->header = in[MASTER_IN_CMD_ADDRESS] % (1U << part->address_bits) |
                   (uint32_t)self->read << part->address_bits;
    self->word = in[MASTER_IN_CMD_DATA];
    self->stage = self->stage == IDLE ? LEAD : WORD;
}

static void end_slot(master *self, const protocol *part) {
    if (++self->slot < slots_of(self->stage, part)) {
        return;
    }
    self->slot = 0;
    self->read_valid = self->stage == WORD && self->read;
    self->stage = self->stage == WORD && !self->more ? TAIL : self->stage + 1;
}

static void end_quarter(master *self, const protocol *part, bool sdi) {
    if (self->stage == WORD && self->read && self->quarter == 2) {
        self->read_data = (uint8_t)(self->read_data << 1U | sdi);
    }
    self->cycle = 0;
    self->quarter = (self->quarter + 1) % 4;
    if (self->quarter == 0) {
        end_slot(self, part);
    }
}

static void edge(master *self, const uint32_t *in) {
    const protocol *const part = protocol_of(in);
    drive_pins(self, part);
    self->read_valid = false;
    if (self->stage == IDLE || self->stage == NEXT) {
        if (in[MASTER_IN_CMD_VALID] && is_ready(self, in)) {
            take_word(self, part, in);
        }
    } else if (self->stage == FINISH) {
        self->stage = in[MASTER_IN_PHASE_OK] ? IDLE : FINISH;
    } else if (self->cycle++ >= in[MASTER_IN_DIVIDER]) {
        end_quarter(self, part, in[MASTER_IN_SDI]);
    }
}

static void show(const master *self, const uint32_t *in, uint32_t *out) {
    out[MASTER_OUT_BUSY] = self->stage != IDLE;
    out[MASTER_OUT_CMD_READY] = is_ready(self, in);
    out[MASTER_OUT_SELECT_N] = !self->selected;
    out[MASTER_OUT_SCK] = self->sck;
    out[MASTER_OUT_SDO] = self->sdo;
    out[MASTER_OUT_SYNCH] = self->synch;
    out[MASTER_OUT_BUS_OE] = self->bus_oe;
    out[MASTER_OUT_READ_DATA] = self->read_data;
    out[MASTER_OUT_READ_VALID] = self->read_valid;
}

AFESIM_CLOCKED_MODULE(serial_master, master);
