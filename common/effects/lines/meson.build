core_sources += files('effect.cpp')
