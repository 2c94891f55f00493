/* Watertight tubes round a document's paths, as model/space/tube.h makes them. The radius and the
 * tolerance are in the document's unit, as are the coordinates written. */
#pragma once

#include "model/document.h"

/* Binary STL. Also fails if its single precision cannot hold the tolerance or the radius. */
GBytes *hg_stl_write (HgDocument *document, double radius, double tolerance, GError **error);

/* Wavefront OBJ, with normals. */
GBytes *hg_obj_write (HgDocument *document, double radius, double tolerance, GError **error);
