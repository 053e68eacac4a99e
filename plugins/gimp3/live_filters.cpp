// The part of api.h that is about live filters.
#include <algorithm>

#include "buffers/start_gegl.h"
#include "engine/geometry.h"
#include "gimp/api.h"
#include "gimp/layer_modes.h"
#include "messages/text.h"
#include "settings/properties.h"
#include "system/handles.h"

namespace veneer::api {
namespace {

// Top first.
std::vector<GimpDrawableFilter*> filters_of(Item layer) {
  const Owned<GimpDrawableFilter*> array(gimp_drawable_get_filters(layer));
  std::vector<GimpDrawableFilter*> filters;
  for (auto* filter = array.get(); filter != nullptr && *filter != nullptr; ++filter)
    filters.push_back(*filter);
  return filters;
}

std::string why_the_module_is_missing() {
  if (!inherited_gegl_path().empty()) {
    return formatted(
        _("Live filters need Veneer's GEGL module, and with GEGL_PATH set GIMP looks "
          "for it only in \"%s\". Copy the module there or add its folder to GEGL_PATH, "
          "or choose another output."),
        take_string(g_filename_display_name(inherited_gegl_path().c_str())).c_str());
  }
  const Ref<GFile> program(g_file_new_for_path(gimp_get_progname()));
  const Ref<GFile> unpacked(g_file_resolve_relative_path(program.get(), "../gegl"));
  if (g_file_query_exists(unpacked.get(), nullptr) != FALSE) {
    const Ref<GFile> wanted(
        g_file_new_build_filename(g_get_user_data_dir(), "gegl-0.4", "plug-ins", nullptr));
    return formatted(_("Live filters need Veneer's GEGL module. Copy what is in \"%s\" into \"%s\" "
                       "and restart GIMP, or choose another output."),
                     take_string(g_file_get_parse_name(unpacked.get())).c_str(),
                     take_string(g_file_get_parse_name(wanted.get())).c_str());
  }
  return _(
      "Live filters need Veneer's GEGL module, which is not installed. Install Veneer again and "
      "restart GIMP, or choose another output.");
}

GimpDrawableFilter* new_filter(Item layer, const Effect& effect, const char* name) {
  GimpDrawableFilter* filter =
      gimp_drawable_filter_new(layer, operation_name(effect).c_str(), name);
  if (filter == nullptr) throw UserError(why_the_module_is_missing());
  return filter;
}

GimpDrawableFilter* filter_at(Item layer, const StoredFilter& stored) {
  const auto filters = filters_of(layer);
  return filters.at(filters.size() - 1 - stored.below);
}

GObject* config_of(GimpDrawableFilter* filter) {
  return G_OBJECT(gimp_drawable_filter_get_config(filter));
}

// `fallback` stands for a property that an older module lacks.
template <class T>
T property_of(GimpDrawableFilter* filter, const char* name, T fallback) {
  GObject* config = config_of(filter);
  if (g_object_class_find_property(G_OBJECT_GET_CLASS(config), name) != nullptr)
    g_object_get(config, name, &fallback, nullptr);
  return fallback;
}

// Normal would lay the layer over itself, and so thicken its soft edges.
GimpLayerMode filter_mode(BlendMode mode) {
  return mode == BlendMode::kNormal ? GIMP_LAYER_MODE_REPLACE : layer_mode(mode);
}

void configure(GimpDrawableFilter* filter, const Settings& settings, gboolean has_layer_precision) {
  GObject* config = config_of(filter);
  write_properties(settings, config);
  g_object_set(config, kLayerPrecision, has_layer_precision, kSizeFactorProperty, 1.0, nullptr);
  if (g_object_class_find_property(G_OBJECT_GET_CLASS(config), kResolutionProperty) != nullptr)
    g_object_set(config, kResolutionProperty, settings.resolution(), nullptr);
}

// GIMP resets a filter's mode and opacity unless they are set again.
void configure_as(GimpDrawableFilter* old, const StoredFilter& stored, const Settings& settings,
                  GimpDrawableFilter* filter) {
  const bool keeps_mode = settings[kBlendMode] == stored.settings[kBlendMode];
  gimp_drawable_filter_set_blend_mode(filter, keeps_mode ? gimp_drawable_filter_get_blend_mode(old)
                                                         : filter_mode(settings[kBlendMode]));
  gimp_drawable_filter_set_opacity(filter, gimp_drawable_filter_get_opacity(old));
  configure(filter, settings, property_of<gboolean>(old, kLayerPrecision, FALSE));
}

// XCF stores numbers as floats. This gives back those that were typed, so that presets match again.
void round_numbers(Settings& settings) {
  for (const Parameter* parameter : settings.effect().all_parameters()) {
    if (parameter->kind != Kind::kReal) continue;
    std::array<char, G_ASCII_DTOSTR_BUF_SIZE> digits{};
    const double number = settings.get(*parameter);
    const double rounded =
        g_ascii_strtod(g_ascii_formatd(digits.data(), digits.size(), "%.6g", number), nullptr);
    if (static_cast<float>(rounded) == static_cast<float>(number))
      settings.set(*parameter, rounded);
  }
}

Settings settings_of(GimpDrawableFilter* filter, const Effect& effect, Size layer) {
  Settings settings(effect);
  read_properties(config_of(filter), settings);
  round_numbers(settings);
  settings.set(kOutput, Output::kLive)
      .set(kBlendMode, blend_mode_of(gimp_drawable_filter_get_blend_mode(filter)))
      .set_resolution(property_of(filter, kResolutionProperty, kUsualResolution));
  return resized_by(property_of(filter, kSizeFactorProperty, 1.0), settings, layer);
}

}  // namespace

bool has_live_filters(Item layer) {
  const auto filters = filters_of(layer);
  return std::any_of(filters.begin(), filters.end(), gimp_drawable_filter_get_visible);
}

void show_filters_as(Item original, Item copy) {
  const auto models = original.exists() ? filters_of(original) : std::vector<GimpDrawableFilter*>();
  // From the bottom, since a duplicate leaves out a filter that a tool is trying out on top.
  const auto filters = filters_of(copy);
  auto model = models.rbegin();
  for (auto filter = filters.rbegin(); filter != filters.rend(); ++filter) {
    gimp_drawable_filter_set_visible(
        *filter, model != models.rend() ? gimp_drawable_filter_get_visible(*model++) : FALSE);
  }
  // Otherwise the groups around it keep tiles from before.
  if (!filters.empty()) gimp_drawable_update(copy, 0, 0, -1, -1);
}

void require_live_filter(Item layer, const Effect& effect) {
  gimp_drawable_filter_delete(new_filter(layer, effect, ""));
}

void append_live_filter(Item layer, const Settings& settings) {
  GimpDrawableFilter* filter = new_filter(layer, settings.effect(), _(settings.effect().title));
  configure(filter, settings, TRUE);
  gimp_drawable_filter_set_blend_mode(filter, filter_mode(settings[kBlendMode]));
  gimp_drawable_append_filter(layer, filter);
}

std::optional<StoredFilter> find_live_filter(Item layer, const Effect& effect) {
  const auto filters = filters_of(layer);
  const auto own = std::find_if(filters.begin(), filters.end(), [&](GimpDrawableFilter* filter) {
    return take_string(gimp_drawable_filter_get_operation_name(filter)) == operation_name(effect);
  });
  if (own == filters.end()) return std::nullopt;
  return StoredFilter{settings_of(*own, effect, bounds_of(layer).size()),
                      static_cast<int>(filters.end() - own) - 1, own == filters.begin(),
                      property_of<gboolean>(*own, kHasSelectionProperty, TRUE) != FALSE};
}

void replace_live_filter(Item layer, const StoredFilter& filter, const Settings& settings) {
  GimpDrawableFilter* old = filter_at(layer, filter);
  GimpDrawableFilter* fresh =
      new_filter(layer, settings.effect(), take_string(gimp_drawable_filter_get_name(old)).c_str());
  configure_as(old, filter, settings, fresh);
  const gboolean is_shown = gimp_drawable_filter_get_visible(old);
  gimp_drawable_filter_delete(old);
  gimp_drawable_append_filter(layer, fresh);
  gimp_drawable_filter_set_visible(fresh, is_shown);
}

void change_live_filter(Item layer, const StoredFilter& filter, const Settings& settings) {
  GimpDrawableFilter* own = filter_at(layer, filter);
  configure_as(own, filter, settings, own);
  gimp_drawable_filter_update(own);
}

void hide_filters_from(Item copy, const StoredFilter& filter) {
  const auto filters = filters_of(copy);
  for (auto above = filters.rbegin() + filter.below; above < filters.rend(); ++above)
    gimp_drawable_filter_set_visible(*above, FALSE);
  gimp_drawable_update(copy, 0, 0, -1, -1);
}

void erase_with_filter(Item copy, const StoredFilter& filter) {
  show_filters_as(Item(), copy);
  GimpDrawableFilter* own = filter_at(copy, filter);
  gimp_drawable_filter_set_visible(own, TRUE);
  g_object_set(config_of(own), kAmount.name, 0.0, nullptr);
  gimp_drawable_filter_set_blend_mode(own, GIMP_LAYER_MODE_ERASE);
  gimp_drawable_filter_set_opacity(own, 1);
  gimp_drawable_filter_update(own);
  gimp_drawable_update(copy, 0, 0, -1, -1);
}

}  // namespace veneer::api
