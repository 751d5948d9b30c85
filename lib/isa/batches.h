/* An array in batches: vectors whose chains of operations overlap in the processor, and which share
 * one test for rare arguments. */

/* Eight chains keep two multiply-add units busy, where the registers hold as many. */
#define NL_MOST_IN_BATCH (sizeof(nl_real) == 64 ? 8 : 4)

NL_INLINE void NL(rare_batch)(NL(arrays) a, size_t at, size_t vectors) {
    for (size_t end = at + vectors * NL_LANES; at < end; at += NL_LANES) {
        NL(job) job = NL(job_for)(a, 0);
        nl_real in[2], out[2];
        NL(load_arguments)(a, at, in);
        job.among_rare = 1;
        a.step(in, out, &job);
        NL(store_results)(a, at, out);
    }
}

/* Returns 0, having done nothing, if the kernel marks an argument as rare. */
NL_INLINE int NL(batch)(NL(arrays) a, size_t at, size_t vectors) {
    NL(job) sorter = NL(job_for)(a, 1), job = sorter;
    nl_real in[NL_MOST_IN_BATCH][2], out[NL_MOST_IN_BATCH][2];
    sorter.sorting = 1;
    NL_UNROLLED
    for (size_t v = 0; v < vectors; v++) {
        NL(load_arguments)(a, at + v * NL_LANES, in[v]);
        a.step(in[v], out[v], &sorter);
    }
    if (NL(found_rare)(&sorter))
        return 0;
    NL_UNROLLED
    for (size_t v = 0; v < vectors; v++)
        a.step(in[v], out[v], &job);
    NL_UNROLLED
    for (size_t v = 0; v < vectors; v++)
        NL(store_results)(a, at + v * NL_LANES, out[v]);
    return 1;
}

/* Returns how many elements it did. */
NL_INLINE size_t NL(in_batches)(NL(arrays) a, size_t n) {
    const int is_light = a.inputs + a.outputs == 2 && !NL(tried)(a).needs_registers;
    const size_t vectors = is_light ? NL_MOST_IN_BATCH : 4;
    size_t at = 0;
    for (; at + vectors * NL_LANES <= n; at += vectors * NL_LANES)
        if (!NL(batch)(a, at, vectors))
            NL(rare_batch)(a, at, vectors);
    if (vectors > 4 && at + 4 * NL_LANES <= n && NL(batch)(a, at, 4))
        at += 4 * NL_LANES;
    return at;
}
