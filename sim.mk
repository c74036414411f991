# The Verilator and GTKWave rules. Any Makefile can include this file; docs/regression.md has an
# example. NAME is a build's own folder, so one top can be built in several ways.
#
#   $(eval $(call afesim_verilate,NAME,TOP,FILES[,VERILATOR FLAGS[,C++ FLAGS]]))
#       makes $(call afesim_model,NAME), an archive with the class V<TOP>
#   $(eval $(call afesim_adapt,NAME,TOP,FILES,PINS[,VERILATOR FLAGS[,C++ FLAGS]]))
#       makes $(call afesim_adapted,NAME): the same behind tb/lockstep/rtl.h. PINS.inputs.def and
#       PINS.outputs.def list its ports. With AFESIM_EVERY_PORT set, a port that is in neither must
#       have a reason in PINS.excused.def.
#   $(eval $(call afesim_bench,NAME,TOP,FILES,C AND C++ FILES[,VERILATOR FLAGS[,C++ FLAGS]]))
#       makes $(call afesim_program,NAME), linked with the afesim library
#   $(eval $(call afesim_lockstep,SIM,WAVE))
#       makes targets of these two names that do what our `make sim` and `make wave` do. Set PART,
#       DESIGN, TOP, MAP and the other choices before it, or on the command line.
#   $(call afesim_rtl,FOLDER[,LIST])       the FILES of rtl/FOLDER/FOLDER.f, or of rtl/FOLDER/LIST.f
#   $(call afesim_link_rtl[,LIBRARIES])    a recipe: links its prerequisites, $(AFESIM_RUNTIME) too
#   $(call afesim_gtkwave,TRACE[,VIEW])    a recipe: opens GTKWave, or prints the paths
ifndef AFESIM_RUNTIME

afesim_callers_goal := $(.DEFAULT_GOAL)
afesim_here := $(patsubst %sim.mk,%,$(lastword $(MAKEFILE_LIST)))
ifndef AFESIM_LIBRARY
# Make splits a path at its spaces. If ours has any, a link in the build folder stands for it.
ifeq ($(wildcard $(afesim_here)tb/make/settings.mk),)
BUILD ?= build
define afesim_link_to_here
file='$(subst ','\'',$(MAKEFILE_LIST))'; \
until [ -f "$$file" ] || [ "$$file" = "$${file#* }" ]; do file=$${file#* }; done; \
folder=$$(CDPATH= cd "$$(dirname "$$file")" && pwd) && [ -f "$$folder/tb/make/settings.mk" ] && \
link='$(BUILD)'/afesim-$$(printf %s "$$folder" | cksum | cut -d' ' -f1) && \
mkdir -p '$(BUILD)' && ln -sfn "$$folder" "$$link" && echo "$$link/"
endef
afesim_here := $(or $(shell $(afesim_link_to_here)),$(error afesim: there is no tb/make/ beside sim.mk))
endif
$(if $(word 2,$(BUILD)),$(error afesim: BUILD='$(BUILD)' has a space: name the folder by a relative path))
include $(afesim_here)tb/make/settings.mk $(afesim_here)tb/make/library.mk
endif

VERILATOR ?= verilator
GTKWAVE ?= gtkwave
AFESIM_VERILATED ?= $(BUILD)/verilator
# A step is mostly short loops and calls around the logic, which these dissolve. Packing narrow
# signals into vectors costs more than it saves.
afesim_rtl_tuning := -fpeel-loops -finline-limit=2000 -fno-tree-vectorize
AFESIM_RTL_OPT ?= -O2 $(afesim_rtl_tuning)
# State starts as the bench's randReset() says. Warnings are for `make lint` to stop on.
AFESIM_VERILATOR_FLAGS := --cc -O3 -Wno-fatal --trace-fst --trace-max-width 1024 --timescale 1ps/1ps \
    --x-initial unique --x-assign unique -I$(or $(AFESIM_ROOT),.)

afesim_runtime := $(AFESIM_VERILATED)/runtime
afesim_runtime_units := verilated verilated_threads verilated_fst_c verilated_dpi
afesim_verilator_sh := sh $(AFESIM_ROOT)tb/make/scripts/verilator.sh
AFESIM_RUNTIME := $(afesim_runtime)/runtime.a

afesim_model = $(AFESIM_VERILATED)/$(1)/model.a
afesim_adapted = $(AFESIM_VERILATED)/$(1)/adaptor.o $(call afesim_model,$(1))
afesim_program = $(AFESIM_VERILATED)/$(1)/bench
afesim_rtl = $(subst +incdir+rtl/,+incdir+$(AFESIM_ROOT)rtl/,$(patsubst rtl/%,$(AFESIM_ROOT)rtl/%,\
    $(filter rtl/% +incdir+rtl/%,$(file <$(call afesim_list,rtl/$(1)/$(or $(2),$(1)).f)))))
afesim_list = $(or $(wildcard $(AFESIM_ROOT)$(1)),$(error afesim_rtl: there is no $(1). The lists in rtl/ are \
    $(patsubst $(AFESIM_ROOT)rtl/%,%,$(sort $(wildcard $(AFESIM_ROOT)rtl/*/*.f)))))

# Generated code and Verilator's own are not ours to mend, so their warnings are off.
afesim_cxx = $(CXX) @$(afesim_runtime)/cxxflags $(CPPFLAGS) $(CXXFLAGS)

# This changes when the tools do, and then everything Verilated is built again.
$(afesim_runtime)/tools: FORCE
	$(call need,$(VERILATOR),verilator)
	$(call need,$(CXX),g++)
	$(call need_header,zlib.h,zlib1g-dev)
	$(Q)$(afesim_verilator_sh) tools $(@D) '$(CXX) $(CPPFLAGS) $(CXXFLAGS)' $(VERILATOR)
	@! grep -q llz4 $(@D)/ldflags || { $(patsubst @%,%,$(call need_header,lz4.h,liblz4-dev)); }

# Verilator's headers take longer to compile than most models, so they are precompiled with and
# without the optimiser.
afesim_headers := $(afesim_runtime)/headers.h
afesim_use_headers := $$(test ! -d $(afesim_headers).gch || echo -include $(afesim_headers))
afesim_headers_made := $(afesim_headers)-O0 $(afesim_headers)-O2
$(afesim_headers_made): $(afesim_headers)%: $(afesim_runtime)/tools
	$(Q)$(afesim_verilator_sh) precompile $(afesim_headers) $* $(afesim_cxx) && touch $@

$(afesim_runtime)/%.o: $(afesim_runtime)/tools
	$(call say,CXX,$*.cpp)
	$(Q)$(afesim_cxx) -w -O1 -c "$$(cat $(@D)/include)/$*.cpp" -o $@

$(AFESIM_RUNTIME): $(afesim_runtime_units:%=$(afesim_runtime)/%.o) | $(afesim_headers_made)
	$(Q)rm -f $@ && $(AR) qcs $@ $^

# What runs once or only while tracing (slow.cpp) is not worth the optimiser's time.
define afesim_verilate
$(call remember,$(AFESIM_VERILATED)/$(1)/flags,$(subst ',,$(2) $(3) $(AFESIM_VERILATOR_FLAGS) $(4) $(AFESIM_RTL_OPT) $(5)))

$(AFESIM_VERILATED)/$(1)/verilated: $(AFESIM_VERILATED)/$(1)/flags $(afesim_runtime)/tools \
        $(filter %.v %.sv %.vlt,$(3)) $(AFESIM_ROOT)tb/make/scripts/verilator.sh \
        $(wildcard $(file <$(AFESIM_VERILATED)/$(1)/verilated))
	$$(call say,VERILATE,$(1))
	$(Q)$(afesim_verilator_sh) model $$(@D) $(2) '$(afesim_runtime_units)' \
	    $(VERILATOR) $(AFESIM_VERILATOR_FLAGS) $(4) $(3)

$(addprefix $(AFESIM_VERILATED)/$(1)/,fast.o extra.o): afesim_opt := $(AFESIM_RTL_OPT)
$(addprefix $(AFESIM_VERILATED)/$(1)/,fast.o slow.o extra.o): %.o: $(AFESIM_VERILATED)/$(1)/verilated | $(afesim_headers_made)
	$(Q)$(afesim_cxx) @$$(@D)/cxxflags $$(if $$(filter extra.o,$$(@F)),,$$(afesim_use_headers)) -w $$(afesim_opt) $(5) -c $$*.cpp -o $$@

$(call afesim_model,$(1)): $(addprefix $(AFESIM_VERILATED)/$(1)/,fast.o slow.o extra.o)
	$(Q)rm -f $$@ && $(AR) qcs $$@ $$^
endef

afesim_pin_lists = -I$(dir $(1)) -DAFESIM_INPUTS='"$(notdir $(1)).inputs.def"' \
    -DAFESIM_OUTPUTS='"$(notdir $(1)).outputs.def"'
afesim_excused_list = $(if $(AFESIM_EVERY_PORT),-DAFESIM_EXCUSED='"$(notdir $(1)).excused.def"')

define afesim_adapt
$(call afesim_verilate,$(1),$(2),$(AFESIM_ROOT)tb/lockstep/probes.vlt $(3) $(AFESIM_VERILATED)/$(1)/probes.sv,+1364-2005ext+v $(5),$(6))

$(AFESIM_VERILATED)/$(1)/probes.sv: $(AFESIM_ROOT)tb/lockstep/probes.sv.in $(wildcard $(dir $(4))*puts.def) \
        $(AFESIM_VERILATED)/$(1)/flags | c-tools
	$(Q)$(CC) -E -P -x c -DAFESIM_TOP=$(2) $(call afesim_pin_lists,$(4)) $$< -o $$@

$(AFESIM_VERILATED)/$(1)/adaptor.o: $(AFESIM_ROOT)tb/lockstep/rtl_adaptor.cpp $(AFESIM_VERILATED)/$(1)/verilated \
        $(addprefix $(AFESIM_ROOT),tb/lockstep/rtl.h tb/lockstep/rtl_outputs.hpp cmodel/engine/edge_row.h) \
        $(wildcard $(4).excused.def) | $(afesim_headers_made)
	$(Q)$(afesim_cxx) @$$(@D)/cxxflags $$(afesim_use_headers) $(filter-out -D_XOPEN%,$(AFESIM_CPPFLAGS)) \
	    $(filter-out $(afesim_rtl_tuning),$(AFESIM_RTL_OPT)) -DAFESIM_TOP=$(2) $(call afesim_pin_lists,$(4)) \
	    $(call afesim_excused_list,$(4)) $(6) -c $$< -o $$@
endef

define afesim_link_rtl
	$(call say,LINK,$@)
	@mkdir -p $(@D)
	$(Q)$(CXX) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter-out $(AFESIM_RUNTIME),$(filter %.a,$^)) \
	    $(AFESIM_RUNTIME) $(1) $(AFESIM_LIBS) @$(afesim_runtime)/ldflags -o $@
endef

afesim_bench_object = $(AFESIM_VERILATED)/$(1)/bench_$(subst /,_,$(2)).o

# $(call afesim_bench_source,NAME,C OR C++ FILE,FLAGS)
define afesim_bench_source
$(call afesim_bench_object,$(1),$(2)): $(2) $(AFESIM_VERILATED)/$(1)/verilated
	$$(call say,CC,$(2))
	$(Q)$(if $(filter %.c,$(2)),$(CC) $(CPPFLAGS),$(afesim_cxx)) $(AFESIM_CPPFLAGS) $(CFLAGS) $(3) \
	    $(if $(filter %.c,$(2)),-I$$(@D) -I"$$$$(cat $(afesim_runtime)/include)/vltstd",@$$(@D)/cxxflags) \
	    -MMD -MP -c $$< -o $$@
-include $(patsubst %.o,%.d,$(call afesim_bench_object,$(1),$(2)))

endef

define afesim_bench
$(call afesim_verilate,$(1),$(2),$(3),$(5),$(6))
$(foreach source,$(4),$(call afesim_bench_source,$(1),$(source),$(6)))
$(call afesim_program,$(1)): $(foreach source,$(4),$(call afesim_bench_object,$(1),$(source))) \
        $(call afesim_model,$(1)) $(AFESIM_LIBRARY) $(AFESIM_RUNTIME)
	$$(call afesim_link_rtl,$$(LDLIBS))
endef

define afesim_lockstep
afesim_sim := $(or $(strip $(1)),$(error afesim_lockstep needs the names of two targets, such as sim,wave))
afesim_wave := $(or $(strip $(2)),$(error afesim_lockstep needs the names of two targets, such as sim,wave))
include $(AFESIM_ROOT)tb/make/regression.mk
endef

define afesim_gtkwave
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ]; then \
	    command -v $(firstword $(GTKWAVE)) >/dev/null || $(call afesim_missing,$(GTKWAVE),gtkwave); \
	    $(GTKWAVE) $(1) $(2); \
	else \
	    echo "There is no display. Where there is one, run:"; echo "  $(GTKWAVE)" $(1) $(2); \
	fi
endef

.DEFAULT_GOAL := $(afesim_callers_goal)

endif
