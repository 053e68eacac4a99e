// Small windows that ask one thing. Each returns nothing, or false, if the user cancels.
#pragma once

#include <optional>
#include <string>

#include "dialog/widgets.h"

namespace veneer::prompts {

// `owner` is any widget of the window that they stand over.
void tell(GtkWidget* owner, const std::string& message);
bool confirm(GtkWidget* owner, const std::string& question, const char* action);
std::optional<std::string> ask_name(GtkWidget* owner, const char* title, const std::string& name);
// With no name to suggest, it asks for a file that exists.
std::optional<std::string> ask_file(GtkWidget* owner, const char* title,
                                    const std::string& suggestion = "");
std::optional<std::string> ask_folder(GtkWidget* owner, const char* title,
                                      const std::string& start);

}  // namespace veneer::prompts
