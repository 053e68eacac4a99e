#include "dialog/folder_dialog.h"

#include "dialog/folder_run.h"
#include "dialog/manual.h"
#include "dialog/prompts.h"

namespace veneer {

void run_folder_dialog(GimpRunMode mode, const LastValues& last_values) {
  if (mode == GIMP_RUN_NONINTERACTIVE)
    throw UserError(_("This is a dialog. In a script, call plug-in-veneer-batch."));
  toolkit::start();
  GtkWidget* window =
      gimp_dialog_new(_("Apply to Folder"), "veneer-folder", nullptr, GtkDialogFlags{}, nullptr,
                      nullptr, stock_label("_Help"), GTK_RESPONSE_HELP, stock_label("_Close"),
                      GTK_RESPONSE_CLOSE, _("_Start"), GTK_RESPONSE_OK, nullptr);
  GtkDialog* dialog = GTK_DIALOG(window);
  findable(gtk_dialog_get_widget_for_response(dialog, GTK_RESPONSE_OK), "start");
  findable(gtk_dialog_get_widget_for_response(dialog, GTK_RESPONSE_CLOSE), "close");
  FolderForm form(last_values);
  FolderRun run;
  GtkWidget* root =
      pack(gtk_dialog_get_content_area(dialog), toolkit::box(GTK_ORIENTATION_VERTICAL, 12), true);
  gtk_container_set_border_width(GTK_CONTAINER(root), 12);
  pack(root, form.widget());
  pack(root, optional_widget(run.widget()), true);
  gtk_widget_show_all(root);
  gtk_window_set_default_size(GTK_WINDOW(window), 600, -1);
  gimp_window_set_transient(GTK_WINDOW(window));

  const auto show_state = [&] {
    const auto is_idle = static_cast<gboolean>(!run.is_running());
    gtk_widget_set_sensitive(form.widget(), is_idle);
    gtk_dialog_set_response_sensitive(dialog, GTK_RESPONSE_OK, is_idle);
    gtk_button_set_label(GTK_BUTTON(gtk_dialog_get_widget_for_response(dialog, GTK_RESPONSE_CLOSE)),
                         stock_label(run.is_running() ? "_Cancel" : "_Close"));
  };
  for (;;) {
    const int response = gimp_dialog_run(GIMP_DIALOG(window));
    try {
      if (response == GTK_RESPONSE_HELP) {
        open_manual("folders");
      } else if (run.is_running()) {
        run.cancel();
      } else if (response == GTK_RESPONSE_OK) {
        form.remember();
        run.start(form.order(), show_state);
        gtk_widget_show(run.widget());
        show_state();
      } else {
        break;
      }
    } catch (const UserError& error) {
      prompts::tell(window, error.what());
    }
  }
  gtk_widget_destroy(window);
}

}  // namespace veneer
