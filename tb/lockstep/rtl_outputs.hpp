// Compares the outputs of a Verilated top, whose root class is `Root`, with those of a model.
// AFESIM_OUTPUTS is the list of pins.
#ifndef AFESIM_LOCKSTEP_RTL_OUTPUTS_HPP
#define AFESIM_LOCKSTEP_RTL_OUTPUTS_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <iterator>
#include <utility>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace afesim {

// A set of outputs has a bit for each, as far as they go.
constexpr size_t set_bits = 64;

constexpr bool has(uint64_t set, size_t output) {
    return output < set_bits && (set >> output & 1U) != 0;
}

template <uint64_t left_out = 0, class Root>
inline bool match_singly(const Root &root, const uint32_t *expected) {
    uint64_t difference = 0;
    size_t i = 0;
#define AFESIM_OUTPUT(id, port, ...)                                                               \
    difference |= has(left_out, i) ? 0 : expected[i] ^ root.port;                                  \
    i++;
#include AFESIM_OUTPUTS
#undef AFESIM_OUTPUT
    return difference == 0;
}

#ifdef __SSE2__
// Verilator lays out ports of one size side by side, so one vector can often take four outputs.
struct Place {
    size_t offset;
    size_t size;
};

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winvalid-offsetof" // Root has a base class, but no virtual one
template <class Root>
constexpr Place places[] = {
#define AFESIM_OUTPUT(id, port, ...) {offsetof(Root, port), sizeof(Root::port)},
#include AFESIM_OUTPUTS
#undef AFESIM_OUTPUT
};
#pragma GCC diagnostic pop

template <class Root> constexpr bool begins_four(size_t first) {
    const auto &all = places<Root>;
    bool fits = first + 4 <= std::min(std::size(all), set_bits) && all[first].size <= 2;
    for (size_t i = first + 1; fits && i < first + 4; i++) {
        fits = all[i].size == all[first].size && all[i].offset == all[i - 1].offset + all[i].size;
    }
    return fits;
}

struct Fours {
    uint64_t firsts;
    uint64_t members;
};

// The last four of a run may overlap the four before: seven ports take two.
template <class Root> constexpr Fours find_fours() {
    Fours fours{};
    for (size_t i = 0; i < std::size(places<Root>); i++) {
        if (begins_four<Root>(i) && (!has(fours.members, i) || !begins_four<Root>(i + 1))) {
            fours.firsts |= uint64_t{1} << i;
            fours.members |= uint64_t{0xF} << i;
        }
    }
    return fours;
}

// NOLINTBEGIN(portability-simd-intrinsics): other processors compare singly
// All zeros, unless this output begins one of the fours and that differs.
template <size_t first, class Root>
inline __m128i four_differences(const Root &root, const uint32_t *expected) {
    const __m128i zeros = _mm_setzero_si128();
    if constexpr (has(find_fours<Root>().firsts, first)) {
        constexpr Place place = places<Root>[first];
        int64_t ports = 0;
        std::memcpy(&ports, reinterpret_cast<const char *>(&root) + place.offset, 4 * place.size);
        const __m128i halves =
            place.size == 1
                ? _mm_unpacklo_epi8(_mm_cvtsi32_si128(static_cast<int32_t>(ports)), zeros)
                : _mm_set_epi64x(0, ports);
        return _mm_xor_si128(_mm_unpacklo_epi16(halves, zeros),
                             _mm_loadu_si128(reinterpret_cast<const __m128i *>(expected + first)));
    }
    return zeros;
}

template <class Root, size_t... each>
inline bool fours_match(const Root &root, const uint32_t *expected,
                        std::index_sequence<each...> /*outputs*/) {
    const __m128i differences = (four_differences<each>(root, expected) | ...);
    return _mm_movemask_epi8(_mm_cmpeq_epi8(differences, _mm_setzero_si128())) == 0xFFFF;
}
// NOLINTEND(portability-simd-intrinsics)
#endif

template <class Root> inline bool outputs_match(const Root &root, const uint32_t *expected) {
#ifdef __SSE2__
    const bool rest_match = match_singly<find_fours<Root>().members>(root, expected);
    return fours_match(root, expected, std::make_index_sequence<std::size(places<Root>)>{}) &&
           rest_match;
#else
    return match_singly(root, expected);
#endif
}

} // namespace afesim

#endif
