#include "image/mending.h"

#include "image/range.h"

namespace veneer {
namespace {

// A plane's pixels, counted along the axis that wraps and then along the seam.
struct View {
  FloatPlane& plane;
  bool is_across;

  int length() const { return is_across ? plane.width() : plane.height(); }
  int breadth() const { return is_across ? plane.height() : plane.width(); }
  float& at(int along, int beside) const {
    return is_across ? plane[beside][along] : plane[along][beside];
  }
  double step(int from, int to) const {
    double sum = 0;
    for (int i = 0; i < breadth(); ++i) sum += std::abs(at(from, i) - at(to, i));
    return sum / breadth();
  }
};

bool edges_meet(Image& colors, bool is_across) {
  constexpr double kUsualSteps = 1.5;
  constexpr double kUnseen = 0.5;
  return std::all_of(colors.begin(), colors.end(), [&](FloatPlane& plane) {
    const View view{plane, is_across};
    const int last = view.length() - 1;
    return last < 3 ||
           view.step(0, last) <
               kUsualSteps * std::max(view.step(0, 1), view.step(last - 1, last)) + kUnseen;
  });
}

// Each edge goes half the way. The tint is blurred by about its distance from the edge, so that
// what touches the edge leaves no streak.
void mend(View colors, View added, bool seam_wraps) {
  const int last = colors.length() - 1;
  const int count = colors.breadth();
  const int reach = colors.length() / 4;
  std::vector<float> tint(count);
  std::vector<float> next(count);
  for (int i = 0; i < count; ++i) tint[i] = (colors.at(last, i) - colors.at(0, i)) / 2;
  const auto beside = [&](int i) {
    return tint[seam_wraps ? (i % count + count) % count : std::clamp(i, 0, count - 1)];
  };
  for (int away = 0; away < reach; ++away) {
    const float left = 1 - static_cast<float>(away) / static_cast<float>(reach);
    const auto stride = static_cast<int>(std::sqrt(2.0 * away + 1));
    for (int i = 0; i < count; ++i) {
      const float share = left * left * tint[i];
      for (const View& view : {colors, added}) {
        view.at(away, i) += share;
        view.at(last - away, i) -= share;
      }
      next[i] = (beside(i - stride) + 2 * tint[i] + beside(i + stride)) / 4;
    }
    std::swap(tint, next);
  }
}

}  // namespace

Image mend_edges(Image& colors, Tiling tiling) {
  Image added;
  for (const bool is_across : {true, false}) {
    if ((is_across ? tiling.margin.width : tiling.margin.height) == 0 ||
        edges_meet(colors, is_across))
      continue;
    if (added.empty()) added = make_planes(colors.size(), colors[0].size());
    for (std::size_t c = 0; c < colors.size(); ++c)
      mend({colors[c], is_across}, {added[c], is_across}, !is_across);
  }
  for (std::size_t c = 0; c < added.size(); ++c) assign(colors[c], clamp_level, colors[c]);
  return added;
}

}  // namespace veneer
