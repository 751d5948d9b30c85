/* AVX-512 F and DQ: 512 bits, and masks in registers of their own. */

#define NL_X86(name) NL_EITHER(_mm512_##name##_ps, _mm512_##name##_pd)
#define NL_COMPARE NL_EITHER(_mm512_cmp_ps_mask, _mm512_cmp_pd_mask)
#define NL_SIGNS NL_EITHER(_mm512_movepi32_mask, _mm512_movepi64_mask)
typedef NL_EITHER(__m512, __m512d) nl_real;
typedef NL_EITHER(__mmask16, __mmask8) NL(mask);

#include "x86.h"

NL_INLINE NL(mask) NL(less)(nl_real a, nl_real b) {
    return NL_COMPARE(a, b, _CMP_LT_OQ);
}

#define NL_CONVERTS_LONG

NL_INLINE nl_real NL(from_integer)(nl_real x) {
    return NL_EITHER(_mm512_cvtepi32_ps, _mm512_cvtepi64_pd)((__m512i)x);
}

NL_INLINE NL(mask) NL(equal)(nl_real a, nl_real b) {
    return NL_COMPARE(a, b, _CMP_EQ_OQ);
}

NL_INLINE NL(mask) NL(at_most)(nl_real a, nl_real b) {
    return NL_COMPARE(a, b, _CMP_LE_OQ);
}

NL_INLINE nl_real NL(select)(NL(mask) mask, nl_real yes, nl_real no) {
    return NL_X86(mask_blend)(mask, no, yes);
}

NL_INLINE nl_real NL(only_if)(NL(mask) mask, nl_real x) {
    return NL_X86(maskz_mov)(mask, x);
}

NL_INLINE nl_real NL(unless)(NL(mask) mask, nl_real x) {
    return NL(select)(mask, NL_CONSTANT(0), x);
}

NL_INLINE nl_real NL(by_sign)(nl_real x, nl_real negative, nl_real positive) {
    return NL(select)(NL_SIGNS((__m512i)x), negative, positive);
}

NL_INLINE int NL(any_larger)(nl_real x, double limit) {
    return NL(less)(NL_CONSTANT(limit), NL(abs)(x)) != 0;
}

NL_INLINE int NL(any_bits)(nl_real x, nl_real which) {
    if (NL(is_constant)(which, -0.0))
        return NL_SIGNS((__m512i)x) != 0;
    return _mm512_test_epi32_mask((__m512i)x, (__m512i)NL(as_words)(which)) != 0;
}

NL_INLINE nl_real NL(load_part)(const NL_TYPE *from, size_t count) {
    return NL_X86(maskz_loadu)((NL(mask))((1U << count) - 1), from);
}

NL_INLINE void NL(store_part)(NL_TYPE *to, size_t count, nl_real x) {
    NL_X86(mask_storeu)(to, (NL(mask))((1U << count) - 1), x);
}

#define NL_MASK_REGISTERS

NL_INLINE NL(mask) NL(last_bit)(nl_real x) {
    return NL_EITHER(_mm512_test_epi32_mask((__m512i)x, _mm512_set1_epi32(1)),
                     _mm512_test_epi64_mask((__m512i)x, _mm512_set1_epi64(1)));
}

/* -x where the mask says so, and elsewhere `other`. */
NL_INLINE nl_real NL(negative_if)(NL(mask) mask, nl_real x, nl_real other) {
    return NL_X86(mask_xor)(other, mask, x, NL_CONSTANT(-0.0));
}

/* Its bits are all set unless x is a positive normal number. */
NL_INLINE nl_real NL(classified)(nl_real x) {
    return (nl_real)NL_EITHER(_mm512_movm_epi32(_mm512_fpclass_ps_mask(x, 0xff)),
                              _mm512_movm_epi64(_mm512_fpclass_pd_mask(x, 0xff)));
}

#define NL_HAS_ESTIMATES 1

NL_INLINE nl_real NL(inverse_estimate)(nl_real x) {
    return NL_X86(rcp14)(x);
}

NL_INLINE nl_real NL(inverse_estimate_if)(NL(mask) mask, nl_real x) {
    return NL_X86(mask_rcp14)(x, mask, x);
}

/* 1 - a b where the mask says so, and elsewhere 0. */
NL_INLINE nl_real NL(lack_if)(NL(mask) mask, nl_real a, nl_real b) {
    return NL_X86(maskz_fnmadd)(mask, a, b, NL_CONSTANT(1));
}

NL_INLINE nl_real NL(inverse_root_estimate)(nl_real x) {
    return NL_X86(rsqrt14)(x);
}
