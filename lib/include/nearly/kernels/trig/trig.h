/* The trigonometric family. */

/* For sin, cos, sincos, sin_turns, cos_turns, sincos_turns, tan, atan, atan2, asin, acos, radians,
 * degrees: */
#include "coefficients.h"

/* For sin, cos, sincos, sin_turns, cos_turns, sincos_turns, tan: */
#include "reduce.h"

/* For sin, cos, sincos, sin_turns, cos_turns, sincos_turns: */
#include "sin_cos.h"

/* For sin_turns, cos_turns, sincos_turns: */
#include "turns.h"

/* For tan: */
#include "tan.h"

/* For atan, atan2: */
#include "octant.h"

/* For atan, atan2: */
#include "atan.h"

/* For asin, acos: */
#include "asin_acos.h"

/* For radians, degrees: */
#include "degrees.h"
