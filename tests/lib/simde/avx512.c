/* lib/'s AVX-512 kernels on SIMDe, under the public names. For results only, never for time.
 * They estimate, since with the divider they are AVX2's kernels. */
#include "variants.h"

#include "immintrin.h"

#define NEARLY_SIMDE
#define NL_FMA (!NEARLY_REPRODUCIBLE)
#define NL_ISA "../../../isa/avx512.h"
#define NL_USES_ESTIMATES 1
#define NL_SUFFIX(name) name
#include "isa/array_forms.h"

const char *nearly_isa(void) {
    return "avx512";
}
