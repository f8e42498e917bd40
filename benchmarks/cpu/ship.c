/* The whole filter of ship.py's model. A state is x and y in units of 2**-14, then vx and vy in
 * units of 2**-18, which is as fine as the hardware's model asks. They round and saturate. */

#include <math.h>

#include "logs.h"
#include "normal.h"

static const float ACCELERATION = 1e-3f * 0x1p18f, BEARING_DEVIATION = 0.005f;

struct track {
    size_t n, steps;
    const float *bearings;
    const uint64_t *prior;
    uint64_t *states, *spare; /* the last step leaves its moved particles in `states` */
    float *logs;              /* and their weights here */
    float (*means)[4];
};

/* Moves WIDE particles, and returns their positions. */
static inline vector move(uint64_t *states, vector noise) {
    floats a = (floats)load(states), b = (floats)load(states + WIDE / 2);
    vector position = (vector)V(shuffle_ps)(a, b, 0x88), velocity = (vector)V(shuffle_ps)(a, b, 0xdd);
    vector push = times(noise, ALL_16(ACCELERATION / DEVIATION * 32768 + 0.5f));
    vector midway = V(adds_epi16)(velocity, V(srai_epi16)(push, 1));
    position = V(adds_epi16)(position, times(midway, ALL_16(32768 >> 4)));
    velocity = V(adds_epi16)(velocity, push);
    store(states, V(unpacklo_epi32)(position, velocity));
    store(states + WIDE / 2, V(unpackhi_epi32)(position, velocity));
    return unshuffled(position);
}

static inline vector both(int16_t x, int16_t y) { return V(unpacklo_epi16)(ALL_16(x), ALL_16(y)); }

/* Turned back by the bearing, a position's arctan2 is its miss, already wrapped. The size of that
 * is pi/2 -+ (pi/4 + arctan(t)) with t in [-1, 1], which this gives within 1e-4 for any angle. */
static inline floats weigh(vector position, vector along, vector across) {
    vector u = V(madd_epi16)(position, along);
    floats ahead = V(cvtepi32_ps)(V(abs_epi32)(u) | V(set1_epi32)(1)); /* never 0 / 0 */
    floats aside = V(cvtepi32_ps)(V(abs_epi32)(V(madd_epi16)(position, across)));
    floats t = (ahead - aside) / (ahead + aside), t2 = t * t;
    const float k = (float)M_SQRT1_2 / BEARING_DEVIATION;
    floats slope = ((-0.03898632f * k * t2 + 0.14626411f * k) * t2 - 0.32117478f * k) * t2 + 0.99921379f * k;
    floats from_abeam = slope * t + (float)M_PI_4 * k;
    floats miss = (floats)((vector)from_abeam ^ (u & (vector)ALL(-0.0f))) - (float)M_PI_2 * k;
    return V(fnmadd_ps)(miss, miss, ALL(0));
}

/* A step's survivors are copied as the next step needs them, while its noise is being drawn. */
void filter(const struct track *track, uint32_t seed) {
    const struct track t = *track;
    struct generator g = seeded(seed);
    _Alignas(64) uint16_t marks[MOST + LEAD];
    for (size_t r = 0; r < t.n; r++) marks[r] = r;
    const uint64_t *old = t.prior;
    for (size_t step = 0; step < t.steps; step++) {
        uint64_t *states = (t.steps - step) % 2 ? t.states : t.spare;
        int16_t cosine = lrintf(32767 * cosf(t.bearings[step])), sine = lrintf(32767 * sinf(t.bearings[step]));
        vector along = both(cosine, sine), across = both(-sine, cosine), latest = start_copying(marks);
        floats largest = ALL(-INFINITY);
        /* Short loops over a block keep more work in flight than one long loop would. */
        for (size_t first = 0; first < t.n; first += BLOCK) {
            vector noise[BLOCK / WIDE], positions[BLOCK / WIDE];
            for (size_t i = 0; i < BLOCK / WIDE; i += 2) {
                copy_step(&marks[first + WIDE * i], &latest, old, &states[first + WIDE * i]);
                noise[i] = normals(&g);
                noise[i + 1] = normals(&g);
            }
#pragma GCC unroll 2
            for (size_t i = 0; i < BLOCK / WIDE; i++) positions[i] = move(&states[first + WIDE * i], noise[i]);
#pragma GCC unroll 2
            for (size_t i = 0; i < BLOCK / WIDE; i++) {
                floats logs = weigh(positions[i], along, across);
                V(store_ps)(&t.logs[first + WIDE * i], logs);
                largest = V(max_ps)(largest, logs);
            }
        }
        uint32_t word = (uint64_t)random_bits(&g)[0] >> (64 - WORD_BITS);
        resample_to_marks(t.n, t.logs, largest_of(largest), states, word, marks, t.means[step]);
        old = states;
    }
}

/* The noise alone, so that its distribution can be tested. */
void draw_normals(int16_t *values, size_t count, uint32_t seed) {
    struct generator g = seeded(seed);
    for (size_t i = 0; i < count; i += STEP) store(&values[i], normals(&g));
}
