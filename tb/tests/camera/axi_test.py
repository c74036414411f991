"""afesim_camera's two buses against cocotbext-axi, with random stalls on every channel."""
import logging
import random
import re
from pathlib import Path
from typing import Any, Iterator, NamedTuple

import cocotb
from cocotb.triggers import Combine, RisingEdge, Timer
from cocotbext.axi import AxiLiteBus, AxiLiteMaster, AxiResp, AxiStreamBus, AxiStreamSink

NO_CLOCK, IN_RESET, WRITE_LOST = 1 << 31, 1 << 30, 1 << 29
PIXELS, LINES = range(4, 28), range(1, 4)


class Field(NamedTuple):
    offset: int
    lsb: int
    mask: int
    kind: str


def read_manual() -> dict[str, Field]:
    """The register map as users see it."""
    page = Path(__file__).parents[3] / "docs/registers/camera.md"
    row = r"\| (0x\w+) \| `\[(\d+)(?::(\d+))?\]` \| `(\w+)` \| (\w+) \|"
    return {
        name: Field(int(at, 16), int(lsb or msb), (2 << int(msb)) - (1 << int(lsb or msb)), kind)
        for at, msb, lsb, name, kind in re.findall(row, page.read_text())
    }


FIELDS = read_manual()
SCRATCH = FIELDS["SCRATCH"].offset


def stalls(share: float) -> Iterator[bool]:
    """Runs of stalls, so that a channel can fall far behind the others."""
    while True:
        yield from [random.random() < share] * random.choice([1, 1, 1, 2, 9])


class Board:
    def __init__(self, dut: Any) -> None:
        self.dut = dut
        dut.test_runs.value = 1
        logging.getLogger("cocotb.axi_bench").setLevel(logging.ERROR)
        self.cpu = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axil"), dut.s_axil_aclk,
                                 dut.s_axil_aresetn, reset_active_level=False)
        self.sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.m_axis_aclk,
                                  dut.m_axis_aresetn, reset_active_level=False, byte_lanes=1)
        writes, reads = self.cpu.write_if, self.cpu.read_if
        self.channels = [writes.aw_channel, writes.w_channel, writes.b_channel,
                         reads.ar_channel, reads.r_channel]

    def stall_bus(self) -> None:
        for channel in self.channels:
            channel.set_pause_generator(stalls(0.4))

    async def power_on(self, bus_half_ps: int, sink_half_ps: int) -> None:
        dut = self.dut
        dut.bus_half_ps.value, dut.sink_half_ps.value = bus_half_ps, sink_half_ps
        dut.clk_runs.value = 1
        dut.rst_n.value = dut.s_axil_aresetn.value = dut.m_axis_aresetn.value = 0
        await Timer(200, "ns")
        dut.rst_n.value = 1
        await RisingEdge(dut.m_axis_aclk)
        dut.m_axis_aresetn.value = 1
        await RisingEdge(dut.s_axil_aclk)
        dut.s_axil_aresetn.value = 1
        await Timer(100, "ns")

    async def get(self, name: str) -> int:
        field = FIELDS[name]
        return int((await self.cpu.read_dword(field.offset) & field.mask) >> field.lsb)

    async def put(self, **values: int) -> None:
        for name, value in values.items():
            field = FIELDS[name]
            rest = await self.cpu.read_dword(field.offset) & ~field.mask
            await self.cpu.write_dword(field.offset, rest | value << field.lsb)

    async def start_video(self) -> None:
        await self.put(LINE_LENGTH=32, FIELD_LINES=5, FIRST_PIXEL=PIXELS[0], LAST_PIXEL=PIXELS[-1],
                       FIRST_LINE=LINES[0], LAST_LINE=LINES[-1], SYNC_ENABLE=1, VIDEO_ENABLE=1)

    async def take_line(self) -> tuple[int, int, int]:
        """A packet's field, line and length. It must begin a line, and be rightly marked."""
        packet = await self.sink.recv(compact=False)
        field, line = packet.tdata[0] >> 32 & 0xFFFF, packet.tdata[0] >> 16 & 0xFFFF
        assert line in LINES
        assert packet.tdata == [(x ^ 0xFFFF) << 48 | field << 32 | line << 16 | x
                                for x in PIXELS[:len(packet.tdata)]]
        assert packet.tuser == [line == LINES[0]] + [0] * (len(packet.tdata) - 1)
        return field, line, len(packet.tdata)

    async def use_register(self, offset: int, turns: int) -> None:
        """Writes random bytes of a register that no other caller uses, and reads it back."""
        writable = sum(field.mask for field in FIELDS.values()
                       if field.offset == offset and field.kind in ("setting", "control"))
        word = await self.cpu.read_dword(offset)
        for _ in range(turns):
            first = random.randrange(4)
            data = random.randbytes(random.randint(1, 4 - first))
            assert (await self.cpu.write(offset + first, data)).resp == AxiResp.OKAY
            changed = writable & ((1 << 8 * len(data)) - 1) << 8 * first
            word = word & ~changed | int.from_bytes(data, "little") << 8 * first & changed
            answer = await self.cpu.read(offset, 4)
            assert (answer.resp, int.from_bytes(answer.data, "little")) == (AxiResp.OKAY, word)


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def registers_with_accesses_in_flight_together(dut: Any) -> None:
    board = Board(dut)
    board.stall_bus()
    live = {field.offset for field in FIELDS.values() if field.kind == "status"}
    for bus_half_ps in (2000, 6900, 23000):
        await board.power_on(bus_half_ps, 50000)
        assert await board.get("ID") == 0x7004
        await Combine(*(cocotb.start_soon(board.use_register(offset, 2))
                        for offset in range(0, 256, 4) if offset not in live))
    assert dut.offers_broken.value == 0


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def no_access_hangs_whenever_the_clock_or_the_reset_comes(dut: Any) -> None:
    board = Board(dut)
    board.stall_bus()
    await board.power_on(5000, 50000)

    async def disturb() -> None:
        while True:
            await Timer(random.randint(1, 1500), "ns")
            dut.clk_runs.value = random.random() < 0.6
            dut.rst_n.value = random.random() < 0.85

    disturbance = cocotb.start_soon(disturb())
    possible, flags_seen = {0}, 0
    for value in range(1, 250):
        landed = (await board.cpu.write(SCRATCH, value.to_bytes(4, "little"))).resp == AxiResp.OKAY
        possible = {0, value} if landed else possible | {value}
        answer = await board.cpu.read(SCRATCH, 4)
        word = int.from_bytes(answer.data, "little")
        assert bool(word & WRITE_LOST) == (not landed)
        assert bool(word & (NO_CLOCK | IN_RESET)) == (answer.resp == AxiResp.SLVERR)
        assert word & 0xFFFF in possible
        flags_seen |= word
    disturbance.kill()
    assert flags_seen >> 29 == 0b111
    dut.clk_runs.value = dut.rst_n.value = 1
    await Timer(200, "ns")
    await board.use_register(SCRATCH, 4)
    assert dut.offers_broken.value == 0


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def every_picture_reaches_a_sink_that_keeps_up(dut: Any) -> None:
    board = Board(dut)
    for sink_half_ps, share in ((3100, 0.4), (6945, 0.15), (11000, 0.0)):
        await board.power_on(20000, sink_half_ps)
        board.sink.clear()
        board.sink.set_pause_generator(stalls(share))
        await board.start_video()
        lines = [await board.take_line() for _ in range(6 * len(LINES))]
        assert lines == [(lines[0][0] + n, line, len(PIXELS)) for n in range(6) for line in LINES]
        assert await board.get("OVERFLOW") == 0
    assert dut.offers_broken.value == 0


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def a_slow_sink_gets_closed_lines_and_then_a_new_picture(dut: Any) -> None:
    board = Board(dut)
    await board.power_on(20000, 9000)
    board.sink.set_pause_generator(stalls(0.7))
    await board.start_video()
    lines = [await board.take_line() for _ in range(50)]
    for (field, line, length), (next_field, next_line, _) in zip(lines, lines[1:]):
        carries_on = length == len(PIXELS) and (next_field, next_line) == (field, line + 1)
        assert carries_on or (next_field > field and next_line == LINES[0])
    assert any(length < len(PIXELS) for _, _, length in lines)
    assert await board.get("OVERFLOW") == 1
    assert dut.offers_broken.value == 0
