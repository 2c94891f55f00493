#include "render/lesson-topics.h"

#include <glib/gi18n.h>

/* In the order of HgTopicName. */
const HgTopic hg_topics[HG_N_TOPICS] = {
  { N_ ("Preimage"),
    0,
    {
        {
            HG_DIAGRAM_PREIMAGE,
            N_ ("The preimage"),
            "w(t) = w_0ψ_0 + w_1ψ_1 + w_2ψ_2",
            N_ ("Three complex numbers make the whole curve. Drag w1 until the arc passes close to "
                "the red origin, and watch a loop appear on the right."),
        },
        {
            HG_DIAGRAM_HODOGRAPH,
            N_ ("The hodograph"),
            "r′(t) = w(t)^2",
            N_ ("Squaring doubles every angle. When w slips past the origin it turns by half a "
                "turn, so the velocity turns by a whole one."),
        },
        {
            HG_DIAGRAM_CURVE,
            N_ ("The curve"),
            "r(t) = p_0 + ∫_0^t w^2",
            N_ ("The curve adds up the velocities. A whole turn made at low speed is a small loop. "
                "Drag the points, the handles or t."),
        },
    } },
  { N_ ("Speed"),
    0,
    {
        {
            HG_DIAGRAM_SPEED,
            N_ ("Speed"),
            "σ(t) = |r′(t)| = |w(t)|^2",
            N_ ("For most curves the speed is a square root. Here the root comes out exactly: that "
                "is what Pythagorean means. More tension crowds the change of speed into the "
                "ends."),
        },
        {
            HG_DIAGRAM_ARC_LENGTH,
            N_ ("Arc length"),
            "s(t) = ∫_0^t σ = Σ s_i ϕ_i(t)",
            N_ ("With no root in the way, the integral has a closed form. The length is exact, and "
                "needs no numerical integration."),
        },
        {
            HG_DIAGRAM_CURVATURE,
            N_ ("Curvature"),
            "κ(t) = 2 Im(w* w′) / |w|^4",
            N_ ("The curvature is the rate of turning over the speed. It can change sign only "
                "twice, so a segment has two inflections at most."),
        },
    } },
  { N_ ("Length"),
    HG_CONTROL_OFFSET,
    {
        {
            HG_DIAGRAM_DOTS_BY_T,
            N_ ("Equal steps of t"),
            "t_k = k / 20",
            N_ ("The dots crowd where the curve is slow. A cutter fed this way would burn there, "
                "and race elsewhere."),
        },
        {
            HG_DIAGRAM_DOTS_BY_LENGTH,
            N_ ("Equal steps of length"),
            "s(t_k) = k L / 20",
            N_ ("Solving the exact s(t) for each dot spaces them evenly. This is how a machine "
                "keeps a constant feed."),
        },
        {
            HG_DIAGRAM_OFFSET,
            N_ ("Offset and osculating circle"),
            "r + d n,   n = −i w^2 / |w|^2",
            N_ ("The normal has no root in it either, so the offset is exact. It gets a cusp "
                "wherever the circle is as small as the distance, on that side."),
        },
    } },
  { N_ ("Bases"),
    HG_CONTROL_ORDER,
    {
        {
            HG_DIAGRAM_PSI,
            N_ ("Basis of the preimage"),
            "w = Σ w_j ψ_j",
            N_ ("The dashed curves are the Bernstein polynomials, which are the limit at ω = 0. "
                "Slide ω up to see the exponentials take over."),
        },
        {
            HG_DIAGRAM_VARPHI,
            N_ ("Basis of the hodograph"),
            "φ_k = Σ_{i+j=k} ψ_i ψ_j  (m = 2)",
            N_ ("These come from products of the ψ, and add up to 1. With high tension the middle "
                "one is 1 almost everywhere, so the velocity hardly changes."),
        },
        {
            HG_DIAGRAM_PHI,
            N_ ("Basis of the curve"),
            "r = Σ r_i ϕ_i,   Σ ϕ_i = 1",
            N_ ("Integrating once more gives the weights of the control points. With high tension "
                "the middle two become straight lines, and so does the curve."),
        },
    } },
  { N_ ("Polygon"),
    HG_CONTROL_ORDER | HG_CONTROL_POLYGON,
    {
        {
            HG_DIAGRAM_POLYGON,
            N_ ("A free control polygon"),
            "r(t) = Σ r_i ϕ_i(t)",
            N_ ("Any polygon gives a curve inside its convex hull, but few give a PH curve. Drag a "
                "corner: the figure is how much the inner legs must change to make it PH again."),
        },
        {
            HG_DIAGRAM_PHI,
            N_ ("The weights"),
            "ϕ_i(t) ≥ 0,   Σ ϕ_i(t) = 1",
            N_ ("The point at t is a weighted mean of the corners. No weight is negative, which is "
                "why the curve cannot leave the hull."),
        },
    } },
  { N_ ("Evaluation"),
    HG_CONTROL_ORDER | HG_CONTROL_POLYGON | HG_CONTROL_STEP,
    {
        {
            HG_DIAGRAM_DE_CASTELJAU,
            N_ ("de Casteljau-like"),
            "r_i^k = (1 − λ) r_i^{k−1} + λ r_{i+1}^{k−1}",
            N_ ("Each step cuts every corner, and leaves one point fewer. Unlike the polynomial "
                "case, each cut has its own weight λ."),
        },
        {
            HG_DIAGRAM_WOZNY_CHUDY,
            N_ ("Woźny–Chudy"),
            "q_k = (1 − h_k) q_{k−1} + h_k r_k",
            N_ ("One point moves towards each control point in turn. That takes one cut a step, "
                "with the weight ϕₖ / (ϕ₀ + … + ϕₖ)."),
        },
        {
            HG_DIAGRAM_ROMANI_VISCARDI,
            N_ ("Romani–Viscardi"),
            "r_j^1 = τ_j r_j + (1 − τ_j) r_{j+1}",
            N_ ("The first step finds a polynomial Bézier curve with the same point at t. The "
                "other steps are Woźny–Chudy’s for polynomials, which need no exponentials."),
        },
    } },
  { N_ ("Stability"),
    HG_CONTROL_ORDER | HG_CONTROL_POLYGON,
    {
        {
            HG_DIAGRAM_STABILITY,
            N_ ("Error against ω"),
            "max |r̃(t) − r(t)| / max |r_i|",
            N_ ("Exponentials cancel for small ω and overflow for large ω, and a line ends where "
                "its method breaks down. Hodograph switches from a series to decaying exponentials "
                "at ω = 4, so it stays at rounding level. Click to set ω."),
        },
        {
            HG_DIAGRAM_METHODS,
            N_ ("What each method draws"),
            "r̃(t) − r(t)",
            N_ ("The legend gives each method’s error at this ω, measured against higher "
                "precision. A method is drawn once it is wrong enough to see: try ω = 0.002, or "
                "30."),
        },
    } },
};
