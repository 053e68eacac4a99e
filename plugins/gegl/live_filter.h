#pragma once

#include <gegl-plugin.h>

#include <atomic>
#include <mutex>
#include <optional>

#include "buffers/buffer_source.h"
#include "gegl/gimp_graph.h"

namespace veneer {

// One operation's settings and pattern. GEGL asks for a picture chunk by chunk, so the pattern is
// kept until the input or the settings change. Any thread may call anything.
class LiveFilter {
 public:
  explicit LiveFilter(const Effect& effect) : settings_(effect) {}

  // The format to read and write.
  const Babl* format_for(GeglOperation* operation) const;

  Settings settings() const;
  void set(const Parameter& parameter, const Value& value);
  void set_resolution(double pixels_per_inch);
  // Multiplies the pattern size, automatic or not.
  double size_factor() const { return size_factor_; }
  void set_size_factor(double factor) { size_factor_ = factor; }
  // See kLayerPrecision.
  bool has_layer_precision() const { return has_layer_precision_; }
  void set_layer_precision(bool is_on) { has_layer_precision_ = is_on; }
  void forget_input() { ++input_version_; }

  void process(GeglOperation* operation, GeglBuffer* input, GeglBuffer* output, Rect wanted);

 private:
  struct Grown {
    Settings settings;
    const Babl* format;
    unsigned input_version;
    FilterMask mask;
    Drawing drawing;
  };

  void watch_whole_layer(GeglOperation* operation);
  Drawing drawing_for(const BufferSource& whole, FilterMask mask, const Settings& settings);

  mutable std::mutex settings_mutex_;
  Settings settings_;
  std::atomic<double> size_factor_{1};
  std::atomic<bool> has_layer_precision_{false};
  std::atomic<unsigned> input_version_{0};
  std::mutex pattern_mutex_;
  std::optional<Grown> grown_;
};

}  // namespace veneer
