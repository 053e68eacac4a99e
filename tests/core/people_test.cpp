// The networks against their plain twin, and the planes that portraits are made of.
// tests/pictures/test_people.py finds real people.
#include <bit>
#include <cmath>
#include <iostream>

#include "core/support.h"
#include "engine/tone_parameters.h"
#include "paths/filling.h"
#include "people/models.h"
#include "planes/gaussian.h"

namespace veneer::test {
namespace {

std::vector<const Network*> networks() {
  // scripts/fetch-models gets them.
  REQUIRE(can_find_people());
  return {face_detector(), face_mesher(), segmenter()};
}

Tensor picture_for(const Network& network) {
  const Image image = test_image({network.side(), network.side()});
  Tensor picture(network.side(), 3);
  for (int y = 0; y < picture.side; ++y) {
    for (int x = 0; x < picture.side; ++x) {
      for (int c = 0; c < 3; ++c) picture.at(x, y)[c] = image[c][y][x] / 255;
    }
  }
  return picture;
}

// At the corners, and at a few places between them.
double worst_error(const Step& step, const float* weights, const Tensor& in, const Tensor* other,
                   const Tensor& out) {
  const std::array places{0, step.side / 3, std::max(step.side - 2, 0), step.side - 1};
  double worst = 0;
  for (const int y : places) {
    for (const int x : places) {
      for (int c = 0; c < step.channels; ++c) {
        const double plain = twin::network_step(step, weights, in, other, x, y, c);
        const double error = std::abs(out.at(x, y)[c] - plain) / (1 + std::abs(plain));
        if (!(error <= worst)) worst = std::isnan(error) ? 1e9 : error;
      }
    }
  }
  return worst;
}

std::vector<float> answers_of(const Network& network) {
  std::vector<float> all;
  for (const Tensor& output : network.run(picture_for(network)))
    all.insert(all.end(), output.at(0, 0), output.at(0, output.side));
  return all;
}

}  // namespace

TEST_CASE("every step of every network matches its twin") {
  for (const Network* network : networks()) {
    std::vector<Tensor> tensors;
    tensors.push_back(picture_for(*network));
    for (const Step& step : network->steps()) {
      CAPTURE(network->side(), tensors.size());
      const Tensor* other = step.other < 0 ? nullptr : &tensors[step.other];
      Tensor out(step.side, step.channels);
      run_step(step, network->weights(), tensors[step.input], other, out);
      CHECK(worst_error(step, network->weights(), tensors[step.input], other, out) < 2e-4);
      tensors.push_back(std::move(out));
    }
  }
}

TEST_CASE("the networks give the same bits on every processor") {
  for (const Network* network : networks()) {
    std::vector<float> first;
    on_every_fused_target([&] {
      if (first.empty()) first = answers_of(*network);
      CHECK((answers_of(*network) == first));
    });
  }
}

// The portability suite compares this between builds.
TEST_CASE("a digest of the networks' answers", "[.digest]") {
  for (const Network* network : networks()) {
    uint64_t digest = 0;
    for (const float value : answers_of(*network))
      digest = digest * 1099511628211 + std::bit_cast<uint32_t>(value);
    std::cout << "network " << digest << '\n';
  }
}

TEST_CASE("no control of a portrait runs the networks again") {
  const Pixels photo = as_pixels(test_image({120, 90}, 3, 77), {});
  const int at_first = Network::runs();
  Settings settings = flagship(*find_effect("lines"), Purpose::kPortraits);
  drawing_of(photo, settings);
  const int once = Network::runs();
  CHECK(once > at_first);
  drawing_of(photo, settings.set(kPatternSize, 2).set(kAutoTone, 0.5));
  drawing_of(photo, flagship(*find_effect("sand"), Purpose::kPortraits));
  CHECK(Network::runs() == once);
}

TEST_CASE("a Gaussian blur has the width that it is asked for") {
  constexpr int kMiddle = 200;
  const FloatPlane edge =
      twin::generate({2 * kMiddle, 40}, [](int x, int) { return x >= kMiddle; });
  for (const float width : {1.5F, 4.0F, 11.0F, 30.0F}) {
    CAPTURE(width);
    const FloatPlane plain = twin::generate(edge.size(), [&](int x, int) {
      return 0.5 * std::erfc((kMiddle - 0.5 - x) / (width * std::sqrt(2.0)));
    });
    CHECK(difference(gaussian(edge, width), plain).most < 0.04);
  }
}

TEST_CASE("the outlines of any mask fill to that mask") {
  for (const Size size : kAwkwardSizes) {
    const FloatPlane mask =
        combine([](float level) { return level > 128 ? 1.0F : 0.0F; }, test_plane(size));
    CHECK(difference(filled(outlines_of(mask, 0.5F), size), mask).most == 0);
  }
}

}  // namespace veneer::test
