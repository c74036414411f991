# The examples in tb/examples/, and the DPI-C layer that one of them uses. See docs/own-design.md.
CHECKS += examples

$(BUILD)/bin/afesim-unit: $(call afesim_objects,tb/dpi/afesim_dpi.c)

.PHONY: examples
examples: $(AFESIM_LIBRARY) $(AFESIM_RUNTIME) ## a user's receiver against our part, and a bench that uses DPI-C
	$(call need,fst2vcd,gtkwave)
	+$(Q)SCRATCH=$(BUILD)/example-tests MAKE='$(MAKE)' RUNTIME=$(abspath $(afesim_runtime)) OUR_BUILD=$(BUILD) \
	    OBJECTS='$(LIBRARY_SOURCES:%.c=obj/%.o)' sh tb/examples/examples_test.sh
