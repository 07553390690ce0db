// Keeps each 8x8's motion vector for later frames to project.
import {
  ALTREF_FRAME,
  LAST_FRAME,
  MfMvs,
  MfRefFrames,
  Mvs,
  NONE,
  REFMVS_LIMIT,
  RefFrames,
  RefOrderHint,
  get_relative_dist,
  ref_frame_idx,
  state,
} from "../../../../generated/fast";

/** A byte for each reference frame: all ones if it is earlier than the current frame. */
const earlierFrames: usize = memory.data(16, 16);

/** The vectors of one list at the odd columns of eight. @inline */
function oddVectors(mvs: usize, list: i32): v128 {
  const a = v128.shuffle<i32>(v128.load(mvs), v128.load(mvs, 16), 2, 6, 3, 7);
  const b = v128.shuffle<i32>(v128.load(mvs, 32), v128.load(mvs, 48), 2, 6, 3, 7);
  return list ? v128.shuffle<i64>(a, b, 1, 3) : v128.shuffle<i64>(a, b, 0, 2);
}

/** All ones in each lane whose reference, in the top byte of `earlier`, is earlier and whose vector is short. @inline */
function isKept(earlier: v128, vectors: v128, limit: v128): v128 {
  const excess = i16x8.sub_sat_u(i16x8.abs(vectors), limit);
  return v128.and(i32x4.shr_s(earlier, 31), i32x4.eq(excess, i32x4.splat(0)));
}

/** Stores odd rows and columns only. Nothing reads the others. */
export function motion_field_motion_vector_storage_process(): void {
  for (let frame = LAST_FRAME; frame <= ALTREF_FRAME; frame++) {
    const isEarlier =
      !state.FrameIsIntra && get_relative_dist(RefOrderHint[ref_frame_idx[frame - LAST_FRAME]], state.OrderHint) < 0;
    store<i8>(earlierFrames + frame, isEarlier ? -1 : 0);
  }
  const earlierTable = v128.load(earlierFrames);
  const limit = i16x8.splat(<i16>REFMVS_LIMIT);
  const none = i32x4.splat(NONE);
  const columns = state.MiCols;
  for (let row = 1; row < state.MiRows; row += 2) {
    let from = RefFrames.at(row, 0);
    let mvs = Mvs.at(row, 0);
    let toFrames = MfRefFrames.at(row, 0);
    let toMvs = MfMvs.at(row, 0);
    for (let column = 0; column < columns; column += 8, from += 16, mvs += 64, toFrames += 8, toMvs += 32) {
      // A 32-bit lane holds two columns, with the odd one's references in its top two bytes.
      const frames = v128.load(from);
      const earlier = i8x16.swizzle(earlierTable, frames);
      const first = oddVectors(mvs, 0);
      const second = oddVectors(mvs, 1);
      const keepsFirst = isKept(i32x4.shl(earlier, 8), first, limit);
      const keepsSecond = isKept(earlier, second, limit);
      const firstFrame = v128.bitselect(i32x4.shl(frames, 8), none, keepsFirst);
      const frame = i32x4.shr_s(v128.bitselect(frames, firstFrame, keepsSecond), 16);
      const vectors = v128.bitselect(second, v128.and(first, keepsFirst), keepsSecond);
      v128.store64_lane(toFrames, i16x8.narrow_i32x4_s(frame, frame), 0);
      v128.store(toMvs, v128.shuffle<i32>(vectors, vectors, 0, 0, 1, 1));
      v128.store(toMvs, v128.shuffle<i32>(vectors, vectors, 2, 2, 3, 3), 16);
    }
  }
}
