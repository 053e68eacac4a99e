#include "people/faces.h"

#include "people/models.h"

namespace veneer {
namespace {

constexpr std::size_t kMostFaces = 12;

struct Candidate {
  float score;
  Crop frame;
  bool is_dark;
};

struct Search {
  Crop crop;
  bool lifts;
};

Place unit(Place way) { return way.length() > 0 ? way * (1 / way.length()) : Place{1, 0}; }

// Scores are log-odds.
std::vector<Candidate> detect(const PhotoPyramid& photo, const Search& search, float least_score) {
  const Network& network = *face_detector();
  const std::vector<Tensor> found = network.run(photo.sample(
      search.crop, network.side(), {.lifts = search.lifts, .is_black_outside = true, .black = -1}));
  const Tensor& boxes = found[0];
  std::vector<Candidate> candidates;
  for (int y = 0; y < boxes.side; ++y) {
    for (int x = 0; x < boxes.side; ++x) {
      const float score = *found[1].at(x, y);
      if (score <= least_score) continue;
      // A box's middle and size, and then the two eyes.
      const float* box = boxes.at(x, y);
      const auto place = [&](int first) {
        return search.crop.at((x + 0.5) / boxes.side - 0.5 + 1.0 * box[first] / network.side(),
                              (y + 0.5) / boxes.side - 0.5 + 1.0 * box[first + 1] / network.side());
      };
      const double side = search.crop.across.length() * box[2] / network.side();
      if (side > 1)
        candidates.push_back(
            {score, Crop::square(place(0), side, unit(place(6) - place(4))), search.lifts});
    }
  }
  return candidates;
}

// Adds each that overlaps no better one.
void add_candidates(const PhotoPyramid& photo, const std::vector<Search>& searches,
                    float least_score, std::vector<Candidate>& best) {
  std::vector<std::vector<Candidate>> found(searches.size());
  parallel_for(static_cast<int>(searches.size()),
               [&](int i) { found[i] = detect(photo, searches[i], least_score); });
  std::vector<Candidate> all;
  for (const auto& some : found) all.insert(all.end(), some.begin(), some.end());
  std::stable_sort(all.begin(), all.end(),
                   [](const auto& a, const auto& b) { return a.score > b.score; });
  for (const Candidate& candidate : all) {
    const auto is_same = [&](const Candidate& other) {
      return overlap(candidate.frame, other.frame);
    };
    if (best.size() < kMostFaces && std::none_of(best.begin(), best.end(), is_same))
      best.push_back(candidate);
  }
}

struct Meshed {
  Face face;
  float score;
};

Meshed mesh_in(const PhotoPyramid& photo, const Crop& frame, bool lifts) {
  constexpr double kMargin = 1.5;
  const Network& network = *face_mesher();
  const Crop crop{frame.centre, frame.across * kMargin, frame.down * kMargin};
  const std::vector<Tensor> found =
      network.run(photo.sample(crop, network.side(), {.lifts = lifts}));
  const float* values = found[0].at(0, 0);
  const double share = 1.0 / network.side();
  Meshed meshed{{.points = {}, .nearness = {}, .is_dark = lifts}, *found[1].at(0, 0)};
  for (int i = 0; i < Face::kPoints; ++i, values += 3) {
    meshed.face.points[i] = crop.at(values[0] * share - 0.5, values[1] * share - 0.5);
    meshed.face.nearness[i] = -values[2] * share * crop.across.length();
  }
  return meshed;
}

// The second run is framed by the first one's points.
std::optional<Face> mesh_of(const PhotoPyramid& photo, const Candidate& candidate) {
  for (const bool lifts : {candidate.is_dark, !candidate.is_dark}) {
    const Meshed first = mesh_in(photo, candidate.frame, lifts);
    if (first.score < 0) continue;
    const Meshed second = mesh_in(photo, first.face.frame(), lifts);
    if (second.score >= 0) return second.face;
  }
  return std::nullopt;
}

void add_faces(const PhotoPyramid& photo, std::span<const Candidate> candidates,
               std::vector<Face>& faces) {
  std::vector<std::optional<Face>> meshes(candidates.size());
  parallel_for(static_cast<int>(candidates.size()),
               [&](int i) { meshes[i] = mesh_of(photo, candidates[i]); });
  for (const std::optional<Face>& mesh : meshes) {
    const auto is_same = [&](const Face& other) { return overlap(mesh->frame(), other.frame()); };
    if (mesh && std::none_of(faces.begin(), faces.end(), is_same)) faces.push_back(*mesh);
  }
  std::stable_sort(faces.begin(), faces.end(),
                   [](const Face& a, const Face& b) { return a.height() > b.height(); });
}

// Squares of half the longer side, which overlap. Every other one has its shadows opened.
std::vector<Search> closer_searches(Size size) {
  const double side = std::max(size.width, size.height) / 2.0;
  const auto middles = [side](int length) -> std::vector<double> {
    if (length <= side) return {length / 2.0};
    if (length <= 1.6 * side) return {side / 2, length - side / 2};
    return {side / 2, length / 2.0, length - side / 2};
  };
  std::vector<Search> searches;
  for (const double y : middles(size.height)) {
    for (const double x : middles(size.width))
      searches.push_back({Crop::square({x, y}, side), searches.size() % 2 == 1});
  }
  return searches;
}

}  // namespace

Crop Face::frame() const {
  const Place right = unit(points[kRightEyeCorner] - points[kLeftEyeCorner]);
  const Place down{-right.y, right.x};
  const auto extent = [&](Place way) {
    const auto [low, high] = std::minmax_element(
        points.begin(), points.end(), [way](Place a, Place b) { return a.dot(way) < b.dot(way); });
    return std::pair{(low->dot(way) + high->dot(way)) / 2, high->dot(way) - low->dot(way)};
  };
  const auto [x, width] = extent(right);
  const auto [y, tall] = extent(down);
  return Crop::square(right * x + down * y, std::max(width, tall), right);
}

Face Face::scaled(double across, double down) const {
  Face face = *this;
  for (Place& point : face.points) point = {point.x * across, point.y * down};
  for (double& value : face.nearness) value *= across;
  return face;
}

bool overlap(const Crop& a, const Crop& b) {
  return (a.centre - b.centre).length() < 0.6 * std::max(a.across.length(), b.across.length());
}

std::vector<Face> find_faces(const PhotoPyramid& photo) {
  // A face as high as this share of the longer side means that any others are large enough too.
  constexpr double kLargeFace = 0.12;
  // Closer views are many, and would find faces in leaves and lamps.
  constexpr float kLeastCloseScore = 0.6F;
  const Size size = photo.size();
  const Place middle{size.width / 2.0, size.height / 2.0};
  const double side = std::max(size.width, size.height);
  // A close-up is found only with a margin around it.
  const Crop whole = Crop::square(middle, side);
  const Crop wide = Crop::square(middle, 2 * side);
  std::vector<Candidate> candidates;
  std::vector<Face> faces;
  add_candidates(photo, {{whole, false}, {whole, true}, {wide, false}, {wide, true}}, 0,
                 candidates);
  add_faces(photo, candidates, faces);
  if (!faces.empty() && faces[0].height() > kLargeFace * side) return faces;
  const std::size_t known = candidates.size();
  add_candidates(photo, closer_searches(size), kLeastCloseScore, candidates);
  add_faces(photo, std::span(candidates).subspan(known), faces);
  return faces;
}

std::optional<Face> find_face_at(const PhotoPyramid& photo, Place centre, double width) {
  constexpr float kLeastScore = -2;
  const Crop spot = Crop::square(centre, width);
  std::vector<Search> searches;
  // The detector knows only faces that are nearly upright.
  for (const Place right : {Place{1, 0}, Place{0, 1}, Place{-1, 0}, Place{0, -1}}) {
    for (const bool lifts : {false, true})
      searches.push_back({Crop::square(centre, 2.5 * width, right), lifts});
  }
  std::vector<Candidate> candidates;
  add_candidates(photo, searches, kLeastScore, candidates);
  candidates.push_back({0, spot, false});
  for (const Candidate& candidate : candidates) {
    if (!overlap(candidate.frame, spot)) continue;
    if (std::optional<Face> face = mesh_of(photo, candidate)) return face;
  }
  return std::nullopt;
}

std::optional<Face> follow_face(const PhotoPyramid& photo, const Face& before) {
  const Meshed now = mesh_in(photo, before.frame(), before.is_dark);
  return now.score >= 0 ? std::optional(now.face) : std::nullopt;
}

}  // namespace veneer
