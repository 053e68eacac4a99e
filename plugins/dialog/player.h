#pragma once

#include <map>

#include "dialog/widgets.h"
#include "preview/request.h"

namespace veneer {

// The controls under an animation's preview, and the frames that they play in a loop.
class Player {
 public:
  // `moved` is called when another frame is to be shown.
  explicit Player(std::function<void()> moved);
  Player(const Player&) = delete;
  Player& operator=(const Player&) = delete;
  ~Player();

  GtkWidget* widget() const { return root_; }
  // Each frame's time in milliseconds. With fewer than two, it hides.
  void set_times(std::vector<int> times);
  int frame() const { return frame_; }

  // The frames come in while it plays, and it waits for the next until `set_complete`.
  void forget_frames();
  void add_frame(int number, const Rendering& rendering);
  void set_complete() { is_complete_ = true; }
  // Null if it has not come, or there was no room for it.
  const Rendering* rendering() const;
  // While the shown frame is being made, playing waits.
  void set_waiting(bool is_waiting) { is_waiting_ = is_waiting; }

 private:
  void tick();
  void go_to(int frame);

  std::function<void()> moved_;
  GtkWidget* root_;
  GtkWidget* playing_;
  GtkWidget* slider_;
  GtkWidget* label_;
  std::vector<int> times_;
  int frame_ = 0;
  std::map<int, Rendering> renderings_;
  int64_t bytes_ = 0;
  bool is_complete_ = false;
  bool is_waiting_ = false;
  gint64 due_ = 0;
  guint timer_ = 0;
};

}  // namespace veneer
