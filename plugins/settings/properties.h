// Settings as the properties of a GObject: a procedure's configuration, a filter's, or an
// operation.
#pragma once

#include <glib-object.h>

#include "engine/settings.h"

namespace veneer {

// A live filter's property. The filters below hand on floats, in which a faint shadow reaches
// pixels that are empty in the layer's own precision. With this on they are rounded first, as they
// are for the preview and a painted result. Filters that were saved without it keep their pixels.
inline constexpr const char* kLayerPrecision = "layer-precision";

// A live filter's property that multiplies its pattern size.
inline constexpr const char* kSizeFactorProperty = "size-factor";

// A live filter's property that only tells whether it was made with a selection. GIMP has no call
// for that.
inline constexpr const char* kHasSelectionProperty = "has-selection";

// A live filter's property, since an operation cannot ask the image: see Settings::resolution.
inline constexpr const char* kResolutionProperty = "resolution";

// A choice is a string or an enumeration, and a colour a string or a GeglColor, whichever the
// property holds.
Value read_value(const Parameter& parameter, const GValue* value);
void write_value(const Parameter& parameter, const Value& given, GValue* value);

// Parameters that the object has no property for are passed over.
void read_properties(GObject* object, Settings& settings);
void write_properties(const Settings& settings, GObject* object);

}  // namespace veneer
