// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Cells } from "../../runtime/core/wasm/index";
import { get_relative_dist } from "./5-09-frame-header-obu-syntax";
import {
  ALTREF2_FRAME,
  ALTREF_FRAME,
  BWDREF_FRAME,
  GOLDEN_FRAME,
  LAST_FRAME,
  NUM_REF_FRAMES,
  REFS_PER_FRAME,
} from "./constants";
import {
  RefOrderHint,
  Ref_Frame_List,
  ref_frame_idx,
  set_frame_refs_shiftedOrderHints,
  set_frame_refs_usedFrame,
  state,
} from "./state";

/**
 * 7.8. Set frame refs process
 * https://aomediacodec.github.io/av1-spec/#set-frame-refs-process
 */
export function set_frame_refs(): void {
  const usedFrame = set_frame_refs_usedFrame;
  const shiftedOrderHints = set_frame_refs_shiftedOrderHints;
  let earliestOrderHint: i32 = 0;
  ref_frame_idx.fill(-1, 0, REFS_PER_FRAME);
  ref_frame_idx[LAST_FRAME - LAST_FRAME] = state.last_frame_idx;
  ref_frame_idx[GOLDEN_FRAME - LAST_FRAME] = state.gold_frame_idx;
  usedFrame.fill(0, 0, NUM_REF_FRAMES);
  usedFrame[state.last_frame_idx] = 1;
  usedFrame[state.gold_frame_idx] = 1;
  const curFrameHint: i32 = 1 << (state.OrderHintBits - 1);
  for (let i: i32 = 0; i < NUM_REF_FRAMES; i++) {
    shiftedOrderHints[i] = curFrameHint + get_relative_dist(RefOrderHint[i], state.OrderHint);
  }
  const lastOrderHint: i32 = shiftedOrderHints[state.last_frame_idx];
  const goldOrderHint: i32 = shiftedOrderHints[state.gold_frame_idx];
  let ref: i32 = find_latest_backward(shiftedOrderHints, usedFrame, curFrameHint);
  if (ref >= 0) {
    ref_frame_idx[ALTREF_FRAME - LAST_FRAME] = ref;
    usedFrame[ref] = 1;
  }
  ref = find_earliest_backward(shiftedOrderHints, usedFrame, curFrameHint);
  if (ref >= 0) {
    ref_frame_idx[BWDREF_FRAME - LAST_FRAME] = ref;
    usedFrame[ref] = 1;
  }
  ref = find_earliest_backward(shiftedOrderHints, usedFrame, curFrameHint);
  if (ref >= 0) {
    ref_frame_idx[ALTREF2_FRAME - LAST_FRAME] = ref;
    usedFrame[ref] = 1;
  }
  for (let i: i32 = 0; i < REFS_PER_FRAME - 2; i++) {
    const refFrame: i32 = Ref_Frame_List[i];
    if (ref_frame_idx[refFrame - LAST_FRAME] < 0) {
      ref = find_latest_forward(shiftedOrderHints, usedFrame, curFrameHint);
      if (ref >= 0) {
        ref_frame_idx[refFrame - LAST_FRAME] = ref;
        usedFrame[ref] = 1;
      }
    }
  }
  ref = -1;
  for (let i: i32 = 0; i < NUM_REF_FRAMES; i++) {
    const hint: i32 = shiftedOrderHints[i];
    if (ref < 0 || hint < earliestOrderHint) {
      ref = i;
      earliestOrderHint = hint;
    }
  }
  for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {
    if (ref_frame_idx[i] < 0) {
      ref_frame_idx[i] = ref;
    }
  }
}

/**
 * 7.8. Set frame refs process
 * https://aomediacodec.github.io/av1-spec/#set-frame-refs-process
 */
export function find_latest_backward(shiftedOrderHints: Cells<i32>, usedFrame: Cells<i32>, curFrameHint: i32): i32 {
  let latestOrderHint: i32 = 0;
  let ref: i32 = -1;
  for (let i: i32 = 0; i < NUM_REF_FRAMES; i++) {
    const hint: i32 = shiftedOrderHints[i];
    if (usedFrame[i] === 0 && hint >= curFrameHint && (ref < 0 || hint >= latestOrderHint)) {
      ref = i;
      latestOrderHint = hint;
    }
  }
  return ref;
}

/**
 * 7.8. Set frame refs process
 * https://aomediacodec.github.io/av1-spec/#set-frame-refs-process
 */
export function find_earliest_backward(shiftedOrderHints: Cells<i32>, usedFrame: Cells<i32>, curFrameHint: i32): i32 {
  let earliestOrderHint: i32 = 0;
  let ref: i32 = -1;
  for (let i: i32 = 0; i < NUM_REF_FRAMES; i++) {
    const hint: i32 = shiftedOrderHints[i];
    if (usedFrame[i] === 0 && hint >= curFrameHint && (ref < 0 || hint < earliestOrderHint)) {
      ref = i;
      earliestOrderHint = hint;
    }
  }
  return ref;
}

/**
 * 7.8. Set frame refs process
 * https://aomediacodec.github.io/av1-spec/#set-frame-refs-process
 */
export function find_latest_forward(shiftedOrderHints: Cells<i32>, usedFrame: Cells<i32>, curFrameHint: i32): i32 {
  let latestOrderHint: i32 = 0;
  let ref: i32 = -1;
  for (let i: i32 = 0; i < NUM_REF_FRAMES; i++) {
    const hint: i32 = shiftedOrderHints[i];
    if (usedFrame[i] === 0 && hint < curFrameHint && (ref < 0 || hint >= latestOrderHint)) {
      ref = i;
      latestOrderHint = hint;
    }
  }
  return ref;
}
