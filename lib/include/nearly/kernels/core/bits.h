/* Numbers taken as their bits, in the operations of any instruction set. */

#define NL_MANTISSA_WIDTH NL_EITHER(23, 52)
#define NL_HEAD_WIDTH NL_EITHER(9, 12) /* of the sign and the exponent */
#define NL_BIAS NL_EITHER(127, 1023)

NL_INLINE nl_real NL(pattern)(NL_EITHER(nl_uint32, nl_uint64) bits) {
    union {
        NL_EITHER(nl_uint32, nl_uint64) bits;
        NL_TYPE number;
    } word = {bits};
    return NL(splat)(word.number);
}

/* A sign and an exponent, with no mantissa. */
#define NL_HEAD(bits) NL(pattern)((NL_EITHER(nl_uint32, nl_uint64))(bits) << NL_MANTISSA_WIDTH)
#define NL_POWER_OF_TWO(exponent) NL_HEAD(NL_BIAS + (exponent))
#define NL_INFINITY NL_HEAD(2 * NL_BIAS + 1)
#define NL_SIGN_BIT NL_HEAD(2 * NL_BIAS + 2)
#define NL_NAN NL(pattern)(NL_EITHER((nl_uint32)0x7fc00000, (nl_uint64)0x7ff8 << 48))

/* Added to a number, this rounds it to a multiple of `grain`, whose count ends the sum's bits. */
#define NL_ROUNDER(grain) NL_CONSTANT(1.5 * NL_WHOLE * (grain))

/* Keeps one step of a reduction from being regrouped with the next. gcc never regroups across a
 * fused operation, so there it costs nothing. */
NL_INLINE nl_real NL(apart)(nl_real x) {
#if NL_FMA && !defined(__clang__)
    return x;
#else
    return NL(rounded)(x);
#endif
}

/* A NaN stays. */
NL_INLINE nl_real NL(clamp)(nl_real x, nl_real low, nl_real high) {
    return NL(lesser)(high, NL(greater)(low, x));
}

/* The bits of a sign and an exponent, read as a signed integer: a multiple of NL_WHOLE. */
NL_INLINE nl_real NL(head_as_integer)(nl_real head) {
#if NL_FLOAT || defined(NL_CONVERTS_LONG)
    return NL(from_integer)(head);
#else
    /* Most instruction sets convert no 64-bit integer. */
    nl_real offset = NL_CONSTANT(1.5 * 4096 * NL_WHOLE);
    return NL(apart)(NL(xor_bits)(NL_SHIFT_RIGHT(head, NL_HEAD_WIDTH), offset) - offset);
#endif
}

/* Has its sign bit set unless x is a positive normal number. */
NL_INLINE nl_real NL(unless_positive_normal)(nl_real x) {
#ifdef NL_ONE_LANE
    NL(word) word;
    word.number = x;
    // NOLINTNEXTLINE(bugprone-implicit-widening-of-multiplication-result): a small constant
    int is_normal = (word.bits >> NL_MANTISSA_WIDTH) - 1 < 2 * NL_BIAS;
    return NL_HEAD(is_normal ? 0 : 2 * NL_BIAS + 2);
#elif defined(NL_MASK_REGISTERS)
    return NL(classified)(x);
#elif NL_FLOAT && defined(NL_COMPARES_WORDS)
    /* The sum takes the positive normal numbers, and no others, to the lowest integers. */
    return NL(words_above)(NL(add_bits)(x, NL_INFINITY), NL(pattern)(0xfeffffffU));
#else
    return NL(or_bits)(NL(subtract_bits)(x, NL_HEAD(1)), NL(add_bits)(x, NL_HEAD(1)));
#endif
}

/* Times 2 to this power, a subnormal number is normal. It is a multiple of 2 and of 3. */
#define NL_LIFT NL_EITHER(24, 54)

NL_INLINE NL(mask) NL(needs_lift)(nl_real size) {
    return NL(less)(size, NL_HEAD(1));
}

/* x 2^exponent where the mask says so, and elsewhere x. */
NL_INLINE nl_real NL(scaled_if)(NL(mask) mask, nl_real x, int exponent) {
    return NL(rounded)(x * NL(select)(mask, NL_POWER_OF_TWO(exponent), NL_CONSTANT(1)));
}

/* For a function of positive numbers: `at_end` at zero and infinity, and NaN below zero. */
NL_INLINE nl_real NL(of_positive)(nl_real x, nl_real inside, nl_real at_end) {
    if (NL_FINITE_ONLY)
        return NL(select)(NL(less)(NL_CONSTANT(0), x), inside, at_end);
    nl_real result = NL(select)(NL(less)(x, NL_INFINITY), inside, at_end);
    result = NL(select)(NL(less)(NL_CONSTANT(0), x), result, at_end);
    return NL(select)(NL(at_most)(NL_CONSTANT(0), x), result, NL_NAN);
}

/* Under -ffast-math a compiler may multiply by 1/longer instead, so that must be in range. */
NL_INLINE nl_real NL(slope)(nl_real shorter, nl_real longer) {
#if defined(__clang__) && defined(NL_REGISTER) && !defined(NEARLY_SIMDE)
    /* clang would divide before it chose the divisor, and so raise invalid for 0/0. */
    __asm__("" : NL_REGISTER(longer));
#endif
    if (!NL_EITHER(NL_FAST_MATH && !NEARLY_CORTEX_M, 0))
        return shorter / longer;
    nl_real scale = NL(select)(NL(less)(NL_CONSTANT(1), NL(abs)(longer)), NL_CONSTANT(0.0625),
                               NL_CONSTANT(16777216));
    return NL(rounded)(shorter * scale) / NL(rounded)(longer * scale);
}
