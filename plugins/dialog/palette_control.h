#pragma once

#include "dialog/widgets.h"
#include "parsing/palette.h"

namespace veneer {

// A switch, the number of colours, and a swatch for each. They are the picture's until one is
// changed, or they are taken from one of GIMP's palettes.
class PaletteControl {
 public:
  using Edited = std::function<void(const std::string&)>;

  PaletteControl(const Parameter& parameter, GtkSizeGroup* labels, Edited edited);
  PaletteControl(const PaletteControl&) = delete;
  PaletteControl& operator=(const PaletteControl&) = delete;

  GtkWidget* widget() const { return root_; }
  // `found` are the colours of the last preview.
  void show(const std::string& text, const std::vector<Color>& found);

 private:
  void add_swatches();
  void set_count(int count);
  void pop_up_sources();
  void take_from(const std::string& gimp_palette);

  int most_;
  Edited edited_;
  PaletteRequest request_;
  std::vector<Color> shown_;
  GtkWidget* root_;
  GtkWidget* switch_ = nullptr;
  GtkWidget* count_ = nullptr;
  GtkWidget* sources_ = nullptr;
  GtkWidget* menu_ = nullptr;
  std::vector<GtkWidget*> swatches_;
};

}  // namespace veneer
