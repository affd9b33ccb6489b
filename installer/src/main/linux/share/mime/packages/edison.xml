<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-edison">
    <comment>Edison program</comment>
    <sub-class-of type="text/plain"/>
    <icon name="edison"/>
    <glob pattern="*.edison"/>
  </mime-type>
</mime-info>
