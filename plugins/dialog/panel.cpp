#include "dialog/panel.h"

#include "dialog/reopening.h"
#include "engine/printing.h"
#include "gimp/shaped_layer.h"

namespace veneer {
namespace {

// With its title bar and GIMP's buttons, this fits a screen of 1366 x 768.
constexpr Size kWindow{1260, 690};
constexpr int kControlsWidth = 364;
constexpr gint64 kTrust = 25'000;
constexpr gint64 kLookInterval = 500'000;
// Quicker work shows no sign of waiting, which would only flash.
constexpr gint64 kPatience = 250'000;

}  // namespace

Panel::Panel(GtkWidget* dialog, const Call& call, const std::optional<Earlier>& earlier,
             const Settings& anew, std::optional<Settings> saved)
    : dialog_(dialog),
      call_(call),
      settings_(earlier ? settings_to_change(*earlier) : anew),
      preview_([this] { request_preview(); },
               [this](const Settings& edited) { set_settings(edited); }),
      player_([this] { request_preview(); }),
      presets_(settings_, std::move(saved),
               earlier && settings_.finish().is_material() ? settings_.finish().purpose
                                                           : purpose_suiting(call),
               [this](const Settings& chosen) { set_settings(chosen); }),
      controls_(
          settings_, [this](const Settings& edited) { set_settings(edited); },
          [this](const Parameter& path) { return preview_.make_path_buttons(path, call_.image); }) {
  const auto switch_output = [this](const Settings& other) {
    set_settings(with_output_of(other, settings_));
  };
  lay_out(earlier ? reopening_choice(*earlier, anew, switch_output) : nullptr);
  start_preview();
  set_settings(settings_);
  timer_ = g_timeout_add(
      80,
      [](gpointer panel) -> gboolean {
        without_exceptions([&] { static_cast<Panel*>(panel)->tick(); });
        return G_SOURCE_CONTINUE;
      },
      this);
  gtk_window_set_default_size(GTK_WINDOW(dialog), kWindow.width, kWindow.height);
  gtk_widget_show(dialog);
}

void Panel::start_preview() {
  worker_.reset();
  requested_.reset();
  planner_ = std::make_unique<PreviewPlanner>(call_, settings_.effect());
  monitor_ = std::make_unique<Monitor>(dialog_, call_.image);
  if (!has_lost_image()) resolution_ = resolution_of(call_.image);
  worker_ = std::make_unique<PreviewWorker>(
      PreviewWorker::Listener{
          [this](const Rendering& rendering, bool is_current) {
            show_rendering(rendering, is_current);
          },
          [this](const Request& request, const Rendering& rendering) {
            if (requested_ && requested_->differs_only_in_frame(request))
              player_.add_frame(request.frame, rendering);
          },
          [this](const Request& request) {
            if (requested_ && requested_->differs_only_in_frame(request)) player_.set_complete();
          },
          [this](const Settings& look, const Pixels& pixels, const Codec& codec) {
            if (planner_->watch().is_safe_to_read())
              presets_.set_thumbnail(look, monitor_->show(pixels, codec));
          },
          [this](const std::string& message) { show_message(message, Gravity::kRefusal); },
          [this] { return may_read(); }},
      PresetStrip::kThumbnail, toolkit::scale_factor(dialog_));
}

// Asking GIMP before every strip of a run would take as long as reading them.
bool Panel::may_read() {
  if (g_get_monotonic_time() < safe_until_) return true;
  if (!planner_->watch().is_safe_to_read()) return false;
  safe_until_ = g_get_monotonic_time() + kTrust;
  return true;
}

bool Panel::catch_up() {
  if (!planner_->watch().has_changed()) return false;
  start_preview();
  refresh();
  return true;
}

Panel::~Panel() { g_source_remove(timer_); }

void Panel::lay_out(GtkWidget* reopening) {
  GtkWidget* root = pack(gtk_dialog_get_content_area(GTK_DIALOG(dialog_)),
                         toolkit::box(GTK_ORIENTATION_HORIZONTAL, 10), true);
  gtk_container_set_border_width(GTK_CONTAINER(root), 8);

  pack(root, presets_.widget());
  GtkWidget* middle = pack(root, toolkit::box(GTK_ORIENTATION_VERTICAL, 4), true);
  pack(middle, preview_.widget(), true);
  pack(middle, player_.widget());

  GtkWidget* right = pack(root, toolkit::box(GTK_ORIENTATION_VERTICAL, 8));
  GtkWidget* look = pack(right, toolkit::box(GTK_ORIENTATION_VERTICAL, 0), true);
  // GTK 2 would take a request on the controls themselves as their most.
  gtk_widget_set_size_request(pack(look, toolkit::box(GTK_ORIENTATION_VERTICAL, 0)), kControlsWidth,
                              -1);
  pack(look, controls_.look(), true);
  message_row_ = pack(right, toolkit::box(GTK_ORIENTATION_HORIZONTAL, 8));
  message_icon_ = pack(message_row_, gtk_image_new());
  message_ = pack(message_row_, toolkit::wrapping_label(kControlsWidth - 40), true);
  optional_widget(message_row_);
  pack(right, controls_.output());
  if (reopening != nullptr) pack(right, reopening);
  gtk_widget_show_all(root);
}

void Panel::set_settings(const Settings& settings) {
  settings_ = settings;
  settings_.set(kMap, offered_choice(kMap, static_cast<int>(settings[kMap]), settings));
  settings_.set(kOutput, offered_choice(kOutput, static_cast<int>(settings[kOutput]), settings_));
  // Frames are changed in place, and these two controls are then hidden.
  if (settings_[kFrames]) settings_.set(kSource, SourceKind::kLayer).set(kOutput, Output::kReplace);
  if (planner_->watch().is_safe_to_read() || !catch_up()) refresh();
}

void Panel::refresh() {
  settings_.set_resolution(resolution_);
  const PreviewPlan& planned = planner_->plan_for(settings_);
  const PreviewSources& sources = planned.sources;
  if (planned.is_possible()) {
    photo_size_ = sources.area().size();
    circumstances_ = planned.circumstances;
    circumstances_.has_color = sources.photos[0]->format().colors == 3;
  }
  show_controls();
  preview_.show_marks(settings_, sources.area());
  presets_.show(settings_);
  player_.set_times(planned.times);
  if (planned.is_possible()) return request_preview();
  requested_.reset();
  show_message(planned.message, Gravity::kRefusal);
}

void Panel::show_controls() { controls_.show(settings_, photo_size_, circumstances_, findings_); }

void Panel::request_preview() {
  const PreviewPlan& planned = planner_->plan_for(settings_);
  if (!planned.is_possible()) return;
  const int frame = player_.frame();
  Request request{settings_, planned.sources, frame, {}, presets_.looks()};
  preview_.set_picture(planned.sources.canvases[request.photo()]->bounds(),
                       settings_.in_force(kSeamless));
  request.shows_subject = preview_.is_lassoing() && settings_.gives().subject;
  if (!requested_ || requested_->settings != settings_) show_notices();
  if (!preview_.viewport().is_ready()) return;
  request.view = preview_.viewport().view();
  if (requested_ == request) return;
  if (!requested_ || !requested_->differs_only_in_frame(request)) player_.forget_frames();
  requested_ = request;
  if (const Rendering* ready = player_.rendering(); ready != nullptr && busy_since_ == 0) {
    if (may_read()) show_rendering(*ready, true);
    return;
  }
  player_.set_waiting(true);
  if (busy_since_ == 0) busy_since_ = g_get_monotonic_time();
  g_debug("preview asked at %" G_GINT64_FORMAT, g_get_monotonic_time());
  worker_->submit(std::move(request));
}

void Panel::show_rendering(const Rendering& rendering, bool is_current) {
  if (is_current) busy_since_ = 0;
  if (is_current) preview_.show_waiting(std::nullopt);
  if (is_current) player_.set_waiting(false);
  if (rendering.codec == nullptr || !requested_) return;
  if (is_current && std::exchange(findings_, rendering.findings) != rendering.findings) {
    show_controls();
    show_notices();
  }
  preview_.show_subject(rendering.subject);
  preview_.show(rendering.rect, monitor_->show(rendering.before, *rendering.codec).get(),
                monitor_->show(rendering.after, *rendering.codec).get(), is_current);
}

void Panel::show_notices() {
  const PreviewPlan& planned = planner_->plan_for(settings_);
  const char* remark = findings_.remark;
  if (remark == nullptr && settings_.gives().two_levels && circumstances_.has_soft_edge &&
      !thins_out(settings_))
    remark = kSoftEdgeIsGray;
  std::string all;
  for (const std::string& notice :
       {planned.message, presets_.problems(), std::string(remark != nullptr ? _(remark) : "")})
    all += (all.empty() || notice.empty() ? "" : "\n") + notice;
  show_message(all, planned.is_risky ? Gravity::kWarning : Gravity::kNotice);
}

void Panel::show_message(const std::string& message, Gravity gravity) {
  const bool is_refusal = gravity == Gravity::kRefusal;
  if (!message.empty()) g_debug("dialog says: %s", message.c_str());
  gtk_label_set_text(GTK_LABEL(message_), message.c_str());
  gtk_image_set_from_icon_name(
      GTK_IMAGE(message_icon_),
      gravity == Gravity::kNotice ? GIMP_ICON_DIALOG_INFORMATION : GIMP_ICON_DIALOG_WARNING,
      GTK_ICON_SIZE_LARGE_TOOLBAR);
  gtk_widget_set_visible(message_row_, static_cast<gboolean>(!message.empty()));
  gtk_dialog_set_response_sensitive(GTK_DIALOG(dialog_), GTK_RESPONSE_OK,
                                    static_cast<gboolean>(!is_refusal));
  if (!is_refusal) return;
  busy_since_ = 0;
  preview_.clear();
}

void Panel::tick() {
  const gint64 now = g_get_monotonic_time();
  const bool is_slow = busy_since_ != 0 && now - busy_since_ > kPatience;
  preview_.show_waiting(is_slow ? std::optional(std::clamp(worker_->progress(), 0.0, 1.0))
                                : std::nullopt);
  if (now < next_look_) return;
  const bool has_changed = catch_up();
  // Looking keeps GIMP busy too, so on a heavy image it is done less often.
  const gint64 after = g_get_monotonic_time();
  next_look_ = after + std::max(kLookInterval, has_changed ? 0 : 20 * (after - now));
}

void Panel::copy_script_call() {
  // A script is not moved to a new layer as the dialog is, so the call must ask for that itself.
  // For an earlier result, it is the call that makes it from its source.
  Settings settings = settings_;
  const PreviewPlan& planned = planner_->plan_for(settings);
  if (planned.is_possible() && planned.output != settings[kOutput] && sweep_length(settings) == 1) {
    settings.set(kOutput, planned.output).set(kBlendMode, planned.sources.mode);
  }
  GtkClipboard* clipboard = gtk_clipboard_get(GDK_SELECTION_CLIPBOARD);
  gtk_clipboard_set_text(clipboard, script_fu_call(settings, api::kCallStyle).c_str(), -1);
  // Lets a clipboard manager keep it after the plug-in has gone.
  gtk_clipboard_store(clipboard);
}

}  // namespace veneer
