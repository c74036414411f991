# A frame cut at each bit writes nothing, and leaves nothing behind for the next frame.
repeat $bits from 0 to 10
  write 3 $bits
  write 3 0xFF cut $bits
  expect register 3 $bits
  include other_registers.inc
end

# Only the first 11 bits count, even before a whole second frame.
repeat $clocks from 1 to 33
  write 3 $clocks extra $clocks
  expect register 3 $clocks
  include other_registers.inc
end
send 011 0011_0100  101 1111_1111
expect register 3 0x34
include other_registers.inc

# With LD high, neither a whole frame nor a few stray clocks count, whatever SYNCH is.
repeat $level from 0 to 1
  set synch $level
  write 3 0x34
  shift 011 1111_1111
  send
  expect register 3 0x34
  include other_registers.inc
  shift 101
  write 3 0x43
  expect register 3 0x43
  include other_registers.inc
end

# LD high after the select bits ends the frame.
send 011
send 1111_1111
expect register 3 0x43
include other_registers.inc

# Back to back, with a cut frame among them: under one SYNCH pulse, then under one each.
sck gap 40 ns
repeat 2
  start write 1 0x11
  start write 3 0x22
  start write 3 0xFF cut 10
  start write 5 0x33
  wait serial
  expect register 0 0x00 0x11 0x00 0x22 0x00 0x33 0x00 0x00
  reset
  set synch 0
end
