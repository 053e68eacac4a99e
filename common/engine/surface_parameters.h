// The arguments that make a material of use in three dimensions: tiles, maps and moving light.
#pragma once

#include <array>

#include "engine/settings.h"

namespace veneer {

enum class Seamless { kOff, kAcross, kBoth };
enum class Map { kPicture, kUnlit, kHeight, kNormal, kRoughness, kAll };

// These hold numbers, and no colours.
constexpr bool is_data(Map map) { return map >= Map::kHeight && map != Map::kAll; }

inline constexpr std::array<Choice, 3> kSeamlessChoices{{
    {"off", N_("No")},
    {"across", N_("Left to right")},
    {"both", N_("Both ways")},
}};

inline constexpr std::array<Choice, 6> kMapChoices{{
    {"picture", N_("The picture")},
    {"unlit", N_("Unlit color")},
    {"height", N_("Height")},
    {"normal", N_("Normals")},
    {"roughness", N_("Roughness")},
    {"all", N_("All maps")},
}};

// A shape and a portrait end where they end.
bool covers_layer(const Settings& settings);
bool has_maps(const Settings& settings);
bool can_sweep(const Settings& settings);
int offered_map(int choice, const Settings& settings);

inline constexpr Key<Seamless> kSeamless{{
    .name = "seamless",
    .since = Release::k1_3,
    .scope = Scope::kPicture,
    .label = N_("Seamless"),
    .help = N_("Let the pattern run on from one edge to the opposite one, for a mug, a panorama "
               "or a tile"),
    .kind = Kind::kChoice,
    .choices = kSeamlessChoices,
    .section = Section::kSurface,
    .matters = covers_layer,
    .acts_only_if_it_matters = true,
}};

inline constexpr Key<Map> kMap{{
    .name = "map",
    .since = Release::k1_3,
    .scope = Scope::kPicture,
    .label = N_("Map"),
    .help = N_("Draw the lit picture, or the maps from which a 3D program or a mill makes the "
               "material"),
    .kind = Kind::kChoice,
    .choices = kMapChoices,
    .section = Section::kSurface,
    .shapes_pattern = false,
    .matters = has_maps,
    .acts_only_if_it_matters = true,
    .offered_choice = offered_map,
}};

inline constexpr Key<bool> kCoverClear{{
    .name = "cover-clear",
    .since = Release::k1_3,
    .scope = Scope::kPicture,
    .label = N_("Bare material where the layer is clear"),
    .help = N_("Cover the whole layer. An empty layer becomes a sheet of the material"),
    .kind = Kind::kBoolean,
    .section = Section::kMain,
    .occasion = Occasion::kEmptyLayer,
    .matters = covers_layer,
    .acts_only_if_it_matters = true,
}};

inline constexpr int kUsualSweep = 24;

inline constexpr Key<int> kSweep{{
    .name = "sweep",
    .since = Release::k1_3,
    .scope = Scope::kOutput,
    .label = N_("Moving light"),
    .help = N_("Make a new image of frames in which the light rocks to and fro. In scripts this "
               "is their number, and 0 or 1 gives a still"),
    .kind = Kind::kInteger,
    .range = {0, 120},
    .section = Section::kOutput,
    .shapes_pattern = false,
    .matters = can_sweep,
    .acts_only_if_it_matters = true,
}};

inline constexpr Key<float> kRelief{{
    .name = "depth",
    .since = Release::k1_3,
    .label = N_("Depth"),
    .help = N_("At 1 the shape stands out, at 0 it is flat, and at -1 it is pressed in"),
    .initial = 1,
    .range = {-1, 1},
    .section = Section::kShape,
    .shapes_pattern = false,
}};

inline constexpr std::array<const Parameter*, 5> kSurfaceParameters{&kSeamless, &kMap, &kCoverClear,
                                                                    &kSweep, &kRelief};

// 1 for a still.
inline int sweep_length(const Settings& settings) { return std::max(settings.in_force(kSweep), 1); }

// With the light where that frame of the sweep has it. The first frame is the still.
Settings at_sweep_frame(Settings settings, int frame);
// How long each frame shows: a loop takes about two seconds. GIF counts in tens.
int sweep_milliseconds(const Settings& settings);

}  // namespace veneer
