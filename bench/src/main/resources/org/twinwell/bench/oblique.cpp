// The hand-tuned kernel with oblique springs in place of the cubic.
#define OBLIQUE
#include "simd.cpp"
