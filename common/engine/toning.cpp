#include "engine/toning.h"

namespace veneer {
namespace {

enum class Exposed { kBlack, kWhite, kLift };

}  // namespace

ToneMap tones_for(const FloatPlane& luma, float clarity, const Job& job) {
  Exposure exposure = exposure_of(luma);
  if (Wake* wake = job.wake) {
    exposure = {wake->ease(Exposed::kBlack, exposure.black),
                wake->ease(Exposed::kWhite, exposure.white),
                wake->ease(Exposed::kLift, exposure.lift)};
  }
  return map_tones(luma, exposure, clarity);
}

}  // namespace veneer
