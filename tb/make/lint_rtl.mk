# Every RTL top passes Verilator -Wall, Icarus as Verilog-2005, and Yosys without a latch.
# A top is a module of a part, or any other rtl/<folder>/<top>.f.
DEBIAN_PACKAGES += verilator iverilog yosys
VERILATOR ?= verilator

RTL_LISTS := $(sort $(wildcard rtl/*/*.f))
RTL_TOPS := $(sort $(AFESIM_MODULES) $(basename $(notdir $(RTL_LISTS))))
rtl_list_of = $(filter %/$(or $(call afesim_part_of,$(1)),$(1)).f,$(RTL_LISTS))
rtl_files_of = $(shell grep '^rtl/' $(call rtl_list_of,$(1)) </dev/null)
rtl_inputs_of = $(call rtl_list_of,$(1)) $(call rtl_files_of,$(1)) \
    $(wildcard $(addsuffix *.vh,$(sort $(dir $(call rtl_files_of,$(1))))))
# Only a board may use vendor cells.
rtl_cells_of = $(if $(filter rtl/board/%,$(call rtl_list_of,$(1))),-p 'read_verilog -lib +/ice40/cells_sim.v')

.PHONY: lint-rtl
lint: lint-rtl
lint-rtl: $(RTL_TOPS:%=$(BUILD)/lint/%.rtl.ok)

.SECONDEXPANSION:
$(BUILD)/lint/%.rtl.ok: $$(call rtl_inputs_of,$$*)
	$(call need,$(VERILATOR),verilator)
	$(call need,iverilog,iverilog)
	$(call need,yosys,yosys)
	$(call say,LINT,$*)
	@mkdir -p $(@D)
	$(Q)$(VERILATOR) --lint-only -Wall --default-language 1364-2005 -f $(call rtl_list_of,$*) --top-module $*
	$(Q)iverilog -g2005 -t null -s $* -f $(call rtl_list_of,$*)
	$(Q)yosys -q $(call rtl_cells_of,$*) \
	    -p 'read_verilog -defer $(call rtl_files_of,$*); hierarchy -check -top $*; proc -noopt' \
	    -p 'check -assert; select -assert-none t:$$*latch* t:$$sr'
	@touch $@
