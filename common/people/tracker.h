// The people of a clip. The networks' answers tremble from frame to frame, and now and then miss a
// face, so each frame starts from the one before.
#pragma once

#include "people/people.h"

namespace veneer {

class PeopleTracker {
 public:
  explicit PeopleTracker(FaceHint hint) : hint_(hint) {}

  // Takes the frames in order, as find_people does. The first of a scene gets a still's answer.
  std::shared_ptr<const People> next(const Layer& picture, bool starts_scene);

 private:
  struct Track {
    Face face;
    int frames_lost = 0;
  };

  void follow_faces(const PhotoPyramid& pyramid, const FloatPlane& changes);
  void add_new_faces(const PhotoPyramid& pyramid);

  FaceHint hint_;
  std::vector<Track> tracks_;
  std::shared_ptr<const People> last_;
  // At the outline's size: the picture as each place was when its outline was last renewed.
  FloatPlane seen_;
  int frame_ = 0;
};

}  // namespace veneer
