<?xml version="1.0" encoding="UTF-8"?>
<component type="addon">
  <id>org.gimp.GIMP.Plugin.Veneer</id>
  <extends>org.gimp.GIMP</extends>
  <name>Veneer</name>
  <summary>Turn photos and lettering into foil, agate, engravings, sand and cloth</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
</component>
