#include "dialog/controls.h"

#include <cmath>
#include <set>

#include "engine/printing.h"

namespace veneer {
namespace {

// With the names by which tests find them.
constexpr std::array<std::pair<Section, const char*>, 3> kFoldingSections{
    {{Section::kTones, "tones"},
     {Section::kPrinting, "printing"},
     {Section::kFineTuning, "fine tuning"}}};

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

// It is near the end of the column, and would open out of sight.
void scroll_to_when_opened(GtkWidget* expander, GtkWidget* scroller) {
  GtkAdjustment* scroll = gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(scroller));
  const auto has_opened = std::make_shared<bool>();
  on_signal(expander, "notify::expanded", [has_opened, expander] {
    *has_opened = gtk_expander_get_expanded(GTK_EXPANDER(expander)) != FALSE;
  });
  on_signal(expander, "size-allocate", [has_opened, scroll, expander] {
    const double end = gtk_adjustment_get_upper(scroll) - gtk_adjustment_get_page_size(scroll);
    GtkAllocation place;
    gtk_widget_get_allocation(expander, &place);
    if (end > 0 && std::exchange(*has_opened, false))
      gtk_adjustment_set_value(scroll, std::min<double>(end, place.y));
  });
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
      root_(toolkit::box(GTK_ORIENTATION_VERTICAL, 8)),
      labels_(gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL)) {
  GtkWidget* look = toolkit::box(GTK_ORIENTATION_VERTICAL, 10);
  gtk_container_set_border_width(GTK_CONTAINER(look), 2);
  GtkWidget* scroller = pack(root_, scrolling(look), true);
  // Where the result goes stays in sight, however much of the rest is open.
  sections_ = {
      {Section::kFinish, pack(look, toolkit::box(GTK_ORIENTATION_VERTICAL, 4))},
      {Section::kSubject, optional_widget(pack(look, toolkit::box(GTK_ORIENTATION_VERTICAL, 4)))},
      {Section::kMain, pack(look, toolkit::box(GTK_ORIENTATION_VERTICAL, 4))},
      {Section::kTones, add_expander(look, _("Tones and Faces"), has_spot(initial))},
      {Section::kPrinting, add_expander(look, _("Guides and Printing"), false)},
      {Section::kFineTuning, add_expander(look, _("Fi_ne Tuning"), false)},
      {Section::kOutput, pack(root_, toolkit::box(GTK_ORIENTATION_VERTICAL, 2))},
      {Section::kAnimation, add_expander(root_, _("Animation"), initial[kFrames])},
  };
  method_ = pack(sections_.at(Section::kMain), toolkit::box(GTK_ORIENTATION_VERTICAL, 4));
  gtk_widget_show(method_);
  for (const Parameter* parameter : initial.effect().parameters_as_shown()) {
    controls_.push_back(holds_path(*parameter)
                            ? Control{parameter, make_path_buttons(*parameter), nullptr}
                            : make_control(*parameter));
    pack(steers_method(*parameter) ? method_ : sections_.at(parameter->section),
         findable(optional_widget(controls_.back().widget), parameter->name));
  }
  for (const auto& [section, name] : kFoldingSections) {
    GtkWidget* expander = optional_widget(gtk_widget_get_parent(sections_.at(section)));
    findable(gtk_expander_get_label_widget(GTK_EXPANDER(expander)), name);
    scroll_to_when_opened(expander, scroller);
  }
}

void Controls::show(const Settings& settings, const PictureFacts& facts) {
  facts_ = facts;
  is_showing_ = true;
  const bool is_material = settings.finish().is_material();
  const Section home = is_material ? Section::kFineTuning : Section::kMain;
  move_into(sections_.at(home), method_, is_material ? 1 : 0);
  std::set<Section> in_use;
  for (const Control& control : controls_) {
    const Parameter& parameter = *control.parameter;
    if (control.show) control.show(settings.get(parameter));
    if (parameter.kind == Kind::kSpacing)
      spacing_->show(settings.value(parameter).text, facts.print);
    const bool matters = (parameter.matters == nullptr || parameter.matters(settings)) &&
                         (facts.has_color || !parameter.needs_color) &&
                         (&parameter != &kPatternSize || asked_spacing(settings) == 0) &&
                         (&parameter != &kFrames || facts.may_be_animation || settings[kFrames]);
    gtk_widget_set_visible(control.widget, static_cast<gboolean>(settings.uses(parameter)));
    gtk_widget_set_sensitive(control.widget, static_cast<gboolean>(matters));
    if (settings.uses(parameter))
      in_use.insert(steers_method(parameter) ? home : parameter.section);
  }
  gtk_widget_set_visible(sections_.at(Section::kSubject),
                         static_cast<gboolean>(in_use.contains(Section::kSubject)));
  for (const auto& [section, name] : kFoldingSections) {
    gtk_widget_set_visible(gtk_widget_get_parent(sections_.at(section)),
                           static_cast<gboolean>(in_use.contains(section)));
  }
  is_showing_ = false;
}

void Controls::edit(const Parameter& parameter, const Value& value) {
  if (!is_showing_) edited_(parameter, value);
}

Controls::Control Controls::make_control(const Parameter& parameter) {
  if (&parameter == &kPatternSize) return make_pattern_size();
  if (parameter.kind == Kind::kSpacing) return make_spacing(parameter);
  if (parameter.kind == Kind::kBoolean) return make_switch(parameter);
  if (parameter.kind == Kind::kChoice) return make_choice(parameter);
  if (parameter.kind == Kind::kColor) return make_color(parameter);
  return parameter.kind == Kind::kSeed ? make_seed(parameter)
                                       : make_slider(parameter, parameter.range);
}

Controls::Control Controls::make_slider(const Parameter& parameter, Interval range) {
  const int digits = parameter.kind == Kind::kReal ? parameter.digits : 0;
  const toolkit::Slider slider = toolkit::slider(parameter, range, digits, labels_.get());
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

Controls::Control Controls::make_switch(const Parameter& parameter) {
  GtkWidget* check =
      with_tip(gtk_check_button_new_with_mnemonic(_(parameter.label)), _(parameter.help));
  on_signal(check, "toggled", [this, &parameter, check] { edit(parameter, is_on(check) ? 1 : 0); });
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
  const bool lacks_live = &parameter == &kOutput && !api::kIsGimp3;
  for (const Choice& choice :
       lacks_live ? parameter.choices.first(static_cast<int>(Output::kLive)) : parameter.choices) {
    gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(combo), _(choice.label));
  }
  on_signal(combo, "changed", [this, &parameter, combo] {
    edit(parameter, gtk_combo_box_get_active(GTK_COMBO_BOX(combo)));
  });
  return {&parameter, labelled(parameter, combo), [combo](double value) {
            gtk_combo_box_set_active(GTK_COMBO_BOX(combo), static_cast<int>(value));
          }};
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

Controls::Control Controls::make_spacing(const Parameter& parameter) {
  spacing_ = std::make_unique<SpacingControl>(
      parameter, [this, &parameter](const Value& value) { edit(parameter, value); });
  return {&parameter, spacing_->widget(), nullptr};
}

Controls::Control Controls::make_pattern_size() {
  GtkWidget* box = toolkit::box(GTK_ORIENTATION_VERTICAL, 2);
  const Control slider = make_slider(kPatternSize, {1, kPatternSize.range.high});
  pack(box, slider.widget);
  GtkWidget* automatic = pack(box, gtk_check_button_new_with_mnemonic(_("Auto_matic size")));
  with_tip(automatic, _("Give the pattern the same look whatever the size of the picture"));
  on_signal(automatic, "toggled", [this, automatic] {
    edit(kPatternSize, is_on(automatic) ? 0 : facts_.automatic_size);
  });
  return {&kPatternSize, box, [this, slider, automatic](double value) {
            switch_to(automatic, value == 0);
            // Some themes leave an insensitive slider's number unreadable.
            gtk_button_set_label(
                GTK_BUTTON(automatic),
                formatted("%s (%.1f)", _("Auto_matic size"), facts_.automatic_size).c_str());
            slider.show(value == 0 ? facts_.automatic_size : std::max(value, 1.0));
            gtk_widget_set_sensitive(slider.widget, static_cast<gboolean>(value != 0));
          }};
}

}  // namespace veneer
