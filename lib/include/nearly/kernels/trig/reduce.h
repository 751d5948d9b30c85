/* Brings an angle in radians near zero, and into eighths of a turn. An eighth is less than a
 * radian, so a normal argument never becomes a subnormal one. */

/* The reduction is sound below this many eighths, 2^17 or 2^33. */
#define NL_REACH NL_EITHER(131072.0, 8589934592.0)

/* An even whole number has one of these exponent bits if, and only if, it is NL_REACH or more.
 * So one test of several counts, ORed together, finds any that is too large. */
#define NL_BEYOND_REACH NL_CONSTANT(NL_EITHER(1.0 / 32768, 1.0 / 2147483648.0))

NL_INLINE nl_real NL(eighths_plus)(nl_real x, nl_real rounder) {
    return NL(apart)(NL(fma)(x, NL(splat)(NL(eighths_a_radian)->c[0]), rounder));
}

/* 0 for an angle so large that any other will do; NaN for infinity. */
NL_INLINE nl_real NL(zero_if_over)(nl_real x, double limit) {
    if (NL_BRANCH_FREE && NL_FINITE_ONLY)
        return NL(unless)(NL(less)(NL_CONSTANT(limit), NL(abs)(x)), x);
    if (NL_BRANCH_FREE || sizeof x > sizeof(NL_TYPE))
        return x - NL(only_if)(NL(less)(NL_CONSTANT(limit), NL(abs)(x)), x);
    /* The same in fewer bytes of flash. */
    if (NL(any_larger)(x, limit))
        x -= x; // NOLINT(misc-redundant-expression)
    return x;
}

/* Takes whole turns off an angle beyond reach, to within an ulp. The others stay as they are. */
NL_INLINE nl_real NL(within_reach)(nl_real x) {
    x = NL(apart)(NL(zero_if_over)(x, 2 * NL_WHOLE));
    nl_real rounder = NL_ROUNDER(2 * NL_REACH);
    nl_real excess = NL(apart)(NL(eighths_plus)(x, rounder) - rounder);
    return NL(apart)(NL(fma)(excess, NL_CONSTANT(-NL_PI / 4), x));
}

/* With FMA the count and the rest are exact wherever the rounder can count, and one with the
 * angle's own sign counts twice as far. Past that, two ulps to each side span the period, `grain`
 * eighths for a tangent and twice that for a sine, so the angle may be 0. The later parts of 4/pi
 * can take the rest past its interval by less than the angle's ulp, where each polynomial is near
 * enough, though a sine and a cosine would leave the unit circle. */
NL_INLINE nl_real NL(rounder_for_any)(nl_real *x, double grain) {
    *x = NL(apart)(NL(zero_if_over)(*x, grain / 2 * NL_WHOLE));
    return NL(or_bits)(NL_CONSTANT(grain * NL_WHOLE), NL(sign)(*x));
}

/* x 4/pi - count. A fused step cancels exactly, and each further one adds a part of 4/pi. */
NL_INLINE nl_real NL(rest_fused)(nl_real x, nl_real count, int steps) {
    nl_real rest = -count;
    NL_UNROLLED
    for (int i = 0; i < steps; i++)
        rest = NL(apart)(NL(fma)(x, NL(splat)(NL(eighths_a_radian)->c[i]), rest));
    return rest;
}

/* The same after Cody and Waite: the parts of pi/4 are so short that their products are exact. */
NL_INLINE nl_real NL(rest_unfused)(nl_real x, nl_real count, const NL(terms) * eighth) {
    NL_UNROLLED
    for (int i = 0; i < eighth->count; i++)
        x = NL(apart)(NL(fma)(count, NL(splat)(-eighth->c[i]), x));
    return NL(apart)(x * NL_CONSTANT(4 / NL_PI));
}

/* Returns what is left of x, in eighths, after the nearest multiple of `grain` (2 or 4) eighths.
 * The last bit of *multiple says whether that multiple is odd. */
NL_INLINE nl_real NL(reduce)(nl_real x, double grain, const NL(terms) * eighth, NL(job) * job,
                             nl_real *multiple) {
    nl_real rounder = NL_ROUNDER(grain);
    if (NL_BRANCH_FREE || job->among_rare ||
        (!job->in_batch && NL_RARELY(NL(any_larger)(x, NL_REACH / 2)))) {
        if (NL_FUSED_VECTORS && !job->is_pair)
            rounder = NL(rounder_for_any)(&x, grain);
        else
            x = NL(within_reach)(x);
    }
    *multiple = NL(eighths_plus)(x, rounder);
    nl_real count = NL(apart)(*multiple - rounder);
    NL(mark_rare)(job, count, NL_BEYOND_REACH);
    if (job->sorting) /* or the compiler would do the short path's work before the test */
        return count;
    if (!NL_FMA)
        return NL(rest_unfused)(x, count, eighth);
    /* A float's third part of 4/pi is worth a tenth of the tangent's bound at most. */
    int steps = job->terms->steps;
    return NL(rest_fused)(x, count, NL_EITHER(NL_FUSED_VECTORS, 0) && steps > 2 ? 2 : steps);
}
