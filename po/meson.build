# Not i18n.gettext's own targets for the template: scripts/update-translations makes that.
import('i18n').gettext('veneer', install_dir: locale_folder)

# The module cannot tell where the plug-in is, so it has a copy beside it.
meson.add_install_script(
  import('python').find_installation(),
  files('../tools/copy_installed.py'),
  locale_folder,
  get_option('prefix') / gegl_folder / 'veneer-locale',
)
