executable('describe', 'describe.cpp', dependencies: shared)
