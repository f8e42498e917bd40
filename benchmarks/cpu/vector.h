/* The instruction set that the compiler was told of, and loads and stores in it. */

#include <string.h>

#include "resampler.h"
#include INSTRUCTIONS

/* The items in a vector, if they have 16 bits and if they have 32. */
enum { STEP = sizeof(vector) / sizeof(uint16_t), WIDE = sizeof(vector) / sizeof(uint32_t) };

static inline vector load(const void *from) {
    vector x;
    memcpy(&x, from, sizeof x);
    return x;
}

static inline void store(void *to, vector x) { memcpy(to, &x, sizeof x); }
