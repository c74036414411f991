# Table I: all zero but the clamp level.
include other_registers.inc
expect register 2 128 0
