#include "dialog/controls.h"

#include <cmath>
#include <set>

#include "dialog/length_control.h"
#include "dialog/palette_control.h"

namespace veneer {
namespace {

// With the names by which tests find them.
const std::map<Section, const char*> kFoldingSections{{Section::kTones, "tones"},
                                                      {Section::kPrinting, "printing"},
                                                      {Section::kSurface, "surface"},
                                                      {Section::kFineTuning, "fine tuning"},
                                                      {Section::kAnimation, "animation"}};

GtkWidget* add_box(GtkWidget* column) {
  return pack(column, toolkit::box(GTK_ORIENTATION_VERTICAL, 4));
}

// Returns the box inside it.
GtkWidget* add_expander(GtkWidget* column, const char* label, bool expanded) {
  GtkWidget* expander = pack(column, gtk_expander_new_with_mnemonic(label));
  gtk_expander_set_expanded(GTK_EXPANDER(expander), static_cast<gboolean>(expanded));
  in_bold(gtk_expander_get_label_widget(GTK_EXPANDER(expander)));
  GtkWidget* box = toolkit::box(GTK_ORIENTATION_VERTICAL, 4);
  // An empty first child leaves a gap under the title.
  pack(box, toolkit::box(GTK_ORIENTATION_VERTICAL, 0));
  gtk_container_add(GTK_CONTAINER(expander), box);
  return box;
}

// A material looks wrong on the method's defaults, so choosing one brings its first preset's values
// for all that the user has not set.
Settings with_value(Settings settings, const Parameter& parameter, const Value& value) {
  const bool was_plain = !settings.finish().is_material();
  settings.set(parameter, value);
  // Off is only the scripts' default, which must stay as it was released.
  if (&parameter == &kFrames) settings.set(kFollowMotion, value);
  const Preset* first = settings.effect().first_preset_of(settings.finish());
  if (was_plain && settings.finish().is_material() && first != nullptr) settings.fill_from(*first);
  return settings;
}

// An earlier result has a switch of its own.
bool is_listed(Output output) {
  return output != Output::kUpdate && (output != Output::kLive || api::kIsGimp3);
}

std::vector<int> choices_to_list(const Parameter& parameter, const Settings& settings) {
  std::vector<int> listed;
  for (int choice = 0; choice < std::ssize(parameter.choices); ++choice) {
    if (&parameter == &kOutput && !is_listed(static_cast<Output>(choice))) continue;
    if (offered_choice(parameter, choice, settings) == choice) listed.push_back(choice);
  }
  return listed;
}

// Under a material these are fine tuning, though they are a plain pattern's main controls.
bool steers_method(const Parameter& parameter) {
  const bool is_common =
      std::count(kCommonParameters.begin(), kCommonParameters.end(), &parameter) > 0;
  return parameter.section == Section::kMain && !is_common && parameter.kind != Kind::kSeed &&
         parameter.kind != Kind::kBoolean;
}

void move_into(GtkWidget* box, GtkWidget* child, int position) {
  GtkWidget* parent = gtk_widget_get_parent(child);
  if (parent == box) return;
  const Ref<GtkWidget> held = share(child);
  gtk_container_remove(GTK_CONTAINER(parent), child);
  gtk_box_reorder_child(GTK_BOX(box), pack(box, child), position);
}

}  // namespace

Controls::Controls(const Settings& initial, Edited edited, const MakeButtons& make_path_buttons)
    : edited_(std::move(edited)),
      settings_(initial),
      labels_(gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL)),
      spacing_(edited_, labels_.get()) {
  GtkWidget* column = toolkit::box(GTK_ORIENTATION_VERTICAL, 10);
  gtk_container_set_border_width(GTK_CONTAINER(column), 2);
  look_ = findable(scrolling(column), "controls");
  sections_ = {
      {Section::kFinishChoice, add_box(column)},
      {Section::kPalette, add_box(column)},
      {Section::kFinish, add_box(column)},
      {Section::kShape, add_box(column)},
      {Section::kSubject, add_box(column)},
      {Section::kMain, add_box(column)},
      {Section::kGuides, add_box(column)},
      {Section::kTones, add_expander(column, _("Tones and Faces"), has_spot(initial))},
      {Section::kPrinting, add_expander(column, _("Printing"), false)},
      {Section::kSurface,
       add_expander(column, _("Tiles and Maps"),
                    !initial.is_default(kSeamless) || !initial.is_default(kMap))},
      {Section::kFineTuning, add_expander(column, _("Fi_ne Tuning"), false)},
      {Section::kAnimation, add_expander(column, _("Animation"), initial[kFrames])},
      {Section::kOutput, toolkit::box(GTK_ORIENTATION_VERTICAL, 2)},
  };
  method_ = add_box(sections_.at(Section::kMain));
  for (const auto& [section, box] : sections_) {
    const bool folds = kFoldingSections.contains(section);
    GtkWidget* whole = optional_widget(folds ? gtk_widget_get_parent(box) : box);
    if (folds)
      findable(gtk_expander_get_label_widget(GTK_EXPANDER(whole)), kFoldingSections.at(section));
  }
  for (const Parameter* parameter : initial.effect().parameters_as_shown()) {
    if (parameter->kind == Kind::kSpacing) continue;
    controls_.push_back(holds_path(*parameter)
                            ? Control{parameter, make_path_buttons(*parameter), nullptr}
                            : make_control(*parameter));
    GtkWidget* box = steers_method(*parameter) ? method_ : sections_.at(parameter->section);
    pack(box, findable(optional_widget(controls_.back().widget), parameter->name));
  }
  // That box grows upwards, so Output stays under the pointer while Blending comes and goes.
  const auto is_output = [](const Control& control) { return control.parameter == &kOutput; };
  gtk_box_reorder_child(GTK_BOX(output()),
                        std::find_if(controls_.begin(), controls_.end(), is_output)->widget, -1);
}

void Controls::show(const Settings& settings, Size photo, const Circumstances& circumstances,
                    const Findings& findings) {
  settings_ = settings;
  findings_ = findings;
  is_showing_ = true;
  const bool is_material = settings.finish().is_material();
  const Section home = is_material ? Section::kFineTuning : Section::kMain;
  move_into(sections_.at(home), method_, is_material ? 1 : 0);
  spacing_.show(settings, photo, findings.spacing);
  std::set<Section> in_use;
  std::string names;
  for (const Control& control : controls_) {
    const Parameter& parameter = *control.parameter;
    if (control.show) control.show(settings.get(parameter));
    const bool is_shown = is_offered(parameter, settings, circumstances, findings);
    gtk_widget_set_visible(control.widget, static_cast<gboolean>(is_shown));
    if (!is_shown) continue;
    in_use.insert(steers_method(parameter) ? home : parameter.section);
    names.append(" ").append(parameter.name);
  }
  for (const auto& [section, box] : sections_) {
    gtk_widget_set_visible(kFoldingSections.contains(section) ? gtk_widget_get_parent(box) : box,
                           static_cast<gboolean>(in_use.contains(section)));
  }
  is_showing_ = false;
  g_debug("controls are:%s", names.c_str());
}

void Controls::edit(const Parameter& parameter, const Value& value) {
  if (!is_showing_) edited_(with_value(settings_, parameter, value));
}

Controls::Control Controls::make_control(const Parameter& parameter) {
  if (&parameter == &kPatternSize) return {&parameter, spacing_.widget(), nullptr};
  if (&parameter == &kSweep) return make_switch(parameter, kUsualSweep);
  if (parameter.kind == Kind::kBoolean) return make_switch(parameter, 1);
  if (parameter.kind == Kind::kChoice) return make_choice(parameter);
  if (parameter.kind == Kind::kColor) return make_color(parameter);
  if (parameter.kind == Kind::kLength) return make_length(parameter);
  if (parameter.kind == Kind::kPalette) return make_palette(parameter);
  return parameter.kind == Kind::kSeed ? make_seed(parameter) : make_slider(parameter);
}

Controls::Control Controls::make_slider(const Parameter& parameter) {
  const int digits = parameter.kind == Kind::kReal ? parameter.digits : 0;
  const toolkit::Slider slider = toolkit::slider(parameter, digits, labels_.get());
  // The setting is the number shown, not the finer one that dragging leaves.
  const auto shown = [slider, unit = std::pow(10, digits)] {
    return std::round(gtk_adjustment_get_value(slider.adjustment) * unit) / unit;
  };
  on_signal(slider.adjustment, "value-changed",
            [this, &parameter, shown] { edit(parameter, shown()); });
  return {&parameter, slider.widget, [slider, shown](double value) {
            if (value != shown()) gtk_adjustment_set_value(slider.adjustment, value);
          }};
}

Controls::Control Controls::make_switch(const Parameter& parameter, int when_on) {
  GtkWidget* check =
      with_tip(gtk_check_button_new_with_mnemonic(_(parameter.label)), _(parameter.help));
  on_signal(check, "toggled",
            [this, &parameter, check, when_on] { edit(parameter, is_on(check) ? when_on : 0); });
  return {&parameter, check, [check](double value) { switch_to(check, value != 0); }};
}

GtkWidget* Controls::labelled(const Parameter& parameter, GtkWidget* control) {
  GtkWidget* row = with_tip(toolkit::box(GTK_ORIENTATION_HORIZONTAL, 6), _(parameter.help));
  GtkWidget* label = pack(row, gtk_label_new_with_mnemonic(_(parameter.label)));
  toolkit::align_left(label);
  gtk_size_group_add_widget(labels_.get(), label);
  gtk_label_set_mnemonic_widget(GTK_LABEL(label), pack(row, control, true));
  return row;
}

Controls::Control Controls::make_choice(const Parameter& parameter) {
  GtkWidget* combo = gtk_combo_box_text_new();
  const auto listed = std::make_shared<std::vector<int>>();
  on_signal(combo, "changed", [this, &parameter, combo, listed] {
    const int position = gtk_combo_box_get_active(GTK_COMBO_BOX(combo));
    if (!is_showing_ && position >= 0) edit(parameter, listed->at(position));
  });
  const auto show = [this, &parameter, combo, listed](double value) {
    if (const std::vector<int> choices = choices_to_list(parameter, settings_);
        choices != *listed) {
      *listed = choices;
      gtk_list_store_clear(GTK_LIST_STORE(gtk_combo_box_get_model(GTK_COMBO_BOX(combo))));
      for (const int choice : choices)
        gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(combo),
                                       _(parameter.choices[choice].label));
    }
    const auto chosen = std::find(listed->begin(), listed->end(),
                                  offered_choice(parameter, static_cast<int>(value), settings_));
    if (chosen != listed->end())
      gtk_combo_box_set_active(GTK_COMBO_BOX(combo), static_cast<int>(chosen - listed->begin()));
  };
  return {&parameter, labelled(parameter, combo), show};
}

Controls::Control Controls::make_color(const Parameter& parameter) {
  GtkWidget* swatch = toolkit::color_button(plain_label(parameter).c_str());
  on_signal(swatch, "color-changed",
            [this, &parameter, swatch] { edit(parameter, toolkit::color_of(swatch).packed); });
  return {&parameter, labelled(parameter, swatch), [swatch](double value) {
            if (value != toolkit::color_of(swatch).packed)
              toolkit::show_color(swatch, {static_cast<int>(value)});
          }};
}

Controls::Control Controls::make_seed(const Parameter& parameter) {
  GtkWidget* spin = gtk_spin_button_new_with_range(parameter.range.low, parameter.range.high, 1);
  GtkSpinButton* number = GTK_SPIN_BUTTON(spin);
  gtk_entry_set_width_chars(GTK_ENTRY(spin), 6);
  on_signal(spin, "value-changed", [this, &parameter, number] {
    edit(parameter, gtk_spin_button_get_value_as_int(number));
  });
  GtkWidget* row = labelled(parameter, spin);
  // Short enough to note down.
  pack(row, button(_("Ne_w Seed"), _(parameter.help), [number] {
         gtk_spin_button_set_value(number, g_random_int_range(1, 1000000));
       }));
  return {&parameter, row, [number](double value) { gtk_spin_button_set_value(number, value); }};
}

Controls::Control Controls::make_length(const Parameter& parameter) {
  const auto length = std::make_shared<LengthControl>(
      parameter, labels_.get(),
      [this, &parameter](const std::string& text) { edit(parameter, Value(text)); });
  return {&parameter, length->widget(), [this, &parameter, length](double) {
            length->show(settings_.value(parameter).text, settings_.resolution());
          }};
}

Controls::Control Controls::make_palette(const Parameter& parameter) {
  const auto palette = std::make_shared<PaletteControl>(
      parameter, labels_.get(),
      [this, &parameter](const std::string& text) { edit(parameter, Value(text)); });
  return {&parameter, palette->widget(), [this, &parameter, palette](double) {
            palette->show(settings_.value(parameter).text, findings_.palette);
          }};
}

}  // namespace veneer
