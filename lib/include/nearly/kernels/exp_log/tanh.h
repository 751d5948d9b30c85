/* The hyperbolic tangent: x P(x^2) / Q(x^2), with x held to where that has just passed 1.
 *
 * The largest relative error, of every float and of sampled doubles, and its input:
 *   nearly_tanhf_32       8.27e-05  0x1.430546p+2
 *   nearly_tanhf_52       1.61e-06  0x1.c0fe42p+2
 *   nearly_tanh_82        6.98e-10  -0x1.47924be996099p-1
 *   nearly_tanh_137       8.61e-15  0x1.08a291d0697c3p+4 */

NL_INLINE nl_real NL(tanh)(nl_real x, NL(job) * job) {
    const NL_TYPE end = job->terms[2].c[0];
    job->needs_registers = 1;
    x = NL(clamp)(x, NL(splat)(-end), NL(splat)(end));
    nl_real z = NL(square)(x);
    nl_real quotient = NL(rounded)(x * NL(series)(z, job->terms)) / NL(series)(z, job->terms + 1);
    return NL(clamp)(quotient, NL_CONSTANT(-1), NL_CONSTANT(1));
}
