// Words for the user.
#pragma once

// GLib defines the core's marker again.
#undef N_
#include <glib/gi18n-lib.h>

#include <stdexcept>
#include <string>

#include "engine/parameter.h"
#include "system/handles.h"

namespace veneer {

// A refusal. Its text is translated, and names the cause and the way out.
struct UserError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

std::string formatted(const char* format, ...) G_GNUC_PRINTF(1, 2);

// The shortest digits that give the number back, with a point in every locale.
std::string number_text(double value);

// Without white space at its ends, and with one plain space for each run of it within.
std::string single_spaced(const std::string& text);
// For comparing in any letter case.
std::string folded(const std::string& text);

// A parameter's translated label without its mnemonic.
std::string plain_label(const Parameter& parameter);

// Says that the parameter cannot have the value, and which numbers it takes.
std::string range_refusal(const Parameter& parameter, const std::string& value);

// For a catch block: what to tell the user about the exception in flight.
std::string explain_current_error();

// For the body of a C callback, which no exception may leave.
template <class Body>
void without_exceptions(const Body& body) noexcept {
  try {
    body();
  } catch (...) {
    g_warning("%s", explain_current_error().c_str());
  }
}

}  // namespace veneer
