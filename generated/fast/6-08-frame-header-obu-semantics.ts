// Written by `av1spec generate` from the AV1 specification. Do not edit.

import {
  clearLastEntries,
  conceals_missing_references,
  copyCells,
  fatalViolation,
} from "../../runtime/core/wasm/index";
import { load_loop_filter_params, load_segmentation_params } from "./7-21-reference-frame-loading-process";
import { f } from "./8-01-parsing-process-for-f-n";
import { make_grey_reference } from "./c-05-decoder-consequences-of-processable-frames";
import {
  ALTREF2_FRAME,
  ALTREF_FRAME,
  BWDREF_FRAME,
  FRAME_LF_COUNT,
  GOLDEN_FRAME,
  INTRA_FRAME,
  LAST2_FRAME,
  LAST3_FRAME,
  LAST_FRAME,
  MAX_SEGMENTS,
  MV_CONTEXTS,
  REFS_PER_FRAME,
  SEG_LVL_MAX,
  WARPEDMODEL_PREC_BITS,
} from "./constants";
import {
  AngleDeltaCdf,
  CflAlphaCdf,
  CflSignCdf,
  CoeffBaseCdf,
  CoeffBaseEobCdf,
  CoeffBrCdf,
  CompBwdRefCdf,
  CompGroupIdxCdf,
  CompModeCdf,
  CompRefCdf,
  CompRefTypeCdf,
  CompoundIdxCdf,
  CompoundModeCdf,
  CompoundTypeCdf,
  DcSignCdf,
  Default_Angle_Delta_Cdf,
  Default_Cfl_Alpha_Cdf,
  Default_Cfl_Sign_Cdf,
  Default_Coeff_Base_Cdf,
  Default_Coeff_Base_Eob_Cdf,
  Default_Coeff_Br_Cdf,
  Default_Comp_Bwd_Ref_Cdf,
  Default_Comp_Group_Idx_Cdf,
  Default_Comp_Mode_Cdf,
  Default_Comp_Ref_Cdf,
  Default_Comp_Ref_Type_Cdf,
  Default_Compound_Idx_Cdf,
  Default_Compound_Mode_Cdf,
  Default_Compound_Type_Cdf,
  Default_Dc_Sign_Cdf,
  Default_Delta_Lf_Cdf,
  Default_Delta_Q_Cdf,
  Default_Drl_Mode_Cdf,
  Default_Eob_Extra_Cdf,
  Default_Eob_Pt_1024_Cdf,
  Default_Eob_Pt_128_Cdf,
  Default_Eob_Pt_16_Cdf,
  Default_Eob_Pt_256_Cdf,
  Default_Eob_Pt_32_Cdf,
  Default_Eob_Pt_512_Cdf,
  Default_Eob_Pt_64_Cdf,
  Default_Filter_Intra_Cdf,
  Default_Filter_Intra_Mode_Cdf,
  Default_Inter_Intra_Cdf,
  Default_Inter_Intra_Mode_Cdf,
  Default_Inter_Tx_Type_Set1_Cdf,
  Default_Inter_Tx_Type_Set2_Cdf,
  Default_Inter_Tx_Type_Set3_Cdf,
  Default_Interp_Filter_Cdf,
  Default_Intra_Tx_Type_Set1_Cdf,
  Default_Intra_Tx_Type_Set2_Cdf,
  Default_Intrabc_Cdf,
  Default_Is_Inter_Cdf,
  Default_Motion_Mode_Cdf,
  Default_Mv_Bit_Cdf,
  Default_Mv_Class0_Bit_Cdf,
  Default_Mv_Class0_Fr_Cdf,
  Default_Mv_Class0_Hp_Cdf,
  Default_Mv_Class_Cdf,
  Default_Mv_Fr_Cdf,
  Default_Mv_Hp_Cdf,
  Default_Mv_Joint_Cdf,
  Default_Mv_Sign_Cdf,
  Default_New_Mv_Cdf,
  Default_Palette_Size_2_Uv_Color_Cdf,
  Default_Palette_Size_2_Y_Color_Cdf,
  Default_Palette_Size_3_Uv_Color_Cdf,
  Default_Palette_Size_3_Y_Color_Cdf,
  Default_Palette_Size_4_Uv_Color_Cdf,
  Default_Palette_Size_4_Y_Color_Cdf,
  Default_Palette_Size_5_Uv_Color_Cdf,
  Default_Palette_Size_5_Y_Color_Cdf,
  Default_Palette_Size_6_Uv_Color_Cdf,
  Default_Palette_Size_6_Y_Color_Cdf,
  Default_Palette_Size_7_Uv_Color_Cdf,
  Default_Palette_Size_7_Y_Color_Cdf,
  Default_Palette_Size_8_Uv_Color_Cdf,
  Default_Palette_Size_8_Y_Color_Cdf,
  Default_Palette_Uv_Mode_Cdf,
  Default_Palette_Uv_Size_Cdf,
  Default_Palette_Y_Mode_Cdf,
  Default_Palette_Y_Size_Cdf,
  Default_Partition_W128_Cdf,
  Default_Partition_W16_Cdf,
  Default_Partition_W32_Cdf,
  Default_Partition_W64_Cdf,
  Default_Partition_W8_Cdf,
  Default_Ref_Mv_Cdf,
  Default_Restoration_Type_Cdf,
  Default_Segment_Id_Cdf,
  Default_Segment_Id_Predicted_Cdf,
  Default_Single_Ref_Cdf,
  Default_Skip_Cdf,
  Default_Skip_Mode_Cdf,
  Default_Tx_16x16_Cdf,
  Default_Tx_32x32_Cdf,
  Default_Tx_64x64_Cdf,
  Default_Tx_8x8_Cdf,
  Default_Txb_Skip_Cdf,
  Default_Txfm_Split_Cdf,
  Default_Uni_Comp_Ref_Cdf,
  Default_Use_Obmc_Cdf,
  Default_Use_Sgrproj_Cdf,
  Default_Use_Wiener_Cdf,
  Default_Uv_Mode_Cfl_Allowed_Cdf,
  Default_Uv_Mode_Cfl_Not_Allowed_Cdf,
  Default_Wedge_Index_Cdf,
  Default_Wedge_Inter_Intra_Cdf,
  Default_Y_Mode_Cdf,
  Default_Zero_Mv_Cdf,
  DeltaLFCdf,
  DeltaLFMultiCdf,
  DeltaQCdf,
  DrlModeCdf,
  EobExtraCdf,
  EobPt1024Cdf,
  EobPt128Cdf,
  EobPt16Cdf,
  EobPt256Cdf,
  EobPt32Cdf,
  EobPt512Cdf,
  EobPt64Cdf,
  FeatureData,
  FeatureEnabled,
  FilterIntraCdf,
  FilterIntraModeCdf,
  InterIntraCdf,
  InterIntraModeCdf,
  InterTxTypeSet1Cdf,
  InterTxTypeSet2Cdf,
  InterTxTypeSet3Cdf,
  InterpFilterCdf,
  IntraTxTypeSet1Cdf,
  IntraTxTypeSet2Cdf,
  IntrabcCdf,
  IsInterCdf,
  MotionModeCdf,
  MvBitCdf,
  MvClass0BitCdf,
  MvClass0FrCdf,
  MvClass0HpCdf,
  MvClassCdf,
  MvFrCdf,
  MvHpCdf,
  MvJointCdf,
  MvSignCdf,
  NewMvCdf,
  PaletteSize2UVColorCdf,
  PaletteSize2YColorCdf,
  PaletteSize3UVColorCdf,
  PaletteSize3YColorCdf,
  PaletteSize4UVColorCdf,
  PaletteSize4YColorCdf,
  PaletteSize5UVColorCdf,
  PaletteSize5YColorCdf,
  PaletteSize6UVColorCdf,
  PaletteSize6YColorCdf,
  PaletteSize7UVColorCdf,
  PaletteSize7YColorCdf,
  PaletteSize8UVColorCdf,
  PaletteSize8YColorCdf,
  PaletteUVModeCdf,
  PaletteUVSizeCdf,
  PaletteYModeCdf,
  PaletteYSizeCdf,
  PartitionW128Cdf,
  PartitionW16Cdf,
  PartitionW32Cdf,
  PartitionW64Cdf,
  PartitionW8Cdf,
  PrevGmParams,
  PrevSegmentIds,
  RefBitDepth,
  RefFrameHeight,
  RefFrameId,
  RefMiCols,
  RefMiRows,
  RefMvCdf,
  RefUpscaledWidth,
  RestorationTypeCdf,
  SavedGmParams,
  SavedSegmentIds,
  SegmentIdCdf,
  SegmentIdPredictedCdf,
  SingleRefCdf,
  SkipCdf,
  SkipModeCdf,
  SlotFormat,
  StoredAngleDeltaCdf,
  StoredCflAlphaCdf,
  StoredCflSignCdf,
  StoredCoeffBaseCdf,
  StoredCoeffBaseEobCdf,
  StoredCoeffBrCdf,
  StoredCompBwdRefCdf,
  StoredCompGroupIdxCdf,
  StoredCompModeCdf,
  StoredCompRefCdf,
  StoredCompRefTypeCdf,
  StoredCompoundIdxCdf,
  StoredCompoundModeCdf,
  StoredCompoundTypeCdf,
  StoredDcSignCdf,
  StoredDeltaLFCdf,
  StoredDeltaLFMultiCdf,
  StoredDeltaQCdf,
  StoredDrlModeCdf,
  StoredEobExtraCdf,
  StoredEobPt1024Cdf,
  StoredEobPt128Cdf,
  StoredEobPt16Cdf,
  StoredEobPt256Cdf,
  StoredEobPt32Cdf,
  StoredEobPt512Cdf,
  StoredEobPt64Cdf,
  StoredFilterIntraCdf,
  StoredFilterIntraModeCdf,
  StoredInterIntraCdf,
  StoredInterIntraModeCdf,
  StoredInterTxTypeSet1Cdf,
  StoredInterTxTypeSet2Cdf,
  StoredInterTxTypeSet3Cdf,
  StoredInterpFilterCdf,
  StoredIntraTxTypeSet1Cdf,
  StoredIntraTxTypeSet2Cdf,
  StoredIntrabcCdf,
  StoredIsInterCdf,
  StoredMotionModeCdf,
  StoredMvBitCdf,
  StoredMvClass0BitCdf,
  StoredMvClass0FrCdf,
  StoredMvClass0HpCdf,
  StoredMvClassCdf,
  StoredMvFrCdf,
  StoredMvHpCdf,
  StoredMvJointCdf,
  StoredMvSignCdf,
  StoredNewMvCdf,
  StoredPaletteSize2UVColorCdf,
  StoredPaletteSize2YColorCdf,
  StoredPaletteSize3UVColorCdf,
  StoredPaletteSize3YColorCdf,
  StoredPaletteSize4UVColorCdf,
  StoredPaletteSize4YColorCdf,
  StoredPaletteSize5UVColorCdf,
  StoredPaletteSize5YColorCdf,
  StoredPaletteSize6UVColorCdf,
  StoredPaletteSize6YColorCdf,
  StoredPaletteSize7UVColorCdf,
  StoredPaletteSize7YColorCdf,
  StoredPaletteSize8UVColorCdf,
  StoredPaletteSize8YColorCdf,
  StoredPaletteUVModeCdf,
  StoredPaletteUVSizeCdf,
  StoredPaletteYModeCdf,
  StoredPaletteYSizeCdf,
  StoredPartitionW128Cdf,
  StoredPartitionW16Cdf,
  StoredPartitionW32Cdf,
  StoredPartitionW64Cdf,
  StoredPartitionW8Cdf,
  StoredRefMvCdf,
  StoredRestorationTypeCdf,
  StoredSegmentIdCdf,
  StoredSegmentIdPredictedCdf,
  StoredSingleRefCdf,
  StoredSkipCdf,
  StoredSkipModeCdf,
  StoredTx16x16Cdf,
  StoredTx32x32Cdf,
  StoredTx64x64Cdf,
  StoredTx8x8Cdf,
  StoredTxbSkipCdf,
  StoredTxfmSplitCdf,
  StoredUVModeCflAllowedCdf,
  StoredUVModeCflNotAllowedCdf,
  StoredUniCompRefCdf,
  StoredUseObmcCdf,
  StoredUseSgrprojCdf,
  StoredUseWienerCdf,
  StoredWedgeIndexCdf,
  StoredWedgeInterIntraCdf,
  StoredYModeCdf,
  StoredZeroMvCdf,
  Tx16x16Cdf,
  Tx32x32Cdf,
  Tx64x64Cdf,
  Tx8x8Cdf,
  TxbSkipCdf,
  TxfmSplitCdf,
  UVModeCflAllowedCdf,
  UVModeCflNotAllowedCdf,
  UniCompRefCdf,
  UseObmcCdf,
  UseSgrprojCdf,
  UseWienerCdf,
  WedgeIndexCdf,
  WedgeInterIntraCdf,
  YModeCdf,
  ZeroMvCdf,
  ar_coeffs_cb_plus_128,
  ar_coeffs_cr_plus_128,
  ar_coeffs_y_plus_128,
  loop_filter_mode_deltas,
  loop_filter_ref_deltas,
  point_cb_scaling,
  point_cb_value,
  point_cr_scaling,
  point_cr_value,
  point_y_scaling,
  point_y_value,
  ref_frame_idx,
  state,
  stored_apply_grain,
  stored_ar_coeff_lag,
  stored_ar_coeff_shift_minus_6,
  stored_ar_coeffs_cb_plus_128,
  stored_ar_coeffs_cr_plus_128,
  stored_ar_coeffs_y_plus_128,
  stored_cb_luma_mult,
  stored_cb_mult,
  stored_cb_offset,
  stored_chroma_scaling_from_luma,
  stored_clip_to_restricted_range,
  stored_cr_luma_mult,
  stored_cr_mult,
  stored_cr_offset,
  stored_film_grain_params_ref_idx,
  stored_grain_scale_shift,
  stored_grain_scaling_minus_8,
  stored_grain_seed,
  stored_num_cb_points,
  stored_num_cr_points,
  stored_num_y_points,
  stored_overlap_flag,
  stored_point_cb_scaling,
  stored_point_cb_value,
  stored_point_cr_scaling,
  stored_point_cr_value,
  stored_point_y_scaling,
  stored_point_y_value,
  stored_update_grain,
} from "./state";

/**
 * 6.8.1. General frame header OBU semantics
 * https://aomediacodec.github.io/av1-spec/#general-frame-header-obu-semantics
 */
export function frame_header_copy(): void {
  for (let i: i32 = 0; i < state.FrameHeaderBits; i++) {
    state.frame_header_copy_bit = f(1);
  }
}

/**
 * 6.8.2. Uncompressed header semantics
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-semantics
 */
export function setup_past_independence(): void {
  for (let i: i32 = 0; i < MAX_SEGMENTS; i++) {
    FeatureData.fill(0, i * 8, i * 8 + SEG_LVL_MAX);
    FeatureEnabled.fill(0, i * 8, i * 8 + SEG_LVL_MAX);
  }
  if (0 < state.MiRows) {
    if (0 < state.MiCols) {
      PrevSegmentIds.fillArea(0, 0, 0, state.MiCols, state.MiRows);
    }
  }
  for (let ref: i32 = LAST_FRAME; ref <= ALTREF_FRAME; ref++) {
    for (let i: i32 = 0; i <= 5; i++) {
      PrevGmParams[ref * 6 + i] = i % 3 === 2 ? 1 << WARPEDMODEL_PREC_BITS : 0;
    }
  }
  state.loop_filter_delta_enabled = 1;
  loop_filter_ref_deltas[INTRA_FRAME] = 1;
  loop_filter_ref_deltas[LAST_FRAME] = 0;
  loop_filter_ref_deltas[LAST2_FRAME] = 0;
  loop_filter_ref_deltas[LAST3_FRAME] = 0;
  loop_filter_ref_deltas[BWDREF_FRAME] = 0;
  loop_filter_ref_deltas[GOLDEN_FRAME] = -1;
  loop_filter_ref_deltas[ALTREF_FRAME] = -1;
  loop_filter_ref_deltas[ALTREF2_FRAME] = -1;
  if (0 < 2) {
    loop_filter_mode_deltas.fill(0, 0, 2);
  }
}

/**
 * 6.8.2. Uncompressed header semantics
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-semantics
 */
export function init_non_coeff_cdfs(): void {
  copyCells(YModeCdf, 0, Default_Y_Mode_Cdf, 0, 56);
  copyCells(UVModeCflNotAllowedCdf, 0, Default_Uv_Mode_Cfl_Not_Allowed_Cdf, 0, 182);
  copyCells(UVModeCflAllowedCdf, 0, Default_Uv_Mode_Cfl_Allowed_Cdf, 0, 195);
  copyCells(AngleDeltaCdf, 0, Default_Angle_Delta_Cdf, 0, 64);
  IntrabcCdf[0] = Default_Intrabc_Cdf[0];
  IntrabcCdf[1] = Default_Intrabc_Cdf[1];
  IntrabcCdf[2] = Default_Intrabc_Cdf[2];
  copyCells(PartitionW8Cdf, 0, Default_Partition_W8_Cdf, 0, 20);
  copyCells(PartitionW16Cdf, 0, Default_Partition_W16_Cdf, 0, 44);
  copyCells(PartitionW32Cdf, 0, Default_Partition_W32_Cdf, 0, 44);
  copyCells(PartitionW64Cdf, 0, Default_Partition_W64_Cdf, 0, 44);
  copyCells(PartitionW128Cdf, 0, Default_Partition_W128_Cdf, 0, 36);
  copyCells(SegmentIdCdf, 0, Default_Segment_Id_Cdf, 0, 27);
  copyCells(SegmentIdPredictedCdf, 0, Default_Segment_Id_Predicted_Cdf, 0, 9);
  copyCells(Tx8x8Cdf, 0, Default_Tx_8x8_Cdf, 0, 9);
  copyCells(Tx16x16Cdf, 0, Default_Tx_16x16_Cdf, 0, 12);
  copyCells(Tx32x32Cdf, 0, Default_Tx_32x32_Cdf, 0, 12);
  copyCells(Tx64x64Cdf, 0, Default_Tx_64x64_Cdf, 0, 12);
  copyCells(TxfmSplitCdf, 0, Default_Txfm_Split_Cdf, 0, 63);
  copyCells(FilterIntraModeCdf, 0, Default_Filter_Intra_Mode_Cdf, 0, 6);
  copyCells(FilterIntraCdf, 0, Default_Filter_Intra_Cdf, 0, 66);
  copyCells(InterpFilterCdf, 0, Default_Interp_Filter_Cdf, 0, 64);
  copyCells(MotionModeCdf, 0, Default_Motion_Mode_Cdf, 0, 88);
  copyCells(NewMvCdf, 0, Default_New_Mv_Cdf, 0, 18);
  copyCells(ZeroMvCdf, 0, Default_Zero_Mv_Cdf, 0, 6);
  copyCells(RefMvCdf, 0, Default_Ref_Mv_Cdf, 0, 18);
  copyCells(CompoundModeCdf, 0, Default_Compound_Mode_Cdf, 0, 72);
  copyCells(DrlModeCdf, 0, Default_Drl_Mode_Cdf, 0, 9);
  copyCells(IsInterCdf, 0, Default_Is_Inter_Cdf, 0, 12);
  copyCells(CompModeCdf, 0, Default_Comp_Mode_Cdf, 0, 15);
  copyCells(SkipModeCdf, 0, Default_Skip_Mode_Cdf, 0, 9);
  copyCells(SkipCdf, 0, Default_Skip_Cdf, 0, 9);
  copyCells(CompRefCdf, 0, Default_Comp_Ref_Cdf, 0, 27);
  copyCells(CompBwdRefCdf, 0, Default_Comp_Bwd_Ref_Cdf, 0, 18);
  copyCells(SingleRefCdf, 0, Default_Single_Ref_Cdf, 0, 54);
  for (let i: i32 = 0; i < MV_CONTEXTS; i++) {
    copyCells(MvJointCdf, i * 5, Default_Mv_Joint_Cdf, 0, 5);
  }
  for (let i: i32 = 0; i < MV_CONTEXTS; i++) {
    copyCells(MvClassCdf, i * 24, Default_Mv_Class_Cdf, 0, 24);
  }
  for (let i: i32 = 0; i < MV_CONTEXTS; i++) {
    for (let comp: i32 = 0; comp <= 1; comp++) {
      MvClass0BitCdf[i * 6 + comp * 3] = Default_Mv_Class0_Bit_Cdf[0];
      MvClass0BitCdf[i * 6 + comp * 3 + 1] = Default_Mv_Class0_Bit_Cdf[1];
      MvClass0BitCdf[i * 6 + comp * 3 + 2] = Default_Mv_Class0_Bit_Cdf[2];
    }
  }
  for (let i: i32 = 0; i < MV_CONTEXTS; i++) {
    copyCells(MvFrCdf, i * 10, Default_Mv_Fr_Cdf, 0, 10);
  }
  for (let i: i32 = 0; i < MV_CONTEXTS; i++) {
    copyCells(MvClass0FrCdf, i * 20, Default_Mv_Class0_Fr_Cdf, 0, 20);
  }
  for (let i: i32 = 0; i < MV_CONTEXTS; i++) {
    for (let comp: i32 = 0; comp <= 1; comp++) {
      MvClass0HpCdf[i * 6 + comp * 3] = Default_Mv_Class0_Hp_Cdf[0];
      MvClass0HpCdf[i * 6 + comp * 3 + 1] = Default_Mv_Class0_Hp_Cdf[1];
      MvClass0HpCdf[i * 6 + comp * 3 + 2] = Default_Mv_Class0_Hp_Cdf[2];
    }
  }
  for (let i: i32 = 0; i < MV_CONTEXTS; i++) {
    for (let comp: i32 = 0; comp <= 1; comp++) {
      MvSignCdf[i * 6 + comp * 3] = Default_Mv_Sign_Cdf[0];
      MvSignCdf[i * 6 + comp * 3 + 1] = Default_Mv_Sign_Cdf[1];
      MvSignCdf[i * 6 + comp * 3 + 2] = Default_Mv_Sign_Cdf[2];
    }
  }
  for (let i: i32 = 0; i < MV_CONTEXTS; i++) {
    for (let comp: i32 = 0; comp <= 1; comp++) {
      copyCells(MvBitCdf, i * 60 + comp * 30, Default_Mv_Bit_Cdf, 0, 30);
    }
  }
  for (let i: i32 = 0; i < MV_CONTEXTS; i++) {
    for (let comp: i32 = 0; comp <= 1; comp++) {
      MvHpCdf[i * 6 + comp * 3] = Default_Mv_Hp_Cdf[0];
      MvHpCdf[i * 6 + comp * 3 + 1] = Default_Mv_Hp_Cdf[1];
      MvHpCdf[i * 6 + comp * 3 + 2] = Default_Mv_Hp_Cdf[2];
    }
  }
  copyCells(PaletteYModeCdf, 0, Default_Palette_Y_Mode_Cdf, 0, 63);
  copyCells(PaletteUVModeCdf, 0, Default_Palette_Uv_Mode_Cdf, 0, 6);
  copyCells(PaletteYSizeCdf, 0, Default_Palette_Y_Size_Cdf, 0, 56);
  copyCells(PaletteUVSizeCdf, 0, Default_Palette_Uv_Size_Cdf, 0, 56);
  copyCells(PaletteSize2YColorCdf, 0, Default_Palette_Size_2_Y_Color_Cdf, 0, 15);
  copyCells(PaletteSize2UVColorCdf, 0, Default_Palette_Size_2_Uv_Color_Cdf, 0, 15);
  copyCells(PaletteSize3YColorCdf, 0, Default_Palette_Size_3_Y_Color_Cdf, 0, 20);
  copyCells(PaletteSize3UVColorCdf, 0, Default_Palette_Size_3_Uv_Color_Cdf, 0, 20);
  copyCells(PaletteSize4YColorCdf, 0, Default_Palette_Size_4_Y_Color_Cdf, 0, 25);
  copyCells(PaletteSize4UVColorCdf, 0, Default_Palette_Size_4_Uv_Color_Cdf, 0, 25);
  copyCells(PaletteSize5YColorCdf, 0, Default_Palette_Size_5_Y_Color_Cdf, 0, 30);
  copyCells(PaletteSize5UVColorCdf, 0, Default_Palette_Size_5_Uv_Color_Cdf, 0, 30);
  copyCells(PaletteSize6YColorCdf, 0, Default_Palette_Size_6_Y_Color_Cdf, 0, 35);
  copyCells(PaletteSize6UVColorCdf, 0, Default_Palette_Size_6_Uv_Color_Cdf, 0, 35);
  copyCells(PaletteSize7YColorCdf, 0, Default_Palette_Size_7_Y_Color_Cdf, 0, 40);
  copyCells(PaletteSize7UVColorCdf, 0, Default_Palette_Size_7_Uv_Color_Cdf, 0, 40);
  copyCells(PaletteSize8YColorCdf, 0, Default_Palette_Size_8_Y_Color_Cdf, 0, 45);
  copyCells(PaletteSize8UVColorCdf, 0, Default_Palette_Size_8_Uv_Color_Cdf, 0, 45);
  copyCells(DeltaQCdf, 0, Default_Delta_Q_Cdf, 0, 5);
  copyCells(DeltaLFCdf, 0, Default_Delta_Lf_Cdf, 0, 5);
  for (let i: i32 = 0; i < FRAME_LF_COUNT; i++) {
    copyCells(DeltaLFMultiCdf, i * 5, Default_Delta_Lf_Cdf, 0, 5);
  }
  copyCells(IntraTxTypeSet1Cdf, 0, Default_Intra_Tx_Type_Set1_Cdf, 0, 208);
  copyCells(IntraTxTypeSet2Cdf, 0, Default_Intra_Tx_Type_Set2_Cdf, 0, 234);
  copyCells(InterTxTypeSet1Cdf, 0, Default_Inter_Tx_Type_Set1_Cdf, 0, 34);
  copyCells(InterTxTypeSet2Cdf, 0, Default_Inter_Tx_Type_Set2_Cdf, 0, 13);
  copyCells(InterTxTypeSet3Cdf, 0, Default_Inter_Tx_Type_Set3_Cdf, 0, 12);
  copyCells(UseObmcCdf, 0, Default_Use_Obmc_Cdf, 0, 66);
  copyCells(InterIntraCdf, 0, Default_Inter_Intra_Cdf, 0, 9);
  copyCells(CompRefTypeCdf, 0, Default_Comp_Ref_Type_Cdf, 0, 15);
  copyCells(CflSignCdf, 0, Default_Cfl_Sign_Cdf, 0, 9);
  copyCells(UniCompRefCdf, 0, Default_Uni_Comp_Ref_Cdf, 0, 27);
  copyCells(WedgeInterIntraCdf, 0, Default_Wedge_Inter_Intra_Cdf, 0, 66);
  copyCells(CompGroupIdxCdf, 0, Default_Comp_Group_Idx_Cdf, 0, 18);
  copyCells(CompoundIdxCdf, 0, Default_Compound_Idx_Cdf, 0, 18);
  copyCells(CompoundTypeCdf, 0, Default_Compound_Type_Cdf, 0, 66);
  copyCells(InterIntraModeCdf, 0, Default_Inter_Intra_Mode_Cdf, 0, 15);
  copyCells(WedgeIndexCdf, 0, Default_Wedge_Index_Cdf, 0, 374);
  copyCells(CflAlphaCdf, 0, Default_Cfl_Alpha_Cdf, 0, 102);
  UseWienerCdf[0] = Default_Use_Wiener_Cdf[0];
  UseWienerCdf[1] = Default_Use_Wiener_Cdf[1];
  UseWienerCdf[2] = Default_Use_Wiener_Cdf[2];
  UseSgrprojCdf[0] = Default_Use_Sgrproj_Cdf[0];
  UseSgrprojCdf[1] = Default_Use_Sgrproj_Cdf[1];
  UseSgrprojCdf[2] = Default_Use_Sgrproj_Cdf[2];
  RestorationTypeCdf[0] = Default_Restoration_Type_Cdf[0];
  RestorationTypeCdf[1] = Default_Restoration_Type_Cdf[1];
  RestorationTypeCdf[2] = Default_Restoration_Type_Cdf[2];
  RestorationTypeCdf[3] = Default_Restoration_Type_Cdf[3];
}

/**
 * 6.8.2. Uncompressed header semantics
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-semantics
 */
export function init_coeff_cdfs(): void {
  let idx: i32 = 0;
  if (state.base_q_idx <= 20) {
    idx = 0;
  } else if (state.base_q_idx <= 60) {
    idx = 1;
  } else if (state.base_q_idx <= 120) {
    idx = 2;
  } else {
    idx = 3;
  }
  copyCells(TxbSkipCdf, 0, Default_Txb_Skip_Cdf, idx * 195, 195);
  copyCells(EobPt16Cdf, 0, Default_Eob_Pt_16_Cdf, idx * 24, 24);
  copyCells(EobPt32Cdf, 0, Default_Eob_Pt_32_Cdf, idx * 28, 28);
  copyCells(EobPt64Cdf, 0, Default_Eob_Pt_64_Cdf, idx * 32, 32);
  copyCells(EobPt128Cdf, 0, Default_Eob_Pt_128_Cdf, idx * 36, 36);
  copyCells(EobPt256Cdf, 0, Default_Eob_Pt_256_Cdf, idx * 40, 40);
  copyCells(EobPt512Cdf, 0, Default_Eob_Pt_512_Cdf, idx * 22, 22);
  copyCells(EobPt1024Cdf, 0, Default_Eob_Pt_1024_Cdf, idx * 24, 24);
  copyCells(EobExtraCdf, 0, Default_Eob_Extra_Cdf, idx * 270, 270);
  copyCells(DcSignCdf, 0, Default_Dc_Sign_Cdf, idx * 18, 18);
  copyCells(CoeffBaseEobCdf, 0, Default_Coeff_Base_Eob_Cdf, idx * 160, 160);
  copyCells(CoeffBaseCdf, 0, Default_Coeff_Base_Cdf, idx * 2100, 2100);
  copyCells(CoeffBrCdf, 0, Default_Coeff_Br_Cdf, idx * 1050, 1050);
}

/**
 * 6.8.2. Uncompressed header semantics
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-semantics
 */
export function load_cdfs(ctx: i32): void {
  copyCells(TxbSkipCdf, 0, StoredTxbSkipCdf, ctx * 195, 195);
  copyCells(EobPt16Cdf, 0, StoredEobPt16Cdf, ctx * 24, 24);
  copyCells(EobPt32Cdf, 0, StoredEobPt32Cdf, ctx * 28, 28);
  copyCells(EobPt64Cdf, 0, StoredEobPt64Cdf, ctx * 32, 32);
  copyCells(EobPt128Cdf, 0, StoredEobPt128Cdf, ctx * 36, 36);
  copyCells(EobPt256Cdf, 0, StoredEobPt256Cdf, ctx * 40, 40);
  copyCells(EobPt512Cdf, 0, StoredEobPt512Cdf, ctx * 22, 22);
  copyCells(EobPt1024Cdf, 0, StoredEobPt1024Cdf, ctx * 24, 24);
  copyCells(EobExtraCdf, 0, StoredEobExtraCdf, ctx * 270, 270);
  copyCells(DcSignCdf, 0, StoredDcSignCdf, ctx * 18, 18);
  copyCells(CoeffBaseEobCdf, 0, StoredCoeffBaseEobCdf, ctx * 160, 160);
  copyCells(CoeffBaseCdf, 0, StoredCoeffBaseCdf, ctx * 2100, 2100);
  copyCells(CoeffBrCdf, 0, StoredCoeffBrCdf, ctx * 1050, 1050);
  copyCells(YModeCdf, 0, StoredYModeCdf, ctx * 56, 56);
  copyCells(UVModeCflNotAllowedCdf, 0, StoredUVModeCflNotAllowedCdf, ctx * 182, 182);
  copyCells(UVModeCflAllowedCdf, 0, StoredUVModeCflAllowedCdf, ctx * 195, 195);
  copyCells(AngleDeltaCdf, 0, StoredAngleDeltaCdf, ctx * 64, 64);
  IntrabcCdf[0] = StoredIntrabcCdf[ctx * 3];
  IntrabcCdf[1] = StoredIntrabcCdf[ctx * 3 + 1];
  IntrabcCdf[2] = StoredIntrabcCdf[ctx * 3 + 2];
  copyCells(PartitionW8Cdf, 0, StoredPartitionW8Cdf, ctx * 20, 20);
  copyCells(PartitionW16Cdf, 0, StoredPartitionW16Cdf, ctx * 44, 44);
  copyCells(PartitionW32Cdf, 0, StoredPartitionW32Cdf, ctx * 44, 44);
  copyCells(PartitionW64Cdf, 0, StoredPartitionW64Cdf, ctx * 44, 44);
  copyCells(PartitionW128Cdf, 0, StoredPartitionW128Cdf, ctx * 36, 36);
  copyCells(SegmentIdCdf, 0, StoredSegmentIdCdf, ctx * 27, 27);
  copyCells(SegmentIdPredictedCdf, 0, StoredSegmentIdPredictedCdf, ctx * 9, 9);
  copyCells(Tx8x8Cdf, 0, StoredTx8x8Cdf, ctx * 9, 9);
  copyCells(Tx16x16Cdf, 0, StoredTx16x16Cdf, ctx * 12, 12);
  copyCells(Tx32x32Cdf, 0, StoredTx32x32Cdf, ctx * 12, 12);
  copyCells(Tx64x64Cdf, 0, StoredTx64x64Cdf, ctx * 12, 12);
  copyCells(TxfmSplitCdf, 0, StoredTxfmSplitCdf, ctx * 63, 63);
  copyCells(FilterIntraModeCdf, 0, StoredFilterIntraModeCdf, ctx * 6, 6);
  copyCells(FilterIntraCdf, 0, StoredFilterIntraCdf, ctx * 66, 66);
  copyCells(InterpFilterCdf, 0, StoredInterpFilterCdf, ctx * 64, 64);
  copyCells(MotionModeCdf, 0, StoredMotionModeCdf, ctx * 88, 88);
  copyCells(NewMvCdf, 0, StoredNewMvCdf, ctx * 18, 18);
  copyCells(ZeroMvCdf, 0, StoredZeroMvCdf, ctx * 6, 6);
  copyCells(RefMvCdf, 0, StoredRefMvCdf, ctx * 18, 18);
  copyCells(CompoundModeCdf, 0, StoredCompoundModeCdf, ctx * 72, 72);
  copyCells(DrlModeCdf, 0, StoredDrlModeCdf, ctx * 9, 9);
  copyCells(IsInterCdf, 0, StoredIsInterCdf, ctx * 12, 12);
  copyCells(CompModeCdf, 0, StoredCompModeCdf, ctx * 15, 15);
  copyCells(SkipModeCdf, 0, StoredSkipModeCdf, ctx * 9, 9);
  copyCells(SkipCdf, 0, StoredSkipCdf, ctx * 9, 9);
  copyCells(CompRefCdf, 0, StoredCompRefCdf, ctx * 27, 27);
  copyCells(CompBwdRefCdf, 0, StoredCompBwdRefCdf, ctx * 18, 18);
  copyCells(SingleRefCdf, 0, StoredSingleRefCdf, ctx * 54, 54);
  copyCells(MvJointCdf, 0, StoredMvJointCdf, ctx * 10, 10);
  copyCells(MvClassCdf, 0, StoredMvClassCdf, ctx * 48, 48);
  copyCells(MvClass0BitCdf, 0, StoredMvClass0BitCdf, ctx * 12, 12);
  copyCells(MvFrCdf, 0, StoredMvFrCdf, ctx * 20, 20);
  copyCells(MvClass0FrCdf, 0, StoredMvClass0FrCdf, ctx * 40, 40);
  copyCells(MvClass0HpCdf, 0, StoredMvClass0HpCdf, ctx * 12, 12);
  copyCells(MvSignCdf, 0, StoredMvSignCdf, ctx * 12, 12);
  copyCells(MvBitCdf, 0, StoredMvBitCdf, ctx * 120, 120);
  copyCells(MvHpCdf, 0, StoredMvHpCdf, ctx * 12, 12);
  copyCells(PaletteYModeCdf, 0, StoredPaletteYModeCdf, ctx * 63, 63);
  copyCells(PaletteUVModeCdf, 0, StoredPaletteUVModeCdf, ctx * 6, 6);
  copyCells(PaletteYSizeCdf, 0, StoredPaletteYSizeCdf, ctx * 56, 56);
  copyCells(PaletteUVSizeCdf, 0, StoredPaletteUVSizeCdf, ctx * 56, 56);
  copyCells(PaletteSize2YColorCdf, 0, StoredPaletteSize2YColorCdf, ctx * 15, 15);
  copyCells(PaletteSize2UVColorCdf, 0, StoredPaletteSize2UVColorCdf, ctx * 15, 15);
  copyCells(PaletteSize3YColorCdf, 0, StoredPaletteSize3YColorCdf, ctx * 20, 20);
  copyCells(PaletteSize3UVColorCdf, 0, StoredPaletteSize3UVColorCdf, ctx * 20, 20);
  copyCells(PaletteSize4YColorCdf, 0, StoredPaletteSize4YColorCdf, ctx * 25, 25);
  copyCells(PaletteSize4UVColorCdf, 0, StoredPaletteSize4UVColorCdf, ctx * 25, 25);
  copyCells(PaletteSize5YColorCdf, 0, StoredPaletteSize5YColorCdf, ctx * 30, 30);
  copyCells(PaletteSize5UVColorCdf, 0, StoredPaletteSize5UVColorCdf, ctx * 30, 30);
  copyCells(PaletteSize6YColorCdf, 0, StoredPaletteSize6YColorCdf, ctx * 35, 35);
  copyCells(PaletteSize6UVColorCdf, 0, StoredPaletteSize6UVColorCdf, ctx * 35, 35);
  copyCells(PaletteSize7YColorCdf, 0, StoredPaletteSize7YColorCdf, ctx * 40, 40);
  copyCells(PaletteSize7UVColorCdf, 0, StoredPaletteSize7UVColorCdf, ctx * 40, 40);
  copyCells(PaletteSize8YColorCdf, 0, StoredPaletteSize8YColorCdf, ctx * 45, 45);
  copyCells(PaletteSize8UVColorCdf, 0, StoredPaletteSize8UVColorCdf, ctx * 45, 45);
  copyCells(DeltaQCdf, 0, StoredDeltaQCdf, ctx * 5, 5);
  copyCells(DeltaLFCdf, 0, StoredDeltaLFCdf, ctx * 5, 5);
  copyCells(DeltaLFMultiCdf, 0, StoredDeltaLFMultiCdf, ctx * 20, 20);
  copyCells(IntraTxTypeSet1Cdf, 0, StoredIntraTxTypeSet1Cdf, ctx * 208, 208);
  copyCells(IntraTxTypeSet2Cdf, 0, StoredIntraTxTypeSet2Cdf, ctx * 234, 234);
  copyCells(InterTxTypeSet1Cdf, 0, StoredInterTxTypeSet1Cdf, ctx * 34, 34);
  copyCells(InterTxTypeSet2Cdf, 0, StoredInterTxTypeSet2Cdf, ctx * 13, 13);
  copyCells(InterTxTypeSet3Cdf, 0, StoredInterTxTypeSet3Cdf, ctx * 12, 12);
  copyCells(UseObmcCdf, 0, StoredUseObmcCdf, ctx * 66, 66);
  copyCells(InterIntraCdf, 0, StoredInterIntraCdf, ctx * 9, 9);
  copyCells(CompRefTypeCdf, 0, StoredCompRefTypeCdf, ctx * 15, 15);
  copyCells(CflSignCdf, 0, StoredCflSignCdf, ctx * 9, 9);
  copyCells(UniCompRefCdf, 0, StoredUniCompRefCdf, ctx * 27, 27);
  copyCells(WedgeInterIntraCdf, 0, StoredWedgeInterIntraCdf, ctx * 66, 66);
  copyCells(CompGroupIdxCdf, 0, StoredCompGroupIdxCdf, ctx * 18, 18);
  copyCells(CompoundIdxCdf, 0, StoredCompoundIdxCdf, ctx * 18, 18);
  copyCells(CompoundTypeCdf, 0, StoredCompoundTypeCdf, ctx * 66, 66);
  copyCells(InterIntraModeCdf, 0, StoredInterIntraModeCdf, ctx * 15, 15);
  copyCells(WedgeIndexCdf, 0, StoredWedgeIndexCdf, ctx * 374, 374);
  copyCells(CflAlphaCdf, 0, StoredCflAlphaCdf, ctx * 102, 102);
  UseWienerCdf[0] = StoredUseWienerCdf[ctx * 3];
  UseWienerCdf[1] = StoredUseWienerCdf[ctx * 3 + 1];
  UseWienerCdf[2] = StoredUseWienerCdf[ctx * 3 + 2];
  UseSgrprojCdf[0] = StoredUseSgrprojCdf[ctx * 3];
  UseSgrprojCdf[1] = StoredUseSgrprojCdf[ctx * 3 + 1];
  UseSgrprojCdf[2] = StoredUseSgrprojCdf[ctx * 3 + 2];
  RestorationTypeCdf[0] = StoredRestorationTypeCdf[ctx * 4];
  RestorationTypeCdf[1] = StoredRestorationTypeCdf[ctx * 4 + 1];
  RestorationTypeCdf[2] = StoredRestorationTypeCdf[ctx * 4 + 2];
  RestorationTypeCdf[3] = StoredRestorationTypeCdf[ctx * 4 + 3];
  clearLastEntries(TxbSkipCdf, 3, 195);
  clearLastEntries(EobPt16Cdf, 6, 24);
  clearLastEntries(EobPt32Cdf, 7, 28);
  clearLastEntries(EobPt64Cdf, 8, 32);
  clearLastEntries(EobPt128Cdf, 9, 36);
  clearLastEntries(EobPt256Cdf, 10, 40);
  clearLastEntries(EobPt512Cdf, 11, 22);
  clearLastEntries(EobPt1024Cdf, 12, 24);
  clearLastEntries(EobExtraCdf, 3, 270);
  clearLastEntries(DcSignCdf, 3, 18);
  clearLastEntries(CoeffBaseEobCdf, 4, 160);
  clearLastEntries(CoeffBaseCdf, 5, 2100);
  clearLastEntries(CoeffBrCdf, 5, 1050);
  clearLastEntries(YModeCdf, 14, 56);
  clearLastEntries(UVModeCflNotAllowedCdf, 14, 182);
  clearLastEntries(UVModeCflAllowedCdf, 15, 195);
  clearLastEntries(AngleDeltaCdf, 8, 64);
  clearLastEntries(IntrabcCdf, 3, 3);
  clearLastEntries(PartitionW8Cdf, 5, 20);
  clearLastEntries(PartitionW16Cdf, 11, 44);
  clearLastEntries(PartitionW32Cdf, 11, 44);
  clearLastEntries(PartitionW64Cdf, 11, 44);
  clearLastEntries(PartitionW128Cdf, 9, 36);
  clearLastEntries(SegmentIdCdf, 9, 27);
  clearLastEntries(SegmentIdPredictedCdf, 3, 9);
  clearLastEntries(Tx8x8Cdf, 3, 9);
  clearLastEntries(Tx16x16Cdf, 4, 12);
  clearLastEntries(Tx32x32Cdf, 4, 12);
  clearLastEntries(Tx64x64Cdf, 4, 12);
  clearLastEntries(TxfmSplitCdf, 3, 63);
  clearLastEntries(FilterIntraModeCdf, 6, 6);
  clearLastEntries(FilterIntraCdf, 3, 66);
  clearLastEntries(InterpFilterCdf, 4, 64);
  clearLastEntries(MotionModeCdf, 4, 88);
  clearLastEntries(NewMvCdf, 3, 18);
  clearLastEntries(ZeroMvCdf, 3, 6);
  clearLastEntries(RefMvCdf, 3, 18);
  clearLastEntries(CompoundModeCdf, 9, 72);
  clearLastEntries(DrlModeCdf, 3, 9);
  clearLastEntries(IsInterCdf, 3, 12);
  clearLastEntries(CompModeCdf, 3, 15);
  clearLastEntries(SkipModeCdf, 3, 9);
  clearLastEntries(SkipCdf, 3, 9);
  clearLastEntries(CompRefCdf, 3, 27);
  clearLastEntries(CompBwdRefCdf, 3, 18);
  clearLastEntries(SingleRefCdf, 3, 54);
  clearLastEntries(MvJointCdf, 5, 10);
  clearLastEntries(MvClassCdf, 12, 48);
  clearLastEntries(MvClass0BitCdf, 3, 12);
  clearLastEntries(MvFrCdf, 5, 20);
  clearLastEntries(MvClass0FrCdf, 5, 40);
  clearLastEntries(MvClass0HpCdf, 3, 12);
  clearLastEntries(MvSignCdf, 3, 12);
  clearLastEntries(MvBitCdf, 3, 120);
  clearLastEntries(MvHpCdf, 3, 12);
  clearLastEntries(PaletteYModeCdf, 3, 63);
  clearLastEntries(PaletteUVModeCdf, 3, 6);
  clearLastEntries(PaletteYSizeCdf, 8, 56);
  clearLastEntries(PaletteUVSizeCdf, 8, 56);
  clearLastEntries(PaletteSize2YColorCdf, 3, 15);
  clearLastEntries(PaletteSize2UVColorCdf, 3, 15);
  clearLastEntries(PaletteSize3YColorCdf, 4, 20);
  clearLastEntries(PaletteSize3UVColorCdf, 4, 20);
  clearLastEntries(PaletteSize4YColorCdf, 5, 25);
  clearLastEntries(PaletteSize4UVColorCdf, 5, 25);
  clearLastEntries(PaletteSize5YColorCdf, 6, 30);
  clearLastEntries(PaletteSize5UVColorCdf, 6, 30);
  clearLastEntries(PaletteSize6YColorCdf, 7, 35);
  clearLastEntries(PaletteSize6UVColorCdf, 7, 35);
  clearLastEntries(PaletteSize7YColorCdf, 8, 40);
  clearLastEntries(PaletteSize7UVColorCdf, 8, 40);
  clearLastEntries(PaletteSize8YColorCdf, 9, 45);
  clearLastEntries(PaletteSize8UVColorCdf, 9, 45);
  clearLastEntries(DeltaQCdf, 5, 5);
  clearLastEntries(DeltaLFCdf, 5, 5);
  clearLastEntries(DeltaLFMultiCdf, 5, 20);
  clearLastEntries(IntraTxTypeSet1Cdf, 8, 208);
  clearLastEntries(IntraTxTypeSet2Cdf, 6, 234);
  clearLastEntries(InterTxTypeSet1Cdf, 17, 34);
  clearLastEntries(InterTxTypeSet2Cdf, 13, 13);
  clearLastEntries(InterTxTypeSet3Cdf, 3, 12);
  clearLastEntries(UseObmcCdf, 3, 66);
  clearLastEntries(InterIntraCdf, 3, 9);
  clearLastEntries(CompRefTypeCdf, 3, 15);
  clearLastEntries(CflSignCdf, 9, 9);
  clearLastEntries(UniCompRefCdf, 3, 27);
  clearLastEntries(WedgeInterIntraCdf, 3, 66);
  clearLastEntries(CompGroupIdxCdf, 3, 18);
  clearLastEntries(CompoundIdxCdf, 3, 18);
  clearLastEntries(CompoundTypeCdf, 3, 66);
  clearLastEntries(InterIntraModeCdf, 5, 15);
  clearLastEntries(WedgeIndexCdf, 17, 374);
  clearLastEntries(CflAlphaCdf, 17, 102);
  clearLastEntries(UseWienerCdf, 3, 3);
  clearLastEntries(UseSgrprojCdf, 3, 3);
  clearLastEntries(RestorationTypeCdf, 4, 4);
}

/**
 * 6.8.2. Uncompressed header semantics
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-semantics
 */
export function load_previous(): void {
  // Step 1
  const prevFrame: i32 = ref_frame_idx[state.primary_ref_frame];
  // Step 2
  copyCells(PrevGmParams, 0, SavedGmParams, prevFrame * 48, 48);
  // Step 3
  load_loop_filter_params(prevFrame);
  // Step 4
  load_segmentation_params(prevFrame);
}

/**
 * 6.8.2. Uncompressed header semantics
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-semantics
 */
export function load_previous_segment_ids(): void {
  // Step 1
  const prevFrame: i32 = ref_frame_idx[state.primary_ref_frame];
  // Step 2
  if (
    state.segmentation_enabled === 1 &&
    RefMiCols[prevFrame] === state.MiCols &&
    RefMiRows[prevFrame] === state.MiRows
  ) {
    PrevSegmentIds.copyFrom(SavedSegmentIds[prevFrame], state.MiRows, state.MiCols);
  } else {
    PrevSegmentIds.own();
    if (0 < state.MiRows) {
      if (0 < state.MiCols) {
        PrevSegmentIds.fillArea(0, 0, 0, state.MiCols, state.MiRows);
      }
    }
  }
}

/**
 * 6.8.2. Uncompressed header semantics
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-semantics
 */
export function check_shown_frame(slot: i32): void {
  if (!(SlotFormat[slot] > 0)) fatalViolation(99, f64(slot), 0, 0, 0);
  if (!(SlotFormat[slot] === state.SequenceFormat))
    fatalViolation(100, f64(slot), f64(RefBitDepth[slot]), f64(state.BitDepth), 0);
  if (state.frame_id_numbers_present_flag !== 0) {
    if (!(state.display_frame_id === RefFrameId[slot]))
      fatalViolation(101, f64(state.display_frame_id), f64(RefFrameId[slot]), 0, 0);
  }
}

/**
 * 6.8.2. Uncompressed header semantics
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-semantics
 */
export function check_references(): void {
  state.ConcealsMissing = conceals_missing_references();
  let allPresent: i32 = 1;
  for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {
    const slot: i32 = ref_frame_idx[i];
    if (SlotFormat[slot] > 0) {
      if (!(SlotFormat[slot] === state.SequenceFormat))
        fatalViolation(104, f64(slot), f64(RefBitDepth[slot]), f64(state.BitDepth), 0);
    } else {
      allPresent = 0;
      if (!(i !== state.primary_ref_frame && (SlotFormat[slot] < 0 || state.enable_order_hint === 0)))
        fatalViolation(105, f64(ref_frame_idx[i]), 0, 0, 0);
      if (state.ConcealsMissing !== 0) {
        make_grey_reference(slot);
      }
    }
  }
  if (allPresent !== 0) {
    check_reference_sizes();
  }
}

/**
 * 6.8.2. Uncompressed header semantics
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-semantics
 */
export function check_reference_sizes(): void {
  for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {}
  for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {}
  for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {}
  for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {}
}

/**
 * 6.8.2. Uncompressed header semantics
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-semantics
 */
export function check_block_reference(refIdx: i32): void {
  if (!(SlotFormat[refIdx] > 0 || state.ConcealsMissing !== 0)) fatalViolation(110, f64(refIdx), 0, 0, 0);
  if (!(2 * state.FrameWidth >= RefUpscaledWidth[refIdx + 1]))
    fatalViolation(111, f64(state.FrameWidth), f64(RefUpscaledWidth[refIdx + 1]), 0, 0);
  if (!(2 * state.FrameHeight >= RefFrameHeight[refIdx + 1]))
    fatalViolation(112, f64(state.FrameHeight), f64(RefFrameHeight[refIdx + 1]), 0, 0);
  if (!(state.FrameWidth <= 16 * RefUpscaledWidth[refIdx + 1]))
    fatalViolation(113, f64(state.FrameWidth), f64(RefUpscaledWidth[refIdx + 1]), 0, 0);
  if (!(state.FrameHeight <= 16 * RefFrameHeight[refIdx + 1]))
    fatalViolation(114, f64(state.FrameHeight), f64(RefFrameHeight[refIdx + 1]), 0, 0);
}

/**
 * 6.8.20. Film grain params semantics
 * https://aomediacodec.github.io/av1-spec/#film-grain-params-semantics
 */
export function reset_grain_params(): void {
  state.apply_grain = 0;
  state.grain_seed = 0;
  state.update_grain = 0;
  state.film_grain_params_ref_idx = 0;
  state.num_y_points = 0;
  point_y_value.fill(0, 0, 15);
  point_y_scaling.fill(0, 0, 15);
  state.chroma_scaling_from_luma = 0;
  state.num_cb_points = 0;
  point_cb_value.fill(0, 0, 15);
  point_cb_scaling.fill(0, 0, 15);
  state.num_cr_points = 0;
  point_cr_value.fill(0, 0, 15);
  point_cr_scaling.fill(0, 0, 15);
  state.grain_scaling_minus_8 = 0;
  state.ar_coeff_lag = 0;
  ar_coeffs_y_plus_128.fill(0, 0, 24);
  ar_coeffs_cb_plus_128.fill(0, 0, 25);
  ar_coeffs_cr_plus_128.fill(0, 0, 25);
  state.ar_coeff_shift_minus_6 = 0;
  state.grain_scale_shift = 0;
  state.cb_mult = 0;
  state.cb_luma_mult = 0;
  state.cb_offset = 0;
  state.cr_mult = 0;
  state.cr_luma_mult = 0;
  state.cr_offset = 0;
  state.overlap_flag = 0;
  state.clip_to_restricted_range = 0;
}

/**
 * 6.8.20. Film grain params semantics
 * https://aomediacodec.github.io/av1-spec/#film-grain-params-semantics
 */
export function load_grain_params(idx: i32): void {
  state.apply_grain = stored_apply_grain[idx];
  state.grain_seed = stored_grain_seed[idx];
  state.update_grain = stored_update_grain[idx];
  state.film_grain_params_ref_idx = stored_film_grain_params_ref_idx[idx];
  state.num_y_points = stored_num_y_points[idx];
  copyCells(point_y_value, 0, stored_point_y_value, idx * 15, 15);
  copyCells(point_y_scaling, 0, stored_point_y_scaling, idx * 15, 15);
  state.chroma_scaling_from_luma = stored_chroma_scaling_from_luma[idx];
  state.num_cb_points = stored_num_cb_points[idx];
  copyCells(point_cb_value, 0, stored_point_cb_value, idx * 15, 15);
  copyCells(point_cb_scaling, 0, stored_point_cb_scaling, idx * 15, 15);
  state.num_cr_points = stored_num_cr_points[idx];
  copyCells(point_cr_value, 0, stored_point_cr_value, idx * 15, 15);
  copyCells(point_cr_scaling, 0, stored_point_cr_scaling, idx * 15, 15);
  state.grain_scaling_minus_8 = stored_grain_scaling_minus_8[idx];
  state.ar_coeff_lag = stored_ar_coeff_lag[idx];
  copyCells(ar_coeffs_y_plus_128, 0, stored_ar_coeffs_y_plus_128, idx * 24, 24);
  copyCells(ar_coeffs_cb_plus_128, 0, stored_ar_coeffs_cb_plus_128, idx * 25, 25);
  copyCells(ar_coeffs_cr_plus_128, 0, stored_ar_coeffs_cr_plus_128, idx * 25, 25);
  state.ar_coeff_shift_minus_6 = stored_ar_coeff_shift_minus_6[idx];
  state.grain_scale_shift = stored_grain_scale_shift[idx];
  state.cb_mult = stored_cb_mult[idx];
  state.cb_luma_mult = stored_cb_luma_mult[idx];
  state.cb_offset = stored_cb_offset[idx];
  state.cr_mult = stored_cr_mult[idx];
  state.cr_luma_mult = stored_cr_luma_mult[idx];
  state.cr_offset = stored_cr_offset[idx];
  state.overlap_flag = stored_overlap_flag[idx];
  state.clip_to_restricted_range = stored_clip_to_restricted_range[idx];
}
