# The power-up state in the Control Registers table.
include other_registers.inc
expect register 3 0x40
