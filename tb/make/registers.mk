# The Verilog constants and the docs' tables are committed, so that rtl/ and docs/ work alone.
CHECKS += registers-fresh

# $(call for_each_listing,COMMAND) runs COMMAND with a new listing as $$new and its place as $$file.
define for_each_listing
	@mkdir -p $(BUILD)/$@
	$(Q)set -e; for part in $(AFESIM_PARTS); do \
	    for form in verilog:rtl/$$part/$${part}_registers.vh markdown:docs/registers/$$part.md; do \
	        file=$${form#*:}; new=$(BUILD)/$@/$${file##*/}; \
	        $(AFESIM) regs --part $$part --$${form%%:*} >$$new; $(1); \
	    done; \
	done
endef

.PHONY: registers registers-fresh
registers: $(AFESIM) ## remake the Verilog constants and docs tables from registers.def
	$(call for_each_listing,cmp -s $$new $$file || mv $$new $$file)

registers-fresh: $(AFESIM)
	$(call for_each_listing,cmp -s $$new $$file || { echo "$$file is stale: run 'make registers'"; exit 1; })
