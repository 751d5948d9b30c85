/* Quotients and roots for a processor whose divider is slower than all the rest of a kernel.
 *
 * If job->estimates is set, they start from AVX-512's estimates, and are refined as far as
 * job->tier needs. The bounds rest only on what the architecture promises of an estimate: an error
 * under 2^-14. A kernel that asks sets job->could_estimate, so the others are not built twice. */

#define NL_MAY_ESTIMATE (NL_FUSED_VECTORS && NL_HAS_ESTIMATES)

#if NL_MAY_ESTIMATE

/* `inverse` corrected by (1 + lack + lack^2 ...), with one power for each 14 bits more. */
NL_INLINE nl_real NL(refined_inverse)(nl_real inverse, nl_real lack, int tier) {
    nl_real sum = lack;
    if (tier > 66)
        sum = NL(fma)(sum, lack, lack);
    if (tier > 82)
        sum = NL(fma)(sum, lack, lack);
    return tier > 32 ? NL(fma)(inverse, sum, inverse) : inverse;
}

/* The denominator and its inverse are normal numbers. */
NL_INLINE nl_real NL(quotient)(nl_real numerator, nl_real denominator, NL(job) * job) {
    job->could_estimate = 1;
    if (!job->estimates)
        return numerator / denominator;
    nl_real inverse = NL(inverse_estimate)(denominator);
    nl_real lack = NL(fma)(-denominator, inverse, NL_CONSTANT(1));
    return numerator * NL(refined_inverse)(inverse, lack, job->tier);
}

/* 1 / size where the mask says so, and elsewhere size. Only for a job that estimates. */
NL_INLINE nl_real NL(inverse_if)(NL(mask) mask, nl_real size, int tier) {
    nl_real inverse = NL(inverse_estimate_if)(mask, size);
    return NL(refined_inverse)(inverse, NL(lack_if)(mask, size, inverse), tier);
}

/* x is 0, or too large for the floor to change it: a negative x gives NaN, and 0 gives 0. */
NL_INLINE nl_real NL(root_of_distance)(nl_real x, NL(job) * job) {
    job->could_estimate = 1;
    if (!job->estimates)
        return NL(root)(x);
    const nl_real floor = NL_POWER_OF_TWO(NL_EITHER(-60, -120));
    if (job->tier <= 32)
        return x * NL(inverse_root_estimate)(x + floor);
    if (job->tier <= 66) {
        /* Newton's step halves its result. With 2^(2/3) x under the root, it need not. */
        const NL_TYPE scale = (NL_TYPE)NL_DOUBLE(1.58740105196819947475);
        nl_real inverse = NL(inverse_root_estimate)(NL(fma)(x, NL(splat)(scale), floor));
        nl_real root = x * inverse;
        return root * NL(fma)(-root, inverse, NL(splat)(3 / scale));
    }
    const NL_TYPE series[] = {0.5f, 0.375f, 0.3125f}; /* of (1 / sqrt(1 - lack) - 1) / lack */
    nl_real inverse = NL(inverse_root_estimate)(x + floor), root = x * inverse;
    nl_real lack = NL(fma)(-root, inverse, NL_CONSTANT(1));
    return NL(fma)(root * lack, NL(horner)(lack, series, 3), root);
}

#else

NL_INLINE nl_real NL(quotient)(nl_real numerator, nl_real denominator, NL(job) * job) {
    (void)job;
    return numerator / denominator;
}

NL_INLINE nl_real NL(root_of_distance)(nl_real x, NL(job) * job) {
    (void)job;
    return NL(root)(x);
}

#endif
