#include "people/people.h"

#include <bit>
#include <deque>
#include <mutex>
#include <numeric>

#include "people/models.h"
#include "people/outline.h"
#include "planes/nearby.h"

namespace veneer {
namespace {

// A few clear pixels in a corner make no cut-out.
bool is_cut_out(const FloatPlane& opacity) {
  constexpr double kLeastClearShare = 0.03;
  int64_t clear = 0;
  for (int y = 0; y < opacity.height(); ++y)
    clear +=
        std::count_if(opacity[y], opacity[y] + opacity.width(), [](float o) { return o < 32; });
  return static_cast<double>(clear) > kLeastClearShare * static_cast<double>(opacity.size().area());
}

uint64_t digest_of(const Layer& picture) {
  const auto mixed = [](uint64_t state, uint64_t word) {
    return std::rotl((state ^ word) * 0x9E3779B97F4A7C15, 29);
  };
  const Size size = picture.size();
  std::vector<uint64_t> rows(size.height);
  parallel_rows(size.height, [&](int y) {
    uint64_t state = size.width;
    const auto bits = [y](const FloatPlane& plane, int x) -> uint64_t {
      return std::bit_cast<uint32_t>(plane[y][x]);
    };
    for (int x = 0; x < size.width; ++x) {
      state =
          mixed(state, bits(picture.colors[0], x) << 32 | bits(rgb_channel(picture.colors, 1), x));
      state =
          mixed(state, bits(picture.opacity, x) << 32 | bits(rgb_channel(picture.colors, 2), x));
    }
    rows[y] = state;
  });
  return std::accumulate(rows.begin(), rows.end(), uint64_t{1}, mixed);
}

// A dialog asks for its photo, for a thumbnail, and for the photo with a hint.
class RecentAnswers {
 public:
  using Key = std::pair<uint64_t, FaceHint>;

  template <class Find>
  std::shared_ptr<const People> get(const Key& key, const Find& find) {
    std::shared_ptr<const People> people = take(key);
    if (!people) people = find();
    const std::lock_guard lock(mutex_);
    answers_.emplace_front(key, people);
    if (answers_.size() > kKept) answers_.pop_back();
    return people;
  }

 private:
  static constexpr std::size_t kKept = 5;

  std::shared_ptr<const People> take(const Key& key) {
    const std::lock_guard lock(mutex_);
    const auto found = std::find_if(answers_.begin(), answers_.end(),
                                    [&](const auto& answer) { return answer.first == key; });
    if (found == answers_.end()) return nullptr;
    std::shared_ptr<const People> people = found->second;
    answers_.erase(found);
    return people;
  }

  std::mutex mutex_;
  std::deque<std::pair<Key, std::shared_ptr<const People>>> answers_;
};

}  // namespace

std::vector<Face> People::faces_at(Size other) const {
  std::vector<Face> scaled;
  scaled.reserve(faces.size());
  for (const Face& face : faces)
    scaled.push_back(face.scaled(1.0 * other.width / size.width, 1.0 * other.height / size.height));
  return scaled;
}

Size search_size(Size layer) {
  constexpr double kSide = 900;
  return reduced(layer, std::max(1.0, std::sqrt(static_cast<double>(layer.area())) / kSide));
}

People people_with(std::vector<Face> faces, const Layer& picture, const PhotoPyramid& pyramid) {
  People people{picture.size(), std::move(faces)};
  people.is_cut_out = is_cut_out(picture.opacity);
  if (people.is_cut_out) {
    people.outline = halved(picture.opacity, 1.0F / 255);
  } else if (!people.faces.empty()) {
    people.outline = find_outline(pyramid, people.faces);
  }
  return people;
}

std::shared_ptr<const People> find_people(const Layer& picture, FaceHint hint) {
  static RecentAnswers recent;
  const uint64_t digest = digest_of(picture);
  std::shared_ptr<const People> unaided = recent.get({digest, {}}, [&] {
    const PhotoPyramid pyramid(picture.colors);
    return std::make_shared<const People>(people_with(
        can_find_people() ? find_faces(pyramid) : std::vector<Face>(), picture, pyramid));
  });
  const Size size = picture.size();
  const Place centre{hint.x * size.width, hint.y * size.height};
  const auto has_spot = [&](const Face& face) {
    return overlap(face.frame(), Crop::square(centre, 0));
  };
  if (hint.width == 0 || !can_find_people() ||
      std::any_of(unaided->faces.begin(), unaided->faces.end(), has_spot))
    return unaided;
  return recent.get({digest, hint}, [&] {
    const PhotoPyramid pyramid(picture.colors);
    const std::optional<Face> face =
        find_face_at(pyramid, centre, hint.width * std::min(size.width, size.height));
    if (!face) return unaided;
    std::vector<Face> faces = unaided->faces;
    const auto is_smaller = [&](const Face& other) { return other.height() < face->height(); };
    faces.insert(std::find_if(faces.begin(), faces.end(), is_smaller), *face);
    return std::make_shared<const People>(people_with(std::move(faces), picture, pyramid));
  });
}

}  // namespace veneer
