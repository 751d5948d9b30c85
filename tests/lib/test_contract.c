/* The contract on one instruction set, which NEARLY_ISA names. */
#include "testing.h"

#include "contract/checks.h"
#include "variants.h"

#include <stdlib.h>

#define DEFINE_TEST(check)                                                                         \
    static void test_##check(void **state) {                                                       \
        (void)state;                                                                               \
        assert_int_equal(failures_of(check), 0);                                                   \
    }
EACH_CHECK(DEFINE_TEST)

static void the_set_in_use_is_the_one_asked_for(void **state) {
    (void)state;
    const char *wanted = getenv("NEARLY_ISA");
    assert_string_equal(nearly_isa(), wanted ? wanted : "set NEARLY_ISA");
}

static void a_point_is_no_distance_from_itself(void **state) {
    (void)state;
    for (int degrees = -90; degrees <= 90; degrees++) {
        double latitude = nearly_radians(degrees), longitude = nearly_radians(2 * degrees);
        double same_latitude = latitude, same_longitude = longitude;
        double north = nearly_sin_121((same_latitude - latitude) / 2);
        double east = nearly_sin_121((same_longitude - longitude) / 2);
        double squeeze = nearly_cos_121(latitude) * nearly_cos_121(same_latitude);
        double haversine = north * north + squeeze * east * east;
        assert_true(nearly_asin_137(haversine) == 0 && nearly_atan2_137(haversine, 1) == 0);
    }
}

/* With an argument, AVX-512 divides as it would on the other maker's processors. */
int main(int count, char **words) {
    (void)count;
    enum { SKIPPED = 77 };
#if NEARLY_DISPATCH
    const char *wanted = getenv("NEARLY_ISA");
    if (wanted && !nearly_isa_runs(wanted))
        return SKIPPED;
    if (words[1] && nearly_isa())
        nearly_uses_estimates = !nearly_uses_estimates;
#else
    (void)words;
#endif
#define LIST_TEST(check) cmocka_unit_test(test_##check),
    const struct CMUnitTest tests[] = {
        EACH_CHECK(LIST_TEST) cmocka_unit_test(the_set_in_use_is_the_one_asked_for),
        cmocka_unit_test(a_point_is_no_distance_from_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
