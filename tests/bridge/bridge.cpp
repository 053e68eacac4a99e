// The core as a C library, so that Python tests can hold it against the oracle and real pictures.
#include <cstring>
#include <sstream>

#include "animation/clip.h"
#include "engine/controls.h"
#include "engine/mark_spacing.h"
#include "image/reduce.h"
#include "image/rows.h"
#include "kernels/joint_svd.h"
#include "kernels/multiply.h"
#include "people/models.h"
#include "people/tracker.h"
#include "planes/gaussian.h"

namespace veneer {
namespace {

Settings parse(const std::string& call) {
  std::istringstream words(call);
  std::string name;
  words >> name;
  Settings settings(*find_effect(name));
  const Preset* preset = nullptr;
  for (std::string value; words >> name >> value;) {
    if (name == "preset") {
      preset = settings.effect().find_preset(value);
    } else if (name == "tilt") {
      settings.set_tilt(std::stof(value));
    } else if (name == "resolution") {
      settings.set_resolution(std::stod(value));
    } else {
      const Parameter& parameter = *settings.effect().find_parameter(name);
      settings.set(parameter, holds_text(parameter) ? Value(value) : Value(std::stod(value)));
    }
  }
  return preset != nullptr ? settings.fill_from(*preset) : settings;
}

// A stack of float pictures in the caller's memory.
struct Stack {
  float* values;
  Size size;
  int components;

  Pixels get(int number) const {
    Pixels pixels({Sample::kFloat, components < 3 ? 1 : 3, components % 2 == 0}, Rect::of(size));
    std::memcpy(pixels.data(), at(number), pixels.stride() * size.height);
    return pixels;
  }
  void put(int number, const Pixels& pixels) const {
    std::memcpy(at(number), pixels.data(), pixels.stride() * size.height);
  }
  float* at(int number) const { return values + number * size.area() * components; }
};

Pixels converted(const Pixels& pixels, Sample sample) {
  PixelFormat format = pixels.format();
  if (std::exchange(format.sample, sample) == sample) return pixels;
  const Rect rect = pixels.rect();
  Pixels out(format, rect);
  FloatPlane rows({rect.width, kRowsPerPixelRow});
  for (int y = 0; y < rect.height; ++y) {
    unpack_row(pixels.at(0, y), pixels.format(), rect.width, rows);
    pack_row(rows, format, rect.width, out.at(0, y));
  }
  return out;
}

}  // namespace

// `call` is an effect's id, then names and values. The frames are replaced by the results.
extern "C" void veneer_apply(const char* call, float* frames, int count, int height, int width,
                             int components, int as_video, int in_bytes) {
  const Stack stack{frames, {width, height}, components};
  const Settings settings = parse(call);
  std::vector<Pixels> photos(count);
  for (int i = 0; i < count; ++i)
    photos[i] = converted(stack.get(i), in_bytes != 0 ? Sample::kByte : Sample::kFloat);
  Clip clip(as_video != 0 ? plan_video(settings, stack.size, count)
                          : plan_clip(settings, Rect::of(stack.size), count),
            [&](int number) { return std::make_shared<MemorySource>(photos[number]); });
  while (const std::optional<ClipFrame> frame = clip.next()) {
    Pixels calmed;
    frame->photo->read(Rect::of(stack.size), calmed);
    Pixels canvas = photos[frame->number];
    frame->drawing.draw(calmed, canvas);
    stack.put(frame->number, converted(canvas, Sample::kFloat));
  }
}

// What a dialog would show for this picture, until the next call: the spacing, and then a line for
// each control, with its name and the numbers of the choices that it lists.
extern "C" const char* veneer_controls(const char* call, float* picture, int height, int width,
                                       int components) {
  const Pixels photo = Stack{picture, {width, height}, components}.get(0);
  const Settings settings = parse(call);
  const Findings findings =
      grow_drawing({settings, photo.rect()}, {MemorySource(photo)}).findings();
  const Circumstances circumstances{components > 2, false, false, false};
  static std::string text;
  text = std::to_string(findings.spacing > 0 ? findings.spacing
                                             : mark_spacing(settings, photo.rect().size()));
  for (const Parameter* parameter : settings.effect().all_parameters()) {
    if (parameter->scope == Scope::kOutput ||
        !is_offered(*parameter, settings, circumstances, findings))
      continue;
    text.append("\n").append(parameter->name);
    for (int choice = 0; choice < std::ssize(parameter->choices); ++choice) {
      if (offered_choice(*parameter, choice, settings) == choice)
        text.append(" ").append(std::to_string(choice));
    }
  }
  return text.c_str();
}

// Runs one of the three networks on an RGB square, and writes one of its results.
extern "C" void veneer_network(int which, const float* picture, int output, float* result) {
  const Network& network = *std::array{face_detector(), face_mesher(), segmenter()}.at(which);
  Tensor input(network.side(), 3);
  std::copy_n(picture, input.side * input.side * 3, input.at(0, 0));
  const Tensor found = std::move(network.run(std::move(input)).at(output));
  std::copy_n(found.at(0, 0), found.side * found.side * found.channels, result);
}

extern "C" int veneer_network_runs() { return Network::runs(); }

// For each frame of a scene it writes the count of faces, the first one's points in fractions of
// the picture, and the outline over the frame's first component. `hint` is a FaceHint's three
// numbers.
extern "C" void veneer_people(float* frames, int count, int height, int width, int components,
                              const double* hint, int* faces, double* points) {
  const Stack stack{frames, {width, height}, components};
  PeopleTracker tracker({hint[0], hint[1], hint[2]});
  for (int i = 0; i < count; ++i) {
    const auto people =
        tracker.next(reduce_with_opacity(MemorySource(stack.get(i)), Rect::of(stack.size),
                                         search_size(stack.size)),
                     false);
    faces[i] = static_cast<int>(people->faces.size());
    if (faces[i] > 0)
      std::memcpy(points + 2 * Face::kPoints * i, people->faces_at({1, 1})[0].points.data(),
                  sizeof(Face::points));
    const FloatPlane outline =
        people->outline.empty() ? FloatPlane(stack.size) : resized(people->outline, stack.size);
    for (int at = 0; at < width * height; ++at)
      stack.at(i)[at * components] = outline[at / width][at % width];
  }
}

// Replaces an RGB picture by its joint SVD of the given rank, in levels.
extern "C" void veneer_joint_svd(float* picture, int height, int width, int rank) {
  const Stack stack{picture, {width, height}, 3};
  const JointSvd svd = joint_svd(
      reduce_to_image(MemorySource(stack.get(0)), Rect::of(stack.size), stack.size), rank, 0);
  for (int c = 0; c < 3; ++c) {
    const FloatPlane fitted = product(Factor::of(svd.columns[c]), svd.rows);
    for (int y = 0; y < height; ++y) {
      for (int x = 0; x < width; ++x) picture[(y * width + x) * 3 + c] = fitted[y][x];
    }
  }
}

}  // namespace veneer
