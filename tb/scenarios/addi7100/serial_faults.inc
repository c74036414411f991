# A frame cut at each bit writes nothing, and leaves nothing behind for the next frame.
repeat $bits from 0 to 23
  write 0x03 $bits
  write 0x03 0xFFFF cut $bits
  expect register 0x03 $bits 0x1EC
  include other_registers.inc
end

# A continuous write cut in its second word keeps the first.
repeat $bits from 24 to 39
  write 0x03 $bits 0xFFFF cut $bits
  expect register 0x03 $bits 0x1EC
  include other_registers.inc
end

# Up to 15 extra clocks are a short word; 16 are a word of ones for the next address.
repeat $clocks from 1 to 15
  write 0x03 $clocks extra $clocks
  expect register 0x03 $clocks 0x1EC
  include other_registers.inc
end
write 0x03 0x234 extra 16
expect register 0x03 0x234 0x7FF
include other_registers.inc

# With SL high, neither a whole frame nor a few stray clocks count.
shift 1100_0000 1111_1111_1111_1111
wait 5
expect register 0x03 0x234 0x7FF
include other_registers.inc
shift 101
write 0x04 0x321
expect register 0x03 0x234 0x321
include other_registers.inc

# SL high between address and word ends the frame.
send 1100_0000
send 1111_1111_1111_1111
send
expect register 0x03 0x234 0x321
include other_registers.inc

# Back to back, with a cut frame among them.
sck gap 10 ns
start write 0x03 0x111
start write 0x03 0x3FF cut 23
start write 0x04 0x222
start write 0x04 0x444
wait serial
expect register 0x03 0x111 0x444
include other_registers.inc
