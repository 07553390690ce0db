// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Abs } from "./4-07-mathematical-functions";
import { get_relative_dist } from "./5-09-frame-header-obu-syntax";
import { INTRA_FRAME, LAST_FRAME, NONE, REFMVS_LIMIT } from "./constants";
import { MfMvs, MfRefFrames, Mvs, RefFrames, RefOrderHint, ref_frame_idx, state } from "./state";

/**
 * 7.19. Motion field motion vector storage process
 * https://aomediacodec.github.io/av1-spec/#motion-field-motion-vector-storage-process
 */
export function motion_field_motion_vector_storage_process(): void {
  for (let row: i32 = 0; row < state.MiRows; row++) {
    for (let col: i32 = 0; col < state.MiCols; col++) {
      MfRefFrames.set(row, col, NONE);
      MfMvs.set(row, col * 2, 0);
      MfMvs.set(row, col * 2 + 1, 0);
      for (let list: i32 = 0; list < 2; list++) {
        const r: i32 = RefFrames.get(row, col * 2 + list);
        if (r > INTRA_FRAME) {
          const refIdx: i32 = ref_frame_idx[r - LAST_FRAME];
          const dist: i32 = get_relative_dist(RefOrderHint[refIdx], state.OrderHint);
          if (dist < 0) {
            const mvRow: i32 = Mvs.get(row, col * 4 + list * 2);
            const mvCol: i32 = Mvs.get(row, col * 4 + list * 2 + 1);
            if (Abs(mvRow) <= REFMVS_LIMIT && Abs(mvCol) <= REFMVS_LIMIT) {
              MfRefFrames.set(row, col, r);
              MfMvs.set(row, col * 2, mvRow);
              MfMvs.set(row, col * 2 + 1, mvCol);
            }
          }
        }
      }
    }
  }
}
