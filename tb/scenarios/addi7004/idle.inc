# Thirty idle pixels.
expect h_count 0 at 0..29
expect v_count 0 at 0..29
expect clpob_o 1 at 0..29
expect pblk_o 1 at 0..29
expect in_sequence 0 at 0..29
