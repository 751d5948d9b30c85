/* The public functions where there is a choice of instruction set. Each jumps to its variant:
 * straight to the usual one, and through a table to the others. */
#include "variants.h"

#if NEARLY_DISPATCH

#ifdef __x86_64__
#define USUAL(name) name##_avx2
#define OF_ONE(name) name##_of_one

static inline int scalar_is_usual(int isa) {
    return isa >= nearly_isa_avx2;
}

/* With the divider AVX-512 and AVX2 give the same bits, and the narrower has a few sooner. */
static inline int array_is_usual(int isa, size_t n) {
    return isa == nearly_isa_avx2 ||
           (isa == nearly_isa_avx512 && n <= 4 && !nearly_estimates_are_on());
}
#else
#define USUAL(name) name##_neon
#define OF_ONE(name) name##_neon

static inline int scalar_is_usual(int isa) {
    return isa == nearly_isa_neon;
}

static inline int array_is_usual(int isa, size_t n) {
    (void)n;
    return isa == nearly_isa_neon;
}
#endif

static inline int chosen_isa(void) {
    return __atomic_load_n(&nearly_chosen_isa, __ATOMIC_RELAXED);
}

#define VARIANT(isa, name) name##_##isa,

/* A table is indexed by the chosen set. Its first entry makes the choice, and calls again. */
#define VARIANTS(name)                                                                             \
    static __typeof__(name) *const variants[] = {name##_first_call, NEARLY_EACH_ISA(VARIANT, name)}

#define DEFINE_SCALAR(name, type, shape)                                                           \
    static __attribute__((cold)) NEARLY_SCALAR_##shape(name##_first_call, type) {                  \
        nearly_isa();                                                                              \
        NEARLY_RETURN_##shape name(NEARLY_SCALAR_ARGUMENTS_##shape);                               \
    }                                                                                              \
    NEARLY_SCALAR_##shape(name, type) {                                                            \
        VARIANTS(name);                                                                            \
        int isa = chosen_isa();                                                                    \
        if (__builtin_expect(scalar_is_usual(isa), 1))                                             \
            NEARLY_RETURN_##shape USUAL(name)(NEARLY_SCALAR_ARGUMENTS_##shape);                    \
        else                                                                                       \
            NEARLY_RETURN_##shape variants[isa](NEARLY_SCALAR_ARGUMENTS_##shape);                  \
    }

#define DEFINE_ARRAY(name, type, shape)                                                            \
    static __attribute__((cold)) NEARLY_ARRAY_##shape(name##_first_call, type) {                   \
        nearly_isa();                                                                              \
        name(NEARLY_ARRAY_ARGUMENTS_##shape);                                                      \
    }                                                                                              \
    NEARLY_ARRAY_##shape(name, type) {                                                             \
        VARIANTS(name);                                                                            \
        int isa = chosen_isa();                                                                    \
        if (__builtin_expect(n == 1 && scalar_is_usual(isa), 1))                                   \
            OF_ONE(name)(NEARLY_ARRAY_ARGUMENTS_##shape);                                          \
        else if (__builtin_expect(array_is_usual(isa, n), 1))                                      \
            USUAL(name)(NEARLY_ARRAY_ARGUMENTS_##shape);                                           \
        else                                                                                       \
            variants[isa](NEARLY_ARRAY_ARGUMENTS_##shape);                                         \
    }

#define NEARLY_ROUTINE(name, function, type, tier, shape, domain)                                  \
    DEFINE_SCALAR(name, type, shape)                                                               \
    DEFINE_ARRAY(name##_array, type, shape)
#include "routines.h"

#endif
