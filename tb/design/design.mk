# The lockstep program for DESIGN=. Each list and top has its own folder, so going back to one is quick.
design_name := design_$(firstword $(shell printf %s '$(subst ','\'',$(foreach choice,DESIGN TOP,\
    $(call lockstep_design_choice,$(choice))))' | cksum))
design_folder := $(BUILD)/designs/$(design_name)
LOCKSTEP := $(design_folder)/lockstep
LOCKSTEP_SUMMARY := $(design_folder)/summary.txt
LOCKSTEP_OPTIONS += --wave-command "make $(afesim_wave)$$(cat $(design_folder)/choices)"

$(design_folder)/design.v: FORCE
	$(call need,$(VERILATOR),verilator)
	$(Q)ROOT=$(AFESIM_ROOT) $(foreach choice,PART MODULE $(LOCKSTEP_DESIGN_CHOICES),$(choice)=$$LOCKSTEP_$(choice)) \
	    sh $(AFESIM_ROOT)tb/design/for_lockstep.sh $(@D) $(VERILATOR)

# A mistake in the design shows before anything is compiled.
$(afesim_runtime)/tools $(BUILD)/obj/flags: | $(if $(lockstep_is_goal),$(design_folder)/design.v)

$(eval $(call afesim_adapt,$(design_name),afesim_design,$(design_folder)/design.v,$(design_folder)/design,-f $(design_folder)/files.f))
$(AFESIM_VERILATED)/$(design_name)/probes.sv: $(design_folder)/design.v

$(design_folder)/wiring.o: $(design_folder)/design.v $(AFESIM_ROOT)tb/lockstep/wiring.h | c-tools
	$(Q)$(CC) $(AFESIM_CPPFLAGS) $(CPPFLAGS) $(CFLAGS) -c $(@D)/wiring.c -o $@

$(eval $(call lockstep_program,$(LOCKSTEP),$(design_folder)/wiring.o $(call afesim_adapted,$(design_name))))
