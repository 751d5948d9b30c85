/* The operations that read the same on every vector instruction set. */

#include "arithmetic.h"

#define NL_LANES (sizeof(nl_real) / sizeof(NL_TYPE))

NL_INLINE NL_TYPE NL(first)(nl_real x) {
    return x[0];
}

typedef NL_EITHER(uint32_t, uint64_t) NL(words) __attribute__((vector_size(sizeof(nl_real))));

/* gcc 12 builds an integer constant in a general register and moves it across, at each call of a
 * function for one vector. A constant that it takes for floats is one load. */
NL_INLINE NL(words) NL(as_words)(nl_real x) {
#if defined(NL_ONE_VECTOR) && !defined(__clang__)
    if (__builtin_constant_p(x[0]))
        __asm__("" : NL_REGISTER(x));
#endif
    return (NL(words))x;
}

/* As integers, so that a compiler can join two of them into one instruction of AVX-512. */
#define NL_ON_WORDS(name, operation)                                                               \
    NL_INLINE nl_real NL(name)(nl_real a, nl_real b) {                                             \
        return (nl_real)(NL(as_words)(a) operation NL(as_words)(b));                               \
    }
NL_ON_WORDS(and_bits, &)
NL_ON_WORDS(or_bits, |)
NL_ON_WORDS(xor_bits, ^)
NL_ON_WORDS(add_bits, +)
NL_ON_WORDS(subtract_bits, -)

#define NL_SHIFT_LEFT(x, places) ((nl_real)((NL(words))(x) << (places)))
#define NL_SHIFT_RIGHT(x, places) ((nl_real)((NL(words))(x) >> (places)))

/* Whether the compiler knows that x has this value's bits. */
NL_INLINE int NL(is_constant)(nl_real x, double value) {
    int same = x[0] == (NL_TYPE)value && !__builtin_signbit(x[0]) == !__builtin_signbit(value);
    return __builtin_constant_p(same) && same;
}

NL_INLINE nl_real NL(sign)(nl_real x) {
    return NL(and_bits)(x, NL_CONSTANT(-0.0));
}

NL_INLINE nl_real NL(negative_size)(nl_real x) {
    return NL(or_bits)(x, NL_CONSTANT(-0.0));
}

NL_INLINE nl_real NL(last_bit_as_sign)(nl_real x) {
    return NL_SHIFT_LEFT(x, NL_EITHER(31, 63));
}
