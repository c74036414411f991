# `make bench`: how fast each way of checking the ADDI7004 is. docs/maintainers/performance.md has the method.
ifeq ($(origin COCOTB_CONFIG),undefined)
# cocotb's Makefile cannot lie in a path with a space.
ifeq ($(words $(abspath $(VENV))),1)
COCOTB_CONFIG := $(abspath $(VENV))/bin/cocotb-config
bench: | cocotb-tools
endif
endif
bench_script := BUILD=$(BUILD) COCOTB_CONFIG='$(COCOTB_CONFIG)' sh tb/measure/benchmarks/bench.sh

$(BUILD)/bin/bench-race: $(AFESIM_RUNTIME) $(call lockstep_rtl,addi7004) $(LOCKSTEP_OBJECTS) $(OUR_LIBRARIES) \
        $(call afesim_objects,$(addprefix tb/measure/benchmarks/,race.c stretch.c model_alone.c verilated.c))
	$(call afesim_link_rtl)

$(BUILD)/bin/bench-systemc: $(BUILD)/systemc/parts.o $(BUILD)/systemc/board.o \
        $(call afesim_objects,tb/measure/benchmarks/systemc_play.c tb/systemc/play.c) $(OUR_LIBRARIES) $(AFESIM_RUNTIME)
	$(call afesim_link_rtl,$(SYSTEMC_LIBS))

bench_chip := AFESIM=$(AFESIM) SCRATCH=$(BUILD)/bench-chip sh tb/measure/benchmarks/chip.sh

.PHONY: bench bench-sim bench-chip
bench: $(AFESIM) $(CHIP_VPI) $(addprefix $(BUILD)/bin/,bench-race bench-systemc lockstep-addi7004) | replay-tools ## pixel clocks a second: model, RTL, lockstep, SystemC, Icarus, cocotb [ROUNDS=] [AGAINST=commit]
	$(call need,/usr/bin/time,time)
	$(call need,taskset,util-linux)
	$(Q)$(bench_script) all; status=$$?; [ $$status -ne 2 ] || exit 2; $(bench_chip) && exit $$status

bench-sim: $(addprefix $(BUILD)/bin/,bench-race lockstep-addi7004) ## only make sim against an earlier commit, and lockstep against the bare RTL [ROUNDS=] [AGAINST=commit]
	$(call need,/usr/bin/time,time)
	$(call need,taskset,util-linux)
	$(Q)$(bench_script) sim

bench-chip: $(AFESIM) $(CHIP_VPI) | replay-tools ## addi7004_chip against addi7004 with clk64, under Icarus
	$(call need,/usr/bin/time,time)
	$(call need,taskset,util-linux)
	$(Q)$(bench_chip)

# See docs/maintainers/captures.md.
.PHONY: bench-decode
$(BUILD)/bin/make-capture: $(call afesim_objects,tb/measure/benchmarks/make_capture.c)
	$(afesim_link)

bench-decode: $(AFESIM) $(BUILD)/bin/make-capture | sigrok-tools ## decode's speed against sigrok-cli, and its memory up to 1 GB [ONLY=speed or memory]
	$(call need,/usr/bin/time,time)
	$(Q)AFESIM=$(AFESIM) MAKE_CAPTURE=$(BUILD)/bin/make-capture SCRATCH=$(BUILD)/bench-decode sh tb/measure/benchmarks/decode.sh

.PHONY: bench-picture
bench-picture: $(AFESIM) ## picture's memory on a usual capture, and on ten times as much
	$(call need,/usr/bin/time,time)
	$(Q)AFESIM=$(AFESIM) SCRATCH=$(BUILD)/bench-picture sh tb/measure/benchmarks/picture.sh
