# The lockstep regression as the two targets that afesim_lockstep names, for our Makefile and for yours.
# docs/regression.md describes them, and docs/own-design.md what they do with DESIGN=.
.PHONY: $(afesim_sim) $(afesim_wave)
$(afesim_sim):
lockstep_is_goal = $(filter $(afesim_sim) $(afesim_wave),$(or $(MAKECMDGOALS),$(.DEFAULT_GOAL)))

# What was typed stays as it is. Other tools leave a DESIGN or a TOP in the environment.
lockstep_choice = $(if $(filter file override,$(origin $(1))),$($(1)),$(value $(1)))
lockstep_design_choice = $(if $(findstring environment,$(origin $(1))),,$(call lockstep_choice,$(1)))
LOCKSTEP_DESIGN_CHOICES := DESIGN TOP MAP LATENCY

# These reach the recipes through the environment, so that no quote or $ in them is ever read.
lockstep_export = $(foreach choice,$(2),$(eval $(1): export LOCKSTEP_$(choice) := $$(call $(3),$(choice))))
$(call lockstep_export,$(afesim_sim) $(afesim_wave),PART TEST MODULE SEED RUNS TIMEOUT FROM JOBS EXPLAIN,lockstep_choice)
$(call lockstep_export,$(afesim_sim) $(afesim_wave),$(LOCKSTEP_DESIGN_CHOICES),lockstep_design_choice)
unexport TEST DESIGN MAP
lockstep_option = $${LOCKSTEP_$(2):+--$(1) "$$LOCKSTEP_$(2)"}
LOCKSTEP_OUTPUT := $(BUILD)
LOCKSTEP_OPTIONS := --output $(LOCKSTEP_OUTPUT) --jobs "$${LOCKSTEP_JOBS:-$$(nproc)}" \
    --scenarios $(AFESIM_ROOT)tb/scenarios --parts $(AFESIM_ROOT)tb/parts \
    $$([ "$${LOCKSTEP_EXPLAIN:-0}" = 0 ] || echo --explain) \
    $(call lockstep_option,part,PART) $(call lockstep_option,test,TEST) \
    $(call lockstep_option,module,MODULE) $(call lockstep_option,seed,SEED) \
    $(call lockstep_option,runs,RUNS) $(call lockstep_option,timeout,TIMEOUT)

# All of the harness but its main, for other programs to link as well. An installation has it built.
LOCKSTEP_OBJECTS := $(call afesim_objects,$(filter-out %/main.c,$(wildcard $(addprefix $(AFESIM_ROOT)tb/,\
    lockstep/*.c lockstep/random/*.c parts/*/random_profile.c parts/*/blocks.c parts/facts.c))))
LOCKSTEP_MAIN := $(call afesim_objects,$(AFESIM_ROOT)tb/lockstep/main.c)
AFESIM_HARNESS ?= $(LOCKSTEP_MAIN) $(LOCKSTEP_OBJECTS) $(OUR_LIBRARIES)

# $(call lockstep_rtl,PARTS) is what to link for the RTL of every module of these parts.
LOCKSTEP_PARTS := $(foreach part,$(AFESIM_PARTS),$(if $(wildcard $(AFESIM_ROOT)rtl/$(part)/$(part).f),$(part)))
lockstep_rtl = $(foreach part,$(1),$(foreach module,$(call afesim_modules_of,$(part)),$(call afesim_adapted,$(module))))
$(foreach part,$(LOCKSTEP_PARTS),$(foreach module,$(call afesim_modules_of,$(part)),\
    $(eval $(call afesim_adapt,$(module),$(module),$(call afesim_rtl,$(part)),$(AFESIM_ROOT)cmodel/$(part)/$(module),\
        -DAFESIM_RESET_FALLS))))

# $(call lockstep_program,PROGRAM,RTL) links the harness with that RTL.
define lockstep_program
$(1): $(AFESIM_RUNTIME) $(2) $(AFESIM_HARNESS)
	$$(call afesim_link_rtl)
endef
$(eval $(call lockstep_program,$(BUILD)/bin/lockstep,$(call lockstep_rtl,$(LOCKSTEP_PARTS))))
$(foreach part,$(LOCKSTEP_PARTS),\
    $(eval $(call lockstep_program,$(BUILD)/bin/lockstep-$(part),$(call lockstep_rtl,$(part)))))

ifeq ($(call lockstep_design_choice,DESIGN),)
# Build one part's RTL alone when PART, or a TEST of the form part/name, says which.
lockstep_named_part = $(if $(wildcard $(call lockstep_choice,TEST)),,$(firstword $(subst /, ,$(call lockstep_choice,TEST))))
lockstep_part := $(firstword $(filter $(LOCKSTEP_PARTS),$(or $(call lockstep_choice,PART),$(lockstep_named_part))))
# A misspelt PART must not cost the build of all five. Our own Makefile has the command to say more.
ifneq ($(and $(AFESIM_ROOT),$(call lockstep_choice,PART),$(if $(lockstep_part),,unknown)),)
$(call lockstep_export,afesim-known-part,PART,lockstep_choice)
.PHONY: afesim-known-part
$(afesim_runtime)/tools $(BUILD)/obj/flags: | $(if $(lockstep_is_goal),afesim-known-part)
afesim-known-part:
	@printf '%s\n' $(LOCKSTEP_PARTS) | grep -qixF -- "$$LOCKSTEP_PART" || \
	    { printf "afesim: there is no part '%s'; the parts are %s\n" "$$LOCKSTEP_PART" '$(LOCKSTEP_PARTS)' >&2; exit 2; }
endif
LOCKSTEP := $(BUILD)/bin/lockstep$(lockstep_part:%=-%)
LOCKSTEP_OPTIONS += --wave-command 'make $(afesim_wave)'
$(foreach choice,$(LOCKSTEP_DESIGN_CHOICES),$(if $(and $(filter command,$(origin $(choice))),$(value $(choice))),\
    $(if $(lockstep_is_goal),$(error $(choice)= is for a design of your own: name its file list with DESIGN=))))
else
include $(AFESIM_ROOT)tb/design/design.mk
endif

$(afesim_sim): $(LOCKSTEP)
	@rm -f $(LOCKSTEP_OUTPUT)/junit.xml $(LOCKSTEP_SUMMARY:%=&& cat %)
	$(Q)exec $< $(LOCKSTEP_OPTIONS) --junit $(LOCKSTEP_OUTPUT)/junit.xml

$(afesim_wave): $(LOCKSTEP)
	$(LOCKSTEP_SUMMARY:%=@cat %)
	$(Q)exec $< $(LOCKSTEP_OPTIONS) $(call lockstep_option,from,FROM) --wave $(LOCKSTEP_OUTPUT)/waves/latest
	$(call afesim_gtkwave,"$$(cat $(LOCKSTEP_OUTPUT)/waves/latest).fst","$$(cat $(LOCKSTEP_OUTPUT)/waves/latest).gtkw")
