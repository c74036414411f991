# Your receiver against afesim's XRD9827. In a copy of this folder: make AFESIM_DIR=/path/to/afesim
AFESIM_DIR ?= ../../..
BUILD := $(if $(wildcard ../../../sim.mk),../../../build/examples,build)
SIM_MK := $(subst $() ,\ ,$(AFESIM_DIR))/sim.mk # with any spaces escaped
$(if $(wildcard $(SIM_MK)),,$(error $(AFESIM_DIR) has no sim.mk: set AFESIM_DIR to afesim's folder or to PREFIX/share/afesim))
include $(SIM_MK)

test: $(call afesim_program,own_receiver)
	$< $(BUILD)/own_receiver.fst

wave: $(call afesim_program,own_receiver)
	-$< $(BUILD)/own_receiver.fst
	$(call afesim_gtkwave,$(BUILD)/own_receiver.fst)

$(eval $(call afesim_bench,own_receiver,board,$(call afesim_rtl,xrd9827) my_receiver.v board.v,bench.cpp))
