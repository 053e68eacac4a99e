core_sources += files('clip.cpp', 'convergence.cpp', 'directions.cpp', 'effect.cpp', 'kernel.cpp', 'method.cpp')
