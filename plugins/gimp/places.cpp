#include "gimp/places.h"

#include "gimp/parasites.h"
#include "settings/typed_values.h"

namespace veneer {
namespace {

// One for each argument, so that the effects share those that they have in common.
std::string parasite_for(const Parameter& parameter) {
  return std::string("veneer/place/") + parameter.name;
}

bool may_be_place(const Parameter& parameter) {
  return parameter.scope == Scope::kPlaces || &parameter == &kSpare;
}

}  // namespace

void remember_places(const Call& call, const Settings& settings) {
  const Settings without = without_places(settings);
  for (const Item drawable : call.drawables) {
    for (const Parameter* parameter : settings.effect().all_parameters()) {
      if (!may_be_place(*parameter)) continue;
      const Value& value = settings.value(*parameter);
      write_parasite(drawable, parasite_for(*parameter),
                     value != without.value(*parameter) ? value_text(*parameter, value) : "",
                     Lasting::kUntilClosed);
    }
  }
}

Settings with_places_of(const Call& call, Settings settings) {
  const Item drawable = call.first();
  if (!drawable.exists()) return settings;
  for (const Parameter* parameter : settings.effect().all_parameters()) {
    if (!may_be_place(*parameter)) continue;
    if (const auto text = read_parasite(drawable, parasite_for(*parameter)))
      settings.set(*parameter, parse_value(*parameter, *text));
  }
  return settings;
}

}  // namespace veneer
