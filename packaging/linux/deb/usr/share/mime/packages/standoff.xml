<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-standoff">
    <comment>Standoff project</comment>
    <icon name="standoff"/>
    <glob pattern="*.standoff"/>
  </mime-type>
</mime-info>
