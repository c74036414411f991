# Set-up for sync_matrix_*.scn. Each line there has three sequences of L words, which end just before
#   pixel 12, where HD rises;
#   pixel 24, where CLPOB falls;
#   pixel 36, by automatic sync: SYNC_ALIGN 0 from pixel 36 - L, and on a second line SYNC_ALIGN 1.
# Pixel 12's slot is cycle 26, so from cycle 25 - L, and every 12 cycles, a lane carries a pixel
# (0xB2D4), the sync words, the control word and a pixel. At all three pixels only CLPOB is active,
# so the control word is 0xC738. The cases take the four channels in turn.
only addi7004
include running.inc
include sync_words.inc
write INT_CLPOB_POL 0
write CLPOB_TOG1_REG0 14 24
write SYNC_RISING_EN 0x10 SYNC_FALLING_EN 0x04
feed adc constant 0x2CB5
