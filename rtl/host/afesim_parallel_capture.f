rtl/host/afesim_parallel_capture.v
