// A result's place in the stack of layers, and its record.
#pragma once

#include "gimp/inputs.h"

namespace veneer {

std::string name_of_result(const Target& target, const Settings& settings);

// What a layer that holds a result's pixels is called.
struct PartName {
  // Marked for translation.
  const char* label;
  // That of an ink among several, as "#rrggbb"; or empty.
  std::string color = {};
  // A map under the picture would show along its soft edges.
  bool is_hidden = false;

  std::string shown() const;
  std::string stored() const { return label + color; }
};

// From the bottom.
std::vector<PartName> part_names(const Target& target, const Drawing& drawing);

// Each function takes those layers, and returns the result's layer or group.
class ResultLayers {
 public:
  ResultLayers(Document image, const Target& target, const Inputs& inputs, const Settings& settings,
               const std::vector<PartName>& names)
      : image_(image), target_(target), inputs_(inputs), settings_(settings), names_(names) {}

  Item insert(const std::vector<Item>& layers) const;
  // The layers are the earlier result's own or new ones, or none where a part has been deleted.
  Item update(const std::vector<Item>& layers) const;

 private:
  void name_part(Item layer, std::size_t index) const;
  void add_part(Item group, Item layer, std::size_t index) const;
  void take_over_from_source(Item result) const;
  void keep_record(Item result, const std::vector<Item>& layers, Record record) const;

  Document image_;
  const Target& target_;
  const Inputs& inputs_;
  const Settings& settings_;
  const std::vector<PartName>& names_;
};

}  // namespace veneer
