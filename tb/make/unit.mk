# Every program of C tests links TEST_RUNNER, with -lcunit, and most also TEST_MAIN.
TEST_MAIN := $(call afesim_objects,tb/tests/runner/main.c)
TEST_RUNNER := $(filter-out $(TEST_MAIN),$(call afesim_objects,$(wildcard tb/tests/runner/*.c)))
PART_FACTS := $(call afesim_objects,tb/parts/facts.c)
LVDS_OBJECTS := $(call afesim_objects,$(wildcard tb/tests/lvds/*.c))

# $(call part_objects,FOLDER[,PARTS]) is the objects of tb/parts/<part>/FOLDER/.
part_objects = $(call afesim_objects,$(sort $(wildcard $(patsubst %,tb/parts/%/$(1)/*.c,$(or $(2),*)))))

# $(call takes_test_choices,TARGETS) lets their recipes use the two lists of arguments below. The
# choices go through the environment, so that no quote or $ in them is ever read.
takes_test_choices = $(foreach choice,SUITE PART TEST SEED,$(eval $(1): export CHOSEN_$(choice) := $$(value $(choice))))
test_options := $${CHOSEN_SUITE:+--suite "$$CHOSEN_SUITE"} $${CHOSEN_SEED:+--seed "$$CHOSEN_SEED"}
CHOSEN_TESTS := $(test_options) "$${CHOSEN_TEST:-*}"
CHOSEN_PART_TESTS := $(test_options) "$${CHOSEN_PART:-*}_$${CHOSEN_TEST:-*}"

# CUnit tests of the C code: as it is built for users, and under ASan and UBSan.
CHECKS += unit

UNIT_SOURCES := $(call afesim_sources_in,tb/tests/unit) $(wildcard tb/parts/*/*.c tb/parts/*/driver/*.c)
SANITIZE := -Og -g1 -fsanitize=address,undefined -fno-sanitize-recover=all
SANITIZED_BUILD := $(BUILD)/sanitize

.PHONY: unit unit-tools sanitized-programs unit-sanitized
unit-tools: c-tools
	$(call need_header,CUnit/CUnit.h,libcunit1-dev)

$(call afesim_objects,$(filter-out %/random_profile.c,$(UNIT_SOURCES))) $(TEST_RUNNER) $(TEST_MAIN): | unit-tools

$(BUILD)/bin/afesim-unit: $(call afesim_objects,$(UNIT_SOURCES)) $(LVDS_OBJECTS) $(TEST_RUNNER) $(TEST_MAIN) $(OUR_LIBRARIES)
	$(call afesim_link,-lcunit)
	@echo '$(filter %.o,$^)' >$@.objects

$(call takes_test_choices,unit unit-sanitized)
unit: $(BUILD)/bin/afesim-unit ## CUnit tests [SUITE=] [TEST=] [SEED=]
	$(Q)$< $(CHOSEN_TESTS)

sanitized-programs: | unit-tools
	$(Q)$(MAKE) --no-print-directory BUILD=$(SANITIZED_BUILD) CFLAGS='$(SANITIZE)' \
	    $(SANITIZED_BUILD)/bin/afesim $(SANITIZED_BUILD)/bin/afesim-unit

# A test of a program runs it as it is built for users, and its twin NAME-sanitized in `make signoff`.
tested_build = $(if $(filter %-sanitized,$@),$(SANITIZED_BUILD),$(BUILD))

SIGNOFF_CHECKS += unit-sanitized
unit-sanitized: sanitized-programs ## the CUnit tests under ASan and UBSan [SUITE=] [TEST=] [SEED=]
	$(Q)$(SANITIZED_BUILD)/bin/afesim-unit $(CHOSEN_TESTS)

# The CUnit tests of the random scenario generator need its objects.
$(BUILD)/bin/afesim-unit: $(call afesim_objects,$(call afesim_sources_in,tb/lockstep/random))

# The timing limits' cases, which the unit tests and the SystemC bench share.
LIMIT_CASE_OBJECTS := $(call afesim_objects,$(wildcard tb/tests/limits/*.c))
$(BUILD)/bin/afesim-unit: $(LIMIT_CASE_OBJECTS)

# The firmware drivers: that they stand alone, and what they send played into RTL and model.
CHECKS += drivers

DRIVER_SOURCES := $(call afesim_sources_in,cmodel/driver)
DRIVER_RECORDER := $(call afesim_objects,$(filter-out %/record.c,$(wildcard tb/tests/drivers/*.c)) \
    $(wildcard tb/parts/*/driver/sequences.c)) $(PART_FACTS)
# Depend on DRIVER_SCENARIOS_MADE to find the recordings in words/ and bytes/ of this folder.
DRIVER_SCENARIOS := $(BUILD)/drivers
DRIVER_SCENARIOS_MADE := $(DRIVER_SCENARIOS)/made

$(BUILD)/bin/afesim-unit: $(DRIVER_RECORDER)

$(BUILD)/bin/record-drivers: $(call afesim_objects,tb/tests/drivers/record.c) $(DRIVER_RECORDER) $(OUR_LIBRARIES)
	$(afesim_link)

$(DRIVER_SCENARIOS_MADE): $(BUILD)/bin/record-drivers
	$(Q)rm -rf $(@D) && $< $(@D) && touch $@

.PHONY: drivers drivers-freestanding drivers-lockstep drivers-manual
drivers: drivers-freestanding drivers-lockstep drivers-manual ## the firmware drivers: freestanding, and against the RTL

drivers-freestanding: | c-tools
	$(Q)CC='$(CC)' SCRATCH=$(BUILD)/driver-checks sh tb/tests/drivers/freestanding_test.sh $(DRIVER_SOURCES)

SIGNOFF_CHECKS += drivers-cross
.PHONY: drivers-cross
drivers-cross: | c-tools ## the drivers on a Cortex-M0 and an RV32: that they need no libc, and their sizes
	$(call need,clang,clang)
	$(Q)WARNINGS='$(AFESIM_WARNINGS)' PARTS='$(AFESIM_PARTS)' SCRATCH=$(BUILD)/driver-checks \
	    sh tb/tests/drivers/cross_test.sh $(DRIVER_SOURCES)

drivers-lockstep: $(BUILD)/bin/lockstep $(DRIVER_SCENARIOS_MADE)
	$(Q)$< --output $(DRIVER_SCENARIOS) --test $(DRIVER_SCENARIOS)/bytes

drivers-manual: $(AFESIM)
	$(Q)CC='$(CC)' WARNINGS='$(AFESIM_WARNINGS)' AFESIM=$(AFESIM) SCRATCH=$(BUILD)/driver-checks \
	    sh tb/tests/drivers/manual_test.sh $(DRIVER_SOURCES)

# libFuzzer on the readers of users' files, under ASan and UBSan. Not in `make test`.

FUZZ_SECONDS ?= 60
FUZZ_READERS := scenario capture image
READER ?= $(FUZZ_READERS)
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_WORK := $(FUZZ_BUILD)/work

$(FUZZ_READERS:%=$(BUILD)/bin/fuzz-%): $(BUILD)/bin/fuzz-%: $(BUILD)/obj/tb/tests/fuzz/%.o $(OUR_LIBRARIES)
	$(call afesim_link,-fsanitize=fuzzer)

CAPTURE_MAKER := $(call afesim_objects,$(addprefix tb/tests/unit/capture/,capture_maker.c instrument_maker.c packer.c))
$(BUILD)/bin/fuzz-capture: $(CAPTURE_MAKER)

# Only the readers guide the fuzzer: tracing the models too costs most of its time.
ifneq ($(findstring fuzzer-no-link,$(CFLAGS)),)
$(call afesim_objects,$(call afesim_sources_in,$(addprefix cmodel/,common host driver $(AFESIM_PARTS)))): override CFLAGS += -fno-sanitize=fuzzer-no-link
endif

$(BUILD)/bin/make-fuzz-seeds: $(call afesim_objects,tb/tests/fuzz/make_seeds.c) $(CAPTURE_MAKER) $(OUR_LIBRARIES) | unit-tools
	$(call afesim_link,-lcunit)

.PHONY: fuzz fuzz-programs fuzz-seeds $(FUZZ_READERS:%=fuzz-%)
fuzz: $(READER:%=fuzz-%) ## fuzz the scenario, capture and image readers [FUZZ_SECONDS=] [READER=] [FORMAT=]

fuzz-programs:
	$(call need,clang,clang)
	@ls "$$(clang --print-runtime-dir)"/libclang_rt.fuzzer* >/dev/null 2>&1 || $(call afesim_missing,libFuzzer,libclang-rt-dev)
	$(Q)$(MAKE) BUILD=$(FUZZ_BUILD) CC=clang CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' \
	    $(READER:%=$(FUZZ_BUILD)/bin/fuzz-%)

# What earlier runs added to the seeds stays.
fuzz-seeds: $(BUILD)/bin/make-fuzz-seeds $(AFESIM)
	$(call need,vcd2fst,gtkwave)
	@mkdir -p $(FUZZ_WORK)/scenario $(FUZZ_WORK)/includes $(FUZZ_WORK)/capture/fst
	$(Q)cd $(FUZZ_WORK) && $(call absolute,$<)
	$(Q)set -e; $(AFESIM) run --vcd $(FUZZ_WORK)/seed.vcd tb/tests/fuzz/seed.scn >/dev/null; cd $(FUZZ_WORK); \
	for packing in 4 F Z c; do \
	    vcd2fst -$$packing seed.vcd seed.fst; printf '\0' | cat - seed.fst >capture/fst/$$packing; done
	$(Q)set -e; for part in $(AFESIM_PARTS); do \
	    cp tb/scenarios/$$part/*.inc $(FUZZ_WORK)/includes; \
	    for file in tb/scenarios/$$part/*.scn; do cp $$file $(FUZZ_WORK)/scenario/$$part-$${file##*/}; done; \
	done

$(FUZZ_READERS:%=fuzz-%): fuzz-%: fuzz-programs fuzz-seeds
	$(call say,FUZZ,$* for $(FUZZ_SECONDS) s)
	$(Q)cd $(FUZZ_WORK) && ../bin/fuzz-$* -max_total_time=$(FUZZ_SECONDS) -timeout=45 -max_len=16384 \
	    -entropic_scale_per_exec_time=1 -artifact_prefix=$*- $*$(if $(filter capture,$*),/$(FORMAT)) >$*.log 2>&1 || \
	    { tail -n 60 $*.log; echo "fuzz: the input that fails is in $(FUZZ_WORK)"; exit 1; }
	@echo "fuzz $*: $$(tail -n 1 $(FUZZ_WORK)/$*.log)"

# The command says what is wrong with a PART before any RTL is built, since all of that waits for
# Verilator's tools. A pattern is left for the test programs to match.
PART_TARGETS := sim wave demo soak systemc bringup replay
known_parts := $(AFESIM_PARTS) $(if $(filter soak,$(MAKECMDGOALS)),host)
ifneq ($(and $(filter $(PART_TARGETS),$(MAKECMDGOALS)),$(filter-out $(known_parts),$(value PART))),)
.PHONY: known-part
$(afesim_runtime)/tools replay: | known-part
known-part: export CHOSEN_PART := $(value PART)
known-part: $(AFESIM)
	@set -f; for part in $$CHOSEN_PART; do \
	    case $$part in *[*?[]*) $(if $(filter systemc bringup,$(MAKECMDGOALS)),continue);; esac; \
	    said=$$($< regs --part "$$part" 2>&1 >/dev/null) || \
	        { printf 'afesim: %s\n' "$${said#*: }" >&2; exit 2; }; done
endif

# Random sensors' set-ups, with their pictures through the RTL.
CHECKS += setup-test
SIGNOFF_CHECKS += setup-signoff

setup_tests := $(call afesim_objects,tb/tests/setup/pictures_test.c tb/tests/unit/setup/requests.c)
$(setup_tests): | unit-tools
$(BUILD)/bin/setup-pictures: $(AFESIM_RUNTIME) $(call lockstep_rtl,$(LOCKSTEP_PARTS)) $(setup_tests) \
        $(call afesim_objects,tb/lockstep/demo/simulator.c) $(LOCKSTEP_OBJECTS) $(TEST_RUNNER) $(TEST_MAIN) $(OUR_LIBRARIES)
	$(call afesim_link_rtl,-lcunit)

.PHONY: setup-test setup-signoff
$(call takes_test_choices,setup-test setup-signoff)
setup-test: $(BUILD)/bin/setup-pictures ## a random sensor's set-up and picture for each part [SEED=]
	$(Q)$< $(test_options) '*_at_its_lowest_rate'

setup-signoff: $(BUILD)/bin/setup-pictures ## the same on both sides of each threshold of the rate [SEED=]
	$(Q)$< $(test_options) '*_at_every_threshold'

CHECKS += batch-test

batch_test := $(call afesim_objects,tb/tests/lockstep/batch_test.c)
$(batch_test): | unit-tools
$(BUILD)/bin/batch-test: $(AFESIM_RUNTIME) $(call lockstep_rtl,$(LOCKSTEP_PARTS)) $(batch_test) \
        $(LOCKSTEP_OBJECTS) $(TEST_RUNNER) $(TEST_MAIN) $(OUR_LIBRARIES)
	$(call afesim_link_rtl,-lcunit)

.PHONY: batch-test
batch-test: $(BUILD)/bin/batch-test ## lockstep's batches stop at every wrong bit, as single steps do
	$(Q)$< '*'
