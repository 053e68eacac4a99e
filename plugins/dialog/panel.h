#pragma once

#include "dialog/controls.h"
#include "dialog/monitor.h"
#include "dialog/player.h"
#include "dialog/preset_strip.h"
#include "dialog/preview_area.h"
#include "dialog/preview_planner.h"
#include "preview/worker.h"

namespace veneer {

// Everything inside an effect's dialog. The window must be destroyed before the panel.
class Panel {
 public:
  Panel(GtkWidget* dialog, const Call& call, Settings settings, std::optional<Settings> saved);
  Panel(const Panel&) = delete;
  Panel& operator=(const Panel&) = delete;
  ~Panel();

  const Settings& settings() const { return settings_; }
  void set_settings(const Settings& settings);
  // If the image has changed since the preview was made, starts that afresh and returns true.
  bool catch_up();
  bool has_lost_image() const { return !planner_->watch().loss().empty(); }
  void copy_script_call();

 private:
  void lay_out();
  void refresh();
  void request_preview();
  void show_rendering(const Rendering& rendering, bool is_current);
  void show_notices();
  void show_message(const std::string& message, bool is_refusal);
  void start_preview();
  bool may_read();
  void tick();

  GtkWidget* dialog_;
  Call call_;
  Settings settings_;
  bool has_several_layers_ = false;
  PrintFacts print_;
  std::unique_ptr<PreviewPlanner> planner_;
  std::unique_ptr<Monitor> monitor_;
  PreviewArea preview_;
  Player player_;
  PresetStrip presets_;
  Controls controls_;
  GtkWidget* message_row_ = nullptr;
  GtkWidget* message_icon_ = nullptr;
  GtkWidget* message_ = nullptr;
  // That of the last rendering.
  const char* remark_ = nullptr;
  std::optional<Request> requested_;
  // When the work now under way began; 0 while there is none.
  gint64 busy_since_ = 0;
  gint64 safe_until_ = 0;
  gint64 next_look_ = 0;
  guint timer_ = 0;
  // Last, so that it stops before anything it uses goes.
  std::unique_ptr<PreviewWorker> worker_;
};

}  // namespace veneer
