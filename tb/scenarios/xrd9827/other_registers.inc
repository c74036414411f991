# The power-up state of every register but 3, the green offset, which the serial tests write.
expect register 0 0x00 0x40 0x00
expect register 4 0x00 0x40 0x00 0x00
