# Table 8's defaults.
include other_registers.inc
expect register 0x03 0x00F 0x1EC
