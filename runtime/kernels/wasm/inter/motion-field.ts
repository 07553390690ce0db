// Motion field estimation. The text scales every projected vector for all seven references. This keeps each vector
// with the distance that it spans, and leaves the scaling to the temporal scan, the field's only reader.
import { Cells } from "../../../core/wasm/cells";
import { Grid } from "../../../core/wasm/grid";
import {
  ALTREF2_FRAME,
  ALTREF_FRAME,
  BWDREF_FRAME,
  Div_Mult,
  GOLDEN_FRAME,
  INTRA_FRAME,
  INTRA_ONLY_FRAME,
  KEY_FRAME,
  LAST2_FRAME,
  LAST_FRAME,
  MAX_FRAME_DISTANCE,
  MAX_OFFSET_WIDTH,
  MFMV_STACK_SIZE,
  MotionFieldMvs,
  OrderHints,
  RefFrameType,
  RefMiCols,
  RefMiRows,
  SavedMvs,
  SavedOrderHints,
  SavedRefFrames,
  TOTAL_REFS_PER_FRAME,
  get_relative_dist,
  ref_frame_idx,
  state,
} from "../../../../generated/fast";

/**
 * A word for each 8x8, in the part of MotionFieldMvs that no reference uses. From the top: 13 bits of column and 13 of
 * row, which hold any saved vector, and 6 of distance. A hole is 0.
 * @inline
 */
export function motionField(): Grid<i16> {
  return MotionFieldMvs[INTRA_FRAME];
}

/** @inline */
export function rowOf(motion: i32): i32 {
  return (motion << 13) >> 19;
}

/** @inline */
export function columnOf(motion: i32): i32 {
  return motion >> 19;
}

/** The reciprocal of the distance, with 14 fractional bits. @inline */
export function reciprocalOf(motion: i32): i32 {
  return Div_Mult[motion & 63];
}

/** By reference frame, from NONE: the distance that the source frame's vectors span, or 0 if they are not used. */
const distances = changetype<Cells<u8>>(memory.data(16, 16) + 1);

/** How many 8x8s a component moves by. The limit on a projected vector only affects moves that are refused. @inline */
function cellsMoved(component: i32, scale: i32): i32 {
  const product = component * scale;
  const sign = product >> 31;
  const cells = <i32>((<u32>((product ^ sign) - sign) + (1 << 13)) >> (14 + 6));
  return (cells ^ sign) - sign;
}

function projectRow(frames: usize, mvs: usize, y8: i32, toCurrent: i32): void {
  const w8 = state.MiCols >> 1;
  const top = y8 & ~7;
  const rows = min(8, (state.MiRows >> 1) - top);
  let previous = 0;
  let line: usize = 0;
  let movedX = 0;
  for (let x8 = 0; x8 < w8; x8++) {
    const distance = distances[load<i8>(frames + x8 * 2)];
    if (distance == 0) continue;
    const mv = load<i32>(mvs + x8 * 8);
    const motion = ((mv >> 16) << 19) | ((mv & 0x1fff) << 6) | distance;
    if (motion != previous) {
      previous = motion;
      const scale = toCurrent * reciprocalOf(motion);
      const y = y8 + cellsMoved(rowOf(motion), scale);
      line = <u32>(y - top) < <u32>rows ? motionField().at(y, 0) : 0;
      movedX = cellsMoved(columnOf(motion), scale);
    }
    const x = x8 + movedX;
    const isNear = <u32>(x - (x8 & ~7) + MAX_OFFSET_WIDTH) < <u32>(8 + 2 * MAX_OFFSET_WIDTH);
    if (line != 0 && isNear && <u32>x < <u32>w8) store<i32>(line + x * 4, motion);
  }
}

/** Returns 1 if the frame can be projected. The text's dstSign is applied twice, so has no effect. */
function project(source: i32): i32 {
  const slot = ref_frame_idx[source - LAST_FRAME];
  if (RefMiRows[slot] != state.MiRows || RefMiCols[slot] != state.MiCols) return 0;
  if (RefFrameType[slot] == INTRA_ONLY_FRAME || RefFrameType[slot] == KEY_FRAME) return 0;
  const toCurrent = get_relative_dist(OrderHints[source], state.OrderHint);
  if (abs(toCurrent) > MAX_FRAME_DISTANCE) return 1;
  for (let frame = LAST_FRAME; frame <= ALTREF_FRAME; frame++) {
    const distance = get_relative_dist(OrderHints[source], SavedOrderHints[slot * TOTAL_REFS_PER_FRAME + frame]);
    distances[frame] = distance > 0 && distance <= MAX_FRAME_DISTANCE ? distance : 0;
  }
  for (let y8 = 0; y8 < state.MiRows >> 1; y8++) {
    projectRow(SavedRefFrames[slot].at(2 * y8 + 1, 1), SavedMvs[slot].at(2 * y8 + 1, 2), y8, toCurrent);
  }
  return 1;
}

function projectIfLater(source: i32): i32 {
  return get_relative_dist(OrderHints[source], state.OrderHint) > 0 ? project(source) : 0;
}

export function motion_field_estimation(): void {
  motionField().fill(0);
  const lastAlternative = SavedOrderHints[ref_frame_idx[0] * TOTAL_REFS_PER_FRAME + ALTREF_FRAME];
  if (lastAlternative != OrderHints[GOLDEN_FRAME]) project(LAST_FRAME);
  let room = MFMV_STACK_SIZE - 1;
  room -= projectIfLater(BWDREF_FRAME);
  room -= projectIfLater(ALTREF2_FRAME);
  if (room > 0) room -= projectIfLater(ALTREF_FRAME);
  if (room > 0) project(LAST2_FRAME);
}
