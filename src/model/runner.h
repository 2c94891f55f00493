/* libeph's long calls, in GLib's terms. */
#pragma once

#include "eph/eph.h"

#include <gio/gio.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EphFit, eph_fit_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (EphMesh, eph_mesh_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (EphOutline, eph_outline_free)

/* It lends the processor's cores, and stops when the cancellable, which may be NULL, says so. */
EphRunner hg_runner (GCancellable *cancellable);

/* Whether the status is EPH_OK. A cancellation becomes G_IO_ERROR_CANCELLED, and anything else
 * G_IO_ERROR_FAILED, so look first for a cause that deserves better words. */
gboolean hg_check_status (EphStatus status, GError **error);

/* For a call that can fail only for want of memory, which ends the program as GLib's own would. */
void hg_expect_ok (EphStatus status);
