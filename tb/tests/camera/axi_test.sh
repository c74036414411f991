#!/bin/sh
# Runs axi_test.py under Icarus. VENV holds cocotb; SEED may be empty.
. tb/tests/checks.sh
cocotb() { "$VENV/bin/cocotb-config" "$@"; }

exits 0 iverilog -g2012 -o "$scratch/bench" -s axi_bench -f rtl/host/afesim_camera.f tb/tests/camera/axi_bench.v
# Without VIRTUAL_ENV, cocotb takes its library from whichever python3 is first on the PATH.
exits 0 env VIRTUAL_ENV="$(cd "$VENV" && pwd)" MODULE=axi_test TOPLEVEL=axi_bench RANDOM_SEED="${SEED:-1}" PYTHONDONTWRITEBYTECODE=1 \
    COCOTB_RESULTS_FILE="$scratch/results.xml" PYTHONPATH="$PWD/tb/tests/camera:$(cocotb --prefix)" \
    LIBPYTHON_LOC="$(cocotb --libpython)" vvp -m "$(cocotb --lib-name-path vpi icarus)" "$scratch/bench"
says 'TESTS=4 PASS=4 FAIL=0'
finish
