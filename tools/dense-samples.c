/* dense-samples COUNT FUNCTION float|double: holds that function's tiers to their bounds on COUNT
 * seeded inputs. tools/dense-samples builds it, with -DARRAYS for the array forms. Prints a table
 * row for each routine.
 *
 * libm's double routine sifts the results, and its long double one judges any within reach of the
 * bound. So an error in the table may be off by the few units in a double's last place. */
#define _GNU_SOURCE
#include "../tests/lib/contract/samples.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK = 1024, MOST_TIERS = 3 };
#define SIFTER_ERROR 0x1p-50

#ifdef ARRAYS
#define FORM array
#define SUFFIX "_array"
#else
#define FORM scalar
#define SUFFIX ""
#endif

static double sin_turns(double x) {
    double halves = rint(2 * x), sine = sin(2 * M_PI * (x - halves / 2));
    return (int64_t)halves % 2 ? -sine : sine;
}
static double cos_turns(double x) {
    return sin_turns(0.25 - fabs(x - rint(x)));
}
static double rsqrt_of(double x) {
    return 1 / sqrt(x);
}
static double radians(double x) {
    return x * (M_PI / 180);
}
static double degrees(double x) {
    return x * (180 / M_PI);
}

typedef struct {
    const char *function;
    double low, high; /* half of the inputs are spread evenly here */
    double (*outputs[2])(double);
    double (*binary)(double, double);
} Sifter;

static const Sifter sifters[] = {
    {"sin", -7, 7, {sin}, NULL},
    {"cos", -7, 7, {cos}, NULL},
    {"sincos", -7, 7, {sin, cos}, NULL},
    {"sin_turns", -1, 1, {sin_turns}, NULL},
    {"cos_turns", -1, 1, {cos_turns}, NULL},
    {"sincos_turns", -1, 1, {sin_turns, cos_turns}, NULL},
    {"tan", -100, 100, {tan}, NULL},
    {"atan", -4, 4, {atan}, NULL},
    {"atan2", -4, 4, {NULL}, atan2},
    {"asin", -1, 1, {asin}, NULL},
    {"acos", -1, 1, {acos}, NULL},
    {"radians", -360, 360, {radians}, NULL},
    {"degrees", -7, 7, {degrees}, NULL},
    {"exp", -750, 750, {exp}, NULL},
    {"exp2", -1080, 1080, {exp2}, NULL},
    {"exp10", -330, 330, {exp10}, NULL},
    {"log", 0.25, 4, {log}, NULL},
    {"log2", 0.25, 4, {log2}, NULL},
    {"log10", 0.25, 4, {log10}, NULL},
    {"pow", 0, 4, {NULL}, pow},
    {"sqrt", 0.5, 4, {sqrt}, NULL},
    {"rsqrt", 0.5, 4, {rsqrt_of}, NULL},
    {"cbrt", -8, 8, {cbrt}, NULL},
    {"hypot", -4, 4, {NULL}, hypot},
    {"tanh", -20, 20, {tanh}, NULL},
};

static uint64_t random_bits(void) {
    static uint64_t state = 1;
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

static double evenly(double low, double high) {
    return low + (high - low) * 0x1p-53 * (double)(int64_t)(random_bits() >> 11);
}

/* Mostly within 2^24 of 1, and one in eight of any size, held to the domain. */
static double of_any_size(const Subject *subject, const Sifter *sifter, bool wide) {
    uint64_t bits = random_bits();
    uint64_t reach = !wide ? 24 : subject->size == sizeof(float) ? 149 : 1023;
    double x, high = fmin(subject->domain[1], largest(subject));
    bits = (bits & ~(UINT64_C(0x7ff) << 52)) |
           (1023 - reach + ((random_bits() >> 32) * 2 * reach >> 32)) << 52;
    memcpy(&x, &bits, sizeof x);
    if (fabs(x) > (truth_for(subject, 0)->to_one ? 1 : high))
        x = high > 1e30 || !truth_for(subject, 0)->periodic ? 1 / x : evenly(-high, high);
    return sifter->low < 0 ? x : fabs(x);
}

typedef struct {
    double in[2][BLOCK], sifted[2][BLOCK];
    float narrow[2][BLOCK];
} Block;

static void fill(Block *block, const Subject *subject, const Sifter *sifter) {
    for (int i = 0; i < BLOCK; i++) {
        for (int k = 0; k < subject->inputs; k++) {
            double x = k && sifter->binary == pow ? evenly(subject->domain[2], subject->domain[3])
                       : i < BLOCK / 2            ? evenly(sifter->low, sifter->high)
                                       : of_any_size(subject, sifter, i >= BLOCK - BLOCK / 16);
            block->narrow[k][i] = (float)x;
            block->in[k][i] = subject->size == sizeof(float) ? block->narrow[k][i] : x;
        }
        for (int k = 0; k < subject->outputs; k++)
            block->sifted[k][i] = sifter->binary ? sifter->binary(block->in[0][i], block->in[1][i])
                                                 : sifter->outputs[k](block->in[0][i]);
    }
}

typedef struct {
    const Subject *subject;
    double error, at[2];
} Worst;

static double closer_look(const Subject *subject, int output, double x, double y, double result,
                          double scale) {
    long double truth = truth_of(subject, output, x, y);
    if (isinf(result)) /* right within the bound of the largest number */
        return truth / copysign(largest(subject), result) >= 1 - bound_of(subject) ? 0 : INFINITY;
    double error = (double)(fabsl(result - truth) / fmin(scale, largest(subject)));
    return isnan(error) ? INFINITY : error;
}

static void judge(const Block *block, Worst *worst) {
    const Subject *subject = worst->subject;
    static double out[2][BLOCK];
    static float narrow[2][BLOCK];
    const bool is_float = subject->size == sizeof(float);
    if (is_float)
        subject->FORM((const void *[]){block->narrow[0], block->narrow[1]},
                      (void *[]){narrow[0], narrow[1]}, BLOCK);
    else
        subject->FORM((const void *[]){block->in[0], block->in[1]}, (void *[]){out[0], out[1]},
                      BLOCK);
    const double least = smallest_normal(subject), safe = bound_of(subject) - SIFTER_ERROR;
    for (int k = 0; k < subject->outputs; k++) {
        double relative_up_to = !truth_for(subject, k)->wave   ? INFINITY
                                : output_is(subject, k, "sin") ? (double)turn_of(subject) / 4
                                                               : -1;
        for (int i = 0; i < BLOCK; i++) {
            double x = block->in[0][i], y = block->in[1][i], truth = block->sifted[k][i];
            double result = is_float ? narrow[k][i] : out[k][i], size = fabs(truth);
            double scale = fabs(x) > relative_up_to ? 1 : size > least ? size : least;
            double error = result == truth ? 0 : fabs(result - truth) / scale;
            if (!(error <= safe) && !(isinf(result) && result == truth))
                error = closer_look(subject, k, x, y, result, scale);
            if (error > worst->error)
                *worst = (Worst){subject, error, {x, y}};
        }
    }
}

int main(int count, char **words) {
    const Sifter *sifter = NULL;
    for (size_t i = 0; count == 4 && i < sizeof sifters / sizeof *sifters; i++)
        sifter = strcmp(sifters[i].function, words[2]) == 0 ? &sifters[i] : sifter;
    Worst tiers[MOST_TIERS];
    int tier_count = 0, status = 0;
    for (size_t i = 0; sifter && i < subject_count && tier_count < MOST_TIERS; i++)
        if (strcmp(subjects[i].function, words[2]) == 0 &&
            (subjects[i].size == sizeof(float)) == (strcmp(words[3], "float") == 0))
            tiers[tier_count++] = (Worst){.subject = &subjects[i]};
    if (tier_count == 0) {
        fputs("dense-samples: give a count, a function that has a sifter, and a type\n", stderr);
        return 2;
    }

    static Block block;
    long long tried = 0;
    for (double wanted = strtod(words[1], NULL); (double)tried < wanted; tried += BLOCK) {
        fill(&block, tiers[0].subject, sifter);
        for (int i = 0; i < tier_count; i++)
            judge(&block, &tiers[i]);
    }
    for (const Worst *worst = tiers; worst < tiers + tier_count; worst++) {
        double share = worst->error / bound_of(worst->subject);
        printf("| `%s" SUFFIX "` | %lld | %.2e | %.3f | %a", worst->subject->name, tried,
               worst->error, share, worst->at[0]);
        printf(worst->subject->inputs == 2 ? ", %a |\n" : " |\n", worst->at[1]);
        status |= share > 1;
    }
    return status;
}
