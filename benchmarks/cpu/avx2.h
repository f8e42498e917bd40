/* What the vector loops need of the instruction set, in AVX2. */

#include <immintrin.h>

typedef __m256i vector;
typedef __m256 floats;
typedef __m256d doubles;
#define V(name) _mm256_##name
#define AS_DOUBLES _mm256_castsi256_pd
#define AS_INTEGERS _mm256_castps_si256

static inline vector last_32(vector x) {
    return _mm256_permutevar8x32_epi32(x, _mm256_set1_epi32(7));
}

static inline vector running_sum_32(vector x) {
    x = _mm256_add_epi32(x, _mm256_slli_epi64(x, 32));
    x = _mm256_add_epi32(x, _mm256_shuffle_epi8(x, _mm256_set_epi64x(0x0706050407060504, -1,
                                                                     0x0706050407060504, -1)));
    vector tops = _mm256_shuffle_epi32(x, 0xff);
    return _mm256_add_epi32(x, _mm256_permute2x128_si256(tops, tops, 0x08));
}

static inline vector alternate_16(vector even, vector odd) {
    return _mm256_blend_epi16(even, odd, 0xaa);
}

/* The running maximum from `*before` on, which then becomes the greatest so far. */
static inline vector running_maximum_16(vector x, vector *before) {
    x = _mm256_max_epu16(x, _mm256_slli_si256(x, 2));
    x = _mm256_max_epu16(x, _mm256_slli_si256(x, 4));
    x = _mm256_max_epu16(x, _mm256_slli_si256(x, 8));
    vector tops = _mm256_shuffle_epi8(x, _mm256_set1_epi16(0x0f0e));
    vector swapped = _mm256_permute2x128_si256(tops, tops, 0x01);
    x = _mm256_max_epu16(x, _mm256_blend_epi32(swapped, _mm256_setzero_si256(), 0x0f));
    x = _mm256_max_epu16(x, *before);
    *before = _mm256_max_epu16(*before, _mm256_max_epu16(tops, swapped));
    return x;
}

/* A bit for each place where a is the greater. */
static inline uint32_t greater_16(vector a, vector b) {
    vector greater = _mm256_cmpgt_epi16(a, b);
    __m128i low = _mm256_castsi256_si128(greater), high = _mm256_extracti128_si256(greater, 1);
    return _mm_movemask_epi8(_mm_packs_epi16(low, high));
}

/* The states of a vector's worth of survivors. Near neighbours take one load and a shuffle. */
static inline vector states_of(const uint32_t *states, const uint16_t *survivors) {
    vector wanted = _mm256_cvtepu16_epi32(_mm_load_si128((const __m128i *)survivors));
    size_t first = survivors[0];
    if (survivors[7] - first >= 16) return _mm256_i32gather_epi32((const int *)states, wanted, 4);
    wanted = _mm256_sub_epi32(wanted, _mm256_broadcastd_epi32(_mm256_castsi256_si128(wanted)));
    const float *window = (const float *)&states[first];
    return AS_INTEGERS(_mm256_blendv_ps(_mm256_permutevar8x32_ps(_mm256_loadu_ps(window), wanted),
                                        _mm256_permutevar8x32_ps(_mm256_loadu_ps(window + 8), wanted),
                                        _mm256_castsi256_ps(_mm256_slli_epi32(wanted, 28))));
}

static inline float largest_of(floats x) {
    x = _mm256_max_ps(x, _mm256_permute2f128_ps(x, x, 1));
    x = _mm256_max_ps(x, _mm256_permute_ps(x, 0x4e));
    return _mm256_max_ps(x, _mm256_permute_ps(x, 0xb1))[0];
}

static inline float sum_of(floats x) {
    x += _mm256_permute2f128_ps(x, x, 1);
    return (x[0] + x[1]) + (x[2] + x[3]);
}

/* Parts two vectors' worth of floats by their positions. */
static inline void evens_and_odds(const float *from, floats *evens, floats *odds) {
    floats a = _mm256_loadu2_m128(from + 8, from), b = _mm256_loadu2_m128(from + 12, from + 4);
    *evens = _mm256_shuffle_ps(a, b, 0x88);
    *odds = _mm256_shuffle_ps(a, b, 0xdd);
}

/* Half a vector's worth of floats, each twice. */
static inline floats doubled(const float *from) {
    floats half = _mm256_broadcast_ps((const __m128 *)from);
    return _mm256_permutevar_ps(half, _mm256_setr_epi32(0, 0, 1, 1, 2, 2, 3, 3));
}

/* `shuffle_ps` takes 64 bits from each of its vectors in turn. This puts the first one's first. */
static inline vector unshuffled(vector x) { return _mm256_permute4x64_epi64(x, 0xd8); }

/* Copies the 64-bit states of 8 survivors if a shuffle can. In AVX2 scalar loads are faster. */
static inline int copied_by_shuffle(const uint64_t *states, const uint16_t *survivors, uint64_t *copies) {
    return 0;
}
