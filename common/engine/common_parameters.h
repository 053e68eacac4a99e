// The arguments that every effect has.
#pragma once

#include <array>

#include "engine/settings.h"

namespace veneer {

enum class SourceKind { kLayer, kVisible };
enum class Output { kReplace, kNewLayer, kLive, kUpdate, kLayers };
enum class SoftEdge { kFade, kThin };
enum class BlendMode {
  kNormal,
  kMultiply,
  kScreen,
  kOverlay,
  kSoftLight,
  kHardLight,
  kLuminance,
  kColor
};

inline constexpr std::array<Choice, 2> kSourceChoices{{
    {"layer", N_("This layer")},
    {"visible", N_("Everything visible")},
}};

inline constexpr std::array<Choice, 5> kOutputChoices{{
    {"replace", N_("Replace pixels")},
    {"new-layer", N_("New layer")},
    {"live", N_("Live filter")},
    {"update", N_("Change the earlier result")},
    {"layers", N_("Separate layers")},
}};

inline constexpr std::array<Choice, 2> kSoftEdgeChoices{{
    {"fade", N_("Fades")},
    {"thin", N_("Thins out")},
}};

inline constexpr std::array<Choice, 8> kBlendModeChoices{{
    {"normal", N_("Normal")},
    {"multiply", N_("Multiply")},
    {"screen", N_("Screen")},
    {"overlay", N_("Overlay")},
    {"soft-light", N_("Soft light")},
    {"hard-light", N_("Hard light")},
    {"luminance", N_("Luminance")},
    {"color", N_("LCh Color")},
}};

inline constexpr Key<double> kPatternSize{{
    .name = "pattern-size",
    .label = N_("_Pattern size (px)"),
    .help = N_("How large the pattern is, in image pixels for each pixel of the pattern. "
               "0 suits it to the picture; 1 is the published method"),
    .range = {0, 64},
    .slider = {1, 32},
    .digits = 1,
    .section = Section::kMain,
}};

inline constexpr Key<double> kAmount{{
    .name = "amount",
    .label = N_("_Amount"),
    .help = N_("How much of the effect shows. Lower values let the original through"),
    .initial = 1,
    .section = Section::kMain,
    .shapes_pattern = false,
}};

inline constexpr Key<bool> kFrames{{
    .name = "frames",
    .scope = Scope::kOutput,
    .label = N_("Layers are frames of an animation"),
    .help = N_("Apply the effect to every top-level layer, bottom first, and keep it steady from "
               "frame to frame"),
    .kind = Kind::kBoolean,
    .section = Section::kAnimation,
    .occasion = Occasion::kAnimation,
}};

inline bool is_still(const Settings& settings) { return !settings[kFrames]; }
inline bool is_new_still(const Settings& settings);
int offered_output(int choice, const Settings& settings);

inline constexpr Key<SourceKind> kSource{{
    .name = "source",
    .scope = Scope::kOutput,
    .label = N_("So_urce"),
    .help = N_("Make the effect from the layer alone, or from the image as you see it"),
    .kind = Kind::kChoice,
    .choices = kSourceChoices,
    .section = Section::kOutput,
    .occasion = Occasion::kOtherLayers,
    .matters = is_new_still,
}};

inline constexpr Key<Output> kOutput{{
    .name = "output",
    .scope = Scope::kOutput,
    .label = N_("Ou_tput"),
    .help = N_("Change the layer's pixels, add a layer or a filter, change an earlier result, or "
               "add a layer for each part of the picture"),
    .kind = Kind::kChoice,
    .choices = kOutputChoices,
    .section = Section::kOutput,
    .shapes_pattern = false,
    .matters = is_new_still,
    .offered_choice = offered_output,
}};

inline bool is_new_still(const Settings& settings) {
  return is_still(settings) && settings[kOutput] != Output::kUpdate;
}

inline constexpr Key<BlendMode> kBlendMode{{
    .name = "blend-mode",
    .scope = Scope::kOutput,
    .label = N_("Blendin_g"),
    .help = N_("How a new layer or live filter blends with the picture below it"),
    .kind = Kind::kChoice,
    .choices = kBlendModeChoices,
    .section = Section::kOutput,
    .shapes_pattern = false,
    .matters =
        [](const Settings& settings) {
          return settings[kOutput] != Output::kReplace && settings[kOutput] != Output::kUpdate;
        },
}};

inline constexpr Key<SoftEdge> kSoftEdge{{
    .name = "soft-edge",
    .since = Release::k1_3,
    .scope = Scope::kPicture,
    .label = N_("Soft edge"),
    .help = N_("Where the selection is feathered or the layer half clear, the material turns "
               "translucent, or gives out mark by mark"),
    .kind = Kind::kChoice,
    .choices = kSoftEdgeChoices,
    .section = Section::kOutput,
    .occasion = Occasion::kSoftEdge,
}};

bool thins_out(const Settings& settings);

inline constexpr Key<int> kFrameRadius{{
    .name = "frame-radius",
    .scope = Scope::kOutput,
    .label = N_("Steadiness (frames)"),
    .help = N_("How many frames on either side help to calm flicker. 0 treats each frame alone"),
    .kind = Kind::kInteger,
    .initial = 3,
    .range = {0, 10},
    .section = Section::kAnimation,
    .matters = [](const Settings& settings) { return settings[kFrames]; },
}};

inline constexpr Key<bool> kFollowMotion{{
    .name = "follow-motion",
    .since = Release::k1_1,
    .scope = Scope::kOutput,
    .label = N_("Follow motion"),
    .help = N_("Let stripes and stone move with the picture, and keep grains, cloth and foil still "
               "while it moves across them"),
    .kind = Kind::kBoolean,
    .section = Section::kAnimation,
    .matters =
        [](const Settings& settings) { return settings[kFrames] && settings[kFrameRadius] > 0; },
}};

// Every procedure begins with these, in this order. A new one belongs in shared_parameters.
inline constexpr std::array<const Parameter*, 7> kCommonParameters{
    &kPatternSize, &kAmount, &kSource, &kOutput, &kBlendMode, &kFrames, &kFrameRadius};

}  // namespace veneer
