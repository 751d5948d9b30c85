/* AVX2 with FMA on one number. Arithmetic is plain C, whose constants then cost no instruction of
 * their own. The rest is assembly, because C would move bits through the integer registers. */

#include <stdint.h>

typedef NL_TYPE nl_real;
typedef NL_TYPE NL(mask);

/* NL_ON_TWO(name, instruction, second) defines `name` as one instruction; `second` says whether
 * its last operand may be in memory. */
#define NL_ON_TWO(name, instruction, second)                                                       \
    NL_INLINE nl_real NL(name)(nl_real a, nl_real b) {                                             \
        nl_real result;                                                                            \
        __asm__(instruction NL_EITHER("s", "d") " %2, %1, %0" : "=x"(result) : "x"(a), second(b)); \
        return result;                                                                             \
    }

/* Given the choice, clang would store a register only to read it back. */
#ifdef __clang__
#define NL_ANYWHERE "x"
#else
#define NL_ANYWHERE "xm"
#endif

NL_ON_TWO(or_bits, "vorp", "x")
NL_ON_TWO(xor_bits, "vxorp", "x")
NL_ON_TWO(only_if, "vandp", "x")
NL_ON_TWO(unless, "vandnp", "x")
NL_ON_TWO(lesser, "vmins", NL_ANYWHERE)
NL_ON_TWO(greater, "vmaxs", NL_ANYWHERE)
NL_ON_TWO(less, "vcmplt_oqs", NL_ANYWHERE)
NL_ON_TWO(at_most, "vcmple_oqs", NL_ANYWHERE)
NL_ON_TWO(equal, "vcmpeq_oqs", NL_ANYWHERE)
NL_ON_TWO(root_beside, "vsqrts", "x")

NL_INLINE nl_real NL(splat)(NL_TYPE x) {
    return x;
}

NL_INLINE NL_TYPE NL(first)(nl_real x) {
    return x;
}

NL_INLINE nl_real NL(root)(nl_real x) {
    return NL(root_beside)(x, x);
}

NL_INLINE nl_real NL(abs)(nl_real x) {
    return NL_EITHER(__builtin_fabsf, __builtin_fabs)(x);
}

NL_INLINE nl_real NL(negative_size)(nl_real x) {
    return -NL(abs)(x);
}

NL_INLINE nl_real NL(sign)(nl_real x) {
    return NL_EITHER(__builtin_copysignf, __builtin_copysign)(0, x);
}

#define NL_SHIFT_LEFT(x, places)                                                                   \
    __extension__({                                                                                \
        nl_real shifted;                                                                           \
        __asm__(NL_EITHER("vpslld", "vpsllq") " %2, %1, %0"                                        \
                : "=x"(shifted)                                                                    \
                : "x"(x), "i"(places));                                                            \
        shifted;                                                                                   \
    })

NL_INLINE nl_real NL(last_bit_as_sign)(nl_real x) {
    return NL_SHIFT_LEFT(x, NL_EITHER(31, 63));
}

NL_INLINE nl_real NL(add_bits)(nl_real a, nl_real b) {
    nl_real sum;
    __asm__(NL_EITHER("vpaddd", "vpaddq") " %2, %1, %0" : "=x"(sum) : "x"(a), "x"(b));
    return sum;
}

/* What follows meets constants, which an integer instruction holds and a vector one must load. */
#define NL_ONE_LANE
#define NL_CONVERTS_LONG

typedef union {
    nl_real number;
    NL_EITHER(uint32_t, uint64_t) bits;
} NL(word);

#define NL_BITS(x) (NL(word)){x}.bits
#define NL_NUMBER(value) (NL(word)){.bits = (value)}.number
#define NL_SHIFT_RIGHT(x, places) NL_NUMBER(NL_BITS(x) >> (places))

NL_INLINE nl_real NL(and_bits)(nl_real a, nl_real b) {
    return NL_NUMBER(NL_BITS(a) & NL_BITS(b));
}

NL_INLINE nl_real NL(subtract_bits)(nl_real a, nl_real b) {
    return NL_NUMBER(NL_BITS(a) - NL_BITS(b));
}

NL_INLINE nl_real NL(from_integer)(nl_real x) {
    return (nl_real)(NL_EITHER(int32_t, int64_t))NL_BITS(x);
}

NL_INLINE nl_real NL(by_sign)(nl_real x, nl_real negative, nl_real positive) {
    nl_real result;
    __asm__(NL_EITHER("vblendvps", "vblendvpd") " %1, %2, %3, %0"
            : "=x"(result)
            : "x"(x), "x"(negative), "x"(positive));
    return result;
}

NL_INLINE nl_real NL(select)(NL(mask) mask, nl_real yes, nl_real no) {
    return NL(by_sign)(mask, yes, no);
}

NL_INLINE int NL(any_larger)(nl_real x, double limit) {
    return NL_BITS(x) << 1 > NL_BITS((nl_real)limit) << 1;
}

NL_INLINE int NL(any_bits)(nl_real x, nl_real which) {
    return (NL_BITS(x) & NL_BITS(which)) != 0;
}

#define NL_FUSED NL_EITHER(__builtin_fmaf, __builtin_fma)
#define NL_REGISTER "+x"
#include "arithmetic.h"

/* As in avx512.h, for an array of one. Only a processor with AVX-512 is asked to estimate, and
 * `volatile` keeps these instructions behind that test. */
#define NL_HAS_ESTIMATES 1

NL_INLINE nl_real NL(inverse_estimate)(nl_real x) {
    __asm__ volatile(NL_EITHER("vrcp14ss", "vrcp14sd") " %0, %0, %0" : "+x"(x));
    return x;
}

NL_INLINE nl_real NL(inverse_estimate_if)(NL(mask) mask, nl_real x) {
    return NL(select)(mask, NL(inverse_estimate)(x), x);
}

NL_INLINE nl_real NL(lack_if)(NL(mask) mask, nl_real a, nl_real b) {
    return NL(only_if)(mask, NL(fma)(-a, b, 1));
}

NL_INLINE nl_real NL(inverse_root_estimate)(nl_real x) {
    __asm__ volatile(NL_EITHER("vrsqrt14ss", "vrsqrt14sd") " %0, %0, %0" : "+x"(x));
    return x;
}
