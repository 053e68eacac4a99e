# Not i18n.gettext's own targets for the template: scripts/update-translations makes that.
import('i18n').gettext('veneer', install_dir: locale_folder)
