/* Contract line 6: an element's result depends on that element alone, and nothing else is touched.
 */
#include "checks.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>
#else
#include <sys/mman.h>
#include <unistd.h>
#endif

/* From PLAIN on, no sample is rare, so that the largest batch takes its short path too. */
enum { LONGEST = 210, PLAIN = 450, UNTOUCHED = 0xa5 };

static size_t page_size(void) {
#ifdef _WIN32
    return 4096;
#else
    return (size_t)sysconf(_SC_PAGESIZE);
#endif
}

/* One page between two that fault. */
static char *fenced_page(size_t page) {
#ifdef _WIN32
    char *pages = VirtualAlloc(NULL, 3 * page, MEM_RESERVE, PAGE_NOACCESS);
    if (!pages || !VirtualAlloc(pages + page, page, MEM_COMMIT, PAGE_READWRITE))
#else
    char *pages = mmap(NULL, 3 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED || mprotect(pages + page, page, PROT_READ | PROT_WRITE) != 0)
#endif
        abort();
    return pages + page;
}

static void put(const Subject *subject, char *place, double x) {
    float narrow = (float)x;
    memcpy(place, subject->size == sizeof narrow ? (void *)&narrow : (void *)&x, subject->size);
}

static bool holds(const Subject *subject, const char *place, double x) {
    float narrow;
    double wide;
    memcpy(subject->size == sizeof narrow ? (void *)&narrow : (void *)&wide, place, subject->size);
    wide = subject->size == sizeof narrow ? narrow : wide;
    return isnan(x) ? isnan(wide) : x == wide && !signbit(x) == !signbit(wide);
}

/* Mostly ordinary arguments, so that some batches meet the guard and some do not. */
static void mix(const Subject *subject, Form form, Sample *mixed, size_t count) {
    Samples within = samples_within(subject);
    for (size_t i = 0; i < count; i++) {
        mixed[i] = within.items[i];
        if (i % 53 == 52 && i < PLAIN)
            mixed[i].in[0] = i == 105 ? NAN : neighbour(subject, ldexp(1.1, (int)i / 10 + 12), 0);
        evaluate(subject, form, &mixed[i], 1);
    }
    free(within.items);
}

static bool agrees(const Subject *subject, Form form, const Sample *wanted, size_t n, bool at_end,
                   int in_place) {
    static char *pages[4];
    size_t page = page_size(), bytes = n * subject->size;
    size_t start = at_end ? page - bytes : 0;
    char *arrays[4];
    for (int i = 0; i < 4; i++) {
        pages[i] = pages[i] ? pages[i] : fenced_page(page);
        arrays[i] = (char *)memset(pages[i], UNTOUCHED, page) + start;
    }
    for (size_t i = 0; i < 2 * n; i++)
        put(subject, arrays[i % 2] + i / 2 * subject->size, wanted[i / 2].in[i % 2]);
    if (in_place)
        arrays[in_place == 2 && subject->outputs == 2 ? 3 : 2] =
            arrays[(in_place - 1) % subject->inputs];
    form((const void *[]){arrays[0], arrays[1]}, (void *[]){arrays[2], arrays[3]}, n);

    for (int k = 0; k < subject->outputs; k++) {
        for (size_t i = 0; i < n; i++)
            if (!holds(subject, arrays[2 + k] + i * subject->size, wanted[i].out[k]))
                return failed(subject, &wanted[i], "comes out otherwise among other elements");
        for (size_t i = 1; i <= 64; i++)
            if ((unsigned char)*(at_end ? arrays[2 + k] - i : arrays[2 + k] + bytes - 1 + i) !=
                UNTOUCHED)
                return failed(subject, wanted, "wrote outside the array");
    }
    return true;
}

bool elements_are_independent(const Subject *subject, Form form) {
    if (form != subject->array)
        return true;
    static Sample mixed[PLAIN + LONGEST];
    mix(subject, form, mixed, sizeof mixed / sizeof *mixed);
    form((const void *[]){NULL, NULL}, (void *[]){NULL, NULL}, 0);
    for (size_t n = 0; n <= 150; n++)
        for (int way = 0; way < 6; way++)
            if (!agrees(subject, form, mixed + (n * 7 + way) % 300, n, way % 2, way / 2))
                return false;
    for (size_t n = 192; n <= LONGEST; n += 9)
        if (!agrees(subject, form, mixed + PLAIN, n, true, 0) ||
            !agrees(subject, form, mixed + n, n, true, 0))
            return false;
    return true;
}
