#pragma once

#include <map>

#include "gimp/inputs.h"
#include "preview/request.h"

namespace veneer {

// What a run with given settings would do, by the same rules as the run itself.
struct Outlook {
  // Empty if the run would be refused.
  Subject subject;
  // The refusal, or else the plan's notices.
  std::string message;

  bool is_possible() const { return !subject.photos.empty(); }
};

// Owns every picture that the preview may read. Planning talks to GIMP, so each case is planned
// once.
class Subjects {
 public:
  explicit Subjects(Call call)
      : call_(std::move(call)), inputs_(call_.image), selection_(open_selection(call_.image)) {}

  const Outlook& outlook(const Settings& settings);

 private:
  Outlook look(const Settings& settings);

  Call call_;
  InputCache inputs_;
  Picture selection_;
  std::map<std::tuple<SourceKind, Output, BlendMode, bool>, Outlook> known_;
};

// Throws the refusal if no choice in the dialog could get around it.
void require_some_use(const Call& call, const Effect& effect);

}  // namespace veneer
