# One update from mid level. With 32 pixels and a gain of 8 the accumulator moves by the error.
write 0x0B 0
write 0x0C 1
pulse clamp 32
wait 34
