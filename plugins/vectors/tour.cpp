#include "vectors/tour.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace veneer {
namespace {

// The ends that are left, in squares that hold a few each.
class EndGrid {
 public:
  explicit EndGrid(const std::vector<Ends>& all) : all_(all), low_(all[0][0]) {
    Node high = low_;
    for (const Ends& ends : all) {
      for (const int axis : {0, 1}) {
        low_[axis] = std::min({low_[axis], ends[0][axis], ends[1][axis]});
        high[axis] = std::max({high[axis], ends[0][axis], ends[1][axis]});
      }
    }
    const double width = high[0] - low_[0] + 1;
    const double height = high[1] - low_[1] + 1;
    const auto count = static_cast<double>(all.size());
    side_ = 1 + static_cast<int>(
                    std::max(2 * std::sqrt(width * height / count), (width + height) / count));
    counts_ = {(high[0] - low_[0]) / side_ + 1, (high[1] - low_[1]) / side_ + 1};
    squares_.resize(static_cast<std::size_t>(counts_[0]) * counts_[1]);
    for (std::size_t i = 0; i < all.size(); ++i) {
      at(square_of(all[i][0])).push_back({i, false});
      if (all[i][1] != all[i][0]) at(square_of(all[i][1])).push_back({i, true});
    }
  }

  // Looks in ever wider rings, until none can hold a nearer one. At least one must be left.
  Visit take_nearest(Node here) {
    const Node middle = square_of(here);
    Visit best{};
    double least = std::numeric_limits<double>::max();
    const int rings = std::max(counts_[0], counts_[1]);
    for (int ring = 0; ring < rings && least > (ring - 1.0) * side_; ++ring) {
      for (int y = std::max(middle[1] - ring, 0); y <= std::min(middle[1] + ring, counts_[1] - 1);
           ++y) {
        const int step = std::abs(y - middle[1]) == ring ? 1 : 2 * ring;
        for (int x = middle[0] - ring; x <= middle[0] + ring; x += step) {
          if (x >= 0 && x < counts_[0]) find_nearer(at({x, y}), here, best, least);
        }
      }
    }
    for (const Node end : all_[best.index])
      std::erase_if(at(square_of(end)), [&](Visit visit) { return visit.index == best.index; });
    return best;
  }

 private:
  void find_nearer(const std::vector<Visit>& visits, Node here, Visit& best, double& least) const {
    for (const Visit visit : visits) {
      const Node end = all_[visit.index][visit.is_reversed ? 1 : 0];
      const double across = end[0] - here[0];
      const double down = end[1] - here[1];
      if (const double away = std::sqrt(across * across + down * down); away < least) {
        least = away;
        best = visit;
      }
    }
  }

  Node square_of(Node node) const {
    const auto along = [&](int axis) {
      return std::clamp((node[axis] - low_[axis]) / side_, 0, counts_[axis] - 1);
    };
    return {along(0), along(1)};
  }
  std::vector<Visit>& at(Node square) { return squares_[square[1] * counts_[0] + square[0]]; }

  const std::vector<Ends>& all_;
  Node low_;
  int side_ = 1;
  Node counts_ = {};
  std::vector<std::vector<Visit>> squares_;
};

}  // namespace

std::vector<Visit> tour_of(const std::vector<Ends>& all, Node& here) {
  if (all.empty()) return {};
  EndGrid left(all);
  std::vector<Visit> tour(all.size());
  for (Visit& visit : tour) {
    visit = left.take_nearest(here);
    here = all[visit.index][visit.is_reversed ? 0 : 1];
  }
  return tour;
}

}  // namespace veneer
