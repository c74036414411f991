# Your firmware against afesim_camera and the ADDI7004. In a copy of this folder: make AFESIM_DIR=/path/to/afesim
AFESIM_DIR ?= ../../..
BUILD := $(if $(wildcard ../../../sim.mk),../../../build/examples,build)
SIM_MK := $(subst $() ,\ ,$(AFESIM_DIR))/sim.mk # with any spaces escaped
$(if $(wildcard $(SIM_MK)),,$(error $(AFESIM_DIR) has no sim.mk: set AFESIM_DIR to afesim's folder or to PREFIX/share/afesim))
include $(SIM_MK)

test: $(call afesim_program,own_firmware)
	$< $(PLUSARGS)

# The lists share some files, and each may be named only once.
LISTS := tb/chip/addi7004_chip.f rtl/host/afesim_camera.f rtl/phy/afesim_fabric_phy.f
OURS := $(shell awk '/^[+rt]/ && !seen[$$0]++' $(LISTS:%=$(AFESIM_ROOT)%) | sed -E 's|^(\+incdir\+)?|&$(AFESIM_ROOT)|')
CHECKER := $(AFESIM_ROOT)tb/chip/afesim_chip_dpi.c
$(eval $(call afesim_bench,own_firmware,board,$(OURS) board.v,firmware.c cpu.cpp $(CHECKER),--timing -DAFESIM_DPI))
