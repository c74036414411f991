# A write or a read cut at each bit changes nothing, and leaves nothing behind for the next frame.
repeat $bits from 0 to 15
  write 0x17 $bits
  write 0x17 0xFF cut $bits
  read 0x17 cut $bits
  expect sdato_oe 0
  read 0x17 expect $bits
  include other_registers.inc
end

# Further clocks are ignored, even a whole second frame.
repeat $clocks from 1 to 33
  write 0x17 $clocks extra $clocks
  expect register 0x17 $clocks
  include other_registers.inc
end
send 0 001_0111 0011_0100  0 001_1000 1111_1111  0 001_1001 1111_1111
expect register 0x17 0x34
include other_registers.inc

# With SEN high, neither a whole frame nor a few stray clocks count.
shift 0 001_0111 1111_1111
shift 1 001_0111 0000
expect sdato_oe 0
wait 5
expect register 0x17 0x34
include other_registers.inc
write 0x17 0x43
expect register 0x17 0x43
include other_registers.inc

# SEN high between the bytes ends the frame.
send 0 001_0111
send 0111_1111
send
expect register 0x17 0x43
include other_registers.inc

# Back to back at the shortest gap, t8.
sck gap 200 ns
start write 0x17 0x11
start read 0x17 expect 0x11
start write 0x0E 0x22
start read 0x0E expect 0x22
start write 0x0E 0
start write 0x17 0xFF cut 15
wait serial
expect register 0x17 0x11
include other_registers.inc
