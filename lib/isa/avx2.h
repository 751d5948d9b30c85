/* AVX2 with FMA: 256 bits. */

#define NL_X86(name) NL_EITHER(_mm256_##name##_ps, _mm256_##name##_pd)
#define NL_X86_INTEGER(name) _mm256_##name
#define NL_INTEGERS __m256i
#define NL_BY_FOUR(type, ...) _mm256_setr_##type(__VA_ARGS__, __VA_ARGS__)
typedef NL_EITHER(__m256, __m256d) nl_real;

#include "x86.h"

#include "pieces.h"
#include "x86_masks.h"

NL_INLINE NL(mask) NL(less)(nl_real a, nl_real b) {
    return NL_X86(cmp)(a, b, _CMP_LT_OQ);
}

#if NL_FLOAT
NL_INLINE nl_real NL(from_integer)(nl_real x) {
    return _mm256_cvtepi32_ps((__m256i)x);
}
#endif

NL_INLINE NL(mask) NL(equal)(nl_real a, nl_real b) {
    return NL_X86(cmp)(a, b, _CMP_EQ_OQ);
}

NL_INLINE NL(mask) NL(at_most)(nl_real a, nl_real b) {
    return NL_X86(cmp)(a, b, _CMP_LE_OQ);
}

NL_INLINE nl_real NL(by_sign)(nl_real x, nl_real negative, nl_real positive) {
    return NL(blend)(x, negative, positive);
}

NL_INLINE nl_real NL(select)(NL(mask) mask, nl_real yes, nl_real no) {
    return NL(by_sign)(mask, yes, no);
}

NL_INLINE int NL(any_larger)(nl_real x, double limit) {
    return NL_X86(movemask)(NL(less)(NL_CONSTANT(limit), NL(abs)(x)));
}

NL_INLINE int NL(any_bits)(nl_real x, nl_real which) {
    if (NL(is_constant)(which, -0.0))
        return NL_X86(movemask)(x);
    if (NL(is_constant)(which, 2))
        return NL_X86(movemask)(NL(add_bits)(x, x));
    return !_mm256_testz_si256((__m256i)x, (__m256i)which);
}

/* AVX2's masked store takes AMD's cores longer than a whole kernel. */
NL_INLINE nl_real NL(load_part)(const NL_TYPE *from, size_t count) {
    if (count < NL_LANES / 2)
        return (nl_real)_mm256_zextsi128_si256((__m128i)nl_load_pieces(from, count * sizeof *from));
    return (nl_real)_mm256_loadu2_m128i((const __m128i_u *)(from + count - NL_LANES / 2),
                                        (const __m128i_u *)from);
}

NL_INLINE void NL(store_part)(NL_TYPE *to, size_t count, nl_real x) {
    if (count < NL_LANES / 2)
        nl_store_pieces(to, count * sizeof *to, (nl_two_pieces)_mm256_castsi256_si128((__m256i)x));
    else
        _mm256_storeu2_m128i((__m128i_u *)(to + count - NL_LANES / 2), (__m128i_u *)to, (__m256i)x);
}

#include "avx2_octant.h"
