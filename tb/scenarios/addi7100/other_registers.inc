# Table 8's defaults for every register but 0x03 and 0x04, which the serial tests write.
expect register 0x00 0x504 0 1          # CLAMP_EN 4, + 2 << 7, + 2 << 9
expect register 0x05 0 6 0 0xFFF 0xFFF 0 0 1 0 0
expect register 0xFF 0
