#include "vectors/svg.h"

#include "messages/text.h"
#include "parsing/palette.h"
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

std::string group_of(const Paths& paths, const std::string& attributes) {
  std::string text = "<g " + attributes + ">\n";
  for (const std::string& part : paths) text.append("<path d=\"").append(part).append("\"/>\n");
  return text + "</g>\n";
}

std::string millimetres(int pixels, double resolution) {
  return number_text(std::round(1e4 * 25.4 * pixels / resolution) / 1e4) + "mm";
}

std::string layer_of(const Paths& paths, const std::string& id, const std::string& label,
                     const std::string& style) {
  return group_of(paths, formatted(R"(id="%s" inkscape:groupmode="layer" inkscape:label="%s" %s)",
                                   id.c_str(), as_xml_text(label).c_str(), style.c_str()));
}

std::string fill_with(Color color) {
  return formatted(R"(fill="%s" fill-rule="evenodd")", color_text(color).c_str());
}

std::string stroke_with(Color color, double width) {
  return formatted(
      R"(fill="none" stroke="%s" stroke-width="%s" stroke-linecap="round" stroke-linejoin="round")",
      color_text(color).c_str(), number_text(std::round(100 * width) / 100).c_str());
}

// Plotters' programs pick a layer by the number that its name starts with.
std::string ink_layer(const Tracing& tracing, const Page& page, int ink) {
  const Color color = page.colors.inks[ink];
  const std::string number = std::to_string(ink + 1);
  return layer_of(tracing.inks[ink], tracing.inks.size() == 1 ? "ink" : "ink-" + number,
                  number + " " + color_text(color),
                  tracing.pen_width > 0 ? stroke_with(color, tracing.pen_width) : fill_with(color));
}

std::string document_of(const Tracing& tracing, const Page& page, const std::string& layers) {
  const Size size = tracing.bounds.size();
  return formatted(R"(%s xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="%s" )"
                   R"(height="%s" viewBox="0 0 %d %d" preserveAspectRatio="none">)"
                   "\n<title>%s</title>\n",
                   kOpening, millimetres(size.width, page.resolutions.x).c_str(),
                   millimetres(size.height, page.resolutions.y).c_str(), size.width * kStepsInPixel,
                   size.height * kStepsInPixel, as_xml_text(page.title).c_str()) +
         layers + "</svg>\n";
}

}  // namespace

std::string as_print(const Tracing& tracing, const Page& page) {
  // A red hairline is what lasers take for a cut.
  constexpr Color kCutColor{0xff0000};
  constexpr double kCutInches = 0.001;
  std::string layers;
  if (page.colors.paper_opacity > 0 && !tracing.paper.empty()) {
    layers = layer_of(tracing.paper, "paper", _("Paper"),
                      fill_with(page.colors.paper) + " fill-opacity=\"" +
                          number_text(page.colors.paper_opacity) + '"');
  }
  for (int ink = 0; ink < std::ssize(tracing.inks); ++ink) layers += ink_layer(tracing, page, ink);
  if (!tracing.cut_line.empty()) {
    const double width = kCutInches * page.resolutions.x * kStepsInPixel;
    layers += layer_of(tracing.cut_line, "cut-line", _("Cut line"), stroke_with(kCutColor, width));
  }
  return document_of(tracing, page, layers);
}

std::string as_plate(const Tracing& tracing, const Page& page, int ink) {
  return document_of(tracing, page, ink_layer(tracing, page, ink));
}

std::string as_outlines(const Tracing& tracing, const Paths& paths) {
  const std::string scale = number_text(1.0 / kStepsInPixel);
  const std::string place = formatted("transform=\"translate(%d %d) scale(%s)\"", tracing.bounds.x,
                                      tracing.bounds.y, scale.c_str());
  return std::string(kOpening) + ">\n" + group_of(paths, place) + "</svg>\n";
}

}  // namespace veneer
