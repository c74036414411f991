# 1 to the same registers, but for SW_RESET, VDUPDATE and PREVENTUPDATE.
write 0x00 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1
write 0x31 1 1 1 1 1 1 0 0 1 1 1 1
write 0x90 1 1 1 1 1 1 1 1 1 1 1 1
write 0xA0 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1
