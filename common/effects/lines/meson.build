core_sources += files('effect.cpp', 'kernel.cpp')
