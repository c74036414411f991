/* The training report as text. */
#include "driver/training/training.h"

enum {
    LINE_SIZE = 128
};

typedef struct line {
    char text[LINE_SIZE];
    size_t length;
    afesim_printer *print;
    void *context;
} line;

typedef struct verdict {
    const char *finding; /* L, S, D and W after a $ are the lane, source lane, delay and window */
    const char *next;
} verdict;

static const verdict verdicts[] = {
    [AFESIM_LINK_FINE] = {"locked: TCLK_DEL $D, in a clean window of $W", NULL},
    [AFESIM_LINK_NO_CLOCK] =
        {"no clock: the receiver sees no TCLK",
         "check that CLI runs and RSTB is high, then the serial wires, then the TCLK pair"},
    [AFESIM_LINK_DEAD_LANE] =
        {"dead lane: lane $L follows none of the part's lanes",
         "probe DOUT$L at its 100 ohm termination, and check the receiver's pins and port mode"},
    [AFESIM_LINK_INVERTED_PAIR] =
        {"swapped pair: lane $L is inverted",
         "exchange P and N of DOUT$L, or invert that input in the receiver"},
    [AFESIM_LINK_EXCHANGED_LANES] = {"lanes exchanged: lane $L carries the part's DOUT$S",
                                     "correct the receiver's pin assignment for DOUT$L and DOUT$S"},
    [AFESIM_LINK_BIT_ORDER] = {"wrong bit order: lane $L has the word backwards",
                               "give the receiver's lsb_first the value of the part's LSB_ALIGN"},
    [AFESIM_LINK_BYTE_ORDER] =
        {"wrong byte order: lane $L has the byte that its neighbour should have",
         "give the receiver's tx_ctrl the value of the part's TX_CTRL"},
    [AFESIM_LINK_NO_WINDOW] =
        {"no clean window: lane $L has errors wherever the others are clean",
         "check the termination of DOUT$L and its length against TCLK, or lower the pixel rate"},
    [AFESIM_LINK_NO_LOCK] =
        {"no lock: lane $L has the training word, but the sync words did not hold",
         "check that HD runs, and that the receiver has the same sync words and line length"},
};

static void put(line *out, char letter) {
    if (out->length < LINE_SIZE - 1) {
        out->text[out->length++] = letter;
    }
}

static void put_digit(line *out, uint32_t digit) {
    put(out, (char)('0' + digit));
}

static void put_text(line *out, const char *text) {
    while (*text != '\0') {
        put(out, *text++);
    }
}

static void end_line(line *out) {
    while (out->length > 0 && out->text[out->length - 1] == ' ') {
        out->length--;
    }
    out->text[out->length] = '\0';
    out->print(out->context, out->text);
    out->length = 0;
}

static uint32_t figure(const afesim_training_report *report, char name) {
    switch (name) {
    case 'L':
        return report->lane;
    case 'S':
        return report->source_lane;
    case 'D':
        return report->tclk_delay;
    default:
        return report->window;
    }
}

static void put_filled_in(line *out, const char *text, const afesim_training_report *report) {
    for (; *text != '\0'; text++) {
        if (*text == '$') {
            put_digit(out, figure(report, *++text));
        } else {
            put(out, *text);
        }
    }
}

static void print_row(line *out, const afesim_training_report *report, uint32_t lanes) {
    for (size_t delay = 0; delay < report->delay_count; delay++) {
        if ((report->clean[delay] & lanes) == lanes) {
            put_text(out, " .");
        } else {
            put_text(out, (report->found[delay] & lanes) == lanes ? " e" : " x");
        }
    }
    end_line(out);
}

static void print_eye(line *out, const afesim_training_report *report) {
    put_text(out, "TCLK_DEL ");
    for (uint32_t delay = 0; delay < report->delay_count; delay++) {
        put(out, ' ');
        put_digit(out, delay);
    }
    end_line(out);
    for (uint32_t lane = 0; lane < AFESIM_ADDI7004_LANES; lane++) {
        if (afesim_has_lane(report->lanes, lane)) {
            put_text(out, "lane ");
            put_digit(out, lane);
            put_text(out, "   ");
            print_row(out, report, 1U << lane);
        }
    }
    put_text(out, "all lanes");
    print_row(out, report, report->lanes);
    if (report->window > 0) {
        put_text(out, "chosen   ");
        for (uint32_t delay = 0; delay < report->delay_count; delay++) {
            put_text(out, delay == report->tclk_delay ? " ^" : "  ");
        }
        end_line(out);
    }
    put_text(out, "legend: . clean   e word found, with errors   x word not found");
    end_line(out);
}

static void print_others(line *out, const afesim_training_report *report) {
    const uint32_t others = report->faulty_lanes & ~(1U << report->lane);
    if (others == 0 || report->fault == AFESIM_LINK_NO_CLOCK) {
        return;
    }
    put_text(out, "lanes with the same fault:");
    for (uint32_t lane = 0; lane < AFESIM_ADDI7004_LANES; lane++) {
        if (afesim_has_lane(others, lane)) {
            put(out, ' ');
            put_digit(out, lane);
        }
    }
    end_line(out);
}

void afesim_training_print(const afesim_training_report *report, afesim_printer *print,
                           void *context) {
    line out;
    out.length = 0;
    out.print = print;
    out.context = context;
    print_eye(&out, report);
    const verdict *const said = &verdicts[report->fault];
    put_filled_in(&out, said->finding, report);
    end_line(&out);
    print_others(&out, report);
    if (said->next != NULL) {
        put_text(&out, "next: ");
        put_filled_in(&out, said->next, report);
        end_line(&out);
    }
}
