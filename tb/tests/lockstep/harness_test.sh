#!/bin/sh
# The harness as a user meets it: choosing tests, each verdict, reports, and being stopped.
. tb/tests/checks.sh

ours=$scratch/scenarios/ad9943
mkdir -p "$ours" "$scratch/empty"
printf 'expect d_oe 1\nwait 20\n' >"$ours/first.scn"
printf 'wait 30\n' >"$ours/second.scn"
printf 'not a test\n' >"$ours/fragment.inc"

run() {
    "$LOCKSTEP" --scenarios "$scratch/scenarios" --output "$scratch" --junit "$scratch/junit.xml" \
        --jobs 2 "$@"
}

ends_with() {
    check "the last line is '$1'" [ "$(tail -n 1 "$scratch/output")" = "$1" ]
}

junit_has() {
    check "the report is XML" xmllint --noout "$scratch/junit.xml"
    check "the report has '$1'" grep -qF -- "$1" "$scratch/junit.xml"
}

# user FILE STATEMENT...
user() {
    file=$scratch/$1
    shift
    printf '%s\n' 'part ad9943' "$@" >"$file"
}

# Choosing tests.
exits 0 run --part AD9943 --runs 1
says "PASS ad9943/random  seed 1"
says "1 expectations"
lacks " done, "
ends_with "3 passed, 0 failed"
junit_has 'tests="3" failures="0" errors="0"'
for name in first FIRST ad9943/first first.scn 'f*'; do
    exits 0 run --test "$name"
    ends_with "1 passed, 0 failed"
done
exits 0 run --part ad9943 --test "$ours"
ends_with "2 passed, 0 failed"
exits 0 run --list --part ad9943 --seed 7
says "ad9943/random  seed 7"
exits 2 run --test frist
says "did you mean ad9943/first?"
exits 2 run --test my_board.scn
says "there is no test or file 'my_board.scn'"
lacks "did you mean"
exits 2 run --test "$scratch/empty"
exits 2 run --part cs7622 --list
says "scenarios/cs7622 is missing or has no .scn file"
mkdir "$scratch/scenarios/cs7622"
cp "$ours/fragment.inc" "$scratch/scenarios/cs7622"
exits 2 run --part cs7622 --list
says "the CS7622 would go untested"
exits 2 run --part ad9934
says "did you mean ad9943?"
exits 2 run --module addi7004core
says "did you mean addi7004_core?"
mkdir "$scratch/scenarios/addi7004"
printf 'only addi7004\nwait 5\n' >"$scratch/scenarios/addi7004/ticks.scn"
exits 0 run --list --module addi7004_core
lacks ticks
exits 0 run --list --module addi7004
says ticks
exits 2 run --seed seven
exits 2 run --part cs7622 --test random
says "built without the RTL of cs7622"

# Verdicts.
user "it's <a> \"\$b\" & c.scn" 'wait 20' 'expect d_oe 0'
exits 1 run --test "$file"
says "the RTL and the model agree with each other, but not with the scenario"
junit_has 'failures="1"'
words=$(sed -n 's/^  see it: make wave PART=ad9943 //p' "$scratch/output")
check "a shell reads the wave command back" [ "$(eval "set -- $words"; printf %s "$1")" = "TEST=$file" ]
exits 2 run --part cs7622 --test "$file"
user "$(printf 'caf\351\033.scn')" 'wait 20'
exits 0 run --test "$file"
junit_has 'name="caf??"'
user nothing.scn 'set adc 1'
exits 1 run --test "$file"
says "nothing was compared"
user unfinished.scn 'expect d 0 at 100' 'wait 5'
exits 2 run --test "$file"
exits 2 run --test random --runs 0
says "'random' needs at least 1 run"
printf 'wiat 5\n' >"$ours/third.scn"
exits 2 run --part ad9943 --runs 0
says "third.scn:1"
ends_with "2 passed, 1 failed"
rm "$ours/third.scn"
exits 2 run --test first --junit /dev/full

# The data sheet's rules: shown for a user's scenario, and not for ours, whatever the verdict.
user early.scn 'write VGAGAIN 1'
exits 0 run --test "$file"
says "early.scn:2: error: the write to address 3 begins"
check "the verdict tells of the error" grep -q '^PASS .* but it breaks the AD9943 rules: 1 error' "$scratch/output"
check "nothing else counts it" [ "$(grep -c 'rules:' "$scratch/output")" -eq 1 ]
ends_with "1 passed, 0 failed"
user latch.scn 'wait 2 ms' 'write DOUTLATCH 1' 'wait 9'
exits 0 run --test "$file"
says "our assumptions S10, S2; EXPLAIN=1 states them"
check "a clean run is three lines" [ "$(wc -l <"$scratch/output")" -eq 3 ]
exits 0 run --test "$file" --explain
says "half a cycle early [assumes-S10]"
user asleep.scn 'wait 2 ms' 'write POWER_DOWN 1' 'expect register VGAGAIN 1'
exits 1 run --test "$file"
says "[left-in-standby]"
exits 0 run --part ad9943 --test "$ours/first.scn"
lacks "AD9943 rules:"
lacks "fix:"
user many.scn 'repeat $a from 0 to 15' 'write $a 0xFFE 0xFFE' 'end' 'sck 100 MHz' 'write 3 1 cut 9' \
    'write 3 1 extra 1' 'pulse clpob 1' 'clock 30 MHz' 'write 0 2' 'write 1 0x18' 'wait 9'
exits 0 run --test "$file"
says "shows the rest"

# Traces.
exits 2 run --part ad9943 --wave "$scratch/latest"
says "a trace shows one test"
user long.scn 'wait 300000'
exits 0 run --test "$file" --wave "$scratch/latest" --from 1000
says "trace of cycles 1000 to"
says "cut short"
exits 2 run --test first --wave "$scratch/latest" --from 1000
says "the run ended before cycle 1000"

# Ctrl-C while a trace is being written. A shell's background job ignores SIGINT, so SIGTERM it is.
trace=$scratch/waves/ad9943/long.ad9943.fst
rm "$trace"
"$LOCKSTEP" --test "$file" --output "$scratch" --wave "$scratch/latest" >"$scratch/output" 2>&1 &
until ls "$trace"* >/dev/null 2>&1 || ! kill -0 $! 2>/dev/null; do sleep 0.01; done
kill $! 2>/dev/null
wait $! 2>/dev/null
check "an interrupted trace loads" fst2vcd -f "$trace" -o /dev/null

# Tests that never end, or end badly.
user endless.scn 'repeat 1000000' 'wait 1000000' 'end'
exits 1 run --test "$file" --timeout 1
says "timed out"
junit_has 'errors="1"'
cp "$file" "$ours/endless.scn"
exits 130 timeout --preserve-status -s INT 2 "$LOCKSTEP" --scenarios "$scratch/scenarios" \
    --part ad9943 --runs 0 --output "$scratch" --junit "$scratch/junit.xml"
says "interrupted in cycle"
ends_with "0 passed, 3 failed"
junit_has 'tests="3" failures="0" errors="3"'
rm "$ours/endless.scn"

LOCKSTEP=$BROKEN
exits 1 run --part ad9943 --runs 1 --seed 1
says "crashed (Aborted)"
says "| last words"
ends_with "0 passed, 3 failed"
check "a failed random test is kept" [ -s "$scratch/random/ad9943/random_1.scn" ]
exits 1 run --test first --seed 2
says "crashed (exit status 0)"
exits 1 run --test first --seed 3 --timeout 1
says "hung"

finish
