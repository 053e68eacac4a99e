// What a result on new layers keeps, so that it can be made again, and its text in XCF files.
#pragma once

#include <optional>
#include <string>

#include "engine/effect.h"
#include "image/pixels.h"

namespace veneer {

// On the result's layer or group.
struct Record {
  Settings settings;
  // A duplicate of the source has the same identifier, but another tattoo. Both are unset for a
  // result that was made from everything visible.
  std::string source_id = {};
  unsigned source_tattoo = 0;
  int part_count = 1;
  // Whether the source was hidden for it; and whether its mask was switched off, having steered it.
  bool stands_in = false;
  bool is_steered = false;
  // The selection's bounds, from the corner of the source, or else of the result. Empty for none.
  Rect selected = {};
  Sample selection_sample = Sample::kByte;
};

// On each layer that holds a result's pixels.
struct PartRecord {
  // From the bottom.
  int index = 0;
  // The name that it was given, untranslated.
  std::string label;
  std::string digest;
};

struct DamagedRecord {};

// None if it is no record of this effect. Throws DamagedRecord.
std::optional<Record> parse_record(const std::string& text, const Effect& effect);
std::string record_text(const Record& record);

PartRecord parse_part_record(const std::string& text);
std::string record_text(const PartRecord& record);

}  // namespace veneer
