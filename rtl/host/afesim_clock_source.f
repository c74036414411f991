rtl/host/afesim_clock_source.v
