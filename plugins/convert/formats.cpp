#include "convert/formats.h"

#include <algorithm>
#include <set>

#include "settings/settings_text.h"

namespace veneer {

const std::vector<Format>& all_formats() {
  using F = Format;
  static const std::vector<Format> formats{
      {{"jpg", "jpeg", "jfif", "jpe"}, 8, F::kProfile | F::kLossy},
      {{"png"}, 16, F::kAlpha | F::kProfile},
      {{"tif", "tiff"}, 64, F::kAlpha | F::kProfile | F::kPages},
      {{"webp"}, 8, F::kAlpha | F::kProfile | F::kFrames | F::kLossy},
      {{"heic", "heif", "hif"}, 12, F::kAlpha | F::kProfile | F::kLossy},
      {{"avif"}, 12, F::kAlpha | F::kProfile | F::kLossy},
      {{"jxl"}, 16, F::kAlpha | F::kProfile | F::kLossy},
      {{"gif"}, 8, F::kAlpha | F::kFrames},
      {{"xcf"}, 64, F::kAlpha | F::kProfile | F::kPages | F::kFrames},
      {{"psd"}, 16, F::kAlpha | F::kProfile},
      {{"exr"}, 32, F::kAlpha},
      {{"bmp"}, 8, F::kAlpha},
      {{"tga"}, 8, F::kAlpha},
      {{"pnm"}, 16, 0},
      {{"ppm"}, 16, 0},
      {{"pgm"}, 16, 0},
      {{"svg"}, 1, F::kAlpha | F::kVector},
      {{"mp4", "m4v"}, 8, F::kVideo},
      {{"mov"}, 8, F::kVideo},
      {{"mkv"}, 8, F::kVideo},
      {{"webm"}, 8, F::kVideo},
  };
  return formats;
}

const Format* find_format(std::string_view extension) {
  for (const Format& format : all_formats()) {
    if (std::count(format.extensions.begin(), format.extensions.end(), extension) > 0)
      return &format;
  }
  return nullptr;
}

const Format* find_input_format(std::string_view extension) {
  const Format* format = find_format(extension);
  return format != nullptr && !format->has(Format::kVector) ? format : nullptr;
}

bool is_foreign_format(std::string_view extension) {
  static const std::set<std::string_view> foreign{
      // Pictures
      "apng", "avifs", "cur", "dcm", "dds", "dib", "dpx", "fits", "hdr", "heics", "icns", "ico",
      "j2c", "j2k", "jp2", "jpf", "jpx", "jxr", "kra", "mng", "mpo", "ora", "pam", "pbm", "pcx",
      "pfm", "pict", "psb", "qoi", "ras", "sgi", "wbmp", "xbm", "xpm", "xwd",
      // Drawings and pages
      "ai", "cdr", "djvu", "dxf", "emf", "eps", "hpgl", "pdf", "ps", "svgz", "wmf",
      // For embroidery machines, cutters, mills and 3D programs
      "3mf", "dst", "dwg", "emb", "exp", "fbx", "gcode", "glb", "gltf", "hus", "jef", "lbrn",
      "lbrn2", "nc", "ngc", "obj", "pec", "pes", "plt", "stl", "studio3", "vip", "vp3", "xxx",
      // Cameras' own
      "3fr", "arw", "cr2", "cr3", "crw", "dng", "iiq", "nef", "nrw", "orf", "pef", "raf", "raw",
      "rw2", "srw", "x3f",
      // Videos
      "3g2", "3gp", "asf", "avi", "dv", "flv", "h264", "h265", "hevc", "m2ts", "m2v", "mjpeg",
      "mpeg", "mpg", "mts", "mxf", "ogv", "qt", "ts", "vob", "wmv", "y4m"};
  return foreign.contains(extension);
}

const Format& format_for_companions(const Format& result) {
  return result.is("tif") ? result : *find_format("png");
}

std::string format_names() { return list_names(all_formats(), &Format::name); }

}  // namespace veneer
