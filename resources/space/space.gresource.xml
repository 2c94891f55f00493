<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/ephcurves/Hodograph">
    <file alias="space/tube.frag">resources/space/tube.frag</file>
    <file alias="space/tube.vert">resources/space/tube.vert</file>
    <file preprocess="xml-stripblanks">ui/space-angles.ui</file>
    <file preprocess="xml-stripblanks">ui/space-page.ui</file>
    <file preprocess="xml-stripblanks">ui/space-panel.ui</file>
  </gresource>
</gresources>
