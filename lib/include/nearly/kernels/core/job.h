/* One call of a kernel: its tier's table, and how it learns of arguments that need a longer path.
 *
 * Outside a batch a kernel tests for such rare arguments itself. The array loop instead calls it
 * twice on several vectors. While `sorting`, the kernel only leaves marks, and the compiler drops
 * the rest of its work. If no mark is set, the second call takes the short path without a test. */

typedef struct {
    const NL(terms) * terms;
    int in_batch, sorting;
    int among_rare; /* a neighbour is rare: a cheap long path is better taken than tested for */
    int has_marks;
    int is_pair;                         /* both a sine and a cosine are asked for */
    int tier, estimates, could_estimate; /* see estimates.h */
    int needs_registers;                 /* set by a kernel that is faster in small batches */
    int half, handed; /* 1 or 2 for only that half of the kernel; the count of values between */
    nl_real marks, rare_bits, between[2];
} NL(job);

NL_INLINE NL(job) NL(new_job)(const NL(terms) * terms, int in_batch) {
    const nl_real zero = NL_CONSTANT(0);
    NL(job) job = {terms, in_batch, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, zero, zero, {zero, zero}};
    return job;
}

/* An argument is rare if its `mark` has any of `rare_bits`, which are the same in each call. */
NL_INLINE void NL(mark_rare)(NL(job) * job, nl_real mark, nl_real rare_bits) {
    job->marks = job->has_marks ? NL(or_bits)(job->marks, mark) : mark;
    job->rare_bits = rare_bits;
    job->has_marks = 1;
}

/* Marks a value that the kernel's first half hands to its second. A kernel that waits long for the
 * divider does so, and the array loop then runs the first half some vectors ahead. In each half
 * the compiler drops the other's work. */
NL_INLINE nl_real NL(hand_on)(NL(job) * job, nl_real value) {
    if (job->half == 1)
        job->between[job->handed++] = value;
    return job->half == 2 ? job->between[job->handed++] : value;
}

/* After sorting. */
NL_INLINE int NL(found_rare)(const NL(job) * job) {
    return job->has_marks && NL_RARELY(NL(any_bits)(job->marks, job->rare_bits));
}

/* Whether to take the path that serves every argument. It must give the short path's bits where
 * both serve, since a rare argument takes its neighbours along. */
NL_INLINE int NL(takes_long_path)(NL(job) * job, nl_real mark, nl_real rare_bits) {
    if (NL_BRANCH_FREE)
        return 1;
    if (!job->in_batch)
        return (int)NL_RARELY(NL(any_bits)(mark, rare_bits));
    NL(mark_rare)(job, mark, rare_bits);
    return job->sorting;
}
