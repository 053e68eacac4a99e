#pragma once

// Marks a string for the catalogue. The core never translates: hosts do, when they show it.
#ifndef N_
#define N_(text) (text)
#endif
