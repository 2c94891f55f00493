#include "app/window/export-settings.h"

#include "app/application.h"

#include <glib/gi18n.h>

/* About as fine as the default in millimetres. */
#define INCH_TOLERANCE 0.0005

#define AT(member) offsetof (HgExportOptions, member)
#define NUMBER(member) FALSE, FALSE, AT (member)
#define LENGTH(member) FALSE, TRUE, AT (member)
#define FEED(member) TRUE, TRUE, AT (member)

const HgExportField hg_export_fields[] = {
  { "tolerance", N_ ("Tolerance"), LENGTH (tolerance), { 1e-15, 1e12 }, HG_USES_TOLERANCE, FALSE },
  { "step", N_ ("Step"), LENGTH (step), { 0, 1e12 }, HG_USES_STEP, FALSE },
  { "radius", N_ ("Tube radius"), LENGTH (radius), { 1e-15, 1e12 }, HG_USES_RADIUS, FALSE },
  { "feed", N_ ("Feed"), FEED (feed), { 1e-3, 1e6 }, HG_USES_MACHINE, FALSE },
  { "power", N_ ("Power or spindle speed"), NUMBER (power), { 0, 1e6 }, HG_USES_MACHINE, FALSE },
  { "safe-z", N_ ("Safe height"), LENGTH (safe_z), { -1e6, 1e6 }, HG_USES_MACHINE, TRUE },
  { "cut-z", N_ ("Cutting height"), LENGTH (cut_z), { -1e6, 1e6 }, HG_USES_MACHINE, TRUE },
  { "plunge-feed", N_ ("Plunge feed"), FEED (plunge_feed), { 1e-3, 1e6 }, HG_USES_MACHINE, TRUE },
  { 0 },
};

double *
hg_export_field_value (const HgExportField *field, HgExportOptions *options)
{
  return &G_STRUCT_MEMBER (double, options, field->offset);
}

static const char *
numbers_key (HgUnit unit)
{
  return unit == HG_UNIT_INCH ? "export-numbers-in" : "export-numbers-mm";
}

const HgFileFormat *
hg_export_settings_load (HgUnit unit, HgExportOptions *options)
{
  g_autoptr (GVariant) numbers = g_settings_get_value (hg_settings (), numbers_key (unit));
  g_autofree char *extension = g_settings_get_string (hg_settings (), "export-format");
  const HgFileFormat *format = hg_export_format_for_extension (extension);

  *options = hg_export_defaults (unit);
  if (unit == HG_UNIT_INCH)
    options->tolerance = INCH_TOLERANCE;
  options->small_first = g_settings_get_boolean (hg_settings (), "export-small-first");
  options->content = (HgExportContent) g_settings_get_uint (hg_settings (), "export-content");
  options->tool =
      g_settings_get_boolean (hg_settings (), "export-lift") ? HG_CUTTER_LIFT : HG_CUTTER_LASER;
  for (const HgExportField *field = hg_export_fields; field->key; field++) {
    double value;

    if (g_variant_lookup (numbers, field->key, "d", &value) && value >= field->limits.low &&
        value <= field->limits.high)
      *hg_export_field_value (field, options) = value;
  }
  return format ? format : hg_export_format_at (0);
}

void
hg_export_settings_save (HgUnit unit, const HgFileFormat *format, HgExportOptions options)
{
  GVariantBuilder numbers;

  g_variant_builder_init (&numbers, G_VARIANT_TYPE ("a{sd}"));
  for (const HgExportField *field = hg_export_fields; field->key; field++)
    g_variant_builder_add (&numbers, "{sd}", field->key, *hg_export_field_value (field, &options));
  g_settings_set_value (hg_settings (), numbers_key (unit), g_variant_builder_end (&numbers));
  g_settings_set_string (hg_settings (), "export-format", format->extensions[0]);
  g_settings_set_uint (hg_settings (), "export-content", options.content);
  g_settings_set_boolean (hg_settings (), "export-lift", options.tool == HG_CUTTER_LIFT);
  g_settings_set_boolean (hg_settings (), "export-small-first", options.small_first);
}
