# A cocotb host and the ADDI7004 under Icarus. It fails until you mend host.py.
# In a copy of this folder: make AFESIM=/path/to/bin/afesim, or just make if afesim is on the PATH.
AFESIM ?= $(or $(wildcard ../../../build/bin/afesim),afesim)
BUILD := $(if $(wildcard ../../../build),../../../build/examples/cocotb_host,build)
COCOTB_CONFIG ?= $(or $(wildcard ../../../build/venv/bin/cocotb-config),cocotb-config)
cocotb = "$$("$(COCOTB_CONFIG)" $(1))"

COCOTB_VERSION := $(or $(shell "$(COCOTB_CONFIG)" --version 2>/dev/null),$(error cannot run $(COCOTB_CONFIG): \
    install cocotb, or set COCOTB_CONFIG to the cocotb-config that afesim's 'make deps' puts in build/venv/bin))
ifneq ($(filter 1.%,$(COCOTB_VERSION)),)
COCOTB_SETTINGS = MODULE=host TOPLEVEL=board PYTHONPATH=.:$(call cocotb,--prefix)
else
COCOTB_SETTINGS = COCOTB_TEST_MODULES=host COCOTB_TOPLEVEL=board PYTHONPATH=. PYGPI_PYTHON_BIN=$(call cocotb,--python-bin) \
    $(if $(filter 2.0%,$(COCOTB_VERSION)),,GPI_USERS=$(call cocotb,--libpython)\;$(call cocotb,--pygpi-entry-point))
endif

# cocotb's own Makefile takes the same flags in COMPILE_ARGS, but no path with a space.
# The simulator's status is 0 even when a test fails, so the results decide.
test:
	mkdir -p "$(BUILD)" && rm -f "$(BUILD)/results.xml"
	flags=$$("$(AFESIM)" flags --for icarus addi7004_chip) && eval iverilog -o '"$(BUILD)/board"' "$$flags" board.v
	$(COCOTB_SETTINGS) LIBPYTHON_LOC=$(call cocotb,--libpython) \
	    COCOTB_RESULTS_FILE="$(BUILD)/results.xml" PYTHONDONTWRITEBYTECODE=1 \
	    vvp -m $(call cocotb,--lib-name-path vpi icarus) "$(BUILD)/board" $(PLUSARGS)
	grep -q '<testcase' "$(BUILD)/results.xml" && ! grep -q '<failure' "$(BUILD)/results.xml"
