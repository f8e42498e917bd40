/* Two loops in vectors, compiled once for each instruction set. Which is faster depends on the CPU. */

#include "vector.h"

/* The scalar stores trail the vector arithmetic by this many particles, so that the two overlap. */
enum { LEAD = 128 };

struct walk { doubles slope, intercept; vector sum; };

static inline struct walk start_walk(const struct frame *frame, uint32_t word) {
    /* The multiply-add sums pairs, but takes them as signed, so each is 32768 too low. */
    vector sums = V(set1_epi32)(0);
#pragma GCC unroll 4
    for (size_t k = 0; k < frame->n; k += STEP) {
        vector lowered = load(&frame->weights[k]) ^ V(set1_epi16)(INT16_MIN);
        sums = V(add_epi32)(sums, V(madd_epi16)(lowered, V(set1_epi16)(1)));
    }
    uint32_t totals[WIDE];
    store(totals, running_sum_32(sums));
    struct line line = line_of(frame->n, totals[WIDE - 1] + 32768 * frame->n, word);
    /* With 2**20 added, a double's upper word ends in its floor. Each of the two roundings is at
     * most 2**-33, which the line's margin allows. */
    return (struct walk){V(set1_pd)(line.slope), V(set1_pd)(line.intercept + 0x1p20), V(set1_epi32)(0)};
}

/* The line at each 32-bit sum, in the lower 16 bits. Under this exponent, a word is 2**52 more. */
static inline vector on_line(const struct walk *walk, vector sums) {
    vector exponent = V(set1_epi32)(0x43300000);
    doubles low = V(sub_pd)(AS_DOUBLES(V(unpacklo_epi32)(sums, exponent)), V(set1_pd)(0x1p52));
    doubles high = V(sub_pd)(AS_DOUBLES(V(unpackhi_epi32)(sums, exponent)), V(set1_pd)(0x1p52));
    low = V(fmadd_pd)(low, walk->slope, walk->intercept);
    high = V(fmadd_pd)(high, walk->slope, walk->intercept);
    return AS_INTEGERS(V(shuffle_ps)(V(castpd_ps)(low), V(castpd_ps)(high), 0xdd));
}

/* Where the copies of each of the next STEP particles end. */
static inline vector next_ends(struct walk *walk, const uint16_t *weights) {
    vector both = load(weights), odd = V(srli_epi32)(both, 16);
    vector pairs = running_sum_32(V(add_epi32)(both & V(set1_epi32)(0xffff), odd));
    vector sums = V(add_epi32)(pairs, walk->sum);
    walk->sum = V(add_epi32)(walk->sum, last_32(pairs));
    return alternate_16(on_line(walk, V(sub_epi32)(sums, odd)), V(slli_epi32)(on_line(walk, sums), 16));
}

/* scalar.c's branch_free. */
void marks(const struct frame *frame, uint32_t word) {
    const struct frame f = *frame;
    _Alignas(64) uint16_t ends[2 * LEAD];
    struct walk walk = start_walk(frame, word);
    memset(f.survivors, 0, f.n * sizeof *f.survivors);
    for (size_t k = 0; k < LEAD; k += STEP) store(&ends[k], next_ends(&walk, &f.weights[k]));
    for (size_t k = 0; k < f.n; k += STEP) {
        store(&ends[(k + LEAD) % (2 * LEAD)], next_ends(&walk, &f.weights[k + LEAD]));
        const volatile uint16_t *end = &ends[k % (2 * LEAD)];
#pragma GCC unroll 32
        for (size_t i = 0; i < STEP; i++) f.survivors[end[i]] = k + i + 1;
    }
    vector latest = V(set1_epi32)(0);
    for (size_t r = 0; r < f.n; r += STEP)
        store(&f.survivors[r], running_maximum_16(load(&f.survivors[r]), &latest));
    if (f.states)
        for (size_t r = 0; r < f.n; r += WIDE) store(&f.copies[r], states_of(f.states, &f.survivors[r]));
}

/* Each particle writes a few copies of its state at its first place, and its successors overwrite
 * those that are too many. The longer runs are filled in afterwards. No index is made. */
void runs(const struct frame *frame, uint32_t word) {
    enum { FEW = 4 };
    const struct frame f = *frame;
    _Alignas(64) uint16_t padded[STEP + MOST + LEAD];
    uint16_t *ends = &padded[STEP], *starts = ends - 1;
    struct walk walk = start_walk(frame, word);
    starts[0] = 0;
    for (size_t k = 0; k < LEAD; k += STEP) store(&ends[k], next_ends(&walk, &f.weights[k]));
    for (size_t k = 0; k < f.n; k += STEP) {
        store(&ends[k + LEAD], next_ends(&walk, &f.weights[k + LEAD]));
#pragma GCC unroll 32
        for (size_t i = k; i < k + STEP; i++)
            _mm_storeu_si128((__m128i *)&f.copies[starts[i]], _mm_set1_epi32(f.states[i]));
    }
    for (size_t k = 0; k < f.n; k += STEP) {
        vector counts = V(sub_epi16)(load(&ends[k]), load(&starts[k]));
        for (uint32_t longer = greater_16(counts, V(set1_epi16)(FEW)); longer; longer &= longer - 1) {
            size_t i = k + __builtin_ctz(longer), last = ends[i] - FEW;
            __m128i few = _mm_set1_epi32(f.states[i]);
            for (size_t r = starts[i] + FEW; r < last; r += FEW) _mm_storeu_si128((__m128i *)&f.copies[r], few);
            _mm_storeu_si128((__m128i *)&f.copies[last], few);
        }
    }
}
