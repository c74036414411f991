# The CLPOB pin is low for edges 4 and 5, the PBLK pin for 7 and 8. The core's own signals go on.
set clpob_i 0 at 4
set clpob_i 1 at 6
set pblk_i 0 at 7
set pblk_i 1 at 9
expect clpob_o 1 0 0 1 at 9
expect pblk_o 1 0 0 1 at 12
