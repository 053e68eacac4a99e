#include "gimp/earlier.h"

#include <iostream>

#include "gimp/seen.h"
#include "messages/text.h"

namespace veneer {
namespace {

// The user may have put layers between them, and results among those.
std::vector<Earlier::Part> parts_held_by(Item result) {
  const bool is_group = gimp_item_is_group(result) != FALSE;
  const std::vector<Item> layers = is_group ? api::children_of(result) : std::vector{result};
  std::vector<Earlier::Part> parts;
  for (auto layer = layers.rbegin(); layer != layers.rend(); ++layer) {
    std::optional<PartRecord> record = read_part_record(*layer);
    // A group that has been merged is one layer, which the effect did not make so.
    if (!is_group && !record) record = PartRecord();
    const auto is_same_part = [&](const Earlier::Part& part) {
      return part.record.index == record->index;
    };
    if (record && !(is_group && has_record(*layer)) &&
        std::none_of(parts.begin(), parts.end(), is_same_part))
      parts.push_back({*layer, *record});
  }
  return parts;
}

std::optional<Earlier> made_as_layers(Item layer, Document image, const Effect& effect) {
  const Item parent = gimp_item_get_parent(layer);
  const Item result =
      parent.exists() && !has_record(layer) && read_part_record(layer) ? parent : layer;
  std::optional<Record> record = read_record(result, effect);
  if (!record) return std::nullopt;
  record->settings.set(kFrames, 0)
      .set(kOutput, gimp_item_is_group(result) != FALSE ? Output::kLayers : Output::kNewLayer);
  return Earlier{result, find_source(*record, result, image), *record, std::nullopt,
                 parts_held_by(result)};
}

Earlier require_earlier(const Call& call, const Effect& effect) {
  if (std::optional<Earlier> earlier = find_earlier(call, effect)) return *earlier;
  if (call.drawables.empty() || !exists(call.image)) refuse_empty_call();
  if (call.drawables.size() > 1)
    throw UserError(_("Earlier results are changed one at a time. Pass only one layer."));
  require_in_image(call.drawables[0], call.image);
  throw UserError(formatted(_("\"%s\" is no result of %s, and has no live filter of it. Pass the "
                              "layer or group that it made, or choose another output."),
                            name_of(call.drawables[0]).c_str(), _(effect.title)));
}

// The earlier result's settings, with those that the call gives.
Settings updated(const Call& call, const Settings& arguments, const Mentioned& mentioned) {
  Settings settings = require_earlier(call, arguments.effect()).record.settings;
  for (const Parameter* parameter : arguments.effect().all_parameters()) {
    const bool is_given =
        !arguments.is_default(*parameter) ||
        (mentioned.has_preset && parameter->scope == Scope::kLook) ||
        std::count(mentioned.parameters.begin(), mentioned.parameters.end(), parameter) > 0;
    if (is_given) settings.set(*parameter, arguments.value(*parameter));
  }
  return settings;
}

}  // namespace

const Earlier::Part* Earlier::part(int index) const {
  const auto found = std::find_if(parts.begin(), parts.end(),
                                  [&](const Part& own) { return own.record.index == index; });
  return found != parts.end() ? &*found : nullptr;
}

std::optional<Earlier> find_earlier(const Call& call, const Effect& effect) {
  Item layer = call.first();
  if (call.drawables.size() != 1 || !layer.exists()) return std::nullopt;
  if (gimp_item_is_layer_mask(layer) != FALSE) layer = gimp_layer_from_mask(layer);
  if (gimp_item_is_layer(layer) == FALSE) return std::nullopt;
  if (const std::optional<api::StoredFilter> filter = api::find_live_filter(layer, effect))
    return Earlier{layer, layer, {filter->settings}, filter};
  return made_as_layers(layer, call.image, effect);
}

std::optional<Earlier> readable_earlier(const Call& call, const Effect& effect) {
  try {
    return find_earlier(call, effect);
  } catch (const UserError&) {
    return std::nullopt;
  }
}

std::shared_ptr<const Reopened> reopen(const Call& call, const Effect& effect) {
  const Earlier earlier = require_earlier(call, effect);
  const std::vector<Earlier::Part>& parts = earlier.parts;
  const Item anchor = earlier.source.exists() ? earlier.source
                      : parts.empty()         ? earlier.result
                                              : parts[0].layer;
  const Picture selection =
      earlier.filter ? open_filters_selection(earlier.result, call.image, *earlier.filter)
                     : stored_selection(earlier.result, earlier.record, api::bounds_of(anchor));
  return std::make_shared<Reopened>(Reopened{
      earlier, selection, std::any_of(parts.begin(), parts.end(), [](const Earlier::Part& part) {
        return is_retouched(part.layer, part.record);
      })});
}

Settings settings_of_call(const Call& call, Settings arguments, const std::string& words) {
  std::vector<const Parameter*> given = arguments.effect().all_parameters();
  std::erase_if(given,
                [&](const Parameter* parameter) { return arguments.is_default(*parameter); });
  const Mentioned mentioned = apply_words(arguments, words);
  given.insert(given.end(), mentioned.parameters.begin(), mentioned.parameters.end());
  if (arguments[kOutput] == Output::kUpdate) arguments = updated(call, arguments, mentioned);
  // A message would stop a script at a dialog.
  if (const std::string remark = remark_on_ignored(arguments, given); !remark.empty())
    std::cerr << "veneer: " << remark << '\n';
  return arguments;
}

}  // namespace veneer
