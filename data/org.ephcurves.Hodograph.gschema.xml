<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.ephcurves.Hodograph" path="/org/ephcurves/Hodograph/">
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>The size of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="show-grid" type="b">
      <default>true</default>
      <summary>Show the grid and axes</summary>
    </key>
    <key name="show-crossings" type="b">
      <default>true</default>
      <summary>Ring each crossing</summary>
    </key>
    <key name="show-polygon" type="b">
      <default>false</default>
      <summary>Show control polygons</summary>
    </key>
    <key name="show-region" type="b">
      <default>false</default>
      <summary>Shade where the selected handle keeps its curve loop-free</summary>
    </key>
    <key name="show-comb" type="b">
      <default>false</default>
      <summary>Show the curvature comb</summary>
    </key>
    <key name="comb-zoom" type="d">
      <default>0</default>
      <summary>The size of the comb, as a power of two</summary>
    </key>
    <key name="snap-to-grid" type="b">
      <default>false</default>
      <summary>Snap to the grid</summary>
    </key>
    <key name="snap-to-nodes" type="b">
      <default>true</default>
      <summary>Snap to nodes</summary>
    </key>
    <key name="export-format" type="s">
      <default>'svg'</default>
      <summary>The extension of the format last exported</summary>
    </key>
    <key name="export-content" type="u">
      <range min="0" max="3"/>
      <default>0</default>
      <summary>With an offset, write what suits the format, the path, the offset or both</summary>
    </key>
    <key name="export-lift" type="b">
      <default>false</default>
      <summary>Whether G-code lifts the tool between cuts, rather than switch a laser off</summary>
    </key>
    <key name="export-small-first" type="b">
      <default>true</default>
      <summary>Whether G-code cuts small contours first, and so holes before their outlines</summary>
    </key>
    <key name="export-numbers-mm" type="a{sd}">
      <default>{}</default>
      <summary>The export dialog’s numbers for drawings in millimetres</summary>
    </key>
    <key name="export-numbers-in" type="a{sd}">
      <default>{}</default>
      <summary>The export dialog’s numbers for drawings in inches</summary>
    </key>
  </schema>
</schemalist>
