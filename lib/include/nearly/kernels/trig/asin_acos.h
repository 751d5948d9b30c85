/* Arcsine and arccosine. Both are smooth in the root of u = 1 - |x|, which is taken while the
 * polynomials run, and which is NaN for |x| > 1.
 *
 * The largest relative error, of every float and of sampled doubles, and its input:
 *   nearly_asinf_32       1.65e-04  0x1.1bbdb2p-2
 *   nearly_asinf_52       4.79e-06  0x1.116eb8p-4
 *   nearly_acosf_32       3.91e-04  0x1.752fd6p-1
 *   nearly_acosf_52       5.91e-06  0x1.4b808ep-2
 *   nearly_asin_66        1.86e-07  0x1.5557dd96ebb3p-39
 *   nearly_asin_137       7.45e-15  0x1.04b07e5c3e2d2p-1
 *   nearly_acos_66        1.03e-07  0x1.fffffffff2155p-1
 *   nearly_acos_137       4.41e-15  0x1.ebcf082c9ad9ap-1 */

NL_INLINE nl_real NL(distance_to_one)(nl_real x) {
    return NL(rounded)(NL_CONSTANT(1) - NL(abs)(x));
}

/* For the top tier, where one form would need 24 terms: above 1/2, use
 * asin(x) = pi/2 - 2 asin(sqrt(u/2)). */
NL_INLINE nl_real NL(asin_in_halves)(nl_real x, NL(job) * job) {
    nl_real half = NL_CONSTANT(0.5), size = NL(abs)(x);
#if NL_FUSED_VECTORS /* the same numbers, in one step less */
    NL(mask) upper = NL(less)(half, size);
    nl_real half_u = NL(fma)(-size, half, half);
    nl_real p = NL(polynomial)(NL(lesser)(NL(square)(x), half_u), job->terms);
    nl_real factor = NL(select)(upper, NL(root_of_distance)(half_u, job) * NL_CONSTANT(2), size);
#else
    nl_real u = NL(distance_to_one)(x);
    NL(mask) upper = NL(less)(half, size);
    nl_real p = NL(polynomial)(NL(lesser)(NL(square)(x), u * half), job->terms);
    nl_real factor = NL(select)(upper, NL(root)(u + u), size);
#endif
    nl_real angle = NL(fma)(-factor, p, NL(only_if)(upper, NL_CONSTANT(NL_PI / 2)));
    return NL(or_bits)(NL(abs)(angle), NL(sign)(x));
}

NL_INLINE nl_real NL(asin)(nl_real x, NL(job) * job) {
    if (job->terms->steps > 0)
        return NL(asin_in_halves)(x, job);
    nl_real u = NL(distance_to_one)(x);
    nl_real even = NL(polynomial)(u, job->terms), odd = NL(polynomial)(u, job->terms + 1);
    return x * NL(fma)(NL(root_of_distance)(u, job), odd, even);
}

NL_INLINE nl_real NL(acos)(nl_real x, NL(job) * job) {
    nl_real u = NL(distance_to_one)(x);
    nl_real axis = NL(by_sign)(x, NL_CONSTANT(NL_PI), NL_CONSTANT(0));
    return NL(abs)(NL(fma)(-NL(root_of_distance)(u, job), NL(polynomial)(u, job->terms), axis));
}
