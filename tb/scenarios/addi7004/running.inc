# The shortest way to a running part: single port on the even lanes, no line begun yet, and the
# CLPOB and PBLK registers updating at once. A real board needs the waits of power_up.scn.
# SCK equals CLI, so bit 32 of a started write comes late in cycle 31 and lands on edge 35.
clock 25 MHz
sck 25 MHz
write 0x00 0 0          # out of standby, reference buffers on
write TGCORE_RSTB 1
write 0xA0 0            # every LVDS driver on
write OUT_CONTROL 1
write CLPOB_UPDT_SCK 1
