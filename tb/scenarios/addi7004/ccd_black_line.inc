# A shielded line of ccd_example.scn: clamp on all but the dummy pixels.
expect pblk_o 0 at 6..29
expect pblk_o 1 at 30..155
expect clpob_o 1 at 0..57
expect clpob_o 0 at 58..149
wait 150
