# Where GIMP and GEGL look for add-ons.
version_parts = gimp.version().split('.')
gimp_series = version_parts[0] + '.' + version_parts[1]

if get_option('user_install')
  user_folders = run_command('user-folders', gimp_series, check: true).stdout().split('\n')
  plugins_root = user_folders[0]
  gegl_folder = user_folders[1]
  command_folder = user_folders[2]
else
  # GIMP looks only in its own folders, whatever the prefix is.
  gimp_base = dependency(is_gimp3 ? 'gimp-3.0' : 'gimp-2.0')
  plugins_root = gimp_base.get_variable('gimplibdir') / 'plug-ins'
  gegl_folder = gegl.get_variable('pluginsdir')
  command_folder = get_option('bindir')
endif
if get_option('plugin_dir') != ''
  plugins_root = get_option('plugin_dir')
endif
if get_option('gegl_dir') != ''
  gegl_folder = get_option('gegl_dir')
endif

# GIMP wants the program in a folder of its own name, with its catalogues beside it.
plugin_folder = get_option('prefix') / plugins_root / 'veneer'
locale_folder = plugin_folder / 'locale'
summary({'GIMP': gimp.version(), 'Plug-in': plugin_folder, 'GEGL module': gegl_folder, 'Command': command_folder})
