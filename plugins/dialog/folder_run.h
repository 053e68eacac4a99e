#pragma once

#include <atomic>
#include <thread>

#include "batch/batch.h"
#include "dialog/widgets.h"
#include "preview/main_thread.h"

namespace veneer {

// A batch's progress and summary. It runs on a thread of its own, so that the window answers while
// GIMP loads and exports; until it ends, no other thread may call GIMP.
class FolderRun : private BatchListener {
 public:
  FolderRun();
  FolderRun(const FolderRun&) = delete;
  FolderRun& operator=(const FolderRun&) = delete;
  ~FolderRun() override;

  GtkWidget* widget() const { return root_; }
  bool is_running() const { return thread_.joinable(); }
  void start(Order order, std::function<void()> ended);
  void cancel();

 private:
  void advanced(const fs::path& input, int number, int count, double share) override;
  void finished(const Outcome& outcome) override;
  void add_line(const std::string& line);
  void sum_up(const std::string& last_word);

  GtkWidget* root_;
  GtkWidget* bar_;
  GtkWidget* status_;
  GtkWidget* lines_;
  fs::path input_;
  std::array<int, 3> counts_{};
  gint64 next_report_ = 0;
  std::atomic<bool> is_cancelled_{false};
  MainThread main_;
  std::thread thread_;
};

}  // namespace veneer
