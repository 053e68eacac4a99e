#pragma once

#include "batch/order.h"
#include "dialog/widgets.h"

namespace veneer {

// What an effect's dialog would open on.
using LastValues = std::function<Settings(const Effect&)>;

// The choices of Apply to Folder. They are kept from one run to the next.
class FolderForm {
 public:
  explicit FolderForm(LastValues last_values);
  FolderForm(const FolderForm&) = delete;
  FolderForm& operator=(const FolderForm&) = delete;

  GtkWidget* widget() const { return root_; }
  // Throws UserError if a folder is missing, or the size makes no sense.
  Order order() const;
  // Throws UserError if ffmpeg is not in the folder given for it.
  void remember() const;

 private:
  GtkWidget* add_row(const char* label, GtkWidget* control);
  GtkWidget* add_folder(const char* label, const char* title);
  const Effect& effect() const;
  void list_looks();
  void recall();

  LastValues last_values_;
  std::vector<Settings> looks_;
  std::vector<std::string> look_names_;
  std::vector<std::string> formats_{""};
  GtkWidget* root_;
  Ref<GtkSizeGroup> labels_;
  GtkWidget* effect_ = nullptr;
  GtkWidget* look_ = nullptr;
  GtkWidget* from_ = nullptr;
  GtkWidget* to_ = nullptr;
  GtkWidget* format_ = nullptr;
  GtkWidget* size_ = nullptr;
  GtkWidget* resolution_ = nullptr;
  GtkWidget* separates_ = nullptr;
  GtkWidget* recurses_ = nullptr;
  GtkWidget* overwrites_ = nullptr;
  // Null where ffmpeg is found without the user's help.
  GtkWidget* ffmpeg_ = nullptr;
};

}  // namespace veneer
