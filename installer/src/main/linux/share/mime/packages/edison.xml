<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-edison">
    <comment>Edison program</comment>
    <sub-class-of type="text/plain"/>
    <icon name="edison"/>
    <glob pattern="*.edison"/>
  </mime-type>
  <mime-type type="text/x-concurrent-pascal">
    <comment>Concurrent Pascal program</comment>
    <sub-class-of type="text/plain"/>
    <icon name="edison"/>
    <glob pattern="*.cpas"/>
  </mime-type>
  <mime-type type="text/x-superpascal">
    <comment>SuperPascal program</comment>
    <sub-class-of type="text/plain"/>
    <icon name="edison"/>
    <glob pattern="*.sp"/>
  </mime-type>
  <mime-type type="text/x-occam">
    <comment>occam program</comment>
    <sub-class-of type="text/plain"/>
    <icon name="edison"/>
    <glob pattern="*.occ"/>
    <glob pattern="*.occam"/>
  </mime-type>
  <mime-type type="text/x-alva">
    <comment>Alva program</comment>
    <sub-class-of type="text/plain"/>
    <icon name="edison"/>
    <glob pattern="*.alva"/>
  </mime-type>
</mime-info>
