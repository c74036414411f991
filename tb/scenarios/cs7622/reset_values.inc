# Table 3's defaults.
include other_registers.inc
expect register 0x17 0x60
