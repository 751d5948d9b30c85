/* Tangent: take off the nearest quarter turn. What is left has the tangent e / P(e^2), and after
 * an odd number of quarters the answer is -P(e^2) / e, so one division serves both. The reduction
 * keeps e's relative accuracy, and with it the result's next to the poles. For vectors the top
 * tier has e N(e^2) / D(e^2) instead, in two short chains.
 *
 * The largest relative error, of every float and of sampled doubles, and its input:
 *   nearly_tanf_32        2.02e-05  0x1.54eba8p+6
 *   nearly_tanf_56        6.76e-07  0x1.b7d248p+4
 *   nearly_tan_82         5.09e-09  0x1.9eb0b2ee64e81p+5
 *   nearly_tan_141        7.82e-16  0x1.13b1eb80d5a81p+2 */

NL_INLINE nl_real NL(tan)(nl_real x, NL(job) * job) {
    nl_real quarters;
    nl_real e = NL(reduce)(x, 2, NL(eighth_in_three), job, &quarters);
    nl_real z = NL(square)(e), p = NL(polynomial)(z, job->terms);
    if (NL_FUSED_VECTORS && job->terms->count > 8) {
        e *= NL(series)(z, job->terms + 1);
        p = NL(series)(z, job->terms + 2);
    }
#ifdef NL_MASK_REGISTERS
    NL(mask) odd = NL(last_bit)(quarters);
    return NL(quotient)(NL(select)(odd, p, e), NL(negative_if)(odd, e, p), job);
#else
    nl_real odd = NL(last_bit_as_sign)(quarters);
    e = NL(xor_bits)(e, odd);
    return NL(quotient)(NL(by_sign)(odd, p, e), NL(by_sign)(odd, e, p), job);
#endif
}
