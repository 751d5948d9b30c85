/* The kernels' constants. Written by tools/coefficients: do not edit. */
/* clang-format off */
#ifndef NEARLY_KERNELS_EXP_LOG_COEFFICIENTS_H
#define NEARLY_KERNELS_EXP_LOG_COEFFICIENTS_H

#include "../core/terms.h"

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_float_terms nl_float_exp_32[] = {
    {1, 4, {
        1.00000000e+00f,
        6.93283200e-01f,
        2.42212877e-01f,
        5.50084710e-02f,
    }},
    {0, 2, {
        1.44269502e+00f,
        1.92596303e-08f,
    }},
    {0, 2, {
        6.93115234e-01f,
        3.19461833e-05f,
    }},
};

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_float_terms nl_float_exp_52[] = {
    {1, 5, {
        1.00000000e+00f,
        6.93124175e-01f,
        2.40241021e-01f,
        5.59067950e-02f,
        9.58281104e-03f,
    }},
    {0, 2, {
        1.44269502e+00f,
        1.92596303e-08f,
    }},
    {0, 2, {
        6.93115234e-01f,
        3.19461833e-05f,
    }},
};

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_float_terms nl_float_exp2_32[] = {
    {0, 4, {
        1.00000000e+00f,
        6.93283200e-01f,
        2.42212877e-01f,
        5.50084710e-02f,
    }},
    {0, 2, {
        1.00000000e+00f,
        0.00000000e+00f,
    }},
    {0, 2, {
        1.00000000e+00f,
        0.00000000e+00f,
    }},
};

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_float_terms nl_float_exp2_52[] = {
    {0, 5, {
        1.00000000e+00f,
        6.93124175e-01f,
        2.40241021e-01f,
        5.59067950e-02f,
        9.58281104e-03f,
    }},
    {0, 2, {
        1.00000000e+00f,
        0.00000000e+00f,
    }},
    {0, 2, {
        1.00000000e+00f,
        0.00000000e+00f,
    }},
};

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_float_terms nl_float_exp10_32[] = {
    {1, 4, {
        1.00000000e+00f,
        6.93283200e-01f,
        2.42212877e-01f,
        5.50084710e-02f,
    }},
    {0, 2, {
        3.32192802e+00f,
        7.05953696e-08f,
    }},
    {0, 2, {
        3.01025391e-01f,
        4.60503907e-06f,
    }},
};

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_float_terms nl_float_exp10_52[] = {
    {1, 5, {
        1.00000000e+00f,
        6.93124175e-01f,
        2.40241021e-01f,
        5.59067950e-02f,
        9.58281104e-03f,
    }},
    {0, 2, {
        3.32192802e+00f,
        7.05953696e-08f,
    }},
    {0, 2, {
        3.01025391e-01f,
        4.60503907e-06f,
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_float_terms nl_float_log_32[] = {
    {0, 4, {
        9.99705672e-01f,
        -5.02044380e-01f,
        3.54387403e-01f,
        -2.27193505e-01f,
    }},
    {0, 1, {
        6.93147182e-01f,
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_float_terms nl_float_log2_32[] = {
    {0, 4, {
        1.44227040e+00f,
        -7.24296987e-01f,
        5.11272967e-01f,
        -3.27770948e-01f,
    }},
    {0, 1, {
        1.00000000e+00f,
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_float_terms nl_float_log10_32[] = {
    {0, 4, {
        4.34166670e-01f,
        -2.18035117e-01f,
        1.53908491e-01f,
        -9.86688882e-02f,
    }},
    {0, 1, {
        3.01030010e-01f,
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_float_terms nl_float_log_52[] = {
    {0, 7, {
        1.00000095e+00f,
        -5.00011146e-01f,
        3.33145082e-01f,
        -2.49097422e-01f,
        2.04963312e-01f,
        -1.86678723e-01f,
        1.18961200e-01f,
    }},
    {1, 1, {
        6.93147182e-01f,
    }},
    {0, 6, {
        -5.00008464e-01f,
        3.33192229e-01f,
        -2.49190688e-01f,
        2.04490945e-01f,
        -1.85875580e-01f,
        1.19494885e-01f,
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_float_terms nl_float_log2_52[] = {
    {0, 7, {
        1.44269645e+00f,
        -7.21363604e-01f,
        4.80626762e-01f,
        -3.59371632e-01f,
        2.95699567e-01f,
        -2.69320458e-01f,
        1.71624735e-01f,
    }},
    {0, 1, {
        1.00000000e+00f,
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_float_terms nl_float_log10_52[] = {
    {0, 7, {
        4.34294909e-01f,
        -2.17152074e-01f,
        1.44683078e-01f,
        -1.08181641e-01f,
        8.90144333e-02f,
        -8.10735375e-02f,
        5.16641922e-02f,
    }},
    {0, 1, {
        3.01030010e-01f,
    }},
};

/* The polynomial of log2, then that of exp2 */
static const nl_float_terms nl_float_pow_32[] = {
    {0, 5, {
        1.44257879e+00f,
        -7.20242918e-01f,
        4.86672074e-01f,
        -3.94563019e-01f,
        2.52707064e-01f,
    }},
    {0, 4, {
        1.00000000e+00f,
        6.93283200e-01f,
        2.42212877e-01f,
        5.50084710e-02f,
    }},
};

/* The polynomial of log2, then that of exp2 */
static const nl_float_terms nl_float_pow_52[] = {
    {0, 8, {
        1.44269478e+00f,
        -7.21357107e-01f,
        4.80939329e-01f,
        -3.60088557e-01f,
        2.86709964e-01f,
        -2.50058383e-01f,
        2.36873552e-01f,
        -1.45754740e-01f,
    }},
    {1, 5, {
        1.00000000e+00f,
        6.93124175e-01f,
        2.40241021e-01f,
        5.59067950e-02f,
        9.58281104e-03f,
    }},
};

/* tanh(x) = x P(x^2) / Q(x^2); the x at which that has passed 1 */
static const nl_float_terms nl_float_tanh_32[] = {
    {0, 3, {
        1.00000000e+00f,
        1.02722406e-01f,
        6.77743927e-04f,
    }},
    {0, 3, {
        1.00000000e+00f,
        4.35828567e-01f,
        1.29011301e-02f,
    }},
    {0, 1, {
        5.06250000e+00f,
    }},
};

/* tanh(x) = x P(x^2) / Q(x^2); the x at which that has passed 1 */
static const nl_float_terms nl_float_tanh_52[] = {
    {0, 4, {
        1.00000000e+00f,
        1.23313822e-01f,
        2.30092555e-03f,
        4.02970591e-06f,
    }},
    {0, 4, {
        1.00000000e+00f,
        4.56641823e-01f,
        2.11894698e-02f,
        1.44800288e-04f,
    }},
    {0, 1, {
        7.07812500e+00f,
    }},
};

#if NEARLY_HAS_DOUBLE

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_double_terms nl_double_exp_82[] = {
    {1, 7, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(6.9314720291227161e-01),
        NL_DOUBLE(2.4022647905457969e-01),
        NL_DOUBLE(5.5503323289357691e-02),
        NL_DOUBLE(9.6184379798278895e-03),
        NL_DOUBLE(1.3398935021752024e-03),
        NL_DOUBLE(1.5353304390343801e-04),
    }},
    {0, 2, {
        NL_DOUBLE(1.4426950408889634e+00),
        NL_DOUBLE(2.0355273740931033e-17),
    }},
    {0, 2, {
        NL_DOUBLE(6.9314718055989033e-01),
        NL_DOUBLE(5.4979230187083712e-14),
    }},
};

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_double_terms nl_double_exp_137[] = {
    {1, 11, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(6.9314718055994917e-01),
        NL_DOUBLE(2.4022650695909098e-01),
        NL_DOUBLE(5.5504108664480627e-02),
        NL_DOUBLE(9.6181291079844543e-03),
        NL_DOUBLE(1.3333558226015993e-03),
        NL_DOUBLE(1.5403529993123546e-04),
        NL_DOUBLE(1.5252659290537009e-05),
        NL_DOUBLE(1.3215653907732795e-06),
        NL_DOUBLE(1.0208351187284568e-07),
        NL_DOUBLE(7.0381643869283032e-09),
    }},
    {0, 2, {
        NL_DOUBLE(1.4426950408889634e+00),
        NL_DOUBLE(2.0355273740931033e-17),
    }},
    {0, 2, {
        NL_DOUBLE(6.9314718055989033e-01),
        NL_DOUBLE(5.4979230187083712e-14),
    }},
};

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_double_terms nl_double_exp2_82[] = {
    {0, 7, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(6.9314720291227161e-01),
        NL_DOUBLE(2.4022647905457969e-01),
        NL_DOUBLE(5.5503323289357691e-02),
        NL_DOUBLE(9.6184379798278895e-03),
        NL_DOUBLE(1.3398935021752024e-03),
        NL_DOUBLE(1.5353304390343801e-04),
    }},
    {0, 2, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(0.0000000000000000e+00),
    }},
    {0, 2, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(0.0000000000000000e+00),
    }},
};

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_double_terms nl_double_exp2_137[] = {
    {0, 11, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(6.9314718055994917e-01),
        NL_DOUBLE(2.4022650695909098e-01),
        NL_DOUBLE(5.5504108664480627e-02),
        NL_DOUBLE(9.6181291079844543e-03),
        NL_DOUBLE(1.3333558226015993e-03),
        NL_DOUBLE(1.5403529993123546e-04),
        NL_DOUBLE(1.5252659290537009e-05),
        NL_DOUBLE(1.3215653907732795e-06),
        NL_DOUBLE(1.0208351187284568e-07),
        NL_DOUBLE(7.0381643869283032e-09),
    }},
    {0, 2, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(0.0000000000000000e+00),
    }},
    {0, 2, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(0.0000000000000000e+00),
    }},
};

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_double_terms nl_double_exp10_82[] = {
    {1, 7, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(6.9314720291227161e-01),
        NL_DOUBLE(2.4022647905457969e-01),
        NL_DOUBLE(5.5503323289357691e-02),
        NL_DOUBLE(9.6184379798278895e-03),
        NL_DOUBLE(1.3398935021752024e-03),
        NL_DOUBLE(1.5353304390343801e-04),
    }},
    {0, 2, {
        NL_DOUBLE(3.3219280948873622e+00),
        NL_DOUBLE(1.6616175169735920e-16),
    }},
    {0, 2, {
        NL_DOUBLE(3.0102999566395283e-01),
        NL_DOUBLE(2.8363394551044964e-14),
    }},
};

/* 2^r = P(r); log2(base) in parts; its inverse, the first part short */
static const nl_double_terms nl_double_exp10_137[] = {
    {2, 11, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(6.9314718055994917e-01),
        NL_DOUBLE(2.4022650695909098e-01),
        NL_DOUBLE(5.5504108664480627e-02),
        NL_DOUBLE(9.6181291079844543e-03),
        NL_DOUBLE(1.3333558226015993e-03),
        NL_DOUBLE(1.5403529993123546e-04),
        NL_DOUBLE(1.5252659290537009e-05),
        NL_DOUBLE(1.3215653907732795e-06),
        NL_DOUBLE(1.0208351187284568e-07),
        NL_DOUBLE(7.0381643869283032e-09),
    }},
    {0, 2, {
        NL_DOUBLE(3.3219280948873622e+00),
        NL_DOUBLE(1.6616175169735920e-16),
    }},
    {0, 2, {
        NL_DOUBLE(3.0102999566395283e-01),
        NL_DOUBLE(2.8363394551044964e-14),
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_double_terms nl_double_log_82[] = {
    {0, 10, {
        NL_DOUBLE(9.9999999995910505e-01),
        NL_DOUBLE(-4.9999988289399666e-01),
        NL_DOUBLE(3.3333325991498608e-01),
        NL_DOUBLE(-2.5001586588906333e-01),
        NL_DOUBLE(2.0001968641853296e-01),
        NL_DOUBLE(-1.6609012008991719e-01),
        NL_DOUBLE(1.4181831929346123e-01),
        NL_DOUBLE(-1.3243465373415417e-01),
        NL_DOUBLE(1.2904682909334247e-01),
        NL_DOUBLE(-7.6211334776642353e-02),
    }},
    {0, 1, {
        NL_DOUBLE(6.9314718055994529e-01),
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_double_terms nl_double_log2_82[] = {
    {0, 10, {
        NL_DOUBLE(1.4426950408299644e+00),
        NL_DOUBLE(-7.2134735149623141e-01),
        NL_DOUBLE(4.8089824104270229e-01),
        NL_DOUBLE(-3.6069664986171179e-01),
        NL_DOUBLE(2.8856740967618305e-01),
        NL_DOUBLE(-2.3961739259437592e-01),
        NL_DOUBLE(2.0460058595188413e-01),
        NL_DOUBLE(-1.9106281818411128e-01),
        NL_DOUBLE(1.8617522037541079e-01),
        NL_DOUBLE(-1.0994971474179052e-01),
    }},
    {0, 1, {
        NL_DOUBLE(1.0000000000000000e+00),
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_double_terms nl_double_log10_82[] = {
    {0, 10, {
        NL_DOUBLE(4.3429448188549136e-01),
        NL_DOUBLE(-2.1714719009313488e-01),
        NL_DOUBLE(1.4476479541590084e-01),
        NL_DOUBLE(-1.0858051094388366e-01),
        NL_DOUBLE(8.6867446083587666e-02),
        NL_DOUBLE(-7.2132022653699460e-02),
        NL_DOUBLE(6.1590913501943692e-02),
        NL_DOUBLE(-5.7515639329511044e-02),
        NL_DOUBLE(5.6044325782350655e-02),
        NL_DOUBLE(-3.3098162151977174e-02),
    }},
    {0, 1, {
        NL_DOUBLE(3.0102999566398120e-01),
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_double_terms nl_double_log_137[] = {
    {1, 7, {
        NL_DOUBLE(2.0000000000000004e+00),
        NL_DOUBLE(6.6666666666552166e-01),
        NL_DOUBLE(4.0000000062045976e-01),
        NL_DOUBLE(2.8571415976421577e-01),
        NL_DOUBLE(2.2223437512020991e-01),
        NL_DOUBLE(1.8121843812405475e-01),
        NL_DOUBLE(1.6838698479614364e-01),
    }},
    {0, 1, {
        NL_DOUBLE(6.9314718055994529e-01),
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_double_terms nl_double_log2_137[] = {
    {1, 7, {
        NL_DOUBLE(2.8853900817779272e+00),
        NL_DOUBLE(9.6179669392432365e-01),
        NL_DOUBLE(5.7707801725071950e-01),
        NL_DOUBLE(4.1219840140359110e-01),
        NL_DOUBLE(3.2061643090098446e-01),
        NL_DOUBLE(2.6144294199921725e-01),
        NL_DOUBLE(2.4293106791564170e-01),
    }},
    {0, 1, {
        NL_DOUBLE(1.0000000000000000e+00),
    }},
};

/* log(1 + f) over f, or over f / (2 + f); the logarithm of 2 */
static const nl_double_terms nl_double_log10_137[] = {
    {1, 7, {
        NL_DOUBLE(8.6858896380650386e-01),
        NL_DOUBLE(2.8952965460167057e-01),
        NL_DOUBLE(1.7371779303076298e-01),
        NL_DOUBLE(1.2408408298722301e-01),
        NL_DOUBLE(9.6515162803924484e-02),
        NL_DOUBLE(7.8702167696402855e-02),
        NL_DOUBLE(7.3129538321291945e-02),
    }},
    {0, 1, {
        NL_DOUBLE(3.0102999566398120e-01),
    }},
};

/* The polynomial of log2, then that of exp2 */
static const nl_double_terms nl_double_pow_82[] = {
    {0, 11, {
        NL_DOUBLE(1.4426950457423788e+00),
        NL_DOUBLE(-7.2134750885293897e-01),
        NL_DOUBLE(4.8089732588427209e-01),
        NL_DOUBLE(-3.6067433554347378e-01),
        NL_DOUBLE(2.8859782044511278e-01),
        NL_DOUBLE(-2.4047836718468435e-01),
        NL_DOUBLE(2.0473038467483534e-01),
        NL_DOUBLE(-1.7855369607103250e-01),
        NL_DOUBLE(1.7360188522778058e-01),
        NL_DOUBLE(-1.7152236365811502e-01),
        NL_DOUBLE(9.6926441900408986e-02),
    }},
    {0, 7, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(6.9314720291227161e-01),
        NL_DOUBLE(2.4022647905457969e-01),
        NL_DOUBLE(5.5503323289357691e-02),
        NL_DOUBLE(9.6184379798278895e-03),
        NL_DOUBLE(1.3398935021752024e-03),
        NL_DOUBLE(1.5353304390343801e-04),
    }},
};

/* The polynomial of log2, then that of exp2 */
static const nl_double_terms nl_double_pow_137[] = {
    {1, 7, {
        NL_DOUBLE(2.8853900817779272e+00),
        NL_DOUBLE(9.6179669392432365e-01),
        NL_DOUBLE(5.7707801725071950e-01),
        NL_DOUBLE(4.1219840140359110e-01),
        NL_DOUBLE(3.2061643090098446e-01),
        NL_DOUBLE(2.6144294199921725e-01),
        NL_DOUBLE(2.4293106791564170e-01),
    }},
    {1, 11, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(6.9314718055994917e-01),
        NL_DOUBLE(2.4022650695909098e-01),
        NL_DOUBLE(5.5504108664480627e-02),
        NL_DOUBLE(9.6181291079844543e-03),
        NL_DOUBLE(1.3333558226015993e-03),
        NL_DOUBLE(1.5403529993123546e-04),
        NL_DOUBLE(1.5252659290537009e-05),
        NL_DOUBLE(1.3215653907732795e-06),
        NL_DOUBLE(1.0208351187284568e-07),
        NL_DOUBLE(7.0381643869283032e-09),
    }},
};

/* tanh(x) = x P(x^2) / Q(x^2); the x at which that has passed 1 */
static const nl_double_terms nl_double_tanh_82[] = {
    {0, 6, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(1.4005803060874475e-01),
        NL_DOUBLE(4.3022833851118578e-03),
        NL_DOUBLE(3.9158560150305141e-05),
        NL_DOUBLE(9.4150064070109248e-08),
        NL_DOUBLE(2.6940906254840659e-11),
    }},
    {0, 6, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(4.7339135977310681e-01),
        NL_DOUBLE(2.8766077713465343e-02),
        NL_DOUBLE(4.7725133023003753e-04),
        NL_DOUBLE(2.3203886647228399e-06),
        NL_DOUBLE(2.3426019460287385e-09),
    }},
    {0, 1, {
        NL_DOUBLE(1.1437500000000000e+01),
    }},
};

/* tanh(x) = x P(x^2) / Q(x^2); the x at which that has passed 1 */
static const nl_double_terms nl_double_tanh_137[] = {
    {0, 9, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(1.5007408483652940e-01),
        NL_DOUBLE(5.7165236105537857e-03),
        NL_DOUBLE(8.3945350507071674e-05),
        NL_DOUBLE(5.4624843123353576e-07),
        NL_DOUBLE(1.6045483255525795e-09),
        NL_DOUBLE(1.9550806319865465e-12),
        NL_DOUBLE(7.6694781033094960e-16),
        NL_DOUBLE(4.1260241142949594e-20),
    }},
    {0, 9, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(4.8340741816984806e-01),
        NL_DOUBLE(3.3518996333872182e-02),
        NL_DOUBLE(7.7087567403874894e-04),
        NL_DOUBLE(7.4710730533725521e-06),
        NL_DOUBLE(3.2785870635649713e-08),
        NL_DOUBLE(6.3164703515501684e-11),
        NL_DOUBLE(4.5865680041634160e-14),
        NL_DOUBLE(8.1441971767948916e-18),
    }},
    {0, 1, {
        NL_DOUBLE(1.6562500000000000e+01),
    }},
};

#endif

#endif
