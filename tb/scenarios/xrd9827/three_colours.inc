# Gains 1, 2, 3 and offsets 0x11, 0x22, 0x33 for red, green and blue.
write 0 0b000001_00
write 1 0x11
write 2 0b000010_00
write 3 0x22
write 4 0b000011_00
write 5 0x33
