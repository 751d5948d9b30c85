/* A routine for `--with` whose latency is 3,000 cycles, so that a run shows the core's clock.
 * Beside its chain of additions run multiply-adds of the widest vectors that it is built for, since
 * some processors slow their clock for those. */
#include <stdint.h>
#include <string.h>

#if defined(__AVX512F__)
#define MULTIPLY_ADD(n) __asm__ volatile("vfmadd231ps %%zmm4, %%zmm4, %%zmm" #n : : : "xmm" #n)
#elif defined(__FMA__)
#define MULTIPLY_ADD(n) __asm__ volatile("vfmadd231ps %%ymm4, %%ymm4, %%ymm" #n : : : "xmm" #n)
#else
#define MULTIPLY_ADD(n)
#endif

float three_thousand_cycles(float x);

float three_thousand_cycles(float x) {
    uint32_t bits, zero = 0;
    memcpy(&bits, &x, sizeof bits);
    __asm__ volatile("" : "+r"(zero), "+r"(bits));
#ifdef __FMA__
    __builtin_ia32_vzeroall();
#endif
#pragma GCC unroll 10
    for (int i = 0; i < 500; i++) {
        MULTIPLY_ADD(0);
        MULTIPLY_ADD(1);
        MULTIPLY_ADD(2);
        MULTIPLY_ADD(3);
#pragma GCC unroll 6
        for (int k = 0; k < 6; k++) {
            bits += zero;
            __asm__("" : "+r"(bits));
        }
    }
#ifdef __FMA__
    __builtin_ia32_vzeroupper();
#endif
    memcpy(&x, &bits, sizeof x);
    return x;
}
