// Needs the module in GEGL's path, so tests/gimp/test_gegl.py runs it.
#include <gegl-plugin.h>

#include <thread>

#include "buffers/buffer_source.h"
#include "core/support.h"
#include "settings/settings_text.h"

namespace veneer::test {

TEST_CASE("threads that share an operation all get the whole picture's pattern") {
  gegl_init(nullptr, nullptr);
  g_object_set(gegl_config(), "application-license", "GPL3", nullptr);
  const Pixels photo = as_pixels(test_image({256, 192}), {}, -40, 17);
  const GeglRectangle whole = to_gegl(photo.rect());
  const Babl* format = babl_format("R'G'B' u8");
  const Ref<GeglBuffer> input(gegl_buffer_new(&whole, format));
  gegl_buffer_set(input.get(), &whole, 0, format, photo.data(), GEGL_AUTO_ROWSTRIDE);

  for (const Effect* effect : all_effects()) {
    const Ref<GeglNode> graph(gegl_node_new());
    GeglNode* source = gegl_node_new_child(graph.get(), "operation", "gegl:buffer-source", "buffer",
                                           input.get(), nullptr);
    GeglNode* filter = gegl_node_new_child(
        graph.get(), "operation", operation_name(*effect).c_str(), "pattern-size", 1.5, nullptr);
    gegl_node_link(source, filter);
    gegl_node_get_bounding_box(filter);
    GeglOperation* operation = gegl_node_get_gegl_operation(filter);

    std::vector<Pixels> parts(6);
    std::vector<std::thread> threads(parts.size());
    for (int i = 0; i < 6; ++i) {
      threads[i] = std::thread([&, i] {
        parts[i].reshape(photo.format(), {whole.x, whole.y + 32 * i, whole.width, 32});
        const GeglRectangle rect = to_gegl(parts[i].rect());
        const Ref<GeglBuffer> output(gegl_buffer_new(&rect, format));
        for (int round = 0; round < 3; ++round) {
          if (i % 3 == round) gegl_operation_get_invalidated_by_change(operation, "input", &rect);
          GEGL_OPERATION_FILTER_GET_CLASS(operation)->process(operation, input.get(), output.get(),
                                                              &rect, 0);
        }
        gegl_buffer_get(output.get(), &rect, 1, format, parts[i].data(), GEGL_AUTO_ROWSTRIDE,
                        GEGL_ABYSS_NONE);
      });
    }
    for (std::thread& thread : threads) thread.join();

    const Pixels expected = result_of(photo, Settings(*effect).set(kPatternSize, 1.5));
    for (const Pixels& part : parts) {
      Pixels wanted;
      MemorySource(expected).read(part.rect(), wanted);
      CHECK((part == wanted));
    }
  }
}

}  // namespace veneer::test
