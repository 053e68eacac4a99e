#include "dialog/player.h"

#include <cmath>

namespace veneer {
namespace {

constexpr int64_t kMostPlayerBytes = int64_t{1} << 30;

}  // namespace

Player::Player(std::function<void()> moved)
    : moved_(std::move(moved)),
      root_(toolkit::box(GTK_ORIENTATION_HORIZONTAL, 8)),
      playing_(pack(root_, findable(gtk_toggle_button_new_with_label(_("Play")), "play"))),
      slider_(pack(root_, findable(toolkit::scale(), "frame"), true)),
      label_(pack(root_, gtk_label_new(nullptr))) {
  with_tip(slider_, _("The frame that the preview shows"));
  gtk_label_set_width_chars(GTK_LABEL(label_), 22);
  switch_to(playing_, true);
  on_signal(slider_, "value-changed", [this] {
    const auto wanted = static_cast<int>(std::lround(gtk_range_get_value(GTK_RANGE(slider_))));
    if (wanted == frame_) return;
    switch_to(playing_, false);
    go_to(wanted);
    moved_();
  });
  optional_widget(root_);
}

Player::~Player() {
  if (timer_ != 0) g_source_remove(timer_);
}

void Player::set_times(std::vector<int> times) {
  if (times == times_) return;
  times_ = std::move(times);
  go_to(0);
  gtk_widget_set_visible(root_, static_cast<gboolean>(times_.size() > 1));
  if (times_.size() < 2) return;
  gtk_range_set_range(GTK_RANGE(slider_), 0, static_cast<double>(times_.size() - 1));
  if (timer_ != 0) return;
  timer_ = g_timeout_add(
      10,
      [](gpointer player) -> gboolean {
        without_exceptions([&] { static_cast<Player*>(player)->tick(); });
        return G_SOURCE_CONTINUE;
      },
      this);
}

void Player::forget_frames() {
  renderings_.clear();
  bytes_ = 0;
  is_complete_ = false;
}

void Player::add_frame(int number, const Rendering& rendering) {
  if (bytes_ > kMostPlayerBytes || !renderings_.emplace(number, rendering).second) return;
  bytes_ += 2 * rendering.after.stride() * rendering.after.rect().height;
}

const Rendering* Player::rendering() const {
  const auto found = renderings_.find(frame_);
  return found != renderings_.end() ? &found->second : nullptr;
}

void Player::tick() {
  const gint64 now = g_get_monotonic_time();
  if (times_.size() < 2 || !is_on(playing_) || is_waiting_ || now < due_) return;
  const int next = (frame_ + 1) % static_cast<int>(times_.size());
  if (!is_complete_ && !renderings_.contains(next)) return;
  // Counted from when it was due, so that the timer's lateness does not add up.
  due_ = std::max(due_, now - 20'000) + gint64{1000} * times_[next];
  go_to(next);
  moved_();
}

void Player::go_to(int frame) {
  frame_ = frame;
  gtk_range_set_value(GTK_RANGE(slider_), frame);
  const std::string text =
      formatted(_("Frame %d of %d"), frame + 1, static_cast<int>(times_.size()));
  gtk_label_set_text(GTK_LABEL(label_), text.c_str());
  if (times_.size() > 1) g_debug("player shows %s", text.c_str());
}

}  // namespace veneer
