/* Defines every routine for one vector of the instruction set NL_ISA, in the arrays' operations.
 * NL_VECTOR_SYMBOL(name, type, shape) names it. A sincos has no such form.
 *
 * It is a batch of one (core/job.h). The long path is a function of its own, or the compiler would
 * load the constants that both paths use into registers first. */
#define NL_ONE_VECTOR
#define NL_ESTRIN 0
#define NL_FOR_ARRAYS 1
#define NL_BRANCH_FREE 0
#include "../include/nearly/kernels/both_types.h"

#define NL_VECTOR(symbol, name, type, shape, kernel, table, parameters)                            \
    static __attribute__((noinline)) nl_##type##_real name##_for_any parameters {                  \
        nl_##type##_job job = nl_##type##_new_job(table, 0);                                       \
        return kernel(NEARLY_SCALAR_ARGUMENTS_##shape, &job);                                      \
    }                                                                                              \
    NL_VECTOR_LINKAGE nl_##type##_real symbol parameters;                                          \
    nl_##type##_real symbol parameters {                                                           \
        nl_##type##_job job = nl_##type##_new_job(table, 1), sorter = job;                         \
        sorter.sorting = 1;                                                                        \
        kernel(NEARLY_SCALAR_ARGUMENTS_##shape, &sorter);                                          \
        if (nl_##type##_found_rare(&sorter))                                                       \
            return name##_for_any(NEARLY_SCALAR_ARGUMENTS_##shape);                                \
        return kernel(NEARLY_SCALAR_ARGUMENTS_##shape, &job);                                      \
    }
#define NL_VECTOR_UNARY(symbol, name, type, kernel, table)                                         \
    NL_VECTOR(symbol, name, type, UNARY, kernel, table, (nl_##type##_real x))
#define NL_VECTOR_BINARY(symbol, name, type, kernel, table)                                        \
    NL_VECTOR(symbol, name, type, BINARY, kernel, table, (nl_##type##_real y, nl_##type##_real x))
#define NL_VECTOR_PAIR(symbol, name, type, kernel, table)

#define NEARLY_ROUTINE(name, function, type, tier, shape, domain)                                  \
    NL_VECTOR_##shape(NL_VECTOR_SYMBOL(name, type, shape), name, type, nl_##type##_##function,     \
                      nl_##type##_##function##_##tier)
#include "../routines.h"
