#include "twins/twins.h"

namespace veneer::twin {

Image from_yuv(const YuvPlanes& planes, YuvMatrix matrix, Size size) {
  const Size half{size.width / 2, size.height / 2};
  const auto chroma = [&](int64_t start) {
    const auto share = [&](int x, int y) {
      return (planes[start + y * half.width + x] - 128) / 224.0;
    };
    return doubled(generate(half, share), size);
  };
  const FloatPlane u = chroma(size.area());
  const FloatPlane v = chroma(size.area() + half.area());
  Image image;
  for (int c = 0; c < 3; ++c) {
    image.push_back(generate(size, [&](int x, int y) {
      const double luma = (planes[y * size.width + x] - 16) / 219.0;
      const double red = luma + 2 * (1 - matrix.red) * v[y][x];
      const double blue = luma + 2 * (1 - matrix.blue) * u[y][x];
      const double green =
          (luma - matrix.red * red - matrix.blue * blue) / (1 - matrix.red - matrix.blue);
      return 255 * std::clamp(std::array{red, green, blue}[c], 0.0, 1.0);
    }));
  }
  return image;
}

Image to_yuv(const Image& rgb, YuvMatrix matrix) {
  const Size size = rgb[0].size();
  const FloatPlane luma = generate(size, [&](int x, int y) {
    return matrix.red * rgb[0][y][x] + (1 - matrix.red - matrix.blue) * rgb[1][y][x] +
           matrix.blue * rgb[2][y][x];
  });
  const auto chroma = [&](const FloatPlane& color, double share) {
    return halved(generate(size, [&](int x, int y) {
      return 128 + 224.0 / 255 * (color[y][x] - luma[y][x]) / (2 * (1 - share));
    }));
  };
  Image planes;
  planes.push_back(generate(size, [&](int x, int y) { return 16 + 219.0 / 255 * luma[y][x]; }));
  planes.push_back(chroma(rgb[2], matrix.blue));
  planes.push_back(chroma(rgb[0], matrix.red));
  return planes;
}

}  // namespace veneer::twin
