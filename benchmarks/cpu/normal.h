/* Normal noise in 16 bits, a vector at a time. It needs vector.h. */

typedef uint64_t words __attribute__((vector_size(sizeof(vector))));

enum { STREAMS = sizeof(words) / sizeof(uint64_t) };

/* That many streams of xorshift128+. */
struct generator { words older, newer; };

static inline struct generator seeded(uint64_t seed) {
    words mixed[2];
    for (int i = 0; i < 2 * STREAMS; i++) { /* SplitMix64 */
        uint64_t z = seed += 0x9e3779b97f4a7c15;
        z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
        z = (z ^ z >> 27) * 0x94d049bb133111eb;
        mixed[i / STREAMS][i % STREAMS] = z ^ z >> 31;
    }
    return (struct generator){mixed[0], mixed[1]};
}

static inline vector random_bits(struct generator *g) {
    words a = g->older ^ g->older << 23, b = g->newer;
    g->older = b;
    g->newer = a ^ b ^ a >> 18 ^ b >> 5;
    return (vector)(g->newer + b);
}

/* Fractions of 15 bits, rounded to the nearest. */
static inline vector times(vector a, vector b) { return V(mulhrs_epi16)(a, b); }
#define ALL_16(x) V(set1_epi16)(x)

enum { DEVIATION = 4096 };

/* A sum of four random bytes is nearly normal, and unequal factors fill the gaps between its
 * values. An odd polynomial, fitted to the true quantiles, draws its tails out to 5.4 deviations. */
static inline vector normals(struct generator *g) {
    vector some = V(maddubs_epi16)(ALL_16(61 << 8 | 67), random_bits(g));
    vector more = V(maddubs_epi16)(ALL_16(63 << 8 | 65), random_bits(g));
    vector t = V(add_epi16)(V(add_epi16)(some, ALL_16(128)), more);
    vector t2 = times(t, t), t4 = times(t2, t2), t8 = times(t4, t4);
    vector slope = V(add_epi16)(ALL_16(13656), times(t2, ALL_16(1831)));
    return times(t, V(add_epi16)(slope, times(t8, ALL_16(7045))));
}
