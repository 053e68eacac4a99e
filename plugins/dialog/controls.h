#pragma once

#include <map>

#include "dialog/spacing_control.h"
#include "dialog/widgets.h"
#include "engine/controls.h"
#include "system/handles.h"

namespace veneer {

// A control for each of an effect's parameters, in its section. Only those that are offered show.
class Controls {
 public:
  using Edited = std::function<void(const Settings&)>;
  using MakeButtons = std::function<GtkWidget*(const Parameter&)>;

  Controls(const Settings& initial, Edited edited, const MakeButtons& make_path_buttons);

  // Those of the look scroll. Where the result goes stays in sight, however much of them is open.
  GtkWidget* look() const { return look_; }
  GtkWidget* output() const { return sections_.at(Section::kOutput); }
  void show(const Settings& settings, Size photo, const Circumstances& circumstances,
            const Findings& findings);

 private:
  struct Control {
    const Parameter* parameter;
    GtkWidget* widget;
    // Empty for one that is shown by other means.
    std::function<void(double)> show;
  };

  Control make_control(const Parameter& parameter);
  Control make_slider(const Parameter& parameter);
  Control make_switch(const Parameter& parameter, int when_on);
  Control make_choice(const Parameter& parameter);
  Control make_color(const Parameter& parameter);
  Control make_seed(const Parameter& parameter);
  Control make_length(const Parameter& parameter);
  Control make_palette(const Parameter& parameter);
  GtkWidget* labelled(const Parameter& parameter, GtkWidget* control);
  void edit(const Parameter& parameter, const Value& value);

  Edited edited_;
  Settings settings_;
  Findings findings_;
  Ref<GtkSizeGroup> labels_;
  SpacingControl spacing_;
  GtkWidget* look_ = nullptr;
  // The boxes that hold the controls.
  std::map<Section, GtkWidget*> sections_;
  GtkWidget* method_ = nullptr;
  std::vector<Control> controls_;
  bool is_showing_ = false;
};

}  // namespace veneer
