/* The first half of a float atan2, for a loop that the compiler vectorises: the slope from the
 * nearest axis, and that axis. isa/avx2_octant.h has the same for the library's own loops. */
#if NL_FLOAT && NL_FUSED_VECTORS && NL_BRANCH_FREE

NL_INLINE nl_real NL(octant)(nl_real y, nl_real x, nl_real *axis) {
    const nl_int32 infinity = 0x7f800000, upper_floor = 0x17800000,
                   lower_floor = 0x27800000; /* 2^-80, 2^-48 */
    nl_int32 run = (nl_int32)NL(bits_of)(x), across = run & 0x7fffffff;
    nl_int32 up = (nl_int32)NL(bits_of)(y) & 0x7fffffff;
    nl_int32 longer = across < up ? up : across, shorter = across < up ? across : up;
    if (!NL_FINITE_ONLY) { /* infinity/infinity is 1 */
        nl_int32 both = (shorter == infinity) & (longer == infinity);
        shorter -= both, longer -= both;
    }

    /* The scale brings a normal longer side between 1 and 2^32, as a compiler may multiply by its
     * inverse. The lower floor serves the origin. The upper keeps a negligible slope normal,
     * except next to the positive x axis, where it is the result. */
    nl_real scale = NL(from_bits)((NL(mask))((~longer & 0x70000000) | 0x0f000000));
    nl_real least = NL(from_bits)((NL(mask))(-(run < up) & upper_floor));
    nl_real t =
        NL(fma)(NL(from_bits)((NL(mask))shorter), scale, least) /
        NL(fma)(NL(from_bits)((NL(mask))longer), scale, NL(from_bits)((NL(mask))lower_floor));

    nl_real y_axis = NL(or_bits)(NL_CONSTANT(NL_PI / 2), NL(sign)(x));
    nl_real x_axis = NL(by_sign)(x, NL_CONSTANT(NL_PI), NL_CONSTANT(0));
    *axis = NL(select)(0 - (NL(mask))(across < up), y_axis, x_axis);
    return t;
}

#endif
