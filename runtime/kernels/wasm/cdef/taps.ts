// The CDEF filter on the lines of a window. T is i8 for a folded window, and i16 otherwise.
import { Cdef_Directions, Cdef_Pri_Taps, Cdef_Sec_Taps, state } from "../../../../generated/fast";
import { splat16 } from "../filtering/lanes";
import { LINE_BYTES, MARGIN } from "./window";

/** Single or paired, then by direction: the distances in a window to the near and the far tap. */
const tapOffsets = memory.data(2 * 8 * 2 * 4, 16);

export function prepareTaps(): void {
  for (let paired = 0; paired < 2; paired++) {
    for (let tap = 0; tap < 16; tap++) {
      const offset = Cdef_Directions[tap * 2] * LINE_BYTES + Cdef_Directions[tap * 2 + 1] * (2 << paired);
      store<i32>(tapOffsets + (paired * 16 + tap) * 4, offset);
    }
  }
}

/** @inline */
function tapOffset(paired: i32, direction: i32, tap: i32): usize {
  return load<usize>(tapOffsets + paired * 64 + (direction & 7) * 8 + tap * 4);
}

/** @inline */
function dampingShift(strength: i32, damping: i32): i32 {
  return max(0, damping - 31 + clz(strength));
}

/** There is no cheap shift of bytes, so `keep` clears the bits that a 16-bit shift moves between them. @inline */
function constrain<T>(tap: v128, x: v128, strength: v128, shift: i32, keep: v128): v128 {
  if (sizeof<T>() == 1) {
    const above = i8x16.sub_sat_u(tap, x);
    const below = i8x16.sub_sat_u(x, tap);
    const bound = i8x16.sub_sat_u(strength, v128.and(i16x8.shr_u(v128.or(above, below), shift), keep));
    return i8x16.sub(i8x16.min_u(above, bound), i8x16.min_u(below, bound));
  }
  const difference = i16x8.sub(tap, x);
  const bound = i16x8.sub_sat_u(strength, i16x8.shr_u(i16x8.abs(difference), shift));
  return i16x8.max_s(i16x8.min_s(difference, bound), i16x8.neg(bound));
}

/** The constrained differences of the two taps at a distance. @inline */
function pull<T>(at: usize, offset: usize, x: v128, strength: v128, shift: i32, keep: v128): v128 {
  const first = constrain<T>(v128.load(at + offset), x, strength, shift, keep);
  return v128.add<T>(first, constrain<T>(v128.load(at - offset), x, strength, shift, keep));
}

/** A weighted sum does not fit a signed byte, but its positive and its negative terms each fit an unsigned one. @inline */
function gains<T>(near: v128, far: v128, nearWeight: v128, farWeight: v128): v128 {
  if (sizeof<T>() == 1) {
    near = i8x16.max_s(near, i8x16.splat(0));
    far = i8x16.max_s(far, i8x16.splat(0));
  }
  return i16x8.add(i16x8.mul(near, nearWeight), i16x8.mul(far, farWeight));
}

/** @inline */
function losses<T>(near: v128, far: v128, nearWeight: v128, farWeight: v128): v128 {
  return sizeof<T>() == 1 ? gains<T>(i8x16.neg(near), i8x16.neg(far), nearWeight, farWeight) : i8x16.splat(0);
}

/** Adds a sixteenth of the sum, rounded with halves away from zero. @inline */
function correct<T>(x: v128, gain: v128, loss: v128, eights: v128, nibbles: v128): v128 {
  if (sizeof<T>() == 1) {
    const up = v128.and(i16x8.shr_u(i8x16.add(i8x16.sub_sat_u(gain, loss), eights), 4), nibbles);
    const down = v128.and(i16x8.shr_u(i8x16.add(i8x16.sub_sat_u(loss, gain), eights), 4), nibbles);
    return i8x16.sub_sat_u(i8x16.add_sat_u(x, up), down);
  }
  return i16x8.add(x, i16x8.shr_s(i16x8.add(i16x8.add(gain, eights), i16x8.shr_s(gain, 15)), 4));
}

/** @inline */
function larger<T>(a: v128, b: v128): v128 {
  return sizeof<T>() == 1 ? i8x16.max_u(a, b) : i16x8.max_s(a, b);
}

/** @inline */
function smaller<T>(a: v128, b: v128): v128 {
  return sizeof<T>() == 1 ? i8x16.min_u(a, b) : i16x8.min_u(a, b);
}

/** Keeps each result within its taps. With one strength it is so already, since the weights total less than 16. */
function clampToTaps<T>(output: usize, end: usize, at: usize, paired: i32, direction: i32): void {
  for (; output < end; output += 16, at += LINE_BYTES) {
    let lowest = v128.load(at);
    let highest = lowest;
    for (let turn = direction - 2; turn <= direction + 2; turn += 2) {
      const near = tapOffset(paired, turn, 0);
      const far = tapOffset(paired, turn, 1);
      const a = v128.load(at + near);
      const b = v128.load(at - near);
      const c = v128.load(at + far);
      const d = v128.load(at - far);
      lowest = smaller<T>(lowest, smaller<T>(smaller<T>(a, b), smaller<T>(c, d)));
      highest = larger<T>(highest, larger<T>(larger<T>(a, b), larger<T>(c, d)));
    }
    v128.store(output, smaller<T>(larger<T>(v128.load(output), lowest), highest));
  }
}

/** At least one strength is not 0. */
export function filterWindow<T>(
  output: usize,
  window: usize,
  lines: i32,
  paired: i32,
  direction: i32,
  primary: i32,
  secondary: i32,
  damping: i32,
): void {
  const start = window + MARGIN * LINE_BYTES + ((2 * MARGIN) << paired);
  const end = output + lines * 16;
  const tapSet = ((primary >> (state.BitDepth - 8)) & 1) * 2;
  const eights = v128.splat<T>(8);
  const nibbles = i8x16.splat(15);
  // With both strengths, the first loop leaves its sums for the second: in the output, and in the space after it.
  if (primary) {
    const strength = v128.splat<T>(<T>primary);
    const shift = dampingShift(primary, damping);
    const keep = splat16((255 >> shift) * 0x101);
    const nearOffset = tapOffset(paired, direction, 0);
    const farOffset = tapOffset(paired, direction, 1);
    const nearWeight = splat16(Cdef_Pri_Taps[tapSet]);
    const farWeight = splat16(Cdef_Pri_Taps[tapSet + 1]);
    let at = start;
    let to = output;
    do {
      const x = v128.load(at);
      const near = pull<T>(at, nearOffset, x, strength, shift, keep);
      const far = pull<T>(at, farOffset, x, strength, shift, keep);
      const gain = gains<T>(near, far, nearWeight, farWeight);
      const loss = losses<T>(near, far, nearWeight, farWeight);
      if (secondary) {
        v128.store(to, gain);
        if (sizeof<T>() == 1) v128.store(to, loss, 64);
      } else {
        v128.store(to, correct<T>(x, gain, loss, eights, nibbles));
      }
      at += LINE_BYTES;
    } while ((to += 16) < end);
    if (!secondary) return;
  }
  const strength = v128.splat<T>(<T>secondary);
  const shift = dampingShift(secondary, damping);
  const keep = splat16((255 >> shift) * 0x101);
  const nearLeft = tapOffset(paired, direction - 2, 0);
  const farLeft = tapOffset(paired, direction - 2, 1);
  const nearRight = tapOffset(paired, direction + 2, 0);
  const farRight = tapOffset(paired, direction + 2, 1);
  const nearWeight = splat16(Cdef_Sec_Taps[tapSet]);
  const farWeight = splat16(Cdef_Sec_Taps[tapSet + 1]);
  let at = start;
  let to = output;
  do {
    const x = v128.load(at);
    const near = v128.add<T>(
      pull<T>(at, nearLeft, x, strength, shift, keep),
      pull<T>(at, nearRight, x, strength, shift, keep),
    );
    const far = v128.add<T>(
      pull<T>(at, farLeft, x, strength, shift, keep),
      pull<T>(at, farRight, x, strength, shift, keep),
    );
    let gain = gains<T>(near, far, nearWeight, farWeight);
    let loss = losses<T>(near, far, nearWeight, farWeight);
    if (primary) {
      gain = i16x8.add(gain, v128.load(to));
      if (sizeof<T>() == 1) loss = i16x8.add(loss, v128.load(to, 64));
    }
    v128.store(to, correct<T>(x, gain, loss, eights, nibbles));
    at += LINE_BYTES;
  } while ((to += 16) < end);
  if (primary) clampToTaps<T>(output, end, start, paired, direction);
}
