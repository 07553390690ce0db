import {
  Block_Height,
  Block_Width,
  INTRA_FRAME,
  MI_SIZE,
  RefFrame,
  generated_compute_prediction,
  predict_inter,
  state,
} from "../../../../generated/fast";

/** Only chroma that is shared with neighbouring blocks needs the text's search of every 4x4 for intra ones. */
export function compute_prediction(): void {
  state.IsInterIntra = 0;
  if (!state.is_inter) return;
  const w = Block_Width[state.MiSize];
  const h = Block_Height[state.MiSize];
  if (RefFrame[1] == INTRA_FRAME || (state.HasChroma && min(w, h) < 8)) {
    generated_compute_prediction();
    return;
  }
  const row = state.MiRow;
  const column = state.MiCol;
  predict_inter(0, column * MI_SIZE, row * MI_SIZE, w, h, row, column);
  if (!state.HasChroma) return;
  const subX = state.subsampling_x;
  const subY = state.subsampling_y;
  for (let plane = 1; plane < 3; plane++) {
    predict_inter(plane, (column >> subX) * MI_SIZE, (row >> subY) * MI_SIZE, w >> subX, h >> subY, row, column);
  }
}
