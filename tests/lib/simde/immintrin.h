/* Stands in for the compiler's header, so that the AVX-512 kernels run on any x86-64 processor. */
#define SIMDE_ENABLE_NATIVE_ALIASES
#include <math.h>
#include <simde/x86/avx512.h>
#include <string.h>

typedef simde__mmask8 __mmask8;
typedef simde__mmask16 __mmask16;

/* Debian's SIMDe has no masked loads and stores, and rounds a fused multiply-add twice. */
#undef _mm512_fmadd_ps
#undef _mm512_fmadd_pd
#undef _mm512_maskz_loadu_ps
#undef _mm512_maskz_loadu_pd
#undef _mm512_mask_storeu_ps
#undef _mm512_mask_storeu_pd

#undef _mm512_cvtepi32_ps
static __m512 _mm512_cvtepi32_ps(__m512i x) {
    typedef int32_t integers __attribute__((vector_size(64)));
    return __builtin_convertvector((integers)x, __m512);
}

#undef _mm512_cvtepi64_pd
static __m512d _mm512_cvtepi64_pd(__m512i x) {
    typedef int64_t integers __attribute__((vector_size(64)));
    return __builtin_convertvector((integers)x, __m512d);
}

// NOLINTBEGIN(bugprone-macro-parentheses): `type` is a type
#define LANE_BY_LANE(suffix, vector, type, fused)                                                  \
    static vector _mm512_fmadd_##suffix(vector a, vector b, vector c) {                            \
        for (unsigned i = 0; i < sizeof a / sizeof(type); i++)                                     \
            c[i] = fused(a[i], b[i], c[i]);                                                        \
        return c;                                                                                  \
    }                                                                                              \
    static vector _mm512_maskz_loadu_##suffix(unsigned mask, const type *from) {                   \
        vector x = {0};                                                                            \
        for (unsigned i = 0; i < sizeof x / sizeof(type); i++)                                     \
            if (mask >> i & 1)                                                                     \
                x[i] = from[i];                                                                    \
        return x;                                                                                  \
    }                                                                                              \
    static void _mm512_mask_storeu_##suffix(type *to, unsigned mask, vector x) {                   \
        for (unsigned i = 0; i < sizeof x / sizeof(type); i++)                                     \
            if (mask >> i & 1)                                                                     \
                to[i] = x[i];                                                                      \
    }
// NOLINTEND(bugprone-macro-parentheses)
LANE_BY_LANE(ps, __m512, float, fmaf)
LANE_BY_LANE(pd, __m512d, double, fma)

/* As far off as the architecture allows, to one side or the other by the argument's last bits. */
static double estimate(double exact, double of) {
    uint64_t bits;
    memcpy(&bits, &of, sizeof bits);
    return exact * (1 + (__builtin_parityll(bits << 1) ? 0x1.fep-15 : -0x1.fep-15));
}

// NOLINTBEGIN(bugprone-macro-parentheses): `type` is a type
#define MORE_LANE_BY_LANE(suffix, vector, type, fused)                                             \
    static vector estimate_##suffix(unsigned mask, vector x, int of_root) {                        \
        for (unsigned i = 0; i < sizeof x / sizeof(type); i++)                                     \
            if (mask >> i & 1)                                                                     \
                x[i] = (type)estimate(1 / (of_root ? sqrt(x[i]) : x[i]), x[i]);                    \
        return x;                                                                                  \
    }                                                                                              \
    static vector maskz_fnmadd_##suffix(unsigned mask, vector a, vector b, vector c) {             \
        for (unsigned i = 0; i < sizeof a / sizeof(type); i++)                                     \
            c[i] = mask >> i & 1 ? fused(-a[i], b[i], c[i]) : 0;                                   \
        return c;                                                                                  \
    }                                                                                              \
    static unsigned not_positive_normal_##suffix(vector x) {                                       \
        unsigned mask = 0;                                                                         \
        for (unsigned i = 0; i < sizeof x / sizeof(type); i++)                                     \
            mask |= (unsigned)(!isnormal(x[i]) || signbit(x[i])) << i;                             \
        return mask;                                                                               \
    }
// NOLINTEND(bugprone-macro-parentheses)
MORE_LANE_BY_LANE(ps, __m512, float, fmaf)
MORE_LANE_BY_LANE(pd, __m512d, double, fma)

#define _mm512_rcp14_ps(x) estimate_ps(~0U, x, 0)
#define _mm512_rcp14_pd(x) estimate_pd(~0U, x, 0)
#define _mm512_rsqrt14_ps(x) estimate_ps(~0U, x, 1)
#define _mm512_rsqrt14_pd(x) estimate_pd(~0U, x, 1)
#define _mm512_mask_rcp14_ps(same, mask, x) estimate_ps(mask, x, 0)
#define _mm512_mask_rcp14_pd(same, mask, x) estimate_pd(mask, x, 0)
#define _mm512_maskz_fnmadd_ps maskz_fnmadd_ps
#define _mm512_maskz_fnmadd_pd maskz_fnmadd_pd
#define _mm512_fpclass_ps_mask(x, all) (__mmask16) not_positive_normal_ps(x)
#define _mm512_fpclass_pd_mask(x, all) (__mmask8) not_positive_normal_pd(x)
