# Format, static analysis and strict compilation of the C code. One stamp a file keeps reruns short.
DEBIAN_PACKAGES += clang-format clang-tidy
CHECKS += lint

C_FILES := $(sort $(shell find cmodel tb -name '*.c'))
FORMATTED_FILES := $(sort $(shell find cmodel tb -name '*.[ch]' -o -name '*.[ch]pp'))
LINT_CPPFLAGS = $(AFESIM_CPPFLAGS)
# How far the path analyser searches each function. Its own default, 225000, is up to ten times as slow.
ANALYZER_NODES ?= 20000
TIDY_FLAGS := -Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_NODES)
$(eval $(call remember,$(BUILD)/lint/flags,$(TIDY_FLAGS)))

.PHONY: lint lint-format lint-c lint-tools format
lint: lint-format lint-c ## format, clang-tidy, -Werror, Verilator -Wall, Yosys without latches [ANALYZER_NODES=]

lint-tools: c-tools
	$(call need,clang-format,clang-format)
	$(call need,clang-tidy,clang-tidy)

lint-format: | lint-tools
	$(Q)clang-format --dry-run --Werror $(FORMATTED_FILES)

format: | lint-tools ## lay out the C and C++ files as `make lint` wants them
	$(Q)clang-format -i $(FORMATTED_FILES)

lint-c: $(C_FILES:%=$(BUILD)/lint/%.ok)

$(BUILD)/lint/%.c.ok: %.c .clang-tidy $(BUILD)/lint/flags | lint-tools
	$(call say,LINT,$<)
	@mkdir -p $(@D)
	$(Q)$(CC) $(LINT_CPPFLAGS) $(AFESIM_CFLAGS) -Werror -O1 -MMD -MP -MT $@ -MF $@.d -c $< -o /dev/null
	$(Q)clang-tidy --quiet $< -- $(LINT_CPPFLAGS) -std=c11 $(TIDY_FLAGS) >$@.log 2>&1 || { cat $@.log; exit 1; }
	@touch $@

-include $(wildcard $(C_FILES:%=$(BUILD)/lint/%.ok.d))
