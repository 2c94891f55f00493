<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/ephcurves/Hodograph">
    <file>style.css</file>
    <file>style-dark.css</file>
    <file preprocess="xml-stripblanks">ui/canvas.ui</file>
    <file preprocess="xml-stripblanks">ui/compare-page.ui</file>
    <file preprocess="xml-stripblanks">ui/design-page.ui</file>
    <file preprocess="xml-stripblanks">ui/export-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/job-bar.ui</file>
    <file preprocess="xml-stripblanks">ui/learn-page.ui</file>
    <file preprocess="xml-stripblanks">ui/number-entry.ui</file>
    <file preprocess="xml-stripblanks">ui/omega-bar.ui</file>
    <file preprocess="xml-stripblanks">ui/panel.ui</file>
    <file preprocess="xml-stripblanks">ui/path-panel.ui</file>
    <file preprocess="xml-stripblanks">ui/segment-panel.ui</file>
    <file preprocess="xml-stripblanks">ui/size-card.ui</file>
    <file preprocess="xml-stripblanks">ui/solution-card.ui</file>
    <file preprocess="xml-stripblanks">ui/spatial-note.ui</file>
    <file preprocess="xml-stripblanks">ui/stepper.ui</file>
    <file preprocess="xml-stripblanks">ui/window.ui</file>
    <file alias="examples/cam.eph">data/examples/cam.eph</file>
    <file alias="examples/figure-1.eph">data/examples/figure-1.eph</file>
    <file alias="examples/figure-2-atph-left.eph">data/examples/figure-2-atph-left.eph</file>
    <file alias="examples/figure-2-atph-right.eph">data/examples/figure-2-atph-right.eph</file>
    <file alias="examples/figure-2-eph-left.eph">data/examples/figure-2-eph-left.eph</file>
    <file alias="examples/figure-2-eph-right.eph">data/examples/figure-2-eph-right.eph</file>
    <file alias="examples/figure-3.eph">data/examples/figure-3.eph</file>
    <file alias="examples/figure-4-centre.eph">data/examples/figure-4-centre.eph</file>
    <file alias="examples/figure-4-left.eph">data/examples/figure-4-left.eph</file>
    <file alias="examples/figure-4-right.eph">data/examples/figure-4-right.eph</file>
    <file alias="examples/figure-5.eph">data/examples/figure-5.eph</file>
    <file alias="examples/flourish.eph">data/examples/flourish.eph</file>
    <file alias="examples/leaf.eph">data/examples/leaf.eph</file>
    <file alias="examples/rosette.eph">data/examples/rosette.eph</file>
  </gresource>
  <gresource prefix="/org/ephcurves/Hodograph/icons/scalable/actions">
    <file alias="hg-automatic-symbolic.svg">icons/hg-automatic-symbolic.svg</file>
    <file alias="hg-compare-symbolic.svg">icons/hg-compare-symbolic.svg</file>
    <file alias="hg-corner-symbolic.svg">icons/hg-corner-symbolic.svg</file>
    <file alias="hg-learn-symbolic.svg">icons/hg-learn-symbolic.svg</file>
    <file alias="hg-pen-symbolic.svg">icons/hg-pen-symbolic.svg</file>
    <file alias="hg-select-symbolic.svg">icons/hg-select-symbolic.svg</file>
    <file alias="hg-smooth-symbolic.svg">icons/hg-smooth-symbolic.svg</file>
    <file alias="hg-space-symbolic.svg">icons/hg-space-symbolic.svg</file>
    <file alias="hg-symmetric-symbolic.svg">icons/hg-symmetric-symbolic.svg</file>
    <file alias="org.ephcurves.Hodograph.svg">data/org.ephcurves.Hodograph.svg</file>
  </gresource>
</gresources>
