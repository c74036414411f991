#!/bin/sh
# `make mutate` must never count as caught, or as equivalent, what is not. HUNT is linked with
# fake_suite.c, and SAMPLE is a real sample with its verdicts.
. tb/tests/checks.sh

design=$scratch/fake
mkdir "$design"
echo '    assign y = a & b;' >"$scratch/fake.v"

list_mutants() {
    seq "$1" | sed "s|\$| fake ${scratch#"$PWD"/}/fake.v:1 and A[0] (a) inverted|" >"$design/mutants.txt"
}

report() {
    awk -v seed=7 -f tb/measure/mutants/report.awk "$design"
}

# verdicts CAUGHT EQUIVALENT SURVIVED
verdicts() {
    list_mutants $(($1 + $2 + $3))
    { yes 'caught by x' | head -n "$1"; yes equivalent | head -n "$2"; yes 'survived y' | head -n "$3"; } |
        awk '{ print NR, $0 }' >"$design/verdicts.txt"
}

list_mutants 9
echo 'case $3 in 6) exit 0 ;; 7) exit 1 ;; 8) exit 3 ;; *) kill -9 $$ ;; esac' >"$scratch/prover.sh"
exits 0 "$HUNT" --timeout 1 --prover "$scratch/prover.sh" sound "$design"
says '1 caught by test1'
says '2 error test1 gave no verdict: crashed (Aborted)'
says 'gave no verdict: timed out'
says 'gave no verdict: crashed (it exited early)'
says 'gave no verdict: cannot be played'
says '6 equivalent'
says '7 survived the prover can tell it from the original'
says '8 survived the prover could not decide'
says '9 error the prover failed'
check 'one mutant is caught' [ "$(grep -c caught "$scratch/output")" -eq 1 ]

exits 1 "$HUNT" broken "$design"
says 'FAIL test1, with no mutant'
lacks caught
exits 2 "$HUNT" sound "$scratch/nowhere"
says 'nowhere/mutants.txt'

verdicts 49 5 1
exits 0 report
says 'SURVIVED fake mutant 55'
says 'fake.v:1: assign y = a & b;'
says 'and A[0] (a) inverted'
says 'caught 49 of 50 not proved equivalent: 98.0%'
verdicts 195 0 4
exits 1 report
says 'FAILED for fake; caught 195 of 199 not proved equivalent: 97.9%'
verdicts 0 3 0
exits 1 report
verdicts 99 0 0
list_mutants 100
exits 1 report
says 'ERROR fake mutant 100'

# What a test caught is not equivalent, so the prover must not say that it is.
for mutant in $(awk '$2 == "caught" { print $1 }' "$SAMPLE/verdicts.txt" | head -n 6); do
    PROOF_SECONDS=1 sh tb/measure/mutants/prove.sh "$SAMPLE" "$(basename "$SAMPLE")" "$mutant"
    status=$?
    check "the prover gives $status for mutant $mutant, which was caught" \
        [ "$status" -eq 1 -o "$status" -eq 3 ]
done
exits 0 sh tb/measure/mutants/prove.sh "$SAMPLE" "$(basename "$SAMPLE")" 0

# A counter in another order is equivalent, and one that first goes wrong after 900 edges is not.
# prove_timer DELAY MUTANT
prove_timer() {
    timer=${scratch#"$PWD"/}/timer$1
    mkdir -p "$timer"
    yosys -q -p "read_verilog tb/measure/mutants/tests/timer.v; chparam -set DELAY $1 ad9943" \
        -p "proc -norom; pmuxtree; write_rtlil $timer/mutants.il"
    PROOF_SECONDS=1 sh tb/measure/mutants/prove.sh "$timer" ad9943 "$2"
}
exits 0 prove_timer 2 1
exits 0 prove_timer 2 2
exits 1 prove_timer 2 3
exits 1 prove_timer 2 4
exits 0 prove_timer 40 2
prove_timer 40 3
status=$?
check "the prover gives $status for a late fault among many flip-flops" [ "$status" -eq 1 -o "$status" -eq 3 ]

finish
