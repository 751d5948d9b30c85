/* The first half of a float atan2 with AVX2, at either width: the slope from the nearest axis, and
 * that axis. It orders the sides by their bits, which takes one cycle where floats take four. The
 * results are those of kernels/trig/atan.h, bit for bit. */
#if NL_FLOAT && NL_FMA
#define NL_HAS_OCTANT

#define NL_ON_INTEGERS(name, a, b)                                                                 \
    (nl_real) NL_X86_INTEGER(name)((NL_INTEGERS)(a), (NL_INTEGERS)(b))
#define NL_WORD(bits) NL(whole)((nl_real)NL_X86_INTEGER(set1_epi32)(bits))

NL_INLINE nl_real NL(octant)(nl_real y, nl_real x, nl_real *axis) {
    nl_real across = NL(and_bits)(x, NL_WORD(0x7fffffff)),
            up = NL(and_bits)(y, NL_WORD(0x7fffffff));
    nl_real longer = NL_ON_INTEGERS(max_epi32, across, up);
    nl_real shorter = NL_ON_INTEGERS(min_epi32, across, up);

    /* 0 and 1 for the x axis, 3 and 2 for the y axis: to the right of the origin, and to the left.
     */
    NL_INTEGERS place =
        (NL_INTEGERS)NL(xor_bits)(NL_ON_INTEGERS(cmpgt_epi32, up, across), NL_SHIFT_RIGHT(x, 31));
    const float half_turn = (float)NL_PI;
    *axis = NL_X86(permutevar)((nl_real)NL_BY_FOUR(ps, 0, half_turn, -half_turn / 2, half_turn / 2),
                               place);

    /* A floor of about 2^-60 times the longer side keeps a negligible slope normal, except next to
     * the positive x axis, where it is the result. Bytes stop at 0, so it is a power of two or 0.
     */
    const int drop = 0x1effffff;
    nl_real drops = NL_X86(permutevar)((nl_real)NL_BY_FOUR(epi32, -1, drop, drop, drop), place);
    nl_real floor = NL_ON_INTEGERS(subs_epu8, longer, drops);

    /* The origin's slope is 0/1, and two infinities step down to the largest number. The sum makes
     * a NaN quiet, so that it is still one after that step. */
    nl_real at_origin = NL(only_if)(NL(equal)(longer, NL_CONSTANT(0)), NL_CONSTANT(1));
    nl_real step = NL_ON_INTEGERS(cmpgt_epi32, shorter, NL_WORD(0x7f7fffff));
    return NL_ON_INTEGERS(max_epi32, NL(add_bits)(shorter, step), floor) /
           NL(add_bits)(longer + at_origin, step);
}

#endif
