// Sends every code through the part, and wants it back from the receiver. It writes a trace to the
// file that its argument names.
#include <cstdint>
#include <cstdio>

#include <verilated_fst_c.h>

#include "Vboard.h"

namespace {

constexpr uint8_t low = 0;
constexpr uint8_t high = 1;
constexpr uint32_t codes = 4096;
constexpr uint32_t latency = 8 + 1; // the part's, and the receiver's
constexpr uint64_t step_ps = 55556; // three steps make a pixel at 6 MHz

uint16_t code_of(uint32_t pixel) {
    return static_cast<uint16_t>(pixel * 1237 % codes);
}

} // namespace

int main(int argc, char **argv) {
    Verilated::traceEverOn(true);
    Vboard board;
    VerilatedFstC trace;
    board.trace(&trace, 99);
    trace.open(argc > 1 ? argv[1] : "own_receiver.fst");

    // One pin a step: data that moves together with a clock is a race.
    uint64_t now_ps = 0;
    const auto set = [&](auto &pin, auto level) {
        pin = level;
        board.eval();
        trace.dump(now_ps += step_ps);
    };
    set(board.por_n, high);
    set(board.por_n, low);
    set(board.por_n, high);

    for (uint32_t i = 0; i < codes + latency; i++) {
        set(board.adcclk, high);
        set(board.adc, code_of(i));
        set(board.adcclk, low);
        if (i >= latency && board.pixel != code_of(i - latency)) {
            std::printf("FAIL: pixel %u is 0x%03x, not 0x%03x\n", i - latency, board.pixel,
                        code_of(i - latency));
            return 1;
        }
    }
    std::printf("PASS: all %u codes came back\n", codes);
    return 0;
}
