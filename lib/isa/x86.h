/* The operations that read the same at every x86 width; kernels/core/plain_c.h says what each does.
 * NL_X86(and) is the intrinsic for the width and the type, such as _mm256_and_ps. */

/* gcc loads a constant whose lanes are alike with a broadcast, which before AVX-512 is one more
 * instruction. Adding nothing hides it until that choice is past, so it stays a memory operand. */
NL_INLINE nl_real NL(whole)(nl_real constant) {
#if defined(NL_X86_INTEGER) && !defined(__clang__) && __GNUC__ >= 12
    return (nl_real)NL_X86_INTEGER(adds_epu8)((NL_INTEGERS)constant, (NL_INTEGERS){0});
#else
    return constant;
#endif
}

NL_INLINE nl_real NL(splat)(NL_TYPE x) {
    /* These stay in sight, as the compiler and any_bits() make use of them. */
    if (__builtin_constant_p(x) && x != 0 && x != 2)
        return NL(whole)(NL_X86(set1)(x));
    return NL_X86(set1)(x);
}

NL_INLINE nl_real NL(load)(const NL_TYPE *from) {
    nl_real x = NL_X86(loadu)(from);
#if !defined(__clang__) && !defined(NEARLY_SIMDE)
    __asm__("" : "+v"(x)); /* or gcc reads it again for each use */
#endif
    return x;
}

NL_INLINE void NL(store)(NL_TYPE *to, nl_real x) {
    NL_X86(storeu)(to, x);
}

NL_INLINE nl_real NL(abs)(nl_real x) {
    return NL_X86(andnot)(NL_CONSTANT(-0.0), x);
}

NL_INLINE nl_real NL(lesser)(nl_real a, nl_real b) {
    return NL_X86(min)(a, b);
}

NL_INLINE nl_real NL(greater)(nl_real a, nl_real b) {
    return NL_X86(max)(a, b);
}

NL_INLINE nl_real NL(root)(nl_real x) {
    return NL_X86(sqrt)(x);
}

#define NL_FUSED(a, b, c) NL_X86(fmadd)(a, b, c)
#define NL_REGISTER "+v"
#include "vector.h"
