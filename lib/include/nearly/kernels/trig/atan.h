/* Arctangents: divide the shorter side by the longer, use one polynomial on [0, 1], and measure
 * that angle from the nearest axis.
 *
 * The largest relative error, of every float and of sampled doubles, and its input:
 *   nearly_atanf_32       2.12e-04  0x1.06e4ccp-10
 *   nearly_atanf_52       4.55e-06  0x1.064d7p-8
 *   nearly_atan_66        9.90e-08  0x1.0a9201a30b7bep-24
 *   nearly_atan_137       6.72e-15  0x1.000007afdb4dep+0
 *   nearly_atan2f_32      2.12e-04  -0x1.feb268p-79, 0x1.15e0dcp-78
 *   nearly_atan2f_52      4.55e-06  0x1.c4f72ep+0, 0x1.45446cp+1
 *   nearly_atan2_66       9.90e-08  0x1.13a289a1949cbp+6, 0x1.0b3cab2f0e1fdp+28
 *   nearly_atan2_137      6.77e-15  0x1.6efb5ac47e559p+48, 0x1.6efb32d8ececep+48
 * Pairs of floats are sampled too. */

/* An angle this much smaller than 1 is lost in a sum with pi/2, yet far from subnormal. */
#define NL_NEGLIGIBLE NL_DOUBLE(1e-18)

/* A quintic in t^2 in five steps, of which four wait for each other; Horner's rule has six. */
NL_INLINE nl_real NL(quintic_of_square)(nl_real t, const NL_TYPE *c) {
    nl_real u = NL(fma)(t, t, NL(splat)(c[0]));
    nl_real line = NL(fma)(u, NL(splat)(c[1]), NL(splat)(c[2]));
    nl_real quadratic = NL(fma)(u, u, NL(splat)(c[3]));
    return NL(fma)(line, NL(fma)(quadratic, quadratic, NL(splat)(c[4])), NL(splat)(c[5]));
}

/* |axis - atan(t)|, with the sign of `side`. */
NL_INLINE nl_real NL(angle_from)(nl_real axis, nl_real t, nl_real side, NL(job) * job) {
    t = NL(hand_on)(job, t);
    axis = NL(hand_on)(job, axis);
    nl_real p = NL_FUSED_VECTORS && job->terms->count == 6
                    ? NL(quintic_of_square)(t, job->terms[1].c)
                    : NL(polynomial)(NL(square)(t), job->terms);
    nl_real angle = NL(fma)(-t, p, axis);
    return NL(or_bits)(NL(abs)(angle), NL(sign)(side));
}

NL_INLINE nl_real NL(atan)(nl_real x, NL(job) * job) {
    nl_real one = NL_CONSTANT(1), size = NL(abs)(x);
    nl_real longer = NL(lesser)(NL(greater)(size, one), NL_CONSTANT(1 / NL_NEGLIGIBLE));
    NL(mask) steep = NL(less)(one, size);
    nl_real axis = NL(only_if)(steep, NL_CONSTANT(NL_PI / 2));
#if NL_MAY_ESTIMATE
    job->could_estimate = job->tier <= 82; /* a longer polynomial hides the divider's time */
    if (job->could_estimate && job->estimates) {
        size = NL(lesser)(NL_CONSTANT(1 / NL_NEGLIGIBLE), size);
        return NL(angle_from)(axis, NL(inverse_if)(steep, size, job->tier), x, job);
    }
#endif
    return NL(angle_from)(axis, NL(lesser)(one, size) / longer, x, job);
}

#if NL_FLOAT && NL_FUSED_VECTORS && (NL_BRANCH_FREE || defined(NL_HAS_OCTANT))

NL_INLINE nl_real NL(atan2)(nl_real y, nl_real x, NL(job) * job) {
    nl_real axis, t = NL(octant)(y, x, &axis);
    return NL(angle_from)(axis, t, y, job);
}

#else

/* The sides are kept negative, which saves a negation in the test for a negligible one. */
NL_INLINE nl_real NL(atan2)(nl_real y, nl_real x, NL(job) * job) {
    nl_real across = NL(negative_size)(x), up = NL(negative_size)(y);
    nl_real shorter = NL(greater)(across, up), longer = NL(lesser)(up, across);

    /* The quotient may underflow only next to the positive x axis, where the result does too.
     * Elsewhere a side that is lost in a sum with the other gives 0/1, and so does the origin.
     * Infinity/infinity is 1. */
    nl_real side = NL(lesser)(up, x), one = NL_CONSTANT(1);
    NL(mask) lost = NL(at_most)(side, NL(rounded)(side + shorter));
    NL(mask)
    infinite = NL(less)(shorter, NL(pattern)(NL_EITHER(0xff7fffffU, ~((nl_uint64)1 << 52))));
    nl_real t = NL(slope)(NL(unless)(lost, shorter), NL(select)(lost, one, longer));
    if (!NL_FINITE_ONLY)
        t = NL(or_bits)(t, NL(only_if)(infinite, one));

    nl_real y_axis = NL(or_bits)(NL_CONSTANT(NL_PI / 2), NL(sign)(x));
    nl_real x_axis = NL(rounded)(NL_CONSTANT(NL_PI / 2) - y_axis);
    return NL(angle_from)(NL(select)(NL(less)(up, across), y_axis, x_axis), t, y, job);
}

#endif
