// Faces, each as a mesh of points in three dimensions.
#pragma once

#include <array>
#include <optional>

#include "people/crops.h"

namespace veneer {

// Some of the mesh's points, by MediaPipe's numbers. Left and right are the viewer's.
enum Landmark {
  kNoseTip = 4,
  kForehead = 10,
  kLeftEyeCorner = 33,
  kChin = 152,
  kRightEyeCorner = 263
};

// In a photo's pixels.
struct Face {
  static constexpr int kPoints = 468;

  std::array<Place, kPoints> points;
  // Towards the viewer.
  std::array<double, kPoints> nearness;
  // Whether it showed best with the shadows opened.
  bool is_dark = false;

  // The square that holds it, turned as the eyes are.
  Crop frame() const;
  // From chin to forehead.
  double height() const { return (points[kForehead] - points[kChin]).length(); }
  Face scaled(double across, double down) const;
};

// The largest come first. A crowd's smallest are left out.
std::vector<Face> find_faces(const PhotoPyramid& photo);
// A closer and less strict look at one place.
std::optional<Face> find_face_at(const PhotoPyramid& photo, Place centre, double width);
// Where a face of the frame before is now.
std::optional<Face> follow_face(const PhotoPyramid& photo, const Face& before);

// Whether the two frames hold the same face.
bool overlap(const Crop& a, const Crop& b);

}  // namespace veneer
