/* What the vector loops need of the instruction set, in AVX-512 F and BW. avx2.h explains each. */

#include <immintrin.h>

typedef __m512i vector;
typedef __m512 floats;
typedef __m512d doubles;
#define V(name) _mm512_##name
#define AS_DOUBLES _mm512_castsi512_pd
#define AS_INTEGERS _mm512_castps_si512

static inline vector last_32(vector x) {
    return _mm512_permutexvar_epi32(_mm512_set1_epi32(15), x);
}

/* Moves x up by so many 32-bit places, and brings in zeros. */
#define UP(x, places) _mm512_alignr_epi32(x, _mm512_setzero_si512(), 16 - (places))

static inline vector running_sum_32(vector x) {
    x = _mm512_add_epi32(x, UP(x, 1));
    x = _mm512_add_epi32(x, UP(x, 2));
    x = _mm512_add_epi32(x, UP(x, 4));
    return _mm512_add_epi32(x, UP(x, 8));
}

static inline vector alternate_16(vector even, vector odd) {
    return _mm512_mask_blend_epi16(0xaaaaaaaa, even, odd);
}

static inline vector running_maximum_16(vector x, vector *before) {
    x = _mm512_max_epu16(x, _mm512_slli_epi32(x, 16));
    vector pairs = alternate_16(_mm512_srli_epi32(x, 16), x);
    pairs = _mm512_max_epu16(pairs, UP(pairs, 1));
    pairs = _mm512_max_epu16(pairs, UP(pairs, 2));
    pairs = _mm512_max_epu16(pairs, UP(pairs, 4));
    pairs = _mm512_max_epu16(pairs, UP(pairs, 8));
    x = _mm512_max_epu16(_mm512_max_epu16(x, UP(pairs, 1)), *before);
    *before = _mm512_max_epu16(*before, last_32(pairs));
    return x;
}

static inline uint32_t greater_16(vector a, vector b) { return _mm512_cmpgt_epi16_mask(a, b); }

static inline vector states_of(const uint32_t *states, const uint16_t *survivors) {
    vector wanted = _mm512_cvtepu16_epi32(_mm256_load_si256((const __m256i *)survivors));
    size_t first = survivors[0];
    if (survivors[15] - first >= 32) return _mm512_i32gather_epi32(wanted, states, 4);
    return _mm512_permutex2var_epi32(_mm512_loadu_si512(&states[first]),
                                     _mm512_sub_epi32(wanted, _mm512_set1_epi32(first)),
                                     _mm512_loadu_si512(&states[first + 16]));
}

static inline float largest_of(floats x) { return _mm512_reduce_max_ps(x); }

static inline float sum_of(floats x) { return _mm512_reduce_add_ps(x); }

static inline void evens_and_odds(const float *from, floats *evens, floats *odds) {
    const vector even = _mm512_setr_epi32(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30);
    floats a = _mm512_load_ps(from), b = _mm512_load_ps(from + 16);
    *evens = _mm512_permutex2var_ps(a, even, b);
    *odds = _mm512_permutex2var_ps(a, even | _mm512_set1_epi32(1), b);
}

static inline floats doubled(const float *from) {
    const vector twice = _mm512_setr_epi32(0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7);
    return _mm512_permutexvar_ps(twice, _mm512_castps256_ps512(_mm256_load_ps(from)));
}

static inline vector unshuffled(vector x) {
    return _mm512_permutexvar_epi64(_mm512_setr_epi64(0, 2, 4, 6, 1, 3, 5, 7), x);
}

static inline int copied_by_shuffle(const uint64_t *states, const uint16_t *survivors, uint64_t *copies) {
    size_t first = survivors[0] & ~7;
    if (survivors[7] - first >= 16) return 0;
    vector wanted = _mm512_cvtepu16_epi64(_mm_load_si128((const __m128i *)survivors));
    /* Bit 3 of a survivor chooses between the two lines, so the even one must come first. */
    size_t odd = first | 8, even = (first + 8) & ~15;
    vector chosen = _mm512_permutex2var_epi64(_mm512_load_si512(&states[even]), wanted, _mm512_load_si512(&states[odd]));
    _mm512_store_si512(copies, chosen);
    return 1;
}
