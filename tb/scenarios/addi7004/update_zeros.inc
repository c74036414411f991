# Every address updates at once, and all that have a control bit of their own are cleared.
write 0xD0 0xFFFF 0xFFFF
write 0xD6 0xFFFF
write 0xDC 0xFFFF 0xFFFF 0xFFFF 0xFFFF 0xFFFF
write 0x00 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
write 0x31 0 0 0 0 0 0 0 0 0 0 0 0
write 0x90 0 0 0 0 0 0 0 0 0 0 0 0
write 0xA0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
