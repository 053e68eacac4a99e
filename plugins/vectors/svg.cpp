#include "vectors/svg.h"

#include "engine/printing.h"
#include "messages/text.h"
#include "system/handles.h"

namespace veneer {
namespace {

constexpr const char* kOpening =
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"";

// XML allows neither control characters nor the last two of the first plane, even escaped.
std::string as_xml_text(const std::string& text) {
  std::string plain = single_spaced(text);
  for (const std::string_view barred : {"\xef\xbf\xbe", "\xef\xbf\xbf"}) {
    for (std::size_t at = plain.find(barred); at != std::string::npos; at = plain.find(barred))
      plain.erase(at, barred.size());
  }
  return take_string(g_markup_escape_text(plain.c_str(), -1));
}

std::string group_of(const Outlines& outlines, const std::string& attributes) {
  std::string text = "<g " + attributes + ">\n";
  for (const std::string& part : outlines) text.append("<path d=\"").append(part).append("\"/>\n");
  return text + "</g>\n";
}

std::string millimetres(int pixels, double resolution) {
  return number_text(std::round(1e4 * 25.4 * pixels / resolution) / 1e4) + "mm";
}

}  // namespace

std::string as_print(const Tracing& tracing, const Settings& settings, Place resolutions,
                     const std::string& title) {
  const InkAndPaper print = inks_of(settings);
  const Size size = tracing.bounds.size();
  const int steps = kStepsInPixel * tracing.magnification;
  const auto filled = [&](const char* name, Color color) {
    return formatted(R"(id="%s" fill="#%06x" fill-rule="evenodd")", name,
                     static_cast<unsigned>(color.packed));
  };
  std::string text =
      formatted(R"(%s width="%s" height="%s" viewBox="0 0 %d %d" preserveAspectRatio="none">)"
                "\n<title>%s</title>\n",
                kOpening, millimetres(size.width, resolutions.x).c_str(),
                millimetres(size.height, resolutions.y).c_str(), size.width * steps,
                size.height * steps, as_xml_text(title).c_str());
  if (print.paper_opacity > 0) {
    text += group_of(tracing.paper, filled("paper", print.paper) + " fill-opacity=\"" +
                                        number_text(print.paper_opacity) + '"');
  }
  return text + group_of(tracing.ink, filled("ink", print.ink)) + "</svg>\n";
}

std::string as_outlines(const Tracing& tracing) {
  const std::string scale = number_text(1.0 / (kStepsInPixel * tracing.magnification));
  const std::string place = formatted("transform=\"translate(%d %d) scale(%s)\"", tracing.bounds.x,
                                      tracing.bounds.y, scale.c_str());
  return std::string(kOpening) + ">\n" + group_of(tracing.ink, place) + "</svg>\n";
}

}  // namespace veneer
