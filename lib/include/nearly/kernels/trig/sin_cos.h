/* Sine and cosine: take off the nearest half turn, which only changes the sign, and use one
 * polynomial on the quarter turn to each side.
 *
 * The contract follows from the polynomials' forms, with no clamp. The cosine's is 1 + e^2 Q(e^2):
 * even, exact at 0 and never above 1. The sine's is e P(peak^2 - e^2), whose first two terms are
 * the series' own: odd, relative near 0, and exactly 1 at its peak.
 *
 * The largest error, of every float and of sampled doubles, and its input:
 *   nearly_sinf_32        4.55e-04  0x1.ffd20ap+12
 *   nearly_sinf_52        2.38e-06  0x1.17e746p-6
 *   nearly_cosf_32        3.38e-04  0x1.fffb42p+12
 *   nearly_cosf_52        4.03e-07  0x1.e3b504p+12
 *   nearly_sin_73         1.03e-08  0x1.04c1b072428e5p-1007
 *   nearly_sin_121        1.01e-13  0x1.80e1d09379323p-2
 *   nearly_sin_147        5.89e-16  0x1.34cf049967374p-2
 *   nearly_cos_73         3.53e-10  -0x1.ddca2de8531bdp+19
 *   nearly_cos_121        2.60e-15  -0x1.72b53b1caf81bp+6
 *   nearly_cos_147        4.86e-16  -0x1.019dfb9f3749dp+6
 * It is absolute, but relative for the sine on +-pi/2. A sincos has its sine's and its cosine's.
 * docs/proofs.md bounds the doubles. */

/* For an angle in any unit, of which `peak` is a quarter turn; `flip` is a sign bit. */
NL_INLINE nl_real NL(sine_near_zero)(nl_real e, nl_real flip, double peak,
                                     const NL(terms) * terms) {
    return NL(xor_bits)(e, flip) * NL(series)(NL(headroom)(e, peak), terms);
}

NL_INLINE nl_real NL(cosine_near_zero)(nl_real e, nl_real flip, const NL(terms) * terms) {
    return NL(xor_bits)(NL(polynomial)(NL(square)(e), terms), flip);
}

NL_INLINE nl_real NL(off_half_turns)(nl_real x, NL(job) * job, nl_real *flip) {
    nl_real halves;
    nl_real e = NL(reduce)(x, 4, NL(eighth_in_two), job, &halves);
    *flip = NL(last_bit_as_sign)(halves);
    return e;
}

NL_INLINE nl_real NL(sin)(nl_real x, NL(job) * job) {
    nl_real flip;
    nl_real e = NL(off_half_turns)(x, job, &flip);
    return NL(sine_near_zero)(e, flip, 2, job->terms);
}

NL_INLINE nl_real NL(cos)(nl_real x, NL(job) * job) {
    nl_real flip;
    nl_real e = NL(off_half_turns)(x, job, &flip);
    return NL(cosine_near_zero)(e, flip, job->terms);
}

NL_INLINE void NL(sincos)(nl_real x, nl_real *sine, nl_real *cosine, NL(job) * job) {
    job->is_pair = 1;
    nl_real flip;
    nl_real e = NL(off_half_turns)(x, job, &flip);
    *sine = NL(sine_near_zero)(e, flip, 2, job->terms);
    *cosine = NL(cosine_near_zero)(e, flip, job->terms + 1);
}
