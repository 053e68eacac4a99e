// What a result on new layers keeps, so that it can be made again. It is stored in XCF files.
#pragma once

#include <optional>

#include "engine/effect.h"
#include "gimp/picture.h"

namespace veneer {

// On the result's layer or group.
struct Record {
  Settings settings;
  // A duplicate of the source has the same identifier, but another tattoo. Both are unset for a
  // result that was made from everything visible.
  std::string source_id = {};
  guint source_tattoo = 0;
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

bool has_record(Item layer);
// None if the layer is no result of this effect. Throws UserError if its record cannot be read.
std::optional<Record> read_record(Item layer, const Effect& effect);
void write_record(Item result, const Record& record);

// Marks the layer as a result's source, and notes that.
void note_source(Item source, Record& record);
// None if it is gone.
Item find_source(const Record& record, Item result, Document image);

// `corner` is what the record counts the selection from.
void store_selection(Item result, const Source& selection, Rect corner, Record& record);
// Null if there was none.
Picture stored_selection(Item result, const Record& record, Rect corner);

std::optional<PartRecord> read_part_record(Item layer);
// With the digest of the layer's present pixels.
void write_part_record(Item layer, int index, const std::string& label);
bool is_retouched(Item layer, const PartRecord& record);

}  // namespace veneer
