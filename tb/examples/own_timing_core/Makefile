# Your timing core against afesim's ADDI7004. In a copy of this folder: make AFESIM_DIR=/path/to/afesim
AFESIM_DIR ?= ../../..
BUILD := $(if $(wildcard ../../../sim.mk),../../../build/examples,build)
SIM_MK := $(subst $() ,\ ,$(AFESIM_DIR))/sim.mk # with any spaces escaped
$(if $(wildcard $(SIM_MK)),,$(error $(AFESIM_DIR) has no sim.mk: set AFESIM_DIR to afesim's folder or to PREFIX/share/afesim))
include $(SIM_MK)

PART = addi7004
DESIGN = my_timing_core.f
TOP = my_timing_core
MAP = clk=cli reset=~rstb pixel=h_count line=v_count standby={STANDBY_D,STANDBY_C,STANDBY_B,STANDBY_A}

$(eval $(call afesim_lockstep,sim,wave))
