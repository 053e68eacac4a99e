#include "dialog/dialog.h"

#include "dialog/manual.h"
#include "dialog/panel.h"
#include "dialog/prompts.h"
#include "dialog/reopening.h"
#include "gimp/frames.h"
#include "gimp/places.h"
#include "gimp/shaped_layer.h"

namespace veneer {
namespace {

enum Response { kReset = 1, kCopy };

GtkWidget* make_window(const Effect& effect) {
  GtkWidget* dialog = gimp_dialog_new(
      _(effect.title), procedure_name(effect).c_str(), nullptr, GtkDialogFlags{}, nullptr, nullptr,
      stock_label("_Help"), GTK_RESPONSE_HELP, _("Copy as Script-Fu"), kCopy, stock_label("_Reset"),
      kReset, stock_label("_Cancel"), GTK_RESPONSE_CANCEL, stock_label("_OK"), GTK_RESPONSE_OK,
      nullptr);
  const auto button_for = [&](int response) {
    return gtk_dialog_get_widget_for_response(GTK_DIALOG(dialog), response);
  };
  GtkWidget* copy = findable(button_for(kCopy), "copy");
  with_tip(copy, _("Copy the call that applies these settings in a script"));
  if (GtkWidget* row = gtk_widget_get_parent(copy); GTK_IS_BUTTON_BOX(row))
    gtk_button_box_set_child_secondary(GTK_BUTTON_BOX(row), copy, TRUE);
  findable(button_for(GTK_RESPONSE_HELP), "help");
  gtk_widget_grab_focus(findable(button_for(GTK_RESPONSE_OK), "ok"));
  gimp_window_set_transient(GTK_WINDOW(dialog));
  return dialog;
}

// A mask, a channel and a floating selection can only be changed in place.
Settings with_possible_output(Settings settings, const Call& call) {
  const auto is_free_layer = [&](Item drawable) {
    return !is_in_image(drawable, call.image) ||
           (gimp_item_is_layer(drawable) != FALSE && gimp_layer_is_floating_sel(drawable) == FALSE);
  };
  const bool is_possible = std::all_of(call.drawables.begin(), call.drawables.end(), is_free_layer);
  return is_possible && settings[kOutput] != Output::kUpdate
             ? settings
             : settings.set(kOutput, Output::kReplace);
}

// An empty layer gets the bare material, which a shape or a portrait cannot give.
Settings suited_to_emptiness(Settings settings, const Call& call) {
  const bool is_bare = call.first().exists() && settings[kSource] == SourceKind::kLayer &&
                       is_empty(call.first(), call.image);
  if (is_bare && !covers_layer(settings))
    settings = with_preset(settings, *settings.effect().presets_as_shown().front());
  return settings.set(kCoverClear, is_bare ? 1 : 0);
}

Settings after_reset(const Settings& now, const Call& call) {
  Settings first =
      suited_to_emptiness(with_possible_output(first_settings(call, now.effect()), call), call);
  if (now[kOutput] == Output::kUpdate) return with_output_of(now, first);
  return first.set(kFrames, now.get(kFrames)).set(kFollowMotion, now.get(kFrames));
}

// Returns whether the dialog is over.
bool respond(int response, Panel& panel, const Call& call) {
  const Effect& effect = panel.settings().effect();
  switch (response) {
    case GTK_RESPONSE_HELP:
      open_manual(std::string("effects/") + effect.id);
      return false;
    case kCopy:
      panel.copy_script_call();
      return false;
    case kReset:
      panel.set_settings(after_reset(panel.settings(), call));
      return false;
    case GTK_RESPONSE_OK:
      if (!panel.catch_up()) return true;
      if (panel.has_lost_image()) return false;
      throw UserError(
          _("The image has just changed. Look at the new preview, then press OK again."));
    default:
      return true;
  }
}

}  // namespace

Settings first_settings(const Call& call, const Effect& effect) {
  return flagship(effect, purpose_suiting(call)).set(kOutput, Output::kNewLayer);
}

std::optional<Settings> run_dialog(const Call& call, const Settings& initial,
                                   const std::function<void(const Settings&)>& keep,
                                   std::optional<Settings> saved) {
  const std::optional<Earlier> earlier = readable_earlier(call, initial.effect());
  if (!earlier) require_some_use(call, initial.effect());
  toolkit::start();
  GtkWidget* dialog = make_window(initial.effect());
  const bool offers_frames = !initial[kFrames] && is_animation(call.image);
  Settings anew = suited_to_emptiness(
      with_possible_output(with_places_of(call, without_places(initial)), call), call);
  if (offers_frames) anew.set(kFrames, 1).set(kFollowMotion, 1).set(kCoverClear, 0);
  Panel panel(dialog, call, earlier, anew, std::move(saved));
  int response = GTK_RESPONSE_NONE;
  for (bool is_over = false; !is_over;) {
    response = gimp_dialog_run(GIMP_DIALOG(dialog));
    try {
      is_over = respond(response, panel, call);
    } catch (const UserError& error) {
      prompts::tell(dialog, error.what());
    }
  }
  gtk_widget_destroy(dialog);
  gdk_display_flush(gdk_display_get_default());
  Settings kept = without_places(panel.settings());
  if (kept[kOutput] == Output::kUpdate) kept = with_output_of(initial, kept);
  // The next image's layers may be no frames, and the user never said that they were.
  if (offers_frames && kept[kFrames])
    kept.set(kFrames, 0).set(kSource, initial[kSource]).set(kOutput, initial[kOutput]);
  if (response == GTK_RESPONSE_OK || panel.has_lost_image()) keep(kept);
  if (response == GTK_RESPONSE_OK) remember_places(call, panel.settings());
  return response == GTK_RESPONSE_OK ? std::optional(panel.settings()) : std::nullopt;
}

}  // namespace veneer
