# RSTB comes $cycles into a line on which every signal moves, triggers and hits. The clock stays
# stopped, so that the next word lands on the fourth edge, before the pipelines can have emptied.
write 0x00 0 0
write TGCORE_RSTB 1
write CLPOB_UPDT_SCK 1
write CLPOB_TOG1_REG0 1 3
write PBLK0_TOG1 2 4
write 0xBA 0x3C 0x3C 1 2        # every trigger, and a hit at pixel 1
write 0xA8 0xF
pulse hd 1
pulse vd 1
wait $cycles
clock stop
set hd 1
set vd 1
reset
