/* Chooses the instruction set, once. */
#include "variants.h"

#if NEARLY_DISPATCH
#if __STDC_HOSTED__
#include <stdlib.h>
#endif

int nearly_chosen_isa, nearly_uses_estimates;

#define NAME_OF(isa, unused) #isa,
static const char *const names[] = {"", NEARLY_EACH_ISA(NAME_OF, )};

#ifdef __x86_64__
#include <cpuid.h>

static int has_all(unsigned bits, unsigned wanted) {
    return (bits & wanted) == wanted;
}

/* A set counts only if the operating system saves its registers too. */
static int best_isa(void) {
    enum { SAVES_YMM = 0x06, SAVES_ZMM = 0xe6 };
    unsigned a, b, c, d, saved;
    if (!__get_cpuid(1, &a, &b, &c, &d) || !has_all(c, bit_OSXSAVE | bit_AVX | bit_FMA))
        return nearly_isa_sse2;
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    if (!__get_cpuid_count(7, 0, &a, &b, &c, &d) || !has_all(b, bit_AVX2) ||
        !has_all(saved, SAVES_YMM))
        return nearly_isa_sse2;
    int has_avx512 = has_all(b, bit_AVX512F | bit_AVX512DQ) && has_all(saved, SAVES_ZMM);
    return has_avx512 ? nearly_isa_avx512 : nearly_isa_avx2;
}

/* Intel's divider takes as long over 512 bits as 20 to 60 multiply-adds. AMD's is about three times
 * as quick, and runs beside them. */
static int estimates_are_quicker(int isa) {
    unsigned a, b, c, d;
    return isa == nearly_isa_avx512 && __get_cpuid(0, &a, &b, &c, &d) && b == signature_INTEL_ebx;
}
#else
static int best_isa(void) {
    return nearly_isa_neon;
}

static int estimates_are_quicker(int isa) {
    (void)isa;
    return 0;
}
#endif

static int same_name(const char *a, const char *b) {
    while (*a && *a == *b)
        a++, b++;
    return *a == *b;
}

/* A name that this architecture lacks is above all its sets, and so caps nothing. */
static int isa_named(const char *name) {
    int isa = nearly_isa_c;
    while (isa < nearly_isa_end && !same_name(name, names[isa]))
        isa++;
    return isa;
}

int nearly_isa_runs(const char *isa) {
    return isa_named(isa) <= best_isa();
}

const char *nearly_isa(void) {
    int isa = __atomic_load_n(&nearly_chosen_isa, __ATOMIC_RELAXED);
    if (isa == nearly_isa_unchosen) {
        isa = best_isa();
#if __STDC_HOSTED__
        const char *cap = getenv("NEARLY_ISA");
        if (cap && isa_named(cap) < isa)
            isa = isa_named(cap);
#endif
        if (estimates_are_quicker(isa))
            __atomic_store_n(&nearly_uses_estimates, 1, __ATOMIC_RELAXED);
        __atomic_store_n(&nearly_chosen_isa, isa, __ATOMIC_RELEASE);
    }
    return names[isa];
}

#else

const char *nearly_isa(void) {
    return "c";
}

#endif
