// The records that results keep on their layers.
#pragma once

#include <optional>

#include "gimp/picture.h"
#include "settings/result_record.h"

namespace veneer {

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
