#pragma once

#include "dialog/controls.h"
#include "dialog/monitor.h"
#include "dialog/preset_strip.h"
#include "dialog/preview_area.h"
#include "dialog/subjects.h"
#include "preview/worker.h"

namespace veneer {

// Everything inside an effect's dialog. The host gives the window and its buttons, and must destroy
// it before the panel.
class Panel {
 public:
  using Changed = std::function<void(const Settings&)>;

  Panel(GtkWidget* dialog, const Call& call, Settings settings, Changed changed = {});
  Panel(const Panel&) = delete;
  Panel& operator=(const Panel&) = delete;
  ~Panel();

  const Settings& settings() const { return settings_; }
  void set_settings(const Settings& settings);

 private:
  void lay_out();
  void refresh();
  void request_preview();
  void show_rendering(const Rendering& rendering, bool is_current);
  void show_message(const std::string& message, bool is_refusal);
  void show_progress();
  void copy_script_call();

  GtkWidget* dialog_;
  Settings settings_;
  Changed changed_;
  bool has_several_layers_;
  Subjects subjects_;
  Monitor monitor_;
  PreviewArea preview_;
  PresetStrip presets_;
  Controls controls_;
  GtkWidget* message_row_ = nullptr;
  GtkWidget* message_icon_ = nullptr;
  GtkWidget* message_ = nullptr;
  GtkWidget* progress_ = nullptr;
  GtkWidget* frame_row_ = nullptr;
  GtkWidget* frame_ = nullptr;
  std::optional<Request> requested_;
  // When the work now under way began; 0 while there is none.
  gint64 busy_since_ = 0;
  guint timer_ = 0;
  // Last, so that it stops before anything it uses goes.
  PreviewWorker worker_;
};

}  // namespace veneer
