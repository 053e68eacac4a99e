#include "people/models.h"

namespace veneer {

const Network* face_detector() { return nullptr; }
const Network* face_mesher() { return nullptr; }
const Network* segmenter() { return nullptr; }
std::span<const int16_t> mesh_triangles() { return {}; }
bool can_find_people() { return false; }

}  // namespace veneer
