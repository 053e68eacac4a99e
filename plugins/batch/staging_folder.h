#pragma once

#include "system/paths.h"

namespace veneer {

// A hidden folder among the results, where each is written before it gets its name. A run that is
// killed cannot tidy up, so the next one removes what it left.
class StagingFolder {
 public:
  // `folder` is for the results. Throws UserError.
  explicit StagingFolder(const fs::path& folder);
  StagingFolder(const StagingFolder&) = delete;
  StagingFolder& operator=(const StagingFolder&) = delete;
  ~StagingFolder();

  const fs::path& path() const { return path_; }
  // Not every exporter notices that the disk is full.
  bool has_room() const;

 private:
  fs::path path_;
  int lock_ = -1;
};

}  // namespace veneer
