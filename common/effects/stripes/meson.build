core_sources += files('clip.cpp', 'convergence.cpp', 'effect.cpp', 'kernel.cpp', 'method.cpp')
