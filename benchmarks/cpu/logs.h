/* Systematic resampling and the mean, from logarithms of weights: the passes that real.c
 * and ship.c share. A state is four signed 16-bit fields, and n is a multiple of BLOCK. */

#include "vector.h"

/* A binary32 sum of more terms than a block's would lose the light particles after a heavy one. */
enum { BLOCK = 256 };

/* A loop that reads scalars trails the vector stores that make them by this many items. */
enum { LEAD = 64 };

#define ALL(x) V(set1_ps)(x)

/* Writes weights on a scale where the largest is near 1, each within 3e-6 of its own size, and
 * returns their total. `largest` must lie within a million of zero. */
static inline double exponentiate(size_t n, const float *logs, float largest, float *weights) {
    const floats log2_e = ALL(1.44269504f), least = ALL(largest - 40);
    /* Adding this rounds to a whole number, and leaves the weight's exponent in the low bits. */
    const floats rounder = ALL(0x1.8p23f) - ALL(largest) * log2_e;
    double total = 0;
    for (size_t first = 0; first < n; first += BLOCK) {
        floats sum = {0};
#pragma GCC unroll 4
        for (size_t k = first; k < first + BLOCK; k += WIDE) {
            floats x = V(max_ps)(V(load_ps)(&logs[k]), least);
            floats whole = V(fmadd_ps)(x, log2_e, rounder);
            floats f = V(fmsub_ps)(x, log2_e, whole - rounder);
            floats power = (((0.00957078f * f + 0.05591837f) * f + 0.24024715f) * f + 0.69312179f) * f + 0.99999931f;
            floats weight = (floats)V(add_epi32)((vector)power, V(slli_epi32)((vector)whole, 23));
            V(store_ps)(&weights[k], weight);
            sum += weight;
        }
        total += sum_of(sum);
    }
    return total;
}

/* Sums the shares from `offset` on, with 16 fraction bits. Writes the place where each particle's
 * copies end, clears the marks, and returns the last sum. */
static inline int32_t sum_shares(size_t n, const float *weights, float scale, int32_t offset,
                                 uint16_t *ends, uint16_t *marks) {
    enum { TOGETHER = 4 }; /* independent chains, which hide each other's latency */
    vector before = V(set1_epi32)(offset);
    for (size_t k = 0; k < n; k += STEP * TOGETHER) {
        vector odd[TOGETHER], pairs[TOGETHER];
        for (size_t i = 0; i < TOGETHER; i++) {
            floats evens, odds;
            evens_and_odds(&weights[k + STEP * i], &evens, &odds);
            odd[i] = V(cvtps_epi32)(odds * scale);
            pairs[i] = V(add_epi32)(odd[i], V(cvtps_epi32)(evens * scale));
        }
        for (size_t i = 0; i < TOGETHER; i++) pairs[i] = running_sum_32(pairs[i]);
        for (size_t i = 0; i < TOGETHER; i++) {
            vector sums = V(add_epi32)(pairs[i], before), even = V(sub_epi32)(sums, odd[i]);
            before = V(add_epi32)(before, last_32(pairs[i]));
            store(&ends[k + STEP * i], alternate_16(V(srli_epi32)(even, 16), sums));
            store(&marks[k + STEP * i], (vector){0});
        }
    }
    return (int32_t)before[0];
}

static inline void find_ends(size_t n, const float *weights, double total, uint32_t word,
                             uint16_t *ends, uint16_t *marks) {
    int32_t least = n << 16, most = least + 65535, offset = word;
    /* Rounded shares need not add up to n. Rarely that costs or adds a place; a nudge mends it. */
    for (int32_t last; last = sum_shares(n, weights, least / total, offset, ends, marks), last >> 16 != (int32_t)n;)
        offset += (last < least ? least : most) - last;
}

/* Two neighbours in one load, which the compiler is not to turn back into two or into shuffles. */
static inline uint32_t pair_at(const uint16_t *items) {
    typedef uint32_t __attribute__((may_alias)) pair;
    return *(const volatile pair *)items;
}

/* Each particle marks the place where its successor starts. That is all scalar, so the mean is
 * taken meanwhile. An upper field is converted with the lower one as its fraction, which is then
 * taken to be a half: that saves a mask, and costs half a unit of accuracy. */
static inline void mark_and_average(size_t n, const uint16_t *ends, const float *weights, double total,
                                    const uint64_t *states, uint16_t *marks, float mean[4]) {
    floats lower = {0}, upper = {0};
    for (size_t first = 0; first < n; first += BLOCK) {
        floats lowers[2] = {0}, uppers[2] = {0};
        for (size_t k = first; k < first + BLOCK; k += 16) {
#pragma GCC unroll 4
            for (size_t i = 0; i < 32 / WIDE; i++) {
                vector fields = load(&states[k + WIDE / 2 * i]);
                floats w = doubled(&weights[k + WIDE / 2 * i]);
                lowers[i % 2] += w * V(cvtepi32_ps)(V(slli_epi32)(fields, 16));
                uppers[i % 2] += w * V(cvtepi32_ps)(fields);
            }
#pragma GCC unroll 8
            for (size_t i = 0; i < 16; i += 2) {
                uint32_t two = pair_at(&ends[k + i]);
                marks[two & 0xffff] = k + i + 1;
                marks[two >> 16] = k + i + 2;
            }
        }
        lower += lowers[0] + lowers[1];
        upper += uppers[0] + uppers[1];
    }
    float scale = 0x1p-16 / total;
    for (int i = 0; i < 2; i++) {
        float low = 0, high = 0;
        for (int lane = i; lane < WIDE; lane += 2) low += lower[lane], high += upper[lane];
        mean[2 * i] = low * scale;
        mean[2 * i + 1] = high * scale - 0.5f;
    }
}

/* All but the copying. `marks` has room for n + LEAD. */
static inline void resample_to_marks(size_t n, const float *logs, float largest, const uint64_t *states,
                                     uint32_t word, uint16_t *marks, float mean[4]) {
    _Alignas(64) float weights[MOST];
    _Alignas(64) uint16_t ends[MOST];
    double total = exponentiate(n, logs, largest, weights);
    find_ends(n, weights, total, word, ends, marks);
    mark_and_average(n, ends, weights, total, states, marks, mean);
}

/* A running maximum turns marks into survivors. This does the first LEAD, and returns the last. */
static inline vector start_copying(uint16_t *marks) {
    vector latest = {0};
    for (size_t r = 0; r < LEAD; r += STEP) store(&marks[r], running_maximum_16(load(&marks[r]), &latest));
    return latest;
}

/* Copies the states of the next STEP survivors. Scalar loads are faster than a gather here. */
static inline void copy_step(uint16_t *marks, vector *latest, const uint64_t *states, uint64_t *copies) {
    store(&marks[LEAD], running_maximum_16(load(&marks[LEAD]), latest));
#pragma GCC unroll 4
    for (size_t first = 0; first < STEP; first += 8) {
        if (copied_by_shuffle(states, &marks[first], &copies[first])) continue;
#pragma GCC unroll 4
        for (size_t r = first; r < first + 8; r += 2) {
            uint32_t two = pair_at(&marks[r]);
            __m128 one = (__m128)_mm_loadu_si64(&states[two & 0xffff]);
            _mm_store_ps((float *)&copies[r], _mm_loadh_pi(one, (const __m64 *)&states[two >> 16]));
        }
    }
}
