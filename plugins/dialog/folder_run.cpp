#include "dialog/folder_run.h"

namespace veneer {

FolderRun::FolderRun()
    : root_(toolkit::box(GTK_ORIENTATION_VERTICAL, 6)),
      bar_(pack(root_, gtk_progress_bar_new())),
      status_(pack(root_, in_bold(gtk_label_new(nullptr)))),
      lines_(gtk_text_view_new()) {
  toolkit::align_left(status_);
  gtk_label_set_ellipsize(GTK_LABEL(status_), PANGO_ELLIPSIZE_MIDDLE);
  g_object_set(lines_, "editable", FALSE, "cursor-visible", FALSE, "wrap-mode", GTK_WRAP_WORD_CHAR,
               "left-margin", 6, "right-margin", 6, "pixels-above-lines", 4, nullptr);
  GtkWidget* window = pack(root_, gtk_scrolled_window_new(nullptr, nullptr), true);
  gtk_scrolled_window_set_policy(GTK_SCROLLED_WINDOW(window), GTK_POLICY_NEVER,
                                 GTK_POLICY_AUTOMATIC);
  gtk_widget_set_size_request(window, -1, 200);
  gtk_container_add(GTK_CONTAINER(window), lines_);
}

FolderRun::~FolderRun() {
  is_cancelled_ = true;
  if (is_running()) thread_.join();
  main_.close();
}

void FolderRun::start(Order order, std::function<void()> ended) {
  gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(lines_)), "", 0);
  gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(bar_), 0);
  input_ = order.inputs[0];
  counts_ = {};
  is_cancelled_ = false;
  thread_ = std::thread([this, order = std::move(order), ended = std::move(ended)] {
    std::string last_word;
    try {
      run_batch(order, *this);
    } catch (const Cancelled&) {
      last_word = _("Cancelled. Start again to do the rest.");
    } catch (...) {
      last_word = explain_current_error();
    }
    main_.post([this, last_word, ended] {
      thread_.join();
      sum_up(last_word);
      ended();
    });
  });
}

void FolderRun::cancel() {
  is_cancelled_ = true;
  gtk_label_set_text(GTK_LABEL(status_), _("Stopping..."));
}

void FolderRun::advanced(const fs::path& input, int number, int count, double share) {
  if (is_cancelled_) throw Cancelled();
  if (g_get_monotonic_time() < next_report_) return;
  next_report_ = g_get_monotonic_time() + 50'000;
  main_.post(
      [this, share,
       text = formatted(_("File %d of %d: %s"), number, count, shown(input.filename()).c_str())] {
        gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(bar_), std::clamp(share, 0.0, 1.0));
        if (!is_cancelled_) gtk_label_set_text(GTK_LABEL(status_), text.c_str());
      });
}

void FolderRun::finished(const Outcome& outcome) {
  next_report_ = 0;
  main_.post([this, outcome] {
    ++counts_[outcome.kind];
    const std::array formats{_("Done with a loss: %s. %s"), _("Skipped: %s. %s"),
                             _("Failed: %s. %s")};
    const fs::path name =
        outcome.input == input_ ? input_ : outcome.input.lexically_relative(input_);
    for (const std::string& remark : outcome.remarks)
      add_line(formatted(formats[outcome.kind], shown(name).c_str(), remark.c_str()));
  });
}

void FolderRun::add_line(const std::string& line) {
  g_debug("dialog says: %s", line.c_str());
  GtkTextBuffer* text = gtk_text_view_get_buffer(GTK_TEXT_VIEW(lines_));
  GtkTextIter end;
  gtk_text_buffer_get_end_iter(text, &end);
  const std::string valid = take_string(g_utf8_make_valid(line.c_str(), -1)) + "\n";
  gtk_text_buffer_insert(text, &end, valid.c_str(), -1);
}

void FolderRun::sum_up(const std::string& last_word) {
  if (!last_word.empty()) add_line(last_word);
  const std::string summary =
      formatted(_("Done: %d. Skipped: %d. Failed: %d."), counts_[Outcome::kDone],
                counts_[Outcome::kSkipped], counts_[Outcome::kFailed]);
  gtk_label_set_text(GTK_LABEL(status_), summary.c_str());
  if (!is_cancelled_) gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(bar_), 1);
  g_debug("dialog says: %s", summary.c_str());
}

}  // namespace veneer
