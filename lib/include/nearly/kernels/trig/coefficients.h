/* The kernels' constants. Written by tools/coefficients: do not edit. */
/* clang-format off */
#ifndef NEARLY_KERNELS_TRIG_COEFFICIENTS_H
#define NEARLY_KERNELS_TRIG_COEFFICIENTS_H

#include "../core/terms.h"

/* 4/pi in parts */
static const nl_float_terms nl_float_eighths_a_radian[] = {
    {0, 3, {
        1.27323949e+00f,
        5.13651059e-08f,
        5.87419096e-16f,
    }},
};

/* pi/4; the first part times 12 bits is exact */
static const nl_float_terms nl_float_eighth_in_two[] = {
    {0, 2, {
        7.85156250e-01f,
        2.41913396e-04f,
    }},
};

/* pi/4; two parts times 6 bits are exact */
static const nl_float_terms nl_float_eighth_in_three[] = {
    {0, 3, {
        7.85396576e-01f,
        1.58746843e-06f,
        1.28167203e-12f,
    }},
};

/* sin(e pi/4) = e P(4 - e^2) */
static const nl_float_terms nl_float_sin_32[] = {
    {1, 3, {
        5.00000000e-01f,
        6.25000000e-02f,
        2.19613430e-03f,
    }},
};

/* cos(e pi/4) = P(e^2); then the sine's, which a Cortex-M uses */
static const nl_float_terms nl_float_cos_32[] = {
    {1, 4, {
        1.00000000e+00f,
        -3.08385193e-01f,
        1.57933850e-02f,
        -2.99387146e-04f,
    }},
    {1, 3, {
        5.00000000e-01f,
        6.25000000e-02f,
        2.19613430e-03f,
    }},
};

/* The sine's, then the cosine's */
static const nl_float_terms nl_float_sincos_32[] = {
    {1, 3, {
        5.00000000e-01f,
        6.25000000e-02f,
        2.19613430e-03f,
    }},
    {1, 4, {
        1.00000000e+00f,
        -3.08385193e-01f,
        1.57933850e-02f,
        -2.99387146e-04f,
    }},
};

/* sin(2 pi e) = e P(1/16 - e^2) */
static const nl_float_terms nl_float_sin_turns_32[] = {
    {0, 3, {
        4.00000000e+00f,
        3.20000000e+01f,
        7.19629288e+01f,
    }},
};

/* cos(2 pi e) = (1/16 - e^2) P(e^2) */
static const nl_float_terms nl_float_cos_turns_32[] = {
    {0, 3, {
        1.60000000e+01f,
        -5.97815208e+01f,
        7.82182236e+01f,
    }},
};

/* The sine's, then the cosine's */
static const nl_float_terms nl_float_sincos_turns_32[] = {
    {0, 3, {
        4.00000000e+00f,
        3.20000000e+01f,
        7.19629288e+01f,
    }},
    {0, 3, {
        1.60000000e+01f,
        -5.97815208e+01f,
        7.82182236e+01f,
    }},
};

/* sin(e pi/4) = e P(4 - e^2) */
static const nl_float_terms nl_float_sin_52[] = {
    {2, 4, {
        5.00000000e-01f,
        6.25000000e-02f,
        2.07791314e-03f,
        3.35916302e-05f,
    }},
};

/* cos(e pi/4) = P(e^2); then the sine's, which a Cortex-M uses */
static const nl_float_terms nl_float_cos_52[] = {
    {2, 5, {
        1.00000000e+00f,
        -3.08424711e-01f,
        1.58533193e-02f,
        -3.25215253e-04f,
        3.35772347e-06f,
    }},
    {2, 4, {
        5.00000000e-01f,
        6.25000000e-02f,
        2.07791314e-03f,
        3.35916302e-05f,
    }},
};

/* The sine's, then the cosine's */
static const nl_float_terms nl_float_sincos_52[] = {
    {2, 4, {
        5.00000000e-01f,
        6.25000000e-02f,
        2.07791314e-03f,
        3.35916302e-05f,
    }},
    {2, 5, {
        1.00000000e+00f,
        -3.08424711e-01f,
        1.58533193e-02f,
        -3.25215253e-04f,
        3.35772347e-06f,
    }},
};

/* sin(2 pi e) = e P(1/16 - e^2) */
static const nl_float_terms nl_float_sin_turns_52[] = {
    {0, 4, {
        4.00000000e+00f,
        3.20000000e+01f,
        6.80890579e+01f,
        7.04467545e+01f,
    }},
};

/* cos(2 pi e) = (1/16 - e^2) P(e^2) */
static const nl_float_terms nl_float_cos_turns_52[] = {
    {0, 4, {
        1.60000000e+01f,
        -5.98268661e+01f,
        8.17284393e+01f,
        -5.62429619e+01f,
    }},
};

/* The sine's, then the cosine's */
static const nl_float_terms nl_float_sincos_turns_52[] = {
    {0, 4, {
        4.00000000e+00f,
        3.20000000e+01f,
        6.80890579e+01f,
        7.04467545e+01f,
    }},
    {0, 4, {
        1.60000000e+01f,
        -5.98268661e+01f,
        8.17284393e+01f,
        -5.62429619e+01f,
    }},
};

/* tan(e pi/4) = e / P(e^2) */
static const nl_float_terms nl_float_tan_32[] = {
    {2, 3, {
        1.27321434e+00f,
        -2.61381954e-01f,
        -1.18125435e-02f,
    }},
};

/* tan(e pi/4) = e / P(e^2) */
static const nl_float_terms nl_float_tan_56[] = {
    {3, 4, {
        1.27323997e+00f,
        -2.61811435e-01f,
        -1.07087046e-02f,
        -7.19481206e-04f,
    }},
};

/* atan(t) = t P(t^2) */
static const nl_float_terms nl_float_atan_32[] = {
    {0, 4, {
        9.99787867e-01f,
        -3.25808436e-01f,
        1.55578747e-01f,
        -4.43266146e-02f,
    }},
};

/* atan(t) = t P(t^2) */
static const nl_float_terms nl_float_atan2_32[] = {
    {0, 4, {
        9.99787867e-01f,
        -3.25808436e-01f,
        1.55578747e-01f,
        -4.43266146e-02f,
    }},
};

/* atan(t) = t P(t^2) */
static const nl_float_terms nl_float_atan_52[] = {
    {0, 6, {
        9.99995649e-01f,
        -3.32994610e-01f,
        1.95635930e-01f,
        -1.21239074e-01f,
        5.74773140e-02f,
        -1.34804696e-02f,
    }},
    {0, 6, {
        -4.54120189e-01f,
        -1.34804696e-02f,
        2.68685464e-02f,
        1.65545988e+00f,
        1.29601736e+01f,
        4.58095491e-01f,
    }},
};

/* atan(t) = t P(t^2) */
static const nl_float_terms nl_float_atan2_52[] = {
    {0, 6, {
        9.99995649e-01f,
        -3.32994610e-01f,
        1.95635930e-01f,
        -1.21239074e-01f,
        5.74773140e-02f,
        -1.34804696e-02f,
    }},
    {0, 6, {
        -4.54120189e-01f,
        -1.34804696e-02f,
        2.68685464e-02f,
        1.65545988e+00f,
        1.29601736e+01f,
        4.58095491e-01f,
    }},
};

/* asin(x) = x (P(u) + sqrt(u) Q(u)), with u = 1 - |x| */
static const nl_float_terms nl_float_asin_32[] = {
    {0, 3, {
        1.57053733e+00f,
        1.41556060e+00f,
        3.31884623e-01f,
    }},
    {0, 2, {
        -1.39888644e+00f,
        -9.18931305e-01f,
    }},
};

/* asin(x) = x (P(u) + sqrt(u) Q(u)), with u = 1 - |x| */
static const nl_float_terms nl_float_asin_52[] = {
    {0, 4, {
        1.57079780e+00f,
        1.56087697e+00f,
        1.20422423e+00f,
        1.93792015e-01f,
    }},
    {0, 3, {
        -1.41384041e+00f,
        -1.44558024e+00f,
        -6.70274198e-01f,
    }},
};

/* acos(1 - u) = sqrt(u) P(u) */
static const nl_float_terms nl_float_acos_32[] = {
    {0, 3, {
        1.41476667e+00f,
        1.08953573e-01f,
        4.64616455e-02f,
    }},
};

/* acos(1 - u) = sqrt(u) P(u) */
static const nl_float_terms nl_float_acos_52[] = {
    {0, 5, {
        1.41422153e+00f,
        1.17480755e-01f,
        2.92171072e-02f,
        1.27620390e-03f,
        8.59180838e-03f,
    }},
};

/* pi/180 */
static const nl_float_terms nl_float_radians_69[] = {
    {0, 1, {
        1.74532924e-02f,
    }},
};

/* 180/pi */
static const nl_float_terms nl_float_degrees_69[] = {
    {0, 1, {
        5.72957802e+01f,
    }},
};

#if NEARLY_HAS_DOUBLE

/* 4/pi in parts */
static const nl_double_terms nl_double_eighths_a_radian[] = {
    {0, 3, {
        NL_DOUBLE(1.2732395447351625e+00),
        NL_DOUBLE(1.4332989822430134e-16),
        NL_DOUBLE(2.0363328774999416e-32),
    }},
};

/* pi/4; the first part times 19 bits is exact */
static const nl_double_terms nl_double_eighth_in_two[] = {
    {0, 2, {
        NL_DOUBLE(7.8539816336706281e-01),
        NL_DOUBLE(3.0385502532530961e-11),
    }},
};

/* pi/4; two parts times 6 bits are exact */
static const nl_double_terms nl_double_eighth_in_three[] = {
    {0, 3, {
        NL_DOUBLE(7.8539816339744561e-01),
        NL_DOUBLE(2.6951514290790406e-15),
        NL_DOUBLE(1.8975053863606125e-29),
    }},
};

/* sin(e pi/4) = e P(4 - e^2) */
static const nl_double_terms nl_double_sin_73[] = {
    {1, 5, {
        NL_DOUBLE(5.0000000000000000e-01),
        NL_DOUBLE(6.2500000000000000e-02),
        NL_DOUBLE(2.0804948053632067e-03),
        NL_DOUBLE(3.1797873328833900e-05),
        NL_DOUBLE(2.9365048373411905e-07),
    }},
};

/* cos(e pi/4) = P(e^2) */
static const nl_double_terms nl_double_cos_73[] = {
    {1, 6, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(-3.0842513475548511e-01),
        NL_DOUBLE(1.5854334374064923e-02),
        NL_DOUBLE(-3.2598049435570141e-04),
        NL_DOUBLE(3.5851123913806218e-06),
        NL_DOUBLE(-2.3289394376688417e-08),
    }},
};

/* The sine's, then the cosine's */
static const nl_double_terms nl_double_sincos_73[] = {
    {1, 5, {
        NL_DOUBLE(5.0000000000000000e-01),
        NL_DOUBLE(6.2500000000000000e-02),
        NL_DOUBLE(2.0804948053632067e-03),
        NL_DOUBLE(3.1797873328833900e-05),
        NL_DOUBLE(2.9365048373411905e-07),
    }},
    {1, 6, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(-3.0842513475548511e-01),
        NL_DOUBLE(1.5854334374064923e-02),
        NL_DOUBLE(-3.2598049435570141e-04),
        NL_DOUBLE(3.5851123913806218e-06),
        NL_DOUBLE(-2.3289394376688417e-08),
    }},
};

/* sin(2 pi e) = e P(1/16 - e^2) */
static const nl_double_terms nl_double_sin_turns_73[] = {
    {0, 5, {
        NL_DOUBLE(4.0000000000000000e+00),
        NL_DOUBLE(3.2000000000000000e+01),
        NL_DOUBLE(6.8173653782141557e+01),
        NL_DOUBLE(6.6684973647310670e+01),
        NL_DOUBLE(3.9413100752894415e+01),
    }},
};

/* cos(2 pi e) = (1/16 - e^2) P(e^2) */
static const nl_double_terms nl_double_cos_turns_73[] = {
    {0, 5, {
        NL_DOUBLE(1.6000000000000000e+01),
        NL_DOUBLE(-5.9827337731515065e+01),
        NL_DOUBLE(8.1792207384562076e+01),
        NL_DOUBLE(-5.8583428691214351e+01),
        NL_DOUBLE(2.4982353161054494e+01),
    }},
};

/* The sine's, then the cosine's */
static const nl_double_terms nl_double_sincos_turns_73[] = {
    {0, 5, {
        NL_DOUBLE(4.0000000000000000e+00),
        NL_DOUBLE(3.2000000000000000e+01),
        NL_DOUBLE(6.8173653782141557e+01),
        NL_DOUBLE(6.6684973647310670e+01),
        NL_DOUBLE(3.9413100752894415e+01),
    }},
    {0, 5, {
        NL_DOUBLE(1.6000000000000000e+01),
        NL_DOUBLE(-5.9827337731515065e+01),
        NL_DOUBLE(8.1792207384562076e+01),
        NL_DOUBLE(-5.8583428691214351e+01),
        NL_DOUBLE(2.4982353161054494e+01),
    }},
};

/* sin(e pi/4) = e P(4 - e^2) */
static const nl_double_terms nl_double_sin_121[] = {
    {2, 7, {
        NL_DOUBLE(5.0000000000000000e-01),
        NL_DOUBLE(6.2500000000000000e-02),
        NL_DOUBLE(2.0804644531960438e-03),
        NL_DOUBLE(3.1834860038667589e-05),
        NL_DOUBLE(2.7984226766500463e-07),
        NL_DOUBLE(1.5959617945618941e-09),
        NL_DOUBLE(6.6451069730766383e-12),
    }},
};

/* cos(e pi/4) = P(e^2) */
static const nl_double_terms nl_double_cos_121[] = {
    {2, 8, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(-3.0842513753400003e-01),
        NL_DOUBLE(1.5854344243544410e-02),
        NL_DOUBLE(-3.2599188634166790e-04),
        NL_DOUBLE(3.5908598484283495e-06),
        NL_DOUBLE(-2.4611040426304232e-08),
        NL_DOUBLE(1.1491230779249418e-10),
        NL_DOUBLE(-3.7423460029685322e-13),
    }},
};

/* The sine's, then the cosine's */
static const nl_double_terms nl_double_sincos_121[] = {
    {2, 7, {
        NL_DOUBLE(5.0000000000000000e-01),
        NL_DOUBLE(6.2500000000000000e-02),
        NL_DOUBLE(2.0804644531960438e-03),
        NL_DOUBLE(3.1834860038667589e-05),
        NL_DOUBLE(2.7984226766500463e-07),
        NL_DOUBLE(1.5959617945618941e-09),
        NL_DOUBLE(6.6451069730766383e-12),
    }},
    {2, 8, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(-3.0842513753400003e-01),
        NL_DOUBLE(1.5854344243544410e-02),
        NL_DOUBLE(-3.2599188634166790e-04),
        NL_DOUBLE(3.5908598484283495e-06),
        NL_DOUBLE(-2.4611040426304232e-08),
        NL_DOUBLE(1.1491230779249418e-10),
        NL_DOUBLE(-3.7423460029685322e-13),
    }},
};

/* sin(2 pi e) = e P(1/16 - e^2) */
static const nl_double_terms nl_double_sin_turns_121[] = {
    {0, 7, {
        NL_DOUBLE(4.0000000000000000e+00),
        NL_DOUBLE(3.2000000000000000e+01),
        NL_DOUBLE(6.8172659202327964e+01),
        NL_DOUBLE(6.6762540399811812e+01),
        NL_DOUBLE(3.7559793364364786e+01),
        NL_DOUBLE(1.3709207426617612e+01),
        NL_DOUBLE(3.6531861923565714e+00),
    }},
};

/* cos(2 pi e) = (1/16 - e^2) P(e^2) */
static const nl_double_terms nl_double_cos_turns_121[] = {
    {0, 7, {
        NL_DOUBLE(1.6000000000000000e+01),
        NL_DOUBLE(-5.9827340834812958e+01),
        NL_DOUBLE(8.1792850986854219e+01),
        NL_DOUBLE(-5.8623456938732652e+01),
        NL_DOUBLE(2.5938783464102276e+01),
        NL_DOUBLE(-7.7937532981208903e+00),
        NL_DOUBLE(1.6452425881978063e+00),
    }},
};

/* The sine's, then the cosine's */
static const nl_double_terms nl_double_sincos_turns_121[] = {
    {0, 7, {
        NL_DOUBLE(4.0000000000000000e+00),
        NL_DOUBLE(3.2000000000000000e+01),
        NL_DOUBLE(6.8172659202327964e+01),
        NL_DOUBLE(6.6762540399811812e+01),
        NL_DOUBLE(3.7559793364364786e+01),
        NL_DOUBLE(1.3709207426617612e+01),
        NL_DOUBLE(3.6531861923565714e+00),
    }},
    {0, 7, {
        NL_DOUBLE(1.6000000000000000e+01),
        NL_DOUBLE(-5.9827340834812958e+01),
        NL_DOUBLE(8.1792850986854219e+01),
        NL_DOUBLE(-5.8623456938732652e+01),
        NL_DOUBLE(2.5938783464102276e+01),
        NL_DOUBLE(-7.7937532981208903e+00),
        NL_DOUBLE(1.6452425881978063e+00),
    }},
};

/* sin(e pi/4) = e P(4 - e^2) */
static const nl_double_terms nl_double_sin_147[] = {
    {2, 8, {
        NL_DOUBLE(5.0000000000000000e-01),
        NL_DOUBLE(6.2500000000000000e-02),
        NL_DOUBLE(2.0804644520570339e-03),
        NL_DOUBLE(3.1834863029764393e-05),
        NL_DOUBLE(2.7983944540866459e-07),
        NL_DOUBLE(1.5971912795905938e-09),
        NL_DOUBLE(6.3933194673246575e-12),
        NL_DOUBLE(1.9634962295588179e-14),
    }},
};

/* cos(e pi/4) = P(e^2) */
static const nl_double_terms nl_double_cos_147[] = {
    {2, 9, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(-3.0842513753404233e-01),
        NL_DOUBLE(1.5854344243814628e-02),
        NL_DOUBLE(-3.2599188692496693e-04),
        NL_DOUBLE(3.5908604453428190e-06),
        NL_DOUBLE(-2.4611367094689018e-08),
        NL_DOUBLE(1.1501054870519994e-10),
        NL_DOUBLE(-3.8954543844331405e-13),
        NL_DOUBLE(9.6642184797867557e-16),
    }},
};

/* The sine's, then the cosine's */
static const nl_double_terms nl_double_sincos_147[] = {
    {2, 8, {
        NL_DOUBLE(5.0000000000000000e-01),
        NL_DOUBLE(6.2500000000000000e-02),
        NL_DOUBLE(2.0804644520570339e-03),
        NL_DOUBLE(3.1834863029764393e-05),
        NL_DOUBLE(2.7983944540866459e-07),
        NL_DOUBLE(1.5971912795905938e-09),
        NL_DOUBLE(6.3933194673246575e-12),
        NL_DOUBLE(1.9634962295588179e-14),
    }},
    {2, 9, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(-3.0842513753404233e-01),
        NL_DOUBLE(1.5854344243814628e-02),
        NL_DOUBLE(-3.2599188692496693e-04),
        NL_DOUBLE(3.5908604453428190e-06),
        NL_DOUBLE(-2.4611367094689018e-08),
        NL_DOUBLE(1.1501054870519994e-10),
        NL_DOUBLE(-3.8954543844331405e-13),
        NL_DOUBLE(9.6642184797867557e-16),
    }},
};

/* sin(2 pi e) = e P(1/16 - e^2) */
static const nl_double_terms nl_double_sin_turns_147[] = {
    {0, 8, {
        NL_DOUBLE(4.0000000000000000e+00),
        NL_DOUBLE(3.2000000000000000e+01),
        NL_DOUBLE(6.8172659165004887e+01),
        NL_DOUBLE(6.6762546672596457e+01),
        NL_DOUBLE(3.7559414567530993e+01),
        NL_DOUBLE(1.3719768622595986e+01),
        NL_DOUBLE(3.5147645472050617e+00),
        NL_DOUBLE(6.9084381935816142e-01),
    }},
};

/* cos(2 pi e) = (1/16 - e^2) P(e^2) */
static const nl_double_terms nl_double_cos_turns_147[] = {
    {0, 8, {
        NL_DOUBLE(1.6000000000000000e+01),
        NL_DOUBLE(-5.9827340834859356e+01),
        NL_DOUBLE(8.1792851004882479e+01),
        NL_DOUBLE(-5.8623459218339214e+01),
        NL_DOUBLE(2.5938913550557473e+01),
        NL_DOUBLE(-7.7974490329919224e+00),
        NL_DOUBLE(1.6962245737792483e+00),
        NL_DOUBLE(-2.7194783668620331e-01),
    }},
};

/* The sine's, then the cosine's */
static const nl_double_terms nl_double_sincos_turns_147[] = {
    {0, 8, {
        NL_DOUBLE(4.0000000000000000e+00),
        NL_DOUBLE(3.2000000000000000e+01),
        NL_DOUBLE(6.8172659165004887e+01),
        NL_DOUBLE(6.6762546672596457e+01),
        NL_DOUBLE(3.7559414567530993e+01),
        NL_DOUBLE(1.3719768622595986e+01),
        NL_DOUBLE(3.5147645472050617e+00),
        NL_DOUBLE(6.9084381935816142e-01),
    }},
    {0, 8, {
        NL_DOUBLE(1.6000000000000000e+01),
        NL_DOUBLE(-5.9827340834859356e+01),
        NL_DOUBLE(8.1792851004882479e+01),
        NL_DOUBLE(-5.8623459218339214e+01),
        NL_DOUBLE(2.5938913550557473e+01),
        NL_DOUBLE(-7.7974490329919224e+00),
        NL_DOUBLE(1.6962245737792483e+00),
        NL_DOUBLE(-2.7194783668620331e-01),
    }},
};

/* tan(e pi/4) = e / P(e^2) */
static const nl_double_terms nl_double_tan_82[] = {
    {2, 5, {
        NL_DOUBLE(1.2732395382582182e+00),
        NL_DOUBLE(-2.6179908091020682e-01),
        NL_DOUBLE(-1.0768421893372909e-02),
        NL_DOUBLE(-6.2615239350939970e-04),
        NL_DOUBLE(-4.5877990698513793e-05),
    }},
};

/* tan(e pi/4) = e / P(e^2) */
static const nl_double_terms nl_double_tan_141[] = {
    {3, 9, {
        NL_DOUBLE(1.2732395447351623e+00),
        NL_DOUBLE(-2.6179938779908057e-01),
        NL_DOUBLE(-1.0766068293559528e-02),
        NL_DOUBLE(-6.3248114275662006e-04),
        NL_DOUBLE(-3.9014707878539446e-05),
        NL_DOUBLE(-2.4306729907310902e-06),
        NL_DOUBLE(-1.5223864163573659e-07),
        NL_DOUBLE(-9.0874307489495267e-09),
        NL_DOUBLE(-7.9282355266614069e-10),
    }},
    {0, 4, {
        NL_DOUBLE(7.8539816339744828e-01),
        NL_DOUBLE(-6.2146693037210141e-02),
        NL_DOUBLE(8.3832172703815402e-04),
        NL_DOUBLE(-1.3782533399761435e-06),
    }},
    {0, 4, {
        NL_DOUBLE(1.0000000000000000e+00),
        NL_DOUBLE(-2.8474438550552122e-01),
        NL_DOUBLE(8.8817003015794708e-03),
        NL_DOUBLE(-4.8900962121843915e-05),
    }},
};

/* atan(t) = t P(t^2) */
static const nl_double_terms nl_double_atan_66[] = {
    {0, 8, {
        NL_DOUBLE(9.9999990099034042e-01),
        NL_DOUBLE(-3.3331990746522538e-01),
        NL_DOUBLE(1.9969723901017136e-01),
        NL_DOUBLE(-1.4019480927611822e-01),
        NL_DOUBLE(9.9142928713644357e-02),
        NL_DOUBLE(-5.9486393666340232e-02),
        NL_DOUBLE(2.4252403429362066e-02),
        NL_DOUBLE(-4.6932761003908724e-03),
    }},
};

/* atan(t) = t P(t^2) */
static const nl_double_terms nl_double_atan2_66[] = {
    {0, 8, {
        NL_DOUBLE(9.9999990099034042e-01),
        NL_DOUBLE(-3.3331990746522538e-01),
        NL_DOUBLE(1.9969723901017136e-01),
        NL_DOUBLE(-1.4019480927611822e-01),
        NL_DOUBLE(9.9142928713644357e-02),
        NL_DOUBLE(-5.9486393666340232e-02),
        NL_DOUBLE(2.4252403429362066e-02),
        NL_DOUBLE(-4.6932761003908724e-03),
    }},
};

/* atan(t) = t P(t^2) */
static const nl_double_terms nl_double_atan_137[] = {
    {0, 17, {
        NL_DOUBLE(9.9999999999999378e-01),
        NL_DOUBLE(-3.3333333332960108e-01),
        NL_DOUBLE(1.9999999963002077e-01),
        NL_DOUBLE(-1.4285712828637215e-01),
        NL_DOUBLE(1.1111080762175010e-01),
        NL_DOUBLE(-9.0905231265001385e-02),
        NL_DOUBLE(7.6890434743524624e-02),
        NL_DOUBLE(-6.6472557337350316e-02),
        NL_DOUBLE(5.7979879709409848e-02),
        NL_DOUBLE(-4.9874470257812498e-02),
        NL_DOUBLE(4.0690608602574431e-02),
        NL_DOUBLE(-2.9820874602334770e-02),
        NL_DOUBLE(1.8424003113670980e-02),
        NL_DOUBLE(-8.9469327463560077e-03),
        NL_DOUBLE(3.1367416010490605e-03),
        NL_DOUBLE(-6.9683193530456575e-04),
        NL_DOUBLE(7.3048135592490655e-05),
    }},
};

/* atan(t) = t P(t^2) */
static const nl_double_terms nl_double_atan2_137[] = {
    {0, 17, {
        NL_DOUBLE(9.9999999999999378e-01),
        NL_DOUBLE(-3.3333333332960108e-01),
        NL_DOUBLE(1.9999999963002077e-01),
        NL_DOUBLE(-1.4285712828637215e-01),
        NL_DOUBLE(1.1111080762175010e-01),
        NL_DOUBLE(-9.0905231265001385e-02),
        NL_DOUBLE(7.6890434743524624e-02),
        NL_DOUBLE(-6.6472557337350316e-02),
        NL_DOUBLE(5.7979879709409848e-02),
        NL_DOUBLE(-4.9874470257812498e-02),
        NL_DOUBLE(4.0690608602574431e-02),
        NL_DOUBLE(-2.9820874602334770e-02),
        NL_DOUBLE(1.8424003113670980e-02),
        NL_DOUBLE(-8.9469327463560077e-03),
        NL_DOUBLE(3.1367416010490605e-03),
        NL_DOUBLE(-6.9683193530456575e-04),
        NL_DOUBLE(7.3048135592490655e-05),
    }},
};

/* asin(x) = x (P(u) + sqrt(u) Q(u)), with u = 1 - |x| */
static const nl_double_terms nl_double_asin_66[] = {
    {0, 5, {
        NL_DOUBLE(1.5707960351438273e+00),
        NL_DOUBLE(1.5691940596600202e+00),
        NL_DOUBLE(1.4531132382865735e+00),
        NL_DOUBLE(6.0285611192184285e-01),
        NL_DOUBLE(-1.0734557976763709e-01),
    }},
    {0, 5, {
        NL_DOUBLE(-1.4141607958307358e+00),
        NL_DOUBLE(-1.5129323851139245e+00),
        NL_DOUBLE(-1.1342161087416778e+00),
        NL_DOUBLE(-8.0262872904862559e-02),
        NL_DOUBLE(5.2958111675736601e-02),
    }},
};

/* asin(s) = s P(s^2), up to 1/2 */
static const nl_double_terms nl_double_asin_137[] = {
    {1, 11, {
        NL_DOUBLE(1.0000000000000036e+00),
        NL_DOUBLE(1.6666666666331462e-01),
        NL_DOUBLE(7.5000000526240521e-02),
        NL_DOUBLE(4.4642824987652055e-02),
        NL_DOUBLE(3.0382948836268273e-02),
        NL_DOUBLE(2.2353946956434750e-02),
        NL_DOUBLE(1.7557080626211474e-02),
        NL_DOUBLE(1.2510682739697337e-02),
        NL_DOUBLE(1.8059679847063664e-02),
        NL_DOUBLE(-7.5646246304758181e-03),
        NL_DOUBLE(3.1705811345066906e-02),
    }},
};

/* acos(1 - u) = sqrt(u) P(u) */
static const nl_double_terms nl_double_acos_66[] = {
    {0, 7, {
        NL_DOUBLE(1.4142137079596746e+00),
        NL_DOUBLE(1.1783767816425203e-01),
        NL_DOUBLE(2.6718093537331140e-02),
        NL_DOUBLE(6.7749873400263869e-03),
        NL_DOUBLE(5.5520577817192275e-03),
        NL_DOUBLE(-2.5798095943907703e-03),
        NL_DOUBLE(2.2794499002514990e-03),
    }},
};

/* acos(1 - u) = sqrt(u) P(u) */
static const nl_double_terms nl_double_acos_137[] = {
    {0, 16, {
        NL_DOUBLE(1.4142135623730894e+00),
        NL_DOUBLE(1.1785113020054805e-01),
        NL_DOUBLE(2.6516504064189182e-02),
        NL_DOUBLE(7.8918242579200572e-03),
        NL_DOUBLE(2.6852817662217348e-03),
        NL_DOUBLE(9.9003754139213428e-04),
        NL_DOUBLE(3.7457391489619250e-04),
        NL_DOUBLE(1.9531913547899795e-04),
        NL_DOUBLE(-7.0665245889773049e-05),
        NL_DOUBLE(3.4473305331355822e-04),
        NL_DOUBLE(-5.3257618162063866e-04),
        NL_DOUBLE(6.7580020886812641e-04),
        NL_DOUBLE(-5.7981895349828484e-04),
        NL_DOUBLE(3.4021642797962435e-04),
        NL_DOUBLE(-1.1986769113962678e-04),
        NL_DOUBLE(2.0271923141623341e-05),
    }},
};

/* pi/180 */
static const nl_double_terms nl_double_radians_156[] = {
    {0, 1, {
        NL_DOUBLE(1.7453292519943295e-02),
    }},
};

/* 180/pi */
static const nl_double_terms nl_double_degrees_156[] = {
    {0, 1, {
        NL_DOUBLE(5.7295779513082323e+01),
    }},
};

#endif

#endif
