// Finds a pixel's stitch or tile, in a pattern that begins with the planes of courses.h.
#if defined(VENEER_COURSES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_COURSES_INL_H
#undef VENEER_COURSES_INL_H
#else
#define VENEER_COURSES_INL_H
#endif

#include "engine/shader-inl.h"
#include "portrait/courses.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

struct LaidPiece {
  static constexpr double kNone = -9;

  // See kRankHeight.
  Real height;
  // From -1 to 1 along it and across it.
  Point within;
  // The way that it runs.
  Point way;
  Real radius;
  Real rank;
  Point cell;
};

HWY_INLINE LaidPiece pick(Mask test, const LaidPiece& yes, const LaidPiece& no) {
  return {pick(test, yes.height, no.height), pick(test, yes.within, no.within),
          pick(test, yes.way, no.way),       pick(test, yes.radius, no.radius),
          pick(test, yes.rank, no.rank),     pick(test, yes.cell, no.cell)};
}

HWY_INLINE Point unpacked(const Fragment& fragment, CoursePlane plane, Point cell) {
  const Real packed = fragment.in_cell(plane, cell);
  const Real high = floor(packed * (1 / kPackingBase));
  return {high, packed - high * kPackingBase};
}

HWY_INLINE Point unpacked_offset(const Fragment& fragment, CoursePlane plane, Point cell) {
  return (unpacked(fragment, plane, cell) - Point{kPackedZero, kPackedZero}) * kPackedStep;
}

HWY_INLINE LaidPiece piece_in(const Fragment& fragment, Piece kind, Point cell) {
  const Point width_and_rank = unpacked(fragment, kPieceWidth, cell);
  const Real radius = max(width_and_rank.x * kPackedStep, 1e-3);
  const Real rank = width_and_rank.y * (1 / kPackingBase);
  const Point half = unpacked_offset(fragment, kPieceHalf, cell);
  const Real inverse = 1 / max(length(half), 1e-3);
  const Point turned =
      turned_to(fragment.at - cell - unpacked_offset(fragment, kPieceMiddle, cell), half) * inverse;
  const Point within{turned.x * inverse, turned.y / radius};
  const Real height = kind == Piece::kTile
                          ? 1 - max(abs(within.x), abs(within.y))
                          : 1 - square(within.y) - square(square(within.x)) + kRankHeight * rank;
  return {pick(width_and_rank.x > 0, max(height, LaidPiece::kNone), LaidPiece::kNone),
          within,
          half * inverse,
          radius,
          rank,
          cell};
}

struct TopPiece {
  LaidPiece piece;
  // The height of the next highest.
  Real beneath;
};

// Of those that four cells around the pixel hold.
HWY_INLINE TopPiece top_piece(const Fragment& fragment, Piece kind) {
  const Size size = fragment.row.pattern[kPieceWidth].values.size();
  // A tile's joint needs the neighbour even where that is half a cell away.
  const double reach = kind == Piece::kTile ? 0.9 : 0.5;
  const auto at = [&](int right, int down) HWY_ATTR {
    const Point cell = floor(fragment.at + Point{(2 * right - 1) * reach, (2 * down - 1) * reach});
    return piece_in(fragment, kind,
                    {clamp(cell.x, 0, size.width - 1), clamp(cell.y, 0, size.height - 1)});
  };
  TopPiece top{at(0, 0), LaidPiece::kNone};
  for (int corner = 1; corner < 4; ++corner) {
    const LaidPiece other = at(corner & 1, corner >> 1);
    top.beneath = pick(abs(other.rank - top.piece.rank) > 0,
                       max(top.beneath, min(other.height, top.piece.height)), top.beneath);
    top.piece = pick(other.height > top.piece.height, other, top.piece);
  }
  return top;
}

HWY_INLINE Rgb color_of(const Fragment& fragment, const LaidPiece& piece) {
  const Real bytes = fragment.in_cell(kPieceColor, piece.cell);
  const Real upper = floor(bytes * (1.0 / 256));
  const Real red = floor(upper * (1.0 / 256));
  return Rgb{red, upper - 256 * red, bytes - 256 * upper} * (1.0 / 255);
}

// A piece has one colour, for `share` of it. What is finer than a piece and stands out, such as a
// curl or the gap between two fingers, is worked into it.
HWY_INLINE Rgb worked_color(const Fragment& fragment, const LaidPiece& piece, Rgb photo,
                            Real share) {
  const Rgb own = color_of(fragment, piece);
  return mix(photo, own,
             share * (1 - 0.45 * smoothstep(0.035, 0.14, abs(luma(own) - luma(photo)))));
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
