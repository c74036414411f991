# The C library and the afesim command. Neither needs Verilator.
ifndef AFESIM_LIBRARY

AFESIM_LIBRARY := $(BUILD)/lib/libafesim.a
AFESIM := $(BUILD)/bin/afesim
AFESIM_VERSION := $(shell sed -n 's/.*AFESIM_VERSION "\(.*\)"/\1/p' $(AFESIM_ROOT)cmodel/include/afesim/version.h)
AFESIM_SHARED_LIBRARY := $(BUILD)/lib/libafesim.so
# The number changes only when programs linked with an earlier release would break.
AFESIM_SONAME := libafesim.so.0

afesim_sources_in = $(sort $(wildcard $(foreach dir,$(1),$(AFESIM_ROOT)$(dir)/*.c $(AFESIM_ROOT)$(dir)/*/*.c)))
afesim_objects = $(patsubst $(AFESIM_ROOT)%.c,$(BUILD)/obj/%.o,$(1))

LIBRARY_SOURCES := $(filter-out $(AFESIM_ROOT)cmodel/cli/%,$(call afesim_sources_in,cmodel/*))
COMMAND_SOURCES := $(call afesim_sources_in,cmodel/cli)

# Only what stands between AFESIM_BEGIN_C and AFESIM_END_C is exported. No function can be replaced
# from outside, so calls within the library stay direct.
LIBRARY_CFLAGS := -fPIC -fvisibility=hidden -fno-semantic-interposition
LIBRARY_OBJECTS := $(call afesim_objects,$(LIBRARY_SOURCES))
$(LIBRARY_OBJECTS): private AFESIM_CFLAGS += $(LIBRARY_CFLAGS)

afesim_flags := $(CC) $(CPPFLAGS) $(AFESIM_CFLAGS) $(LIBRARY_CFLAGS) $(CFLAGS) $(LDFLAGS)
$(eval $(call remember,$(BUILD)/obj/flags,$(afesim_flags)))
$(eval $(call remember,$(BUILD)/obj/sources,$(LIBRARY_SOURCES) $(COMMAND_SOURCES)))

# A user's Makefile copies the library of a built tree, if that was made from these sources with these flags.
afesim_tree_build := $(AFESIM_ROOT)build
afesim_tree_library := $(if $(AFESIM_ROOT),$(wildcard $(afesim_tree_build)/lib/libafesim.a))
ifneq ($(afesim_tree_library),)
afesim_tree_records := $(addprefix $(afesim_tree_build)/obj/,flags sources)
afesim_tree_wanted := $(afesim_flags) $(patsubst $(AFESIM_ROOT)%,%,$(LIBRARY_SOURCES) $(COMMAND_SOURCES))
ifneq ($(strip $(foreach record,$(afesim_tree_records),$(file <$(record)))),$(strip $(afesim_tree_wanted)))
afesim_tree_library :=
else ifneq ($(shell find -L $(AFESIM_ROOT)cmodel $(afesim_tree_records) -name cli -prune -o \
    -type f -newer $(afesim_tree_library) -print -quit),)
afesim_tree_library :=
else ifeq ($(realpath $(BUILD)),$(realpath $(afesim_tree_build)))
afesim_tree_library :=
endif
endif

$(BUILD)/obj/%.o: $(AFESIM_ROOT)%.c $(BUILD)/obj/flags | c-tools
	$(call say,CC,$*.c)
	@mkdir -p $(@D)
	$(Q)$(CC) $(AFESIM_CPPFLAGS) $(CPPFLAGS) $(AFESIM_CFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

# Our programs in tb/ read their options as the command does, and link these.
OUR_LIBRARIES := $(BUILD)/obj/options.a $(AFESIM_LIBRARY)
$(BUILD)/obj/options.a: $(call afesim_objects,$(filter %/arguments.c %/demo.c,$(COMMAND_SOURCES)))
$(BUILD)/obj/options.a $(if $(afesim_tree_library),,$(AFESIM_LIBRARY)): $(BUILD)/obj/sources
	$(call say,AR,$@)
	@mkdir -p $(@D) && rm -f $@
	$(Q)$(AR) qcs $@ $(filter %.o,$^)

ifeq ($(afesim_tree_library),)
$(AFESIM_LIBRARY): $(LIBRARY_OBJECTS)
else
$(AFESIM_LIBRARY): $(afesim_tree_library) $(BUILD)/obj/flags $(BUILD)/obj/sources | c-tools
	$(call say,COPY,$<)
	$(Q)mkdir -p $(@D) && cp $< $@
endif

# Clang leaves its sanitizers' symbols for the program to define.
$(AFESIM_SHARED_LIBRARY): $(LIBRARY_OBJECTS) $(BUILD)/obj/sources
	$(call say,LINK,$@)
	@mkdir -p $(@D)
	$(Q)$(CC) -shared $(CFLAGS) $(LDFLAGS) -Wl,-soname,$(AFESIM_SONAME) -Wl,-Bsymbolic-functions \
	    $(if $(findstring -fsanitize,$(CFLAGS)),,-z defs) $(filter %.o,$^) $(AFESIM_LIBS) -o $@.$(AFESIM_VERSION)
	$(Q)ln -sf $(@F).$(AFESIM_VERSION) $(@D)/$(AFESIM_SONAME) && ln -sf $(AFESIM_SONAME) $@

# The recipe that links a C program from its prerequisites; $(1) adds libraries.
define afesim_link
	$(call say,LINK,$@)
	@mkdir -p $(@D)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(1) $(AFESIM_LIBS) -o $@
endef

$(AFESIM): $(call afesim_objects,$(COMMAND_SOURCES)) $(AFESIM_LIBRARY)
	$(afesim_link)

# `afesim flags` finds the RTL by this. The way is relative, so that the tree can be moved.
$(AFESIM): | $(BUILD)/source-tree
$(BUILD)/source-tree: FORCE
	@mkdir -p $(@D) && way=$$(realpath --relative-to=$(@D) $(AFESIM_ROOT).) && \
	    { printf '%s\n' "$$way" | cmp -s - $@ || printf '%s\n' "$$way" >$@; }

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)

endif
