/* Logarithms: x is 2^e (1 + f), with 1 + f between sqrt(1/2) and sqrt(2). The logarithm of 1 + f is
 * f P(f), which keeps its relative error next to 1. The top tier divides first, and needs a third
 * of the terms: s P(s^2), with s = f / (2 + f).
 *
 * The largest relative error, of every float and of sampled doubles, and its input:
 *   nearly_logf_32        3.51e-04  0x1.9c44dp-1
 *   nearly_logf_52        1.24e-06  0x1.60c0aep+0
 *   nearly_log_82         4.08e-09  0x1.b2ce6216ef1d8p-1
 *   nearly_log_137        6.10e-16  0x1.2727736270e3dp+0
 *   nearly_log2f_32       3.51e-04  0x1.0cfae2p+0
 *   nearly_log2f_52       1.24e-06  0x1.6a0982p-1
 *   nearly_log2_82        4.08e-09  0x1.b2cf05f9bdcc2p-1
 *   nearly_log2_137       4.93e-16  0x1.40215ee449f1bp+0
 *   nearly_log10f_32      3.51e-04  0x1.6a09ecp+0
 *   nearly_log10f_52      1.31e-06  0x1.6a0b92p+0
 *   nearly_log10_82       4.08e-09  0x1.b2cf0d0ca4fd3p-1
 *   nearly_log10_137      5.06e-16  0x1.6d41dc93a5f3dp-1
 * docs/proofs.md bounds the doubles. */

/* The logarithm of x is exponent log(2) / NL_WHOLE + factor polynomial. */
typedef struct {
    nl_real exponent, factor, polynomial;
} NL(logarithm);

/* For a positive normal number. Any other gives finite parts. */
NL_INLINE NL(logarithm) NL(log_parts)(nl_real x, const NL(terms) * terms) {
    nl_real from_low_end = NL(subtract_bits)(x, NL_CONSTANT(0.707106769084930419921875));
    nl_real head = NL(and_bits)(from_low_end, NL_HEAD(4 * NL_BIAS + 3));
    nl_real mantissa = NL(subtract_bits)(x, head), f = NL(rounded)(mantissa - NL_CONSTANT(1));
    NL(logarithm) parts;
    parts.exponent = NL(head_as_integer)(head);
    parts.factor = f;
    if (terms->steps) {
        parts.factor = f / (mantissa + NL_CONSTANT(1));
        f = parts.factor * parts.factor;
    }
    parts.polynomial = NL(polynomial)(f, terms);
    return parts;
}

/* For a subnormal number too. */
NL_INLINE NL(logarithm) NL(log_parts_of_any)(nl_real x, const NL(terms) * terms) {
    NL(mask) tiny = NL(needs_lift)(x);
    NL(logarithm) parts = NL(log_parts)(NL(scaled_if)(tiny, x, NL_LIFT), terms);
    parts.exponent =
        NL(rounded)(parts.exponent - NL(only_if)(tiny, NL_CONSTANT(NL_LIFT * NL_WHOLE)));
    return parts;
}

NL_INLINE nl_real NL(log_sum)(NL(logarithm) parts, NL_TYPE of_two) {
    nl_real whole = parts.exponent * NL(splat)(of_two / (NL_TYPE)NL_WHOLE);
    return NL(fma)(parts.factor, parts.polynomial, NL(apart)(whole));
}

/* For vectors, f + f^2 Q(f) takes as many steps as f P(f), and half the wait. */
NL_INLINE nl_real NL(log_of_parts)(NL(logarithm) parts, const NL(terms) * terms) {
    const NL_TYPE of_two = terms[1].c[0];
    if (!NL_FUSED_VECTORS || !terms[1].steps)
        return NL(log_sum)(parts, of_two);
    nl_real f = parts.factor;
    nl_real first = NL(fma)(parts.exponent, NL(splat)(of_two / (NL_TYPE)NL_WHOLE), f);
    return NL(fma)(f * f, NL(two_chains)(f, terms[2].c, terms[2].count), first);
}

NL_INLINE nl_real NL(log)(nl_real x, NL(job) * job) {
    job->needs_registers = 1;
    if (!NL(takes_long_path)(job, NL(unless_positive_normal)(x), NL_SIGN_BIT))
        return NL(log_of_parts)(NL(log_parts)(x, job->terms), job->terms);
    nl_real inside = NL(log_of_parts)(NL(log_parts_of_any)(x, job->terms), job->terms);
    if (NL_FINITE_ONLY)
        return inside;
    nl_real sign = NL(only_if)(NL(less)(x, NL_CONSTANT(1)), NL_SIGN_BIT);
    return NL(of_positive)(x, inside, NL(or_bits)(NL_INFINITY, sign));
}

NL_INLINE nl_real NL(log2)(nl_real x, NL(job) * job) {
    return NL(log)(x, job);
}

NL_INLINE nl_real NL(log10)(nl_real x, NL(job) * job) {
    return NL(log)(x, job);
}
