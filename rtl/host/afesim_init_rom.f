rtl/host/afesim_init_rom.v
