/* The array forms on AVX-512. */
#include "isa/scheduling.h"
#include "variants.h"

#if NEARLY_DISPATCH && defined(__x86_64__)
#include "x86_intrinsics.h"

#include "isa/target.h"

NL_BEGIN_TARGET("avx512f,avx512dq,fma")

#define NL_FMA (!NEARLY_REPRODUCIBLE)
#define NL_ISA "../../../isa/avx512.h"
#define NL_USES_ESTIMATES nearly_estimates_are_on()
#define NL_SUFFIX(name) name##_avx512
#include "isa/array_forms.h"

NL_END_TARGET
#endif
