#include "app/tools/tools.h"

#define ADDRESS_OF_TOOL(name) &hg_##name##_tool,

const HgToolKind *const hg_tools[] = { HG_FOREACH_TOOL (ADDRESS_OF_TOOL) NULL };

HgTool *
hg_tool_new (const HgToolKind *kind, HgWorkspace *workspace, HgCanvas *canvas)
{
  HgTool *self = g_malloc0 (kind->state_size);

  *self = (HgTool){
    .kind = kind, .workspace = workspace, .document = workspace->document, .canvas = canvas
  };
  return self;
}

void
hg_tool_free (HgTool *self)
{
  if (self->kind->clear)
    self->kind->clear (self);
  g_free (self);
}
