/* An array of one element on AVX2 and AVX-512, at the cost of a scalar call. It does the vector
 * kernels' operations in their order, so it gives their bits. */
#include "variants.h"

#if NEARLY_DISPATCH && defined(__x86_64__)
#include "isa/target.h"

NL_BEGIN_TARGET("avx2,fma")

#define NL_FMA (!NEARLY_REPRODUCIBLE)
#define NL_ISA "../../../isa/avx2_one.h"
#define NL_ESTRIN 0
#define NL_FOR_ARRAYS 1
#define NL_BRANCH_FREE 0
#include "include/nearly/kernels/both_types.h"

#define ELEMENT_UNARY(kernel) *out = kernel(*x, &job)
#define ELEMENT_PAIR(kernel) kernel(*x, sin, cos, &job)
#define ELEMENT_BINARY(kernel) *out = kernel(*y, *x, &job)

#define NEARLY_ROUTINE(name, function, type, its_tier, shape, domain)                              \
    NEARLY_ARRAY_##shape(name##_array_of_one, type) {                                              \
        nl_##type##_job job = nl_##type##_new_job(nl_##type##_##function##_##its_tier, 0);         \
        job.tier = its_tier;                                                                       \
        job.estimates = nearly_estimates_are_on();                                                 \
        (void)n;                                                                                   \
        ELEMENT_##shape(nl_##type##_##function);                                                   \
    }
#include "routines.h"

NL_END_TARGET
#endif
