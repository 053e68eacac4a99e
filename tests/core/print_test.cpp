#include "core/support.h"
#include "parsing/spacing.h"
#include "paths/path_data.h"
#include "planes/relief.h"
#include "planes/specks.h"

namespace veneer::test {
namespace {

std::string reread(std::string_view text) { return path_data_of(parse_path_data(text)); }

template <class Parse>
std::size_t place_of_fault(const Parse& parse, std::string_view text) {
  try {
    parse(text);
  } catch (const TextFault& fault) {
    return fault.place;
  }
  return std::string::npos;
}

}  // namespace

TEST_CASE("path data may be written in each of SVG's ways") {
  const std::string square = "M0.1,0.1L0.5,0.1L0.5,0.5L0.1,0.5L0.1,0.1";
  for (const char* text : {"M0.1,0.1L0.5,0.1L0.5,0.5L0.1,0.5Z", "M.1.1H.5V.5H.1z",
                           " m 0.1 0.1\n0.4 , 0 0 4e-1-.4+0 z ", "M9 9M1E-1 .1h.4v.4h-.4v-.4"}) {
    CHECK(reread(text) == square);
    CHECK(reread(without_spaces(text)) == square);
    CHECK(without_spaces(text).find_first_of(" \n") == std::string::npos);
  }
  CHECK(reread("").empty());
  CHECK(reread("M0,0C0,.3 .3,.3 .3,0S.6,-.3 .6,0") ==
        reread("M0,0c0,.3 .3,.3 .3,0 0,-.3 .3,-.3 .3,0"));
  CHECK(reread("M0,0Q.2,.4 .4,0T.8,0") == reread("M0,0q.2,.4 .4,0 .2,-.4 .4,0"));
}

TEST_CASE("curves pass through the points that geometry gives") {
  const auto passes = [](const char* text, Place place) {
    return distance_to(parse_path_data(text).at(0), place) < 4e-3;
  };
  CHECK(passes("M0,0C0,1 1,1 1,0", {0.5, 0.75}));
  CHECK(passes("M0,0Q.5,1 1,0", {0.5, 0.5}));
  CHECK(passes("M0,0A.5,.5 0 0 1 1,0", {0.5, -0.5}));
  CHECK(passes("M0,0A.1,.1 0 0 0 1,0", {0.5, 0.5}));
  CHECK(passes("M0,0A1,1 0 0 1 1,1", {0.7071, 0.2929}));
  CHECK(passes("M0,0A1,1 0 1 1 1,1", {2, 0}));
  CHECK(passes("M0,0A1,.5 90 01 1,0", {0.5, -1}));
}

TEST_CASE("bad path data is refused at its place") {
  for (const auto& [text, place] :
       std::initializer_list<std::pair<const char*, std::size_t>>{{"L0,0", 0},
                                                                  {"M0,0 X1,1", 5},
                                                                  {"M0,0L1", 6},
                                                                  {"M0,0L1,x", 7},
                                                                  {"M0,0L300,200", 5},
                                                                  {"M0,0L1e999,0", 5},
                                                                  {"M0,0z1,1", 5},
                                                                  {"M0,0A1,1,0,2,0,1,1", 11}}) {
    CAPTURE(text);
    CHECK(place_of_fault(parse_path_data, text) == place);
  }
}

TEST_CASE("a simplified stroke stays within the tolerance") {
  const Stroke circle = parse_path_data("M0,0A.5,.5 0 0 1 1,0A.5,.5 0 0 1 0,0").at(0);
  const Stroke fewer = simplified(circle, 0.02);
  CHECK(fewer.size() < circle.size() / 3);
  for (const Place corner : circle) CHECK(distance_to(fewer, corner) <= 0.02);
}

TEST_CASE("a line spacing is read in every unit") {
  for (const char* text : {"0.508mm", "50lpi", " 50 LPI ", ".0508cm", "0.02in", "1.44pt", "6px"}) {
    const Spacing spacing = parse_spacing(text);
    CHECK(std::abs(spacing.in_pixels(300) - 6) < 1e-9);
    CHECK(std::abs(Spacing::of(6, spacing.unit, 300).number - spacing.number) < 1e-9);
  }
  CHECK(parse_spacing("").in_pixels(300) == 0);
  for (const char* text : {"mm", "0mm", "-1mm", "1e400lpi"})
    CHECK(place_of_fault(parse_spacing, text) == 0);
  for (const char* text : {"5", "0,5mm", "5m"}) CHECK(place_of_fault(parse_spacing, text) <= 1);
}

TEST_CASE("specks go as they would by flooding each patch") {
  for (const int density : {25, 45, 60}) {
    const FloatPlane before =
        combine([&](float height) { return 50 + 100 * height < static_cast<float>(density); },
                hills({83, 47}, 1.5F, density));
    FloatPlane marks = clone(before);
    remove_specks(marks, 4);
    CHECK(difference(marks, twin::without_specks(before, 4)).most == 0);
    CHECK(difference(marks, before).most == 1);
  }
}

}  // namespace veneer::test
