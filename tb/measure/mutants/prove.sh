#!/bin/sh
# prove.sh FOLDER MODULE NUMBER [quick|full]: is that mutant the same as the unmutated module, at every
# output and for all time? Exit status: 0 proved, 1 they differ, 3 undecided; any other is an error.
set -u
folder=$1 module=$2 number=$3
log=$folder/proofs/$number.log
seconds=${PROOF_SECONDS:-5}
[ -f "$folder/$module.aig" ] || sh "$(dirname "$0")/netlist.sh" gates "$folder" "$module" || exit 2
mkdir -p "$folder/proofs"

# tie NUMBER FILE: the ABC commands that write the module with its select input tied.
tie() {
    printf 'read %s; logic; ' "$folder/$module.aig"
    for bit in $(seq 0 15); do printf 'cof mutant[%d] %d; ' "$bit" $(($1 >> bit & 1)); done
    echo "strash; write $2"
}

# CPU time, so that a busy machine changes no verdict.
abc() {
    echo "ABC: $*" >>"$log"
    (ulimit -c 0 && ulimit -S -t "$seconds" && yosys-abc -q "$*"; :) >>"$log" 2>&1
}

original=$folder/$module.0.aig mutant=$folder/$module.mutant.aig
rm -f "$log" "$mutant"
[ -f "$original" ] || abc "$(tie 0 "$original")"
abc "$(tie "$number" "$mutant")"
if [ ! -s "$original" ] || [ ! -s "$mutant" ] || grep -qiE 'error|cannot' "$log"; then exit 2; fi

# First with the flip-flops cut open, which is quick.
abc "cec -n $original $mutant"
! grep -q '^Networks are equivalent' "$log" || exit 0
[ "${4:-}" != quick ] || exit 3

# The flip-flops and outputs that the last run of ABC saw differ, in the earliest frame.
first_to_differ() {
    awk '$1 == ".outputs" { for (i = 2; i <= NF; i++) name[i - 2] = substr($i, length("differs_") + 1) }
        /^ABC: / { first = found = "" }
        /^Output .*was asserted in frame/ {
            output = $2
            sub(/.*was asserted in frame */, "")
            if (first == "") first = $1 + 0
            if (first == $1 + 0) found = found name[output] "\n"
        }
        END { printf "%s", found }' "$work.blif" "$log"
}

# load FILE [COMMAND]: the ABC commands that read it, less what agrees in any state or is not needed.
load() {
    echo "read $1; strash; &get; &fraig -x -C 1000; &put; ${2:+$2;} &get; &scl; &lcorr; &b; &put; print_stats"
}

few_flip_flops() {
    [ "$(sed -n 's/.* lat = *\([0-9]*\) .*/\1/p' "$log" | tail -n 1 | grep . || echo 65)" -le 64 ]
}

visit_every_state() (
    abc "$(load "$1")"
    seconds=$((12 * seconds))
    ! few_flip_flops || abc "$(load "$1"); reach -F 1000000 -B 10000000"
)

# Then the mutant reads the original's flip-flops, so that PDR has only the few around the fault to
# think about. Those that do come to differ are kept apart in the next round, and no others: so a
# counter may take its states in another order, while what it drives stays shared.
work=$folder/$module.shared
rm -f "$work".*
: >"$work.apart"
abc "read $original; short_names; write_blif $work.0.blif; read $mutant; short_names; write_blif $work.1.blif"
for _ in $(seq 16); do
    [ "$(tail -qn 1 "$work".[01].blif 2>&1 | xargs)" = '.end .end' ] || break
    awk -f "$(dirname "$0")/shared_state.awk" "$work.apart" "$work".[01].blif >"$work.blif" || exit 2
    circuit=$work.blif
    abc "$(load "$circuit" orpos); pdr -T $seconds"
    ! grep -q 'Constant-0 drivers' "$log" || exit 2 # a name did not join up
    ! grep -q '^Property proved' "$log" || exit 0
    frame=$(sed -n '$s/.*was asserted in frame \([0-9]*\).*/\1/p' "$log")
    if [ -n "$frame" ]; then
        abc "$(load "$circuit"); bmc3 -a -x -F $((frame + 1))" # without -x, it may crash
    elif ! few_flip_flops && [ ! -s "$work.apart" ]; then
        # No difference comes soon, so go on with all that the fault reaches.
        abc "read $circuit; strash; write_blif $work.hashed.blif"
        sed -n 's/^\.names .* differs_li/li/p' "$work.hashed.blif" >"$work.apart"
        [ -s "$work.apart" ] || break
        continue
    else
        # A long count defeats PDR. The flip-flops around the fault may be enough, and are quicker.
        circuits=$work.nearby.blif
        ! few_flip_flops || circuits="$circuits $work.blif"
        awk -f "$(dirname "$0")/nearby.awk" "$work.apart" "$work.blif" >"$work.nearby.blif" || exit 2
        for circuit in $circuits; do
            visit_every_state "$circuit"
            ! grep -q '^The miter is proved unreachable' "$log" || exit 0
        done
    fi
    first_to_differ >"$work.more"
    if grep -q '^po' "$work.more"; then
        [ "$circuit" != "$work.blif" ] || exit 1
        break
    fi
    [ -s "$work.more" ] || break
    cat "$work.more" >>"$work.apart"
done

# Last, the two side by side: by induction, and PDR for what is left.
abc "miter -n $original $mutant; &get; &scl; &lcorr; &scorr; &dc2; &put; print_stats; pdr -T $seconds"
! grep -q '^Property proved' "$log" || exit 0
! sed -n '/&scorr/,$p' "$log" | grep -q 'was asserted in frame' || exit 1
exit 3
