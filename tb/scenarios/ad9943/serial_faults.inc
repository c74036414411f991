include ready.inc

# A frame cut at each bit writes nothing, and leaves nothing behind for the next frame.
repeat $bits from 0 to 15
  write 2 $bits
  write 2 0xFFF cut $bits
  expect register 2 $bits 0
  include other_registers.inc
end

# A continuous write cut in its second word keeps the first.
repeat $bits from 16 to 27
  write 2 $bits 0xFFF cut $bits
  expect register 2 $bits 0
  include other_registers.inc
end

# Up to 11 extra clocks are a short word; 12 are a word of ones for the next address.
repeat $clocks from 1 to 11
  write 2 $clocks extra $clocks
  expect register 2 $clocks 0
  include other_registers.inc
end
write 2 0x34 extra 12
expect register 2 0x34 0x3FF
include other_registers.inc

# With SL high, neither a whole frame nor a few stray clocks count, even once SL pulses.
shift 010 0 1111_1111_1111
send
expect register 2 0x34 0x3FF
include other_registers.inc
shift 101
write 3 0x321
expect register 2 0x34 0x321
include other_registers.inc

# SL high between address and word ends the frame.
send 010 0
send 1110_1111_1111
expect register 2 0x34 0x321
include other_registers.inc

# Back to back, with a cut frame among them.
sck gap 10 ns
start write 2 0x11
start write 2 0xFF cut 15
start write 3 0x222
start write 3 0x144
wait serial
expect register 2 0x11 0x144
include other_registers.inc
