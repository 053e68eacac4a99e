#include "dialog/reopening.h"

namespace veneer {

GtkWidget* reopening_choice(const Earlier& earlier, const Settings& anew,
                            const std::function<void(const Settings&)>& chosen) {
  GtkWidget* box = toolkit::box(GTK_ORIENTATION_VERTICAL, 0);
  const std::string label =
      formatted(earlier.filter ? _("Change the live filter of \"%s\"") : _("Change \"%s\""),
                name_of(earlier.result).c_str());
  GtkWidget* changes =
      pack(box, findable(gtk_radio_button_new_with_label(nullptr, label.c_str()), "change"));
  with_tip(changes, _("Make the earlier result again from its original, with these settings"));
  GtkWidget* adds = pack(box, findable(gtk_radio_button_new_with_label_from_widget(
                                           GTK_RADIO_BUTTON(changes), _("Apply anew")),
                                       "anew"));
  with_tip(adds, _("Leave the earlier settings alone, and run the effect on the selected layer as "
                   "on any other"));
  // A long name must not widen the dialog.
  constexpr int kLetters = 34;
  GtkWidget* text = gtk_bin_get_child(GTK_BIN(changes));
  g_object_set(text, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, "width-chars", kLetters,
               "max-width-chars", kLetters, nullptr);
  toolkit::align_left(text);
  on_signal(changes, "toggled",
            [=, again = settings_to_change(earlier)] { chosen(is_on(changes) ? again : anew); });
  return box;
}

}  // namespace veneer
