#pragma once

#include <map>

#include "dialog/spacing_control.h"
#include "dialog/widgets.h"
#include "engine/effect.h"
#include "system/handles.h"

namespace veneer {

// What the controls need to know about the picture.
struct PictureFacts {
  double automatic_size = 1;
  bool has_color = true;
  bool may_be_animation = false;
  PrintFacts print = {};
};

// A control for each of an effect's parameters, in its section.
class Controls {
 public:
  using Edited = std::function<void(const Parameter&, const Value&)>;
  using MakeButtons = std::function<GtkWidget*(const Parameter&)>;

  Controls(const Settings& initial, Edited edited, const MakeButtons& make_path_buttons);

  GtkWidget* widget() const { return root_; }
  void show(const Settings& settings, const PictureFacts& facts);

 private:
  struct Control {
    const Parameter* parameter;
    GtkWidget* widget;
    // Empty for one that is shown by other means.
    std::function<void(double)> show;
  };

  Control make_control(const Parameter& parameter);
  Control make_slider(const Parameter& parameter, Interval range);
  Control make_switch(const Parameter& parameter);
  Control make_choice(const Parameter& parameter);
  Control make_color(const Parameter& parameter);
  Control make_seed(const Parameter& parameter);
  Control make_pattern_size();
  Control make_spacing(const Parameter& parameter);
  GtkWidget* labelled(const Parameter& parameter, GtkWidget* control);
  void edit(const Parameter& parameter, const Value& value);

  Edited edited_;
  GtkWidget* root_;
  // The boxes that hold the controls.
  std::map<Section, GtkWidget*> sections_;
  GtkWidget* method_ = nullptr;
  Ref<GtkSizeGroup> labels_;
  std::vector<Control> controls_;
  std::unique_ptr<SpacingControl> spacing_;
  PictureFacts facts_;
  bool is_showing_ = false;
};

}  // namespace veneer
