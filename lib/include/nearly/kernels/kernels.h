/* Every kernel, for one type on one instruction set. Included once with NL_FLOAT as 1 and once as
 * 0; NL_ISA names the header that supplies the vector type `nl_real` and its operations.
 *
 * NL(cos) is nl_float_cos or nl_double_cos. A kernel has no branch on its argument, but for one
 * around a rare case (core/job.h); the rest are on constants, and vanish. */
#include "core/compiler.h"
#include "core/terms.h"

#if NL_FLOAT
#define NL(name) nl_float_##name
#define NL_TYPE float
#define NL_EITHER(for_float, for_double) for_float
#else
#define NL(name) nl_double_##name
#define NL_TYPE double
#define NL_EITHER(for_float, for_double) for_double
#endif

#define nl_real NL(real)

#define NL_CONSTANT(value) NL(splat)((NL_TYPE)(value))

#define NL_PI NL_DOUBLE(3.14159265358979323846)

/* From here on the type holds whole numbers only: 2^23 or 2^52. */
#define NL_WHOLE NL_EITHER(8388608.0, 4503599627370496.0)

#include NL_ISA

#ifndef NL_HAS_ESTIMATES
#define NL_HAS_ESTIMATES 0
#endif
#ifndef NL_FOR_ARRAYS
#define NL_FOR_ARRAYS 0
#endif

/* 1 where a host works on whole vectors with FMA. Some kernels then take fewer steps. */
#define NL_FUSED_VECTORS (NL_FMA && (NL_FOR_ARRAYS || (NL_BRANCH_FREE && NEARLY_DISPATCH)))

#include "core/bits.h"
#include "core/job.h"
#include "core/polynomial.h"

/* For tan, atan, atan2, asin, acos: */
#include "core/estimates.h"

#include "exp_log/exp_log.h"
#include "root/root.h"
#include "trig/trig.h"

#ifdef NL_LOOPS
#include NL_LOOPS
#endif

#undef NL
#undef NL_TYPE
#undef NL_EITHER
#undef NL_FLOAT
