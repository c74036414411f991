#!/bin/sh
# sim.mk from a user's Makefile in another folder, and `make sim` with an awkward path.
. tb/tests/checks.sh
. tb/tests/users/users_make.sh

tree="$scratch/Ann's kit (new)/a copy"
link_tree "$tree"

cat >"$scratch/Makefile" <<END
include $(printf %s "$tree" | sed 's/ /\\ /g')/sim.mk
run: \$(call afesim_program,mine) ; @\$<
adapted: \$(call afesim_adapted,pins)
\$(eval \$(call afesim_bench,mine,mine,mine.v,bench.cpp))
\$(eval \$(call afesim_adapt,pins,mine,mine.v,mine))
END
cat >"$scratch/mine.v" <<'END'
`include "step.vh"
module mine (input wire [4:0] a, output wire [4:0] y, output wire carry, output wire [99:0] wide);
    assign y = a + `STEP;
    assign carry = y < a;
    assign wide = 100'd0;
endmodule
END
cat >"$scratch/bench.cpp" <<'END'
#include <cstdio>
#include "Vmine.h"
#include "afesim/part.h"
int main() {
    Vmine top;
    top.a = 10;
    top.eval();
    std::printf("y is %d beside the %s\n", top.y, afesim_part_find("ad9943")->title);
}
END
echo 'AFESIM_INPUT(A, a, 5, 0, CONTROL)' >"$scratch/mine.inputs.def"
echo 'AFESIM_OUTPUT(Y, y, 6, "the adder")' >"$scratch/mine.outputs.def"

echo "\`define STEP 8'd1" >"$scratch/step.vh"
exits 0 users_make "$scratch"
says "%Warning-WIDTH"
says "y is 11 beside the AD9943"
exits 0 users_make "$scratch"
lacks VERILATE
echo "\`define STEP 5'd2" >"$scratch/step.vh"
exits 0 users_make "$scratch"
says "y is 12"
exits 2 users_make "$scratch" adapted
says "mine.y is not as wide as its .def says"
echo 'AFESIM_OUTPUT(Y, y, 5, "the adder")' >"$scratch/mine.outputs.def"
exits 2 users_make "$scratch" adapted AFESIM_EVERY_PORT=yes
says "mine.carry is in no .def file"
says "mine.wide is in no .def file"
printf 'AFESIM_EXCUSE(%s)\n' 'carry, ""' 'wide, "a constant"' >"$scratch/mine.excused.def"
exits 2 users_make "$scratch" adapted AFESIM_EVERY_PORT=yes
says "mine.carry is in no .def file"
lacks "mine.wide"
exits 0 users_make "$scratch" adapted
exits 2 users_make "$scratch" VERILATOR=no-such-tool
says "install the package verilator"

# A built tree lends its library, but not one that is stale or was compiled in another way.
mkdir -p "$tree/build/obj" "$tree/build/lib"
cp "$our_build/obj/flags" "$our_build/obj/sources" "$tree/build/obj"
cp "$our_build/lib/libafesim.a" "$tree/build/lib"
library() {
    "$MAKE" -C "$scratch" BUILD=lent lent/lib/libafesim.a "$@"
}
compiles_library() {
    exits 0 library -n "$@"
    says "-o lent/obj/cmodel/base/error.o"
}
exits 0 library
lacks " CC "
check "the library is the tree's" cmp "$scratch/lent/lib/libafesim.a" "$tree/build/lib/libafesim.a"
compiles_library CPPFLAGS=-DANOTHER_WAY
touch -d 2001-01-01 "$tree/cmodel/base/new.c"
compiles_library
rm "$tree/cmodel/base/new.c"
touch -d tomorrow "$tree/cmodel/base/edited.h"
compiles_library
rm -r "$tree/cmodel/base/edited.h" "$tree/build"

echo '$(eval $(call afesim_lockstep,sim,wave))' >"$scratch/lockstep.mk"
exits 2 "$MAKE" -C "$scratch" -f Makefile -f lockstep.mk BUILD=misspelt sim PART=ad9934
says "there is no part 'ad9934'; the parts are"
lacks " CC "
lacks VERILATE

# The copy shares our build folder, so nothing is compiled.
[ "${OUR_BUILD#/}" != "$OUR_BUILD" ] || { mkdir -p "$tree/$(dirname "$OUR_BUILD")" && ln -s "$our_build" "$tree/$OUR_BUILD"; }
file="$scratch/it's \"a\" \$(b) \$c #d;.scn"
printf 'wait 20\n' >"$file"
exits 0 env -u DISPLAY -u WAYLAND_DISPLAY "$MAKE" -C "$tree" wave PART=ad9943 TEST="$file" SEED=5 MODULE=
says "PASS ad9943/it's \"a\" \$(b) \$c #d;"
says ".ad9943.fst"
says ".ad9943.gtkw"

# This build folder borrows our command, and compiles nothing.
early() {
    "$MAKE" -C "$tree" BUILD=early CC=true AR=true -o early/bin/afesim "$@"
}
mkdir -p "$tree/early/bin"
ln -s "$our_build/bin/afesim" "$tree/early/bin"
for target in sim wave demo soak systemc bringup replay; do
    exits 2 early $target PART=ad9934
    says "did you mean ad9943?"
    lacks VERILATE
done
exits 2 early sim PART=ad9945
says "we do not model the AD9945"

echo 'RTL := $(call afesim_rtl,ad9934)' >"$scratch/typo.mk"
exits 2 "$MAKE" -C "$scratch" -f Makefile -f typo.mk
says "there is no rtl/ad9934/ad9934.f"
says " ad9943/ad9943.f "

finish
