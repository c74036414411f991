"""A host powers up an ADDI7004, runs three lines, and receives channel A from the LVDS pins.

It has one mistake. Every pixel arrives all the same, but a real part need not be so kind.
Run `make`, read what the chip says, and mend that line. Then try
`make PLUSARGS=+afesim_log_writes`, or leave out the write to PREVENTUPDATE.
It needs cocotb 1.8 or later; afesim's `make deps` puts one in build/venv.
"""

import cocotb
from cocotb.handle import HierarchyObject
from cocotb.triggers import Edge, FallingEdge, Timer

LINES, LINE_LENGTH, PIXELS = 3, 100, 64
SYNC0, SYNC1 = 0xF1C7, 0x0B39


async def write(board: HierarchyObject, address: int, data: int) -> None:
    half_period = Timer(100, "ns")
    await half_period
    board.sl.value = 0
    for bit in range(32):
        board.sdata.value = (data << 16 | address) >> bit & 1  # LSB first
        await half_period
        board.sck.value = 1
        await half_period
        board.sck.value = 0
    await half_period
    board.sl.value = 1


async def power_up(board: HierarchyObject) -> None:
    board.host_runs.value = 1
    await Timer(1, "us")
    await write(board, 0x30, 0x0001)  # SW_RESET
    await write(board, 0x9A, 0x3C1C)  # DOUTPHASEP and DOUTPHASEN
    await write(board, 0x57, 60)  # CLPOB begins
    await write(board, 0x58, 80)  # and ends
    await write(board, 0xA8, 2)  # NUM_SYNC_WORD
    await write(board, 0xA9, SYNC0)
    await write(board, 0xAA, SYNC1)
    await write(board, 0xBC, 9)  # SYNC_START_LOC: where the sample taken at HD comes out
    await write(board, 0xBD, 0x0003)  # the sync words end just before it, on every line
    await write(board, 0x00, 0x0000)  # out of standby
    await write(board, 0x01, 0x0000)  # reference buffers on
    await Timer(500, "ns")  # the references settle
    await write(board, 0x33, 0x0001)  # TGCORE_RSTB
    await Timer(100, "us")  # the timing core settles
    await write(board, 0xA0, 0x0000)  # LVDS drivers on
    await write(board, 0xA2, 0x0088)  # single port, with TCLK's edges in the middle of each bit
    await write(board, 0x38, 0x0000)  # PREVENTUPDATE
    await write(board, 0x31, 0x0001)  # OUT_CONTROL
    await Timer(1, "us")


async def shift_in(board: HierarchyObject, bits: int, window: int = 0) -> int:
    """Takes a bit at each edge of TCLK."""
    for _ in range(bits):
        await Edge(board.tclk0)
        window = (window << 1 | int(board.lane0.value)) & 0xFFFFFFFF
    return window


async def receive(board: HierarchyObject, lines: list[list[int]]) -> None:
    while True:
        window = 0
        while window != SYNC0 << 16 | SYNC1:
            window = await shift_in(board, 1, window)
        lines.append([await shift_in(board, 16) >> 2 for _ in range(PIXELS)])


@cocotb.test()
async def three_lines(board: HierarchyObject) -> None:
    await power_up(board)
    lines: list[list[int]] = []
    cocotb.start_soon(receive(board, lines))
    for cycle in range(LINES * LINE_LENGTH):
        await FallingEdge(board.cli)
        board.hd.value = int(cycle % LINE_LENGTH >= 4)
        board.vd.value = int(cycle >= 4)

    assert lines == [list(range(PIXELS))] * LINES, "the ramp did not arrive"
    print(f"received {len(lines)} sync sequences and {sum(map(len, lines))} pixels of the ramp")

    board.afe.monitor.done.value = 1
    await Timer(1, "ns")
    findings = int(board.afe.errors.value) + int(board.afe.warnings.value)
    assert findings == 0, "the host breaks the data sheet's rules"
