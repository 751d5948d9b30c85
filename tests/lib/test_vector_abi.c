/* The routines for one vector give the bits of the array forms, so the arrays' evidence is theirs.
 */
#include "testing.h"

#include "contract/checks.h"
#include "variants.h"
#include "vector_abi.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define CALL_UNARY(symbol) symbol(first)
#define CALL_BINARY(symbol) symbol(first, second)
#define TYPES_UNARY(vector) (vector)
#define TYPES_BINARY(vector) (vector, vector)

// NOLINTBEGIN(bugprone-macro-parentheses): `type` is a type
#define FORM(letter, bytes, set, name, type, shape)                                                \
    typedef type name##_##letter##_vector __attribute__((vector_size(bytes)));                     \
    __attribute__((target(set))) name##_##letter##_vector NEARLY_VECTOR(letter, name, type, shape) \
        TYPES_##shape(name##_##letter##_vector);                                                   \
    __attribute__((target(set))) static void name##_as_##letter(const void *const in[2],           \
                                                                void *const out[2], size_t n) {    \
        for (size_t at = 0, end = n * sizeof(type); at < end; at += bytes) {                       \
            name##_##letter##_vector first = {0}, second = {0};                                    \
            size_t size = end - at < bytes ? end - at : bytes;                                     \
            memcpy(&first, (const char *)in[0] + at, size);                                        \
            memcpy(&second, (const char *)in[1] + at, size);                                       \
            first = CALL_##shape(NEARLY_VECTOR(letter, name, type, shape));                        \
            memcpy((char *)out[0] + at, &first, size);                                             \
        }                                                                                          \
    }
// NOLINTEND(bugprone-macro-parentheses)
#define FORMS_UNARY(...)                                                                           \
    FORM(b, 16, "sse2", __VA_ARGS__)                                                               \
    FORM(c, 32, "avx", __VA_ARGS__)                                                                \
    FORM(d, 32, "avx2", __VA_ARGS__) FORM(e, 64, "avx512f", __VA_ARGS__)
#define FORMS_BINARY FORMS_UNARY
#define FORMS_PAIR(...)
#define NEARLY_ROUTINE(name, function, type, tier, shape, domain) FORMS_##shape(name, type, shape)
#include "routines.h"

#define ROW_UNARY(name) name##_as_b, name##_as_c, name##_as_d, name##_as_e
#define ROW_BINARY ROW_UNARY
#define ROW_PAIR(name) NULL
static const Form forms[][4] = {
#define NEARLY_ROUTINE(name, function, type, tier, shape, domain) {ROW_##shape(name)},
#include "routines.h" // NOLINT(readability-duplicate-include)
};

static bool gives_the_arrays_bits(const Subject *subject, Form form) {
    static const double rare[] = {0, -0.0, 1e-40, -1e5, 7e6, -1.5e7, 1e30, INFINITY, NAN};
    Samples samples = samples_within(subject);
    for (size_t i = 0; i < 81; i++)
        add_sample(&samples, subject, rare[i / 9], rare[i % 9]);
    evaluate(subject, subject->array, samples.items, samples.count);
    Sample *again =
        memcpy(malloc(samples.count * sizeof *again), samples.items, samples.count * sizeof *again);
    evaluate(subject, form, again, samples.count);
    bool good = true;
    for (size_t i = 0; good && i < samples.count; i++) {
        double wanted = samples.items[i].out[0], got = again[i].out[0];
        if (isnan(wanted) ? !isnan(got) : got != wanted || !signbit(got) != !signbit(wanted))
            good = failed(subject, &again[i], "differs from the array form");
    }
    free(again);
    free(samples.items);
    return good;
}

static void each_width_gives_the_arrays_bits(void **state) {
    (void)state;
    const char *set = nearly_isa();
    nearly_uses_estimates = 0; /* these routines always divide */
    int widths = strcmp(set, "avx512") == 0 ? 4 : strcmp(set, "avx2") == 0 ? 3 : 1, failures = 0;
    for (size_t i = 0; i < subject_count; i++)
        for (int width = 0; width < widths && forms[i][0]; width++)
            failures += !gives_the_arrays_bits(&subjects[i], forms[i][width]);
    assert_int_equal(failures, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_width_gives_the_arrays_bits)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
