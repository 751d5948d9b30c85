/* Before AVX-512, a mask is a vector whose lanes are all ones or all zeros. */

typedef nl_real NL(mask);

NL_INLINE nl_real NL(only_if)(NL(mask) mask, nl_real x) {
    return NL_X86(and)(mask, x);
}

NL_INLINE nl_real NL(unless)(NL(mask) mask, nl_real x) {
    return NL_X86(andnot)(mask, x);
}

/* By the sign of each lane of `mask`. gcc 12 would turn the signs into a whole mask first. */
NL_INLINE nl_real NL(blend)(nl_real mask, nl_real yes, nl_real no) {
    nl_real result;
    __asm__(NL_EITHER("vblendvps", "vblendvpd") " %1, %2, %3, %0"
            : "=x"(result)
            : "x"(mask), "x"(yes), "x"(no));
    return result;
}

#if NL_FLOAT
#define NL_COMPARES_WORDS

/* a > b, as signed integers. */
NL_INLINE NL(mask) NL(words_above)(nl_real a, nl_real b) {
    return (nl_real)NL_X86_INTEGER(cmpgt_epi32)((NL_INTEGERS)a, (NL_INTEGERS)b);
}
#endif
