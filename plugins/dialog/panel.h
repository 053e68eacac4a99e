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
  // It opens on the earlier result, if there is one, and otherwise on `anew`.
  Panel(GtkWidget* dialog, const Call& call, const std::optional<Earlier>& earlier,
        const Settings& anew, std::optional<Settings> saved);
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
  enum class Gravity { kNotice, kWarning, kRefusal };

  // `reopening` may be null.
  void lay_out(GtkWidget* reopening);
  void refresh();
  void show_controls();
  void request_preview();
  void show_rendering(const Rendering& rendering, bool is_current);
  void show_notices();
  void show_message(const std::string& message, Gravity gravity);
  void start_preview();
  bool may_read();
  void tick();

  GtkWidget* dialog_;
  Call call_;
  Settings settings_;
  double resolution_ = kUsualResolution;
  // These are of the last plan that was possible, and of the last rendering.
  Size photo_size_{1, 1};
  Circumstances circumstances_;
  Findings findings_;
  std::unique_ptr<PreviewPlanner> planner_;
  std::unique_ptr<Monitor> monitor_;
  PreviewArea preview_;
  Player player_;
  PresetStrip presets_;
  Controls controls_;
  GtkWidget* message_row_ = nullptr;
  GtkWidget* message_icon_ = nullptr;
  GtkWidget* message_ = nullptr;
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
