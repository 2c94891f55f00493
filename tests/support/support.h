/* Seeded inputs, reference files and assertions for all test programs. */
#pragma once

#include "eph/eph.h"
#include "vector/vec2.h"

#include <glib.h>
#include <jansson.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (json_t, json_decref)

#define assert_ok(call) g_assert_cmpint ((call), ==, EPH_OK)
#define assert_close(a, b, tolerance) g_assert_cmpfloat (fabs ((a) - (b)), <=, (tolerance))
#define assert_near(a, b, tolerance) g_assert_cmpfloat (vec2_distance ((a), (b)), <=, (tolerance))

/* The accuracy that libeph promises, as a share of a curve's length. */
#define ACCURACY 1e-14

extern const EphHermite figure_1;

/* From 0 to 1e6, crowded around the places where the evaluator changes form. */
extern const double omega_sweep[];
extern const size_t n_omega_sweep;

/* Returns count, or many times that when the tests run with “-m thorough”. */
int scaled_count (int count);

double random_log (GRand *rand, double low, double high);
EphVec2 random_vec2 (GRand *rand);

/* A unit chord anywhere near the origin, and derivatives 0.2 to 20 long in any direction. */
EphHermite random_hermite (GRand *rand);

/* Even on the slider's scale. */
double random_omega (GRand *rand, double most);

/* Half of these lie in the end bends. */
double random_parameter (GRand *rand, double omega);

EphSpace space_of (double omega);
EphCurve solve (const EphHermite *data, double omega, EphSigns signs);
double vec3_gap (EphVec3 a, EphVec3 b);

json_t *load_reference (const char *name);
double json_get_number (const json_t *object, const char *key);
EphVec2 json_to_vec2 (const json_t *array);
EphVec3 json_to_vec3 (const json_t *array);
EphHermite json_to_hermite (const json_t *object);

/* Checks the length, control points and samples, to `accuracy` times the length. */
void assert_curve_matches_json (const EphCurve *curve, const json_t *expected, double accuracy);
