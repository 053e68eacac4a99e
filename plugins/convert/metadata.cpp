#include "convert/metadata.h"

#include <array>

#include "convert/tags.h"
#include "system/paths.h"

namespace veneer {
namespace {

Ref<GimpMetadata> read_metadata(const fs::path& path) {
  const Ref<GFile> file(g_file_new_for_path(to_name(path).c_str()));
  return Ref<GimpMetadata>(gimp_metadata_load_from_file(file.get(), nullptr));
}

// Only tags that a person would miss count, not those that describe the file.
MetadataKinds kinds_in(GimpMetadata* metadata) {
  constexpr std::array<std::pair<const char*, const char*>, 14> kTelling{{
      {"Exif.Photo.DateTime", "Exif"},
      {"Exif.Photo.ExposureTime", "Exif"},
      {"Exif.GPSInfo.GPSLatitude", "Exif"},
      {"Exif.Image.Make", "Exif"},
      {"Exif.Image.Model", "Exif"},
      {"Exif.Image.Artist", "Exif"},
      {"Exif.Image.Copyright", "Exif"},
      {"Xmp.dc.creator", "XMP"},
      {"Xmp.dc.description", "XMP"},
      {"Xmp.dc.rights", "XMP"},
      {"Xmp.dc.subject", "XMP"},
      {"Xmp.dc.title", "XMP"},
      {"Xmp.xmp.Rating", "XMP"},
      {"Iptc.Application2.", "IPTC"},
  }};
  MetadataKinds kinds;
  for (const std::string& tag : tags::names_in(metadata)) {
    for (const auto& [start, kind] : kTelling) {
      if (tag.starts_with(start)) kinds.insert(kind);
    }
  }
  return kinds;
}

// XMP has copies of Exif's tags, the position among them.
bool is_allowed(const std::string& tag) {
  const bool is_exif = tag.starts_with("Exif.") || tag.starts_with("Xmp.exif");
  return (!is_exif || gimp_export_exif() != FALSE) &&
         (!tag.starts_with("Xmp.") || gimp_export_xmp() != FALSE) &&
         (!tag.starts_with("Iptc.") || gimp_export_iptc() != FALSE);
}

// The loaders of HEIF and JPEG XL overwrite Exif's times by those of XMP, moved to this computer's
// time zone. XMP still has them as the camera's clock showed them.
void restore_times(GimpMetadata* metadata) {
  for (const auto& [xmp, exif] :
       {std::pair{"Xmp.photoshop.DateCreated", "Exif.Photo.DateTimeOriginal"},
        std::pair{"Xmp.exif.DateTimeOriginal", "Exif.Photo.DateTimeOriginal"},
        std::pair{"Xmp.xmp.CreateDate", "Exif.Photo.DateTimeDigitized"},
        std::pair{"Xmp.exif.DateTimeDigitized", "Exif.Photo.DateTimeDigitized"}}) {
    std::string time = tags::value_of(metadata, xmp).substr(0, 19);
    if (time.size() < 19 || time[16] != ':') continue;
    time[4] = time[7] = ':';
    time[10] = ' ';
    tags::set(metadata, exif, time);
  }
}

}  // namespace

MetadataKinds prepare_metadata(Document image, const Header& source) {
  const Ref<GimpMetadata> owned(gimp_image_get_metadata(image));
  if (!owned) return {};
  GimpMetadata* metadata = owned.get();
  if (source.has_xmp) restore_times(metadata);
  // GIMP writes the image's comment over the caption.
  if (!tags::value_of(metadata, "Exif.Image.ImageDescription").empty())
    gimp_image_detach_parasite(image, "gimp-comment");
  for (const std::string& tag : tags::names_in(metadata)) {
    if (!is_allowed(tag)) tags::clear(metadata, tag.c_str());
  }
  gimp_image_set_metadata(image, owned.get());
  MetadataKinds kinds = kinds_in(metadata);
  // The loaders of HEIF and JPEG XL make up IPTC from the XMP.
  if (source.has_xmp) kinds.erase("IPTC");
  return kinds;
}

MetadataKinds metadata_in(const fs::path& path, const Header& header) {
  const Ref<GimpMetadata> metadata = read_metadata(path);
  MetadataKinds kinds = metadata ? kinds_in(metadata.get()) : MetadataKinds();
  if (header.has_exif) kinds.insert("Exif");
  if (header.has_xmp) kinds.insert("XMP");
  return kinds;
}

// The image's own copy of the metadata already has GIMP's default in its place.
void take_exif_resolution(Document image, const fs::path& path) {
  const Ref<GimpMetadata> metadata = read_metadata(path);
  double across = 0;
  double down = 0;
  // The unit 1 is none.
  if (metadata && tags::value_of(metadata.get(), "Exif.Image.ResolutionUnit") != "1" &&
      gimp_metadata_get_resolution(metadata.get(), &across, &down, nullptr) != FALSE)
    gimp_image_set_resolution(image, across, down);
}

}  // namespace veneer
