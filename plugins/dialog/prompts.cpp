#include "dialog/prompts.h"

#include "system/handles.h"

namespace veneer::prompts {
namespace {

using Window = std::unique_ptr<GtkWidget, void (*)(GtkWidget*)>;

GtkWindow* window_of(GtkWidget* owner) { return GTK_WINDOW(gtk_widget_get_toplevel(owner)); }

Window message_window(GtkWidget* owner, GtkMessageType type, const std::string& text) {
  Window window(gtk_message_dialog_new(window_of(owner), GTK_DIALOG_MODAL, type, GTK_BUTTONS_NONE,
                                       "%s", text.c_str()),
                gtk_widget_destroy);
  gtk_window_set_title(GTK_WINDOW(window.get()), "Veneer");
  return window;
}

bool is_accepted(const Window& window, const char* action, bool may_cancel = true) {
  GtkDialog* dialog = GTK_DIALOG(window.get());
  if (may_cancel) gtk_dialog_add_button(dialog, stock_label("_Cancel"), GTK_RESPONSE_CANCEL);
  gtk_dialog_add_button(dialog, action, GTK_RESPONSE_OK);
  gtk_dialog_set_default_response(dialog, GTK_RESPONSE_OK);
  return gtk_dialog_run(dialog) == GTK_RESPONSE_OK;
}

Window chooser_window(GtkWidget* owner, const char* title, GtkFileChooserAction action) {
  return {gtk_file_chooser_dialog_new(title, window_of(owner), action, nullptr, nullptr),
          gtk_widget_destroy};
}

std::optional<std::string> chosen_in(const Window& chooser) {
  if (!is_accepted(chooser, stock_label("_OK"))) return std::nullopt;
  return take_string(gtk_file_chooser_get_filename(GTK_FILE_CHOOSER(chooser.get())));
}

}  // namespace

void tell(GtkWidget* owner, const std::string& message) {
  is_accepted(message_window(owner, GTK_MESSAGE_WARNING, message), stock_label("_OK"), false);
}

bool confirm(GtkWidget* owner, const std::string& question, const char* action) {
  return is_accepted(message_window(owner, GTK_MESSAGE_QUESTION, question), action);
}

std::optional<std::string> ask_name(GtkWidget* owner, const char* title, const std::string& name) {
  const Window window(gtk_dialog_new(), gtk_widget_destroy);
  gtk_window_set_title(GTK_WINDOW(window.get()), title);
  gtk_window_set_transient_for(GTK_WINDOW(window.get()), window_of(owner));
  GtkWidget* row = pack(gtk_dialog_get_content_area(GTK_DIALOG(window.get())),
                        toolkit::box(GTK_ORIENTATION_HORIZONTAL, 6));
  gtk_container_set_border_width(GTK_CONTAINER(row), 12);
  pack(row, gtk_label_new(_("Name")));
  GtkEntry* entry = GTK_ENTRY(pack(row, gtk_entry_new(), true));
  gtk_entry_set_text(entry, name.c_str());
  gtk_entry_set_width_chars(entry, 30);
  gtk_entry_set_activates_default(entry, TRUE);
  gtk_widget_show_all(row);
  if (!is_accepted(window, stock_label("_OK"))) return std::nullopt;
  return gtk_entry_get_text(entry);
}

std::optional<std::string> ask_file(GtkWidget* owner, const char* title,
                                    const std::string& suggestion) {
  const GtkFileChooserAction action =
      suggestion.empty() ? GTK_FILE_CHOOSER_ACTION_OPEN : GTK_FILE_CHOOSER_ACTION_SAVE;
  const Window window = chooser_window(owner, title, action);
  GtkFileChooser* chooser = GTK_FILE_CHOOSER(window.get());
  gtk_file_chooser_set_do_overwrite_confirmation(chooser, TRUE);
  if (!suggestion.empty()) gtk_file_chooser_set_current_name(chooser, suggestion.c_str());
  return chosen_in(window);
}

std::optional<std::string> ask_folder(GtkWidget* owner, const char* title,
                                      const std::string& start) {
  const Window window = chooser_window(owner, title, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER);
  if (g_file_test(start.c_str(), G_FILE_TEST_IS_DIR) != FALSE)
    gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(window.get()), start.c_str());
  return chosen_in(window);
}

}  // namespace veneer::prompts
