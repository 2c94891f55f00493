/* The window's actions that edit the drawing or change the view. */
#include "app/window/window-private.h"

#include "app/jobs.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/snapshot.h"
#include "app/widgets/update.h"
#include "io/eph/format.h"
#include "model/fairest.h"

#include <glib/gi18n.h>

static int
index_among (const char *const *names, GVariant *parameter)
{
  for (int i = 0; names[i]; i++)
    if (g_str_equal (names[i], g_variant_get_string (parameter, NULL)))
      return i;
  return 0;
}

static HgDocument *
begin (gpointer window, const char *label)
{
  hg_document_begin (HG_WINDOW (window)->document, label, HG_NO_GESTURE);
  return HG_WINDOW (window)->document;
}

static void
commit (gpointer window, const GError *error)
{
  hg_document_commit (HG_WINDOW (window)->document);
  if (error)
    hg_workspace_notice (HG_WINDOW (window)->workspace, "%s", error->message);
}

static void
step_history (HgWindow *self, void (*step) (HgDocument *))
{
  if (!self->workspace->tool->holds_view)
    hg_workspace_before_jump (self->workspace);
  step (self->document);
  hg_workspace_after_jump (self->workspace);
}

static void
undo (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  step_history (window, hg_document_undo);
}

static void
redo (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  step_history (window, hg_document_redo);
}

static void
select_all (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  hg_select_all (HG_WINDOW (window)->document);
}

static void
reveal_selection (HgWindow *self)
{
  if (hg_selection_n_nodes (self->document) > 0 &&
      gtk_widget_get_mapped (GTK_WIDGET (self->design)))
    hg_canvas_reveal (hg_design_page_canvas (self->design),
                      box_centre (hg_selection_bounds (self->document)));
}

/* The parameter is 1 for forward or −1 for back; twice that adds to the selection. */
static void
step_node (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const int step = g_variant_get_int32 (parameter);

  hg_select_adjacent_node (HG_WINDOW (window)->document, step > 0,
                           ABS (step) > 1 ? HG_SELECT_ADD : HG_SELECT_REPLACE);
  reveal_selection (window);
}

static void
step_segment (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  hg_select_adjacent_segment (HG_WINDOW (window)->document, g_variant_get_int32 (parameter) > 0);
  reveal_selection (window);
}

/* Goes from the start's handle to the end's and back. */
static void
step_handle (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const HgPlace segment = hg_selection_segment (HG_WINDOW (window)->document);
  HgPart side;

  if (hg_selection_handle (HG_WINDOW (window)->document, &side).path && side == HG_PART_OUT)
    hg_select_handle (HG_WINDOW (window)->document, hg_segment_end (segment), HG_PART_IN);
  else
    hg_select_handle (HG_WINDOW (window)->document, segment, HG_PART_OUT);
}

static void
delete_nodes (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  hg_edit_delete (begin (window, _ ("Delete")));
  commit (window, NULL);
}

/* In the middle of each selected segment, or else of the current one. */
static void
insert_nodes (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gboolean whole_path;
  g_autoptr (GArray) targets = hg_selection_targets (HG_WINDOW (window)->document, &whole_path);
  g_autoptr (GError) error = NULL;
  HgDocument *document = begin (window, _ ("Insert Node"));

  if (whole_path) {
    g_array_index (targets, HgPlace, 0) = hg_selection_segment (document);
    g_array_set_size (targets, 1);
  }
  for (guint i = hg_edit_has_room (document, targets->len, &error) ? targets->len : 0; i-- > 0;)
    hg_edit_insert (document, g_array_index (targets, HgPlace, i), 0.5);
  commit (window, error);
}

static void
reverse (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  hg_edit_reverse (begin (window, _ ("Reverse")));
  commit (window, NULL);
}

static void
join (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (GError) error = NULL;

  hg_edit_join (begin (window, _ ("Join")), &error);
  commit (window, error);
}

static void
break_apart (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (GError) error = NULL;

  hg_edit_break (begin (window, _ ("Break")), &error);
  commit (window, error);
}

static void
set_kind (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  hg_edit_set_kind (begin (window, _ ("Change Node Kind")),
                    (HgNodeKind) index_among (hg_node_kind_names, parameter));
  commit (window, NULL);
}

/* With fewer than two nodes selected, the current path is meant. */
static void
transform (gpointer window, const char *label, gboolean mirror, EphVec2 factor)
{
  HgDocument *document = begin (window, label);
  g_autoptr (GError) error = NULL;

  if (hg_selection_n_nodes (document) < 2)
    hg_select_path (document, hg_selection_path (document), HG_SELECT_REPLACE);
  hg_edit_transform (document,
                     &(HgSimilarity){ box_centre (hg_selection_bounds (document)), mirror, factor },
                     &error);
  commit (window, error);
}

static void
scale (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  transform (window, _ ("Scale"), FALSE, vec2 (g_variant_get_double (parameter), 0));
}

static void
rotate (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const double degrees = g_variant_get_double (parameter);
  const EphVec2 turn = vec2_polar (1, degrees * G_PI / 180);

  transform (window, _ ("Rotate"), FALSE,
             fmod (degrees, 90) == 0 ? vec2 (round (turn.x), round (turn.y)) : turn);
}

static void
mirror (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  transform (window, _ ("Mirror"), TRUE,
             vec2 (g_str_equal (g_variant_get_string (parameter, NULL), "horizontal") ? -1 : 1, 0));
}

static void
choose (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  hg_workspace_choose_signs (HG_WINDOW (window)->workspace,
                             (EphSigns) g_variant_get_int32 (parameter) % EPH_N_SIGNS);
}

static void
find_fairest (HgJob *job)
{
  hg_document_begin (job->document, "", HG_NO_GESTURE);
  hg_fairest_apply (job->document, job->cancellable, &job->permille);
  hg_document_commit (job->document);
}

static void
take_fairest (HgJob *job)
{
  HgDocument *document = job->workspace->document;

  if (hg_document_revision (document) != job->revision) {
    hg_workspace_notice (job->workspace,
                         _ ("The drawing changed during the search, so it was left as it is"));
    return;
  }
  hg_workspace_before_jump (job->workspace);
  hg_document_begin (document, _ ("Fairest"), HG_NO_GESTURE);
  hg_fairest_take_result (document, job->document);
  hg_document_commit (document);
  hg_workspace_after_jump (job->workspace);
  if (hg_document_revision (document) == job->revision)
    hg_workspace_notice (job->workspace, _ ("This is already the fairest"));
}

static void
fairest (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  hg_number_entry_commit_focus (window);

  hg_job_start (HG_WINDOW (window)->workspace,
                &(HgJob){ .label = _ ("Finding the fairest curves"),
                          .work = find_fairest,
                          .finish = take_fairest,
                          .document = hg_document_copy (HG_WINDOW (window)->document) });
}

static void
set_tool (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  HG_SCENE_SET (HG_WINDOW (window)->document, page, HG_PAGE_DESIGN);
  for (const HgToolKind *const *tool = hg_tools; *tool; tool++)
    if (g_str_equal ((*tool)->name, g_variant_get_string (parameter, NULL)))
      hg_workspace_set_tool (HG_WINDOW (window)->workspace, *tool);
}

static void
zoom (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  hg_workspace_zoom (HG_WINDOW (window)->workspace, g_variant_get_double (parameter));
}

static void
play (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_signal_emit_by_name (HG_WINDOW (window)->workspace, "play");
}

/* Each page marks the part that is worth a slide with the style class "subject". */
static GtkWidget *
find_subject (GtkWidget *widget)
{
  GtkWidget *found = gtk_widget_has_css_class (widget, "subject") ? widget : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child && !found;
       child = gtk_widget_get_next_sibling (child))
    found = gtk_widget_get_mapped (child) ? find_subject (child) : NULL;
  return found;
}

static void
save_page (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  HgWindow *self = window;
  GtkWidget *page = adw_view_stack_get_visible_child (self->pages), *subject = find_subject (page);

  hg_save_as_shown (subject ? subject : page,
                    adw_view_stack_page_get_title (adw_view_stack_get_page (self->pages, page)));
}

static void
show_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  hg_shortcuts_show (window);
}

void
hg_window_init_actions (HgWindow *self)
{
  static const GActionEntry actions[] = {
    { .name = "undo", .activate = undo },
    { .name = "redo", .activate = redo },
    { .name = "select-all", .activate = select_all },
    { .name = "step-node", .activate = step_node, .parameter_type = "i" },
    { .name = "step-segment", .activate = step_segment, .parameter_type = "i" },
    { .name = "step-handle", .activate = step_handle },
    { .name = "delete", .activate = delete_nodes },
    { .name = "insert", .activate = insert_nodes },
    { .name = "reverse", .activate = reverse },
    { .name = "join", .activate = join },
    { .name = "break", .activate = break_apart },
    { .name = "kind", .activate = set_kind, .parameter_type = "s", .state = "''" },
    { .name = "scale", .activate = scale, .parameter_type = "d" },
    { .name = "rotate", .activate = rotate, .parameter_type = "d" },
    { .name = "mirror", .activate = mirror, .parameter_type = "s" },
    { .name = "choose", .activate = choose, .parameter_type = "i" },
    { .name = "fairest", .activate = fairest },
    { .name = "tool", .activate = set_tool, .parameter_type = "s", .state = "'select'" },
    { .name = "zoom", .activate = zoom, .parameter_type = "d" },
    { .name = "play", .activate = play },
    { .name = "save-page", .activate = save_page },
    { .name = "shortcuts", .activate = show_shortcuts },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
}

static GSimpleAction *
action_named (HgWindow *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));
}

static void
enable (HgWindow *self, gboolean enabled, const char *const *names)
{
  for (; *names; names++)
    g_simple_action_set_enabled (action_named (self, *names), enabled);
}

static void
describe_step (GtkWidget *button, const char *label, const char *plain)
{
  g_autofree char *text = label ? g_strdup_printf ("%s: %s", plain, label) : g_strdup (plain);

  hg_widget_set_tooltip (button, text);
}

void
hg_window_update_actions (HgWindow *self)
{
  /* Where the selection cannot be seen, a stray key should not edit it. */
  static const gboolean shows_selection[HG_N_PAGES] = {
    [HG_PAGE_DESIGN] = TRUE, [HG_PAGE_SPACE] = TRUE
  };
  const gboolean editing = shows_selection[hg_scene (self->document)->page];
  const gboolean has_nodes = hg_selection_n_nodes (self->document) > 0;
  HgNodeKind kind;

  enable (self, hg_document_undo_label (self->document) != NULL, (const char *[]){ "undo", NULL });
  enable (self, hg_document_redo_label (self->document) != NULL, (const char *[]){ "redo", NULL });
  enable (self, editing && has_nodes,
          (const char *[]){ "delete", "join", "break", "kind", "cut", NULL });
  enable (self, editing && hg_selection_path (self->document),
          (const char *[]){ "select-all", "step-node", "reverse", "scale", "rotate", "mirror",
                            "copy", "copy-svg", "duplicate", NULL });
  enable (self, hg_selection_path (self->document) != NULL, (const char *[]){ "export", NULL });
  enable (self, editing && hg_selection_segment (self->document).path,
          (const char *[]){ "insert", "step-handle", NULL });
  enable (self, hg_selection_segment (self->document).path != NULL,
          (const char *[]){ "step-segment", "choose", "fairest", "play", NULL });
  g_simple_action_set_state (action_named (self, "kind"),
                             g_variant_new_string (hg_selection_kind (self->document, &kind)
                                                       ? hg_node_kind_names[kind]
                                                       : ""));
  g_simple_action_set_state (action_named (self, "tool"),
                             g_variant_new_string (self->workspace->tool->name));
  describe_step (self->undo_button, hg_document_undo_label (self->document), _ ("Undo"));
  describe_step (self->redo_button, hg_document_redo_label (self->document), _ ("Redo"));
}
