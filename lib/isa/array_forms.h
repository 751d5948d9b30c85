/* Defines every routine's _array form for the instruction set NL_ISA, named with NL_SUFFIX. */
#define NL_ESTRIN 0
#define NL_FOR_ARRAYS 1
#define NL_BRANCH_FREE 0
#define NL_LOOPS "../../../isa/loops.h"
#include "../include/nearly/kernels/both_types.h"

#define NL_STEP_UNARY(kernel) out[0] = kernel(in[0], job)
#define NL_STEP_PAIR(kernel) kernel(in[0], &out[0], &out[1], job)
#define NL_STEP_BINARY(kernel) out[0] = kernel(in[0], in[1], job)

/* The counts of inputs and outputs, then the arrays by their parameters' names. */
// clang-format off
#define NL_ARRAYS_UNARY 1, 1, {x, NULL}, {out, NULL}
#define NL_ARRAYS_PAIR 1, 2, {x, NULL}, {sin, cos}
#define NL_ARRAYS_BINARY 2, 1, {y, x}, {out, NULL}
// clang-format on

/* The longer path is a function of its own, so that short arrays skip its set-up. */
#define NL_ARRAY(symbol, name, type, shape, ...)                                                   \
    static __attribute__((noinline)) NEARLY_ARRAY_##shape(name##_long, type) {                     \
        nl_##type##_long_array((nl_##type##_arrays){__VA_ARGS__, NL_ARRAYS_##shape}, n);           \
    }                                                                                              \
    NL_INLINE NEARLY_ARRAY_##shape(symbol, type) {                                                 \
        if (!nl_##type##_if_short((nl_##type##_arrays){__VA_ARGS__, NL_ARRAYS_##shape}, n))        \
            name##_long(NEARLY_ARRAY_ARGUMENTS_##shape);                                           \
    }

#ifndef NL_USES_ESTIMATES
#define NL_USES_ESTIMATES 0
#endif

#define NL_BOTH_ARRAYS(symbol, name, type, shape, kernel, table, tier)                             \
    NL_INLINE void name##_step(const nl_##type##_real *in, nl_##type##_real *out,                  \
                               nl_##type##_job *job) {                                             \
        NL_STEP_##shape(kernel);                                                                   \
    }                                                                                              \
    NL_ARRAY(name##_any, name, type, shape, name##_step, table, tier, 0)                           \
    NL_ARRAY(name##_estimated_any, name##_estimated, type, shape, name##_step, table, tier, 1)     \
    NEARLY_ARRAY_##shape(symbol, type) {                                                           \
        nl_##type##_arrays arrays = {name##_step, table, tier, 0, NL_ARRAYS_##shape};              \
        if (nl_##type##_tried(arrays).could_estimate && NL_USES_ESTIMATES)                         \
            name##_estimated_any(NEARLY_ARRAY_ARGUMENTS_##shape);                                  \
        else                                                                                       \
            name##_any(NEARLY_ARRAY_ARGUMENTS_##shape);                                            \
    }

#define NEARLY_ROUTINE(name, function, type, tier, shape, domain)                                  \
    NL_BOTH_ARRAYS(NL_SUFFIX(name##_array), name, type, shape, nl_##type##_##function,             \
                   nl_##type##_##function##_##tier, tier)
#include "../routines.h"
