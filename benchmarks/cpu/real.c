/* The real case: binary32 logarithms and states in, the survivors' states and the mean out. */

#include <math.h>

#include "logs.h"

struct real_frame {
    size_t n;
    const float *logs;
    const uint64_t *states;
    uint64_t *copies;
    float *mean;
};

static inline float largest_log(size_t n, const float *logs) {
    floats tops[4] = {ALL(-INFINITY), ALL(-INFINITY), ALL(-INFINITY), ALL(-INFINITY)};
    for (size_t k = 0; k < n; k += 4 * WIDE)
        for (size_t i = 0; i < 4; i++) tops[i] = V(max_ps)(V(load_ps)(&logs[k + WIDE * i]), tops[i]);
    return largest_of(V(max_ps)(V(max_ps)(tops[0], tops[1]), V(max_ps)(tops[2], tops[3])));
}

void resample(const struct real_frame *frame, uint32_t word) {
    const struct real_frame f = *frame;
    _Alignas(64) uint16_t marks[MOST + LEAD];
    resample_to_marks(f.n, f.logs, largest_log(f.n, f.logs), f.states, word, marks, f.mean);
    vector latest = start_copying(marks);
    for (size_t r = 0; r < f.n; r += STEP) copy_step(&marks[r], &latest, f.states, &f.copies[r]);
}
