/* An array for a kernel in two halves (kernels/core/job.h). The first half runs some vectors ahead,
 * so the second never waits for the divider. Such a kernel has no rare arguments. */

#define NL_AHEAD NL_EITHER(4, 2)

/* One half of the kernel on one vector. The second half stores the results. */
NL_INLINE void NL(half)(NL(arrays) a, size_t at, NL(job) * job, int half) {
    nl_real in[2], out[2];
    NL(load_arguments)(a, at, in);
    job->half = half;
    job->handed = 0;
    a.step(in, out, job);
    if (half == 2)
        NL(store_results)(a, at, out);
}

/* Returns how many elements it did. */
NL_INLINE size_t NL(in_halves)(NL(arrays) a, size_t n) {
    const size_t size = NL_AHEAD * NL_LANES;
    if (n < size)
        return 0;
    NL(job) jobs[NL_AHEAD];
    NL_UNROLLED
    for (size_t v = 0; v < NL_AHEAD; v++) {
        jobs[v] = NL(job_for)(a, 1);
        NL(half)(a, v * NL_LANES, &jobs[v], 1);
    }
    size_t at = 0;
    for (; at + 2 * size <= n; at += size) {
        NL_UNROLLED
        for (size_t v = 0; v < NL_AHEAD; v++) {
            NL(job) next = NL(job_for)(a, 1);
            NL(half)(a, at + size + v * NL_LANES, &next, 1);
            NL(half)(a, at + v * NL_LANES, &jobs[v], 2);
            jobs[v] = next;
        }
    }
    NL_UNROLLED
    for (size_t v = 0; v < NL_AHEAD; v++)
        NL(half)(a, at + v * NL_LANES, &jobs[v], 2);
    return at + size;
}
