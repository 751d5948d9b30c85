/* 128 bits: SSE2, which has no blend and no test of bits; with NL_FMA, the later instructions too.
 */

#define NL_X86(name) NL_EITHER(_mm_##name##_ps, _mm_##name##_pd)
#define NL_X86_INTEGER(name) _mm_##name
#define NL_INTEGERS __m128i
#define NL_BY_FOUR(type, ...) _mm_setr_##type(__VA_ARGS__)
typedef NL_EITHER(__m128, __m128d) nl_real;

#include "x86.h"

#include "part_of_128.h"
#include "x86_masks.h"

NL_INLINE NL(mask) NL(less)(nl_real a, nl_real b) {
    return NL_X86(cmplt)(a, b);
}

#if NL_FLOAT
NL_INLINE nl_real NL(from_integer)(nl_real x) {
    return _mm_cvtepi32_ps((__m128i)x);
}
#endif

NL_INLINE NL(mask) NL(equal)(nl_real a, nl_real b) {
    return NL_X86(cmpeq)(a, b);
}

NL_INLINE NL(mask) NL(at_most)(nl_real a, nl_real b) {
    return NL_X86(cmple)(a, b);
}

NL_INLINE nl_real NL(select)(NL(mask) mask, nl_real yes, nl_real no) {
#if NL_FMA
    return NL(blend)(mask, yes, no);
#else
    return NL(or_bits)(NL(only_if)(mask, yes), NL(unless)(mask, no));
#endif
}

NL_INLINE nl_real NL(by_sign)(nl_real x, nl_real negative, nl_real positive) {
#if NL_FMA
    return NL(select)(x, negative, positive);
#else
    __m128i signs = _mm_srai_epi32((__m128i)x, 31);
    return NL(select)((nl_real)NL_EITHER(signs, _mm_shuffle_epi32(signs, 0xf5)), negative,
                      positive);
#endif
}

NL_INLINE int NL(any_larger)(nl_real x, double limit) {
    return NL_X86(movemask)(NL(less)(NL_CONSTANT(limit), NL(abs)(x)));
}

NL_INLINE int NL(any_bits)(nl_real x, nl_real which) {
    if (NL(is_constant)(which, -0.0))
        return NL_X86(movemask)(x);
    if (NL(is_constant)(which, 2))
        return NL_X86(movemask)(NL(add_bits)(x, x));
#if NL_FMA
    return !_mm_testz_si128((__m128i)x, (__m128i)which);
#else
    __m128i clear = _mm_cmpeq_epi32((__m128i)NL(and_bits)(x, which), _mm_setzero_si128());
    return _mm_movemask_epi8(clear) != 0xffff;
#endif
}

#include "avx2_octant.h"
