#include "people/tracker.h"

#include "people/models.h"
#include "planes/gaussian.h"
#include "planes/nearby.h"
#include "planes/relief.h"
#include "planes/tones.h"

namespace veneer {
namespace {

// For so many frames, a face that is lost stays where it was.
constexpr int kPatience = 12;
constexpr int kFramesBetweenSearches = 6;

// A movement of a few thousandths of the face is the network's own trembling, and is mostly
// ignored. A larger one is followed at once.
Face steadied(const Face& before, Face now) {
  double distance = 0;
  for (int i = 0; i < Face::kPoints; ++i) distance += (now.points[i] - before.points[i]).length();
  const auto moved = static_cast<float>(distance / Face::kPoints / std::max(before.height(), 1.0));
  const double share = 0.15 + 0.85 * smoothstep(0.004F, 0.03F, moved);
  for (int i = 0; i < Face::kPoints; ++i) {
    now.points[i] = before.points[i] + (now.points[i] - before.points[i]) * share;
    now.nearness[i] = before.nearness[i] + (now.nearness[i] - before.nearness[i]) * share;
  }
  return now;
}

bool has_changed(const Face& face, const FloatPlane& changes) {
  return std::any_of(face.points.begin(), face.points.end(), [&](Place point) {
    const int x = std::clamp(static_cast<int>(point.x / 2), 0, changes.width() - 1);
    return changes.nearest_row(static_cast<int>(point.y / 2))[x] > 0;
  });
}

}  // namespace

void PeopleTracker::follow_faces(const PhotoPyramid& pyramid, const FloatPlane& changes) {
  parallel_for(static_cast<int>(tracks_.size()), [&](int i) {
    Track& track = tracks_[i];
    if (track.frames_lost == 0 && !has_changed(track.face, changes)) return;
    const std::optional<Face> now = follow_face(pyramid, track.face);
    track = now ? Track{steadied(track.face, *now)} : Track{track.face, track.frames_lost + 1};
  });
  std::erase_if(tracks_, [](const Track& track) { return track.frames_lost > kPatience; });
}

// A face that has jumped is found again, and takes the place of the lost one nearest to it.
void PeopleTracker::add_new_faces(const PhotoPyramid& pyramid) {
  for (const Face& face : find_faces(pyramid)) {
    const Crop frame = face.frame();
    const auto distance = [&](const Track& track) {
      return (track.face.frame().centre - frame.centre).length();
    };
    const auto nearest =
        std::min_element(tracks_.begin(), tracks_.end(),
                         [&](const Track& a, const Track& b) { return distance(a) < distance(b); });
    if (nearest != tracks_.end() && nearest->frames_lost > 0) {
      *nearest = {face};
    } else if (nearest == tracks_.end() || !overlap(nearest->face.frame(), frame)) {
      tracks_.push_back({face});
    }
  }
}

std::shared_ptr<const People> PeopleTracker::next(const Layer& picture, bool starts_scene) {
  FloatPlane now = softened(halved(luma_of(picture.colors)));
  if (starts_scene || !last_ || !can_find_people()) {
    last_ = find_people(picture, hint_);
    tracks_.clear();
    for (const Face& face : last_->faces) tracks_.push_back({face});
    seen_ = std::move(now);
    frame_ = 0;
    return last_;
  }
  // From 0 where nothing nearby has changed by more than noise, to 1.
  FloatPlane changes = gaussian(
      combine([](float a, float b) { return smoothstep(3, 9, std::abs(a - b)); }, now, seen_), 4);
  assign(
      changes, [](float share) { return smoothstep(0.01F, 0.15F, share); }, changes);
  assign(
      seen_, [](float old, float own, float share) { return old + share * (own - old); }, seen_,
      now, changes);

  const PhotoPyramid pyramid(picture.colors);
  follow_faces(pyramid, changes);
  const auto is_lost = [](const Track& track) { return track.frames_lost > 0; };
  if (++frame_ % kFramesBetweenSearches == 0 ||
      std::any_of(tracks_.begin(), tracks_.end(), is_lost))
    add_new_faces(pyramid);
  std::vector<Face> faces;
  faces.reserve(tracks_.size());
  for (const Track& track : tracks_) faces.push_back(track.face);
  People people = people_with(std::move(faces), picture, pyramid);
  if (!people.is_cut_out && !people.outline.empty() && !last_->outline.empty()) {
    // While a face is lost, the network may have lost its owner too.
    const bool is_unsure = std::any_of(tracks_.begin(), tracks_.end(), is_lost);
    assign(
        people.outline,
        [is_unsure](float own, float old, float share) {
          return old + 0.8F * share * ((is_unsure ? std::max(own, old) : own) - old);
        },
        people.outline, last_->outline, changes);
  }
  last_ = std::make_shared<const People>(std::move(people));
  return last_;
}

}  // namespace veneer
