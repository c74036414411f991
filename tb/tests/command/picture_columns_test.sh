# afesim picture: the black and active pixels, worked out from the sensor's geometry.
. tb/tests/checks.sh
cd "$scratch" || exit

# board PART ARGUMENT...: a set-up, the same without its sensor, and the waves of its two fields.
# The clamp lies in columns 14..37, but is wide in the first line and the last two.
board() {
    exits 0 "$AFESIM" setup --part "$@" --line-length 160 --field-lines 8 --black-lines 0..0,6..7 \
        --black-columns 12..39 --active-columns 42..134 --output board.scn
    grep -v '^sensor' board.scn >bare.scn
    exits 0 "$AFESIM" run --vcd board.vcd board.scn
}

# finds COLUMNS ARGUMENT...: the codes are made up, so faults do not count.
finds() {
    columns=$1
    shift
    rm -rf out
    "$AFESIM" picture --out out "$@" board.vcd >output 2>&1
    says "columns: black $columns"
}

# A PNG's width and height are bytes 16 to 23.
size() {
    check "the picture is not $1" [ "$(od -An -tu1 -j16 -N8 out/picture.png |
        awk '{ print $3 * 256 + $4, "by", $7 * 256 + $8 }')" = "$1" ]
}

# SYNC_START_LOC is 0, so pixel 0 is column -9 (Q10). A tap has 93 columns and 5 lines.
board addi7004 --clock 10MHz --blanked-columns 0..7
finds '21..48 (from the set-up), active 51..143' --setup board.scn
size '186 by 10'
finds '30..33 (as given), active 51..143' --setup board.scn --black-columns 30..33
finds '21..48 (from the set-up), active 60..69' --setup board.scn --active-columns 60..69
finds '30..30 (as given), active 64..69' --setup board.scn --black-columns 30 --active-columns '0x40 .. 69'
for range in 33..30 30.. -1..4 4..9,12..19 0..65536 none; do
    exits 2 "$AFESIM" picture --setup board.scn --black-columns=$range board.vcd
    says "--black-columns takes the first and the last pixel, such as 4..19, not '$range'"
done
finds '23..46 (under CLPOB)' --setup bare.scn
finds '23..46 (under CLPOB)' --part addi7004
{ cat board.scn && echo 'sensor taps 2'; } >two.scn
finds '21..48' --setup two.scn
size '186 by 5'
# With no sequence, pixel 0 is column 0.
sed -e 's/NUM_SYNC_WORD = 3, CTRL_WORD_EN = 1/NUM_SYNC_WORD = 0, CTRL_WORD_EN = 0/' \
    -e 's/^fields/feed adc ramp 4000\n&/' board.scn >plain.scn
exits 0 "$AFESIM" run --vcd board.vcd plain.scn
finds '12..39 (from the set-up), active 42..134' --setup plain.scn --pins sl=none

# Pixel 0 follows PBLK: column 8, and then column 150 of the line before.
for part in ad9943 addi7100; do
    board $part --clock 5MHz --blanked-columns 0..7
    finds '4..31 (from the set-up), active 34..126' --setup board.scn
    finds '6..29 (under the clamp pulse)' --setup bare.scn
    cp board.scn other.scn
    board $part --clock 5MHz --blanked-columns 140..149
    finds '22..49 (from the set-up), active 52..144' --setup board.scn
    finds '24..47 (under the clamp pulse)' --setup other.scn
    says "the set-up's columns are not used"
done

# The ADDI7100's VD places the lines, each of which begins in the one before. So the picture is the
# same whether the black lines are lit or not. Columns 2..10 are dark in all.
for level in 0 1000; do
    sed -e 's/^  *wait 14$/set adc 0\n&\nset adc 1000/' \
        -e "s/^  *wait 44$/set adc 0\n&\nset adc $level/" board.scn >lit.scn
    exits 0 "$AFESIM" run --vcd board.vcd lit.scn
    finds '12..20 (as given), active 52..144' --setup board.scn --black-columns 12..20
    size '93 by 5'
    mv out/picture.png "lit$level.png"
done
check "the picture holds a black line" cmp -s lit0.png lit1000.png

# Pixel 0 is the clamp's first column, 14.
board cs7622 --clock 5MHz
finds '0..25 (from the set-up), active 28..120' --setup board.scn
finds '0..23 (under the clamp pulse)' --setup bare.scn

# Pixel 0 follows SYNCH. In colour it is columns 3..5.
board xrd9827 --clock 5MHz
finds '3..11 (from the set-up), active 13..43' --setup board.scn

finish
