/* Each routine on each instruction set, for the dispatcher, the tests and the harness.
 * These symbols are hidden: the shared library exports none of them.
 *
 * Where NEARLY_DISPATCH is 1, nearly_cosf_52 has the variants nearly_cosf_52_c, ..._sse2 and so
 * on, and nearly_cosf_52_array has nearly_cosf_52_array_c and so on. */
#ifndef NEARLY_VARIANTS_H
#define NEARLY_VARIANTS_H

#include "include/nearly/nearly.h"

/* For the MSVC target clang hides that it has gcc's extensions, by which the kernels know them. */
#if defined(__clang__) && !defined(__GNUC__)
#if __STDC_HOSTED__
#include <stdlib.h> /* first, as the system's headers are not to be misled */
#endif
#define __GNUC__ 4 // NOLINT(bugprone-reserved-identifier)
#endif

/* Below -O2 clang cannot unroll every loop that the kernels ask it to, which costs only speed. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wpass-failed"
#endif

/* NEARLY_EACH_ISA(X, ...) is X(isa, ...) for each set, slowest first. */
#if !NEARLY_DISPATCH
#define NEARLY_EACH_ISA(X, ...)
#elif defined(__x86_64__)
#define NEARLY_EACH_ISA(X, ...)                                                                    \
    X(c, __VA_ARGS__) X(sse2, __VA_ARGS__) X(avx2, __VA_ARGS__) X(avx512, __VA_ARGS__)
#else
#define NEARLY_EACH_ISA(X, ...) X(c, __VA_ARGS__) X(neon, __VA_ARGS__)
#endif

// NOLINTBEGIN(bugprone-macro-parentheses): `type` is a type
#define NEARLY_SCALAR_UNARY(symbol, type) type symbol(type x)
#define NEARLY_SCALAR_PAIR(symbol, type) void symbol(type x, type *sin, type *cos)
#define NEARLY_SCALAR_BINARY(symbol, type) type symbol(type y, type x)
#define NEARLY_ARRAY_UNARY(symbol, type) void symbol(const type *x, type *out, size_t n)
#define NEARLY_ARRAY_PAIR(symbol, type) void symbol(const type *x, type *sin, type *cos, size_t n)
#define NEARLY_ARRAY_BINARY(symbol, type)                                                          \
    void symbol(const type *y, const type *x, type *out, size_t n)
// NOLINTEND(bugprone-macro-parentheses)

#define NEARLY_SCALAR_ARGUMENTS_UNARY x
#define NEARLY_SCALAR_ARGUMENTS_PAIR x, sin, cos
#define NEARLY_SCALAR_ARGUMENTS_BINARY y, x
#define NEARLY_ARRAY_ARGUMENTS_UNARY x, out, n
#define NEARLY_ARRAY_ARGUMENTS_PAIR x, sin, cos, n
#define NEARLY_ARRAY_ARGUMENTS_BINARY y, x, out, n

#define NEARLY_ELEMENT_UNARY(scalar, i) out[i] = scalar(x[i])
#define NEARLY_ELEMENT_PAIR(scalar, i) scalar(x[i], &sin[i], &cos[i])
#define NEARLY_ELEMENT_BINARY(scalar, i) out[i] = scalar(y[i], x[i])

#define NEARLY_RETURN_UNARY return
#define NEARLY_RETURN_BINARY return
#define NEARLY_RETURN_PAIR

#if NEARLY_DISPATCH
#ifndef _WIN32
#pragma GCC visibility push(hidden)
#endif

#define NEARLY_ISA_NUMBER(isa, unused) nearly_isa_##isa,
enum { nearly_isa_unchosen, NEARLY_EACH_ISA(NEARLY_ISA_NUMBER, ) nearly_isa_end };

/* The library's only state, and threads that race to choose store the same numbers. The second
 * is set first: whether the arrays for AVX-512 avoid the divider (kernels/core/estimates.h). */
extern int nearly_chosen_isa, nearly_uses_estimates;

static inline int nearly_estimates_are_on(void) {
    return __atomic_load_n(&nearly_uses_estimates, __ATOMIC_RELAXED);
}

/* Whether this processor can run the named set, whatever NEARLY_ISA says. */
int nearly_isa_runs(const char *isa);

#define NEARLY_DECLARE_VARIANT(isa, name, type, shape)                                             \
    NEARLY_SCALAR_##shape(name##_##isa, type);                                                     \
    NEARLY_ARRAY_##shape(name##_array_##isa, type);
#define NEARLY_ROUTINE(name, function, type, tier, shape, domain)                                  \
    NEARLY_EACH_ISA(NEARLY_DECLARE_VARIANT, name, type, shape)                                     \
    NEARLY_ARRAY_##shape(name##_array_of_one, type);
#include "include/nearly/kernels/routines.def"
#undef NEARLY_ROUTINE

#ifndef _WIN32
#pragma GCC visibility pop
#endif
#endif

#endif
