/* The loop behind every _array form, for any vector width and any shape of routine. */

/* A kernel with its arguments and results in lists, so that one loop serves every shape. */
typedef void (*NL(step))(const nl_real *in, nl_real *out, NL(job) * job);

typedef struct {
    NL(step) step;
    const NL(terms) * terms;
    int tier, estimates; /* as in a job */
    int inputs, outputs;
    const NL_TYPE *in[2];
    NL_TYPE *out[2];
} NL(arrays);

NL_INLINE NL(job) NL(job_for)(NL(arrays) a, int in_batch) {
    NL(job) job = NL(new_job)(a.terms, in_batch);
    job.tier = a.tier;
    job.estimates = a.estimates;
    return job;
}

/* A job that shows what the kernel asks for. The compiler knows that, and drops the work. */
NL_INLINE NL(job) NL(tried)(NL(arrays) a) {
    NL(job) job = NL(job_for)(a, 1);
    nl_real in[2] = {NL_CONSTANT(1), NL_CONSTANT(1)}, out[2];
    job.half = 1;
    a.step(in, out, &job);
    return job;
}

/* From one lane to all of them, outside a batch. Spare lanes hold 0 or a copy of another lane. */
NL_INLINE void NL(one_vector)(NL(arrays) a, size_t at, size_t count) {
    NL(job) job = NL(job_for)(a, 0);
    nl_real in[2], out[2];
    NL_UNROLLED
    for (int k = 0; k < a.inputs; k++)
        in[k] = NL(load_part)(a.in[k] + at, count);
    a.step(in, out, &job);
    NL_UNROLLED
    for (int k = 0; k < a.outputs; k++)
        NL(store_part)(a.out[k] + at, count, out[k]);
}

NL_INLINE void NL(load_arguments)(NL(arrays) a, size_t at, nl_real *in) {
    in[0] = in[1] = NL(load)(a.in[0] + at);
    if (a.inputs == 2)
        in[1] = NL(load)(a.in[1] + at);
}

NL_INLINE void NL(store_results)(NL(arrays) a, size_t at, const nl_real *out) {
    NL(store)(a.out[0] + at, out[0]);
    if (a.outputs == 2)
        NL(store)(a.out[1] + at, out[1]);
}

#include "batches.h"
#include "halves.h"

NL_INLINE void NL(long_array)(NL(arrays) a, size_t n) {
    size_t at = NL(tried)(a).handed ? NL(in_halves)(a, n) : NL(in_batches)(a, n);
    for (; at < n; at += NL_LANES)
        NL(one_vector)(a, at, n - at < NL_LANES ? n - at : NL_LANES);
}

/* Does the work, and says so, if it fits one vector. */
NL_INLINE int NL(if_short)(NL(arrays) a, size_t n) {
    if (n - 1 < NL_LANES)
        NL(one_vector)(a, 0, n);
    return n <= NL_LANES;
}
