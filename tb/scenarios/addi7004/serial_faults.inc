# A frame cut at each bit writes nothing, and leaves nothing behind for the next frame.
repeat $bits from 0 to 31
  write 0xA9 $bits
  write 0xA9 0xFFFF cut $bits
  expect register 0xA8 0 $bits 0
end

# A continuous write cut in its second word keeps the first.
repeat $bits from 32 to 47
  write 0xA9 $bits 0xFFFF cut $bits
  expect register 0xA9 $bits 0
end

# Up to 15 extra clocks are a short word; 16 are a word of ones for the next address.
repeat $clocks from 1 to 15
  write 0xA9 $clocks extra $clocks
  expect register 0xA9 $clocks 0
end
write 0xA9 0x1234 extra 16
expect register 0xA9 0x1234 0xFFFF 0

# With SL high, neither a whole frame nor a few stray clocks count.
shift 1001_0101_0000_0000 1111_1111_1111_1111
wait 5
expect register 0xA9 0x1234 0xFFFF 0
shift 101
write 0xAB 0x4321
expect register 0xA9 0x1234 0xFFFF 0x4321 0

# SL high between address and word ends the frame: the word becomes the next frame's address.
send 1001_0101_0000_0000
send 0000_0000_1111_1111
send
expect register 0xA9 0x1234 0xFFFF 0x4321 0
write 0xA9 0 0 0
include reset_values.inc
