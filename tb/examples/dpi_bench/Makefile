# A SystemVerilog bench that calls the C model. In a copy of this folder: make AFESIM_DIR=/path/to/afesim
AFESIM_DIR ?= ../../..
BUILD := $(if $(wildcard ../../../sim.mk),../../../build/examples,build)
SIM_MK := $(subst $() ,\ ,$(AFESIM_DIR))/sim.mk # with any spaces escaped
$(if $(wildcard $(SIM_MK)),,$(error $(AFESIM_DIR) has no sim.mk: set AFESIM_DIR to afesim's folder or to PREFIX/share/afesim))
include $(SIM_MK)

test: $(call afesim_program,dpi_bench)
	$<

DPI := $(AFESIM_ROOT)tb/dpi/afesim_dpi
$(eval $(call afesim_bench,dpi_bench,bench,$(DPI).sv $(call afesim_rtl,addi7100) bench.sv,$(DPI).c,--main --timing))
