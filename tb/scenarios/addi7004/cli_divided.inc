# With the divider matched to CLI, all the usual figures hold in pixels.
write 0x00 0 0
write TGCORE_RSTB 1
write 0xA0 0
write OUT_CONTROL 1
write CLPOB_UPDT_SCK 1
write CLPOB_TOG1_REG0 10 20
set adc_a 0x2CB5 at 0
set adc_a 0 at 1
expect h_count ramp 0 at 6..39 tick 0
expect h_count ramp 0 at 6..39 tick 50
expect clpob_o 1 0 at 15
expect word_a 0 0xB2D4 0 at 22
expect dout[0] bits 1011_0010_1101_0100 at 23 tick 0 every 4
expect tclk[0] bits 1010_1010_1010_1010 at 23 tick 0 every 4
lines 1 length 40
