core_sources += files('effect.cpp', 'kernel.cpp', 'shake.cpp', 'tones.cpp')
