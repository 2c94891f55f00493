/* fit.c cuts contours into stretches and traces them. runs.c cuts a trace at its corners, and
 * reach.c covers each run with the longest candidates that biarc.c or handles.c can propose and
 * measure.c can vouch for. */
#pragma once

#include "eph/fit/trace-private.h"

/* A part of a trace, and the poses that its pieces must start and end with. */
typedef struct {
  EphTrace trace;
  const EphFitOptions *options;
  EphInterval stretch;
  EphPose from, to;
  EphVec2 speeds; /* where the search for handles starts, or zero */
} EphGap;

typedef struct {
  double error; /* an estimate, from samples; infinite if there are no pieces */
  size_t n_pieces;
  EphPiece pieces[2];
  EphInterval stretches[2];
  EphVec2 heading; /* at the end, which a biarc may turn away from the trace's */
  EphVec2 speeds;  /* of a cubic or a quintic at its ends, over its length */
} EphCandidate;

/* Each replaces the best so far if it finds a smaller error. */
void eph_propose_line (const EphGap *gap, EphCandidate *best);
void eph_propose_arc (const EphGap *gap, EphCandidate *best);
void eph_propose_biarc (const EphGap *gap, EphCandidate *best);
void eph_propose_leaning_biarc (const EphGap *gap, EphCandidate *best);
void eph_propose_handles (const EphGap *gap, EphCandidate *best);

/* The peak of an error that vanishes at both ends, from its values at eph_trace_samples. */
double eph_peak_error (const double *errors, int count);

/* A bound on the two-way distance between a piece and a stretch of the trace. It is refined until
 * it is within 1% of the truth or below precision.low, and is infinite above precision.high. */
double eph_measure_piece (const EphTrace *trace, EphInterval stretch, const EphPiece *piece,
                          EphInterval precision);

/* The state of one task. The tolerance in its options is what the trace has left. */
typedef struct {
  EphJob *job;
  EphFitOptions options;
  double negligible;       /* a length that is within tolerance of its chord, whatever its shape */
  atomic_size_t *n_pieces; /* of all tasks */
  EphArray *pieces;
  double reached;
} EphFitter;

/* How a run meets what is beside it. */
typedef struct {
  bool corner;
  EphVec2 tangent; /* that both sides are to have; zero to leave it to the trace */
} EphRunEnd;

/* Links with no corner between them. */
typedef struct {
  EphTrace trace;
  EphRunEnd start, end;
} EphRun;

/* What comes before or after a stretch. Its direction is zero if there is nothing. */
typedef struct {
  EphVec2 direction;
  double line_length; /* 0 unless it is straight */
} EphNeighbour;

void eph_fit_trace (EphFitter *fitter, const EphTrace *trace, EphNeighbour before,
                    EphNeighbour after);
void eph_fit_run (EphFitter *fitter, const EphRun *run);
void eph_fitter_add (EphFitter *fitter, const EphPiece *piece);
