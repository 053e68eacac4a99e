core_sources += files('effect.cpp', 'kernel.cpp', 'refit.cpp')
