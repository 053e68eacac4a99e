batch_sources = files(
  'batch.cpp',
  'command.cpp',
  'numbered.cpp',
  'order.cpp',
  'procedures.cpp',
  'short_copies.cpp',
  'staging_folder.cpp',
)
