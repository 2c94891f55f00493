/* The curves of the Compare page, and their facts. What is asked for is in the document's scene. */
#pragma once

#include "model/scene.h"
#include "model/study.h"
#include "model/worker.h"

typedef enum {
  HG_CONTENDER_SOLUTION,
  HG_CONTENDER_MEMBER, /* of a family */
  HG_CONTENDER_CUBIC,
  HG_CONTENDER_QUINTIC,
  HG_CONTENDER_ATPH,
  HG_CONTENDER_ORDER_1,
} HgContenderKind;

typedef enum {
  HG_MEASURE_LENGTH,
  HG_MEASURE_ENERGY,
  HG_MEASURE_TURNING,
  HG_MEASURE_RADIUS, /* of the tightest bend; the only one where more is better */
  HG_MEASURE_CROSSINGS,
  HG_N_MEASURES,
} HgMeasure;

typedef struct {
  HgContenderKind kind;
  EphSigns signs;   /* the cubic has none, and goes with the active solution */
  double parameter; /* ω, or α for a trigonometric curve */
  guint rank;       /* within its family, or among the curves of order 1 */
  EphCurve curve;   /* of all but the cubic */
  EphBezier cubic;
  EphShape shape;
  double measures[HG_N_MEASURES];
  gboolean best[HG_N_MEASURES];
} HgContender;

enum {
  HG_MAX_CONTENDERS = HG_SCENE_MAX_NUMBERS + 5,
  HG_N_COSH_POINTS = 129
};

typedef struct {
  HgCompareMode mode;
  EphSigns active;
  gboolean trigonometric; /* whether the family is of α */
  HgNumbers family;
  guint count;
  HgContender contenders[HG_MAX_CONTENDERS];
  gboolean has_current;
  HgContender current; /* the family's curve at the present ω or α, which is not in the table */
  gboolean lacks_order_1; /* it was asked for, and there is none */

  /* The graph y = a·cosh((x − x0)/a) from the start point (x0, a), for the paper's Figure 3. */
  gboolean has_cosh;
  EphVec2 cosh_graph[HG_N_COSH_POINTS];
  double cosh_error; /* the active solution's greatest distance from it at equal t */
} HgComparison;

EphInterval hg_family_limits (gboolean trigonometric);

/* `shown` has bit i set for each solution to include. FALSE if there is no planar segment. */
gboolean hg_comparison_init (HgComparison *self, HgDocument *document, guint shown);

/* Whether the page shows the ATPH family, and so varies α in place of ω. */
gboolean hg_comparison_is_of_alpha (const HgComparison *self);

/* Of the curves alone. */
EphBox hg_comparison_bounds (const HgComparison *self);

enum {
  HG_N_SWEEP_STEPS = 121
};

typedef struct {
  EphHermite data;
  gboolean of_alpha;
  double reach; /* the greatest ω or α */
} HgSweepQuestion;

/* Length and energy of the four solutions along the slider, or over the family's α. */
typedef struct {
  HgSweepQuestion question;
  int count; /* a rough one has fewer steps */
  double parameter[HG_N_SWEEP_STEPS];
  double length[EPH_N_SIGNS][HG_N_SWEEP_STEPS], energy[EPH_N_SIGNS][HG_N_SWEEP_STEPS];
} HgSweep;

HgSweepQuestion hg_sweep_question (const HgComparison *comparison, const EphHermite *data);

/* From an HgSweepQuestion to an HgSweep. */
extern const HgWorkerKind hg_sweep_worker;
