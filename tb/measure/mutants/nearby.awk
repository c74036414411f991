# awk -f nearby.awk APART CIRCUIT: shared_state.awk's circuit with only the flip-flops around those that
# APART lists: the ones that they read, unless these read others still. Each of the rest becomes an
# input. That allows all that the circuit did and more, so what holds here holds there.

# Notes in `found` the flip-flops that a net depends on, through gates alone.
function trace(net, found,    each, i) {
    if (net in found) return
    found[net]
    for (i = split(operands[net], each); i > 0; i--) trace(each[i], found)
}

function reads_only_nearby(flip_flop,    found, net) {
    trace(next_value[flip_flop], found)
    for (net in found) if (net in next_value && !(net in nearby)) return 0
    return 1
}

FILENAME == ARGV[1] { apart[$1]; apart["mutant_" $1]; next }
{ text[++lines] = $0 }
$1 == ".latch" { next_value[$3] = $2 }
$1 == ".names" { for (i = 2; i < NF; i++) operands[$NF] = operands[$NF] " " $i }

END {
    for (net in apart) trace(net, nearby)
    for (line = 1; line <= lines; line++) {
        split(text[line], word)
        if (word[1] == ".latch" && !(word[3] in nearby && reads_only_nearby(word[3]))) print ".inputs", word[3]
        else print text[line]
    }
}
