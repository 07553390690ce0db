// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Cells, Grid, Grids, WideCells } from "../../runtime/core/wasm/index";

/** Every syntax element and lasting number. Each decoder has a memory of its own, so addresses are fixed. */
@unmanaged
class State {
  coded_tile_data: i64;
  frame_presentation_time: i64;
  frame_unit_size: i64;
  luminance_max: i64;
  luminance_min: i64;
  metadata_type: i64;
  num_ticks_per_picture_minus_1: i64;
  num_units_in_decoding_tick: i64;
  num_units_in_display_tick: i64;
  obu_length: i64;
  obu_size: i64;
  temporal_unit_size: i64;
  tile_size_minus_1: i64;
  time_scale: i64;
  AboveIntra: i32;
  AboveSingle: i32;
  AllLossless: i32;
  AngleDeltaUV: i32;
  AngleDeltaY: i32;
  AvailL: i32;
  AvailLChroma: i32;
  AvailU: i32;
  AvailUChroma: i32;
  BckWeight: i32;
  BitDepth: i32;
  CdefAvailable: i32;
  CdefDamping: i32;
  CflAlphaU: i32;
  CflAlphaV: i32;
  CloseMatches: i32;
  CodedLossless: i32;
  ColorContextHash: i32;
  CurrentQIndex: i32;
  DeltaFrameId: i32;
  DeltaQUAc: i32;
  DeltaQUDc: i32;
  DeltaQVAc: i32;
  DeltaQVDc: i32;
  DeltaQYDc: i32;
  FoundMatch: i32;
  FrameHeaderBits: i32;
  FrameHeight: i32;
  FrameIsIntra: i32;
  FrameWidth: i32;
  FwdWeight: i32;
  GrainCenter: i32;
  GrainMax: i32;
  GrainMin: i32;
  HasChroma: i32;
  InterPostRound: i32;
  InterRound0: i32;
  InterRound1: i32;
  IsInterIntra: i32;
  LastActiveSegId: i32;
  Leb128Bytes: i32;
  LeftIntra: i32;
  LeftSingle: i32;
  LocalValid: i32;
  Lossless: i32;
  MaxLumaH: i32;
  MaxLumaW: i32;
  MiCol: i32;
  MiColEnd: i32;
  MiColStart: i32;
  MiCols: i32;
  MiRow: i32;
  MiRowEnd: i32;
  MiRowStart: i32;
  MiRows: i32;
  MiSize: i32;
  MvCtx: i32;
  N: i32;
  NewMvContext: i32;
  NewMvCount: i32;
  NumMvFound: i32;
  NumPlanes: i32;
  NumSamples: i32;
  NumSamplesScanned: i32;
  NumTiles: i32;
  OperatingPointIdc: i32;
  OrderHint: i32;
  OrderHintBits: i32;
  PaletteSizeUV: i32;
  PaletteSizeY: i32;
  PlaneEndX: i32;
  PlaneEndY: i32;
  PlaneTxType: i32;
  PosX8: i32;
  PosY8: i32;
  PrevFrameID: i32;
  RandomRegister: i32;
  ReadDeltas: i32;
  RefMvContext: i32;
  RefMvIdx: i32;
  RenderHeight: i32;
  RenderWidth: i32;
  ScalingShift: i32;
  SeenFrameHeader: i32;
  SegIdPreSkip: i32;
  StripeEndY: i32;
  StripeStartY: i32;
  SuperresDenom: i32;
  SymbolMaxBits: i32;
  SymbolRange: i32;
  SymbolValue: i32;
  TileCols: i32;
  TileColsLog2: i32;
  TileNum: i32;
  TileRows: i32;
  TileRowsLog2: i32;
  TileSizeBytes: i32;
  TotalMatches: i32;
  TxMode: i32;
  TxSize: i32;
  TxType: i32;
  UVMode: i32;
  UpscaledWidth: i32;
  UsesLr: i32;
  WedgeMasksReady: i32;
  YMode: i32;
  ZeroMvContext: i32;
  adaptive_filter_strength_process_blimit: i32;
  adaptive_filter_strength_process_limit: i32;
  adaptive_filter_strength_process_lvl: i32;
  adaptive_filter_strength_process_thresh: i32;
  additional_frame_id_length_minus_1: i32;
  all_zero: i32;
  allow_high_precision_mv: i32;
  allow_intrabc: i32;
  allow_screen_content_tools: i32;
  allow_warped_motion: i32;
  anchor_frame_idx: i32;
  anchor_tile_col: i32;
  anchor_tile_row: i32;
  angle_delta_uv: i32;
  angle_delta_y: i32;
  apply_grain: i32;
  ar_coeff_lag: i32;
  ar_coeff_shift_minus_6: i32;
  base_q_idx: i32;
  buffer_delay_length_minus_1: i32;
  buffer_removal_time_length_minus_1: i32;
  buffer_removal_time_present_flag: i32;
  cb_luma_mult: i32;
  cb_mult: i32;
  cb_offset: i32;
  cdef_bits: i32;
  cdef_damping_minus_3: i32;
  cdef_direction_process_var: i32;
  cdef_direction_process_yDir: i32;
  cfl_alpha_signs: i32;
  cfl_alpha_u: i32;
  cfl_alpha_v: i32;
  chroma_sample_position: i32;
  chroma_scaling_from_luma: i32;
  clip_to_restricted_range: i32;
  cnt_dropped_flag: i32;
  coded_denom: i32;
  coeff_base: i32;
  coeff_base_eob: i32;
  coeff_br: i32;
  color_description_present_flag: i32;
  color_index_map_uv: i32;
  color_index_map_y: i32;
  color_primaries: i32;
  color_range: i32;
  comp_bwdref: i32;
  comp_bwdref_p1: i32;
  comp_group_idx: i32;
  comp_mode: i32;
  comp_ref: i32;
  comp_ref_p1: i32;
  comp_ref_p2: i32;
  comp_ref_type: i32;
  compound_idx: i32;
  compound_mode: i32;
  compound_type: i32;
  context_update_tile_id: i32;
  counting_type: i32;
  cr_luma_mult: i32;
  cr_mult: i32;
  cr_offset: i32;
  current_frame_id: i32;
  dc_sign: i32;
  decoder_model_info_present_flag: i32;
  delta_coded: i32;
  delta_encode_palette_colors_v: i32;
  delta_frame_id_length_minus_2: i32;
  delta_frame_id_minus_1: i32;
  delta_lf_abs: i32;
  delta_lf_abs_bits: i32;
  delta_lf_multi: i32;
  delta_lf_present: i32;
  delta_lf_rem_bits: i32;
  delta_lf_res: i32;
  delta_lf_sign_bit: i32;
  delta_q: i32;
  delta_q_abs: i32;
  delta_q_abs_bits: i32;
  delta_q_present: i32;
  delta_q_rem_bits: i32;
  delta_q_res: i32;
  delta_q_sign_bit: i32;
  diff_uv_delta: i32;
  disable_cdf_update: i32;
  disable_frame_end_update_cdf: i32;
  discontinuity_flag: i32;
  display_frame_id: i32;
  drl_mode: i32;
  enable_cdef: i32;
  enable_dual_filter: i32;
  enable_filter_intra: i32;
  enable_interintra_compound: i32;
  enable_intra_edge_filter: i32;
  enable_jnt_comp: i32;
  enable_masked_compound: i32;
  enable_order_hint: i32;
  enable_ref_frame_mvs: i32;
  enable_restoration: i32;
  enable_superres: i32;
  enable_warped_motion: i32;
  eob_extra: i32;
  eob_extra_bit: i32;
  eob_pt_1024: i32;
  eob_pt_128: i32;
  eob_pt_16: i32;
  eob_pt_256: i32;
  eob_pt_32: i32;
  eob_pt_512: i32;
  eob_pt_64: i32;
  equal_picture_interval: i32;
  error_resilient_mode: i32;
  extension_header_reserved_3bits: i32;
  feature_enabled: i32;
  feature_value: i32;
  film_grain_params_present: i32;
  film_grain_params_ref_idx: i32;
  filter_intra_mode: i32;
  filter_mask_process_filterMask: i32;
  filter_mask_process_flatMask: i32;
  filter_mask_process_flatMask2: i32;
  filter_mask_process_hevMask: i32;
  force_integer_mv: i32;
  found_ref: i32;
  frame_header_copy_bit: i32;
  frame_height_bits_minus_1: i32;
  frame_height_minus_1: i32;
  frame_id_numbers_present_flag: i32;
  frame_presentation_time_length_minus_1: i32;
  frame_refs_short_signaling: i32;
  frame_size_override_flag: i32;
  frame_to_show_map_idx: i32;
  frame_type: i32;
  frame_width_bits_minus_1: i32;
  frame_width_minus_1: i32;
  full_timestamp_flag: i32;
  get_block_position_shared_posValid: i32;
  gold_frame_idx: i32;
  golomb_data_bit: i32;
  golomb_length_bit: i32;
  grain_scale_shift: i32;
  grain_scaling_minus_8: i32;
  grain_seed: i32;
  has_palette_uv: i32;
  has_palette_y: i32;
  height_in_sbs_minus_1: i32;
  high_bitdepth: i32;
  hours_flag: i32;
  hours_value: i32;
  increment_tile_cols_log2: i32;
  increment_tile_rows_log2: i32;
  initial_display_delay_present_flag: i32;
  inter_tx_type: i32;
  interintra: i32;
  interintra_mode: i32;
  intermediate_output_preparation_process_h: i32;
  intermediate_output_preparation_process_subX: i32;
  intermediate_output_preparation_process_subY: i32;
  intermediate_output_preparation_process_w: i32;
  interpolation_filter: i32;
  intra_frame_y_mode: i32;
  intra_tx_type: i32;
  is_filter_switchable: i32;
  is_global: i32;
  is_inter: i32;
  is_motion_mode_switchable: i32;
  is_rot_zoom: i32;
  is_translation: i32;
  itu_t_t35_country_code: i32;
  itu_t_t35_country_code_extension_byte: i32;
  itu_t_t35_payload_bytes: i32;
  last_frame_idx: i32;
  loop_filter_delta_enabled: i32;
  loop_filter_delta_update: i32;
  loop_filter_sharpness: i32;
  lr_sgr_set: i32;
  lr_type: i32;
  lr_unit_extra_shift: i32;
  lr_unit_shift: i32;
  lr_uv_shift: i32;
  mask_type: i32;
  matrix_coefficients: i32;
  max_cll: i32;
  max_fall: i32;
  max_frame_height_minus_1: i32;
  max_frame_width_minus_1: i32;
  minutes_flag: i32;
  minutes_value: i32;
  mono_chrome: i32;
  motion_mode: i32;
  motion_vector_scaling_process_startX: i32;
  motion_vector_scaling_process_startY: i32;
  motion_vector_scaling_process_stepX: i32;
  motion_vector_scaling_process_stepY: i32;
  mv_bit: i32;
  mv_class: i32;
  mv_class0_bit: i32;
  mv_class0_fr: i32;
  mv_class0_hp: i32;
  mv_fr: i32;
  mv_hp: i32;
  mv_joint: i32;
  mv_sign: i32;
  n_frames: i32;
  new_mv: i32;
  num_cb_points: i32;
  num_cr_points: i32;
  num_y_points: i32;
  obu_extension_flag: i32;
  obu_forbidden_bit: i32;
  obu_has_size_field: i32;
  obu_padding_byte: i32;
  obu_padding_length: i32;
  obu_reserved_1bit: i32;
  obu_type: i32;
  operating_points_cnt_minus_1: i32;
  order_hint: i32;
  order_hint_bits_minus_1: i32;
  output_frame_height_in_tiles_minus_1: i32;
  output_frame_width_in_tiles_minus_1: i32;
  overlap_flag: i32;
  palette_color_idx_uv: i32;
  palette_color_idx_y: i32;
  palette_delta_sign_bit_v: i32;
  palette_delta_u: i32;
  palette_delta_v: i32;
  palette_delta_y: i32;
  palette_num_extra_bits_u: i32;
  palette_num_extra_bits_v: i32;
  palette_num_extra_bits_y: i32;
  palette_size_uv_minus_2: i32;
  palette_size_y_minus_2: i32;
  partition: i32;
  primary_ref_frame: i32;
  qm_u: i32;
  qm_v: i32;
  qm_y: i32;
  reduced_still_picture_header: i32;
  reduced_tx_set: i32;
  ref_mv: i32;
  reference_select: i32;
  refresh_frame_flags: i32;
  render_and_frame_size_different: i32;
  render_height_minus_1: i32;
  render_width_minus_1: i32;
  resolve_divisor_process_divFactor: i32;
  resolve_divisor_process_divShift: i32;
  restoration_type: i32;
  scalability_mode_idc: i32;
  scalability_structure_reserved_3bits: i32;
  seconds_flag: i32;
  seconds_value: i32;
  seg_id_predicted: i32;
  segment_id: i32;
  segmentation_enabled: i32;
  segmentation_temporal_update: i32;
  segmentation_update_data: i32;
  segmentation_update_map: i32;
  separate_uv_delta_q: i32;
  seq_choose_integer_mv: i32;
  seq_choose_screen_content_tools: i32;
  seq_force_integer_mv: i32;
  seq_force_screen_content_tools: i32;
  seq_profile: i32;
  setup_shear_process_alpha: i32;
  setup_shear_process_beta: i32;
  setup_shear_process_delta: i32;
  setup_shear_process_gamma: i32;
  setup_shear_process_warpValid: i32;
  show_existing_frame: i32;
  show_frame: i32;
  showable_frame: i32;
  sign_bit: i32;
  single_ref_p1: i32;
  single_ref_p2: i32;
  single_ref_p3: i32;
  single_ref_p4: i32;
  single_ref_p5: i32;
  single_ref_p6: i32;
  skip: i32;
  skip_mode: i32;
  skip_mode_present: i32;
  spatial_id: i32;
  spatial_layer_description_present_flag: i32;
  spatial_layer_dimensions_present_flag: i32;
  spatial_layers_cnt_minus_1: i32;
  split_or_horz: i32;
  split_or_vert: i32;
  still_picture: i32;
  subexp_bits: i32;
  subexp_bools: i32;
  subexp_final_bits: i32;
  subexp_more_bits: i32;
  subexp_more_bools: i32;
  subexp_unif_bools: i32;
  subsampling_x: i32;
  subsampling_y: i32;
  temporal_group_description_present_flag: i32;
  temporal_group_size: i32;
  temporal_id: i32;
  tg_end: i32;
  tg_start: i32;
  tile_count_minus_1: i32;
  tile_data_size_minus_1: i32;
  tile_size_bytes_minus_1: i32;
  tile_start_and_end_present_flag: i32;
  time_offset_length: i32;
  time_offset_value: i32;
  timing_info_present_flag: i32;
  trailing_one_bit: i32;
  trailing_zero_bit: i32;
  transfer_characteristics: i32;
  twelve_bit: i32;
  tx_depth: i32;
  tx_mode_select: i32;
  txfm_split: i32;
  uni_comp_ref: i32;
  uni_comp_ref_p1: i32;
  uni_comp_ref_p2: i32;
  uniform_tile_spacing_flag: i32;
  update_grain: i32;
  update_mode_delta: i32;
  update_ref_delta: i32;
  use_128x128_superblock: i32;
  use_filter_intra: i32;
  use_intrabc: i32;
  use_obmc: i32;
  use_palette_color_cache_u: i32;
  use_palette_color_cache_y: i32;
  use_ref_frame_mvs: i32;
  use_sgrproj: i32;
  use_superres: i32;
  use_wiener: i32;
  using_qmatrix: i32;
  uv_mode: i32;
  wedge_index: i32;
  wedge_interintra: i32;
  wedge_sign: i32;
  white_point_chromaticity_x: i32;
  white_point_chromaticity_y: i32;
  width_in_sbs_minus_1: i32;
  y_mode: i32;
  zero_bit: i32;
  zero_mv: i32;
}

export const state = changetype<State>(1024);
export const Obmc_Mask_2 = changetype<Cells<u8>>(2960); // [2]
export const Sgrproj_Xqd_Max = changetype<Cells<u8>>(2992); // [2]
export const Sgrproj_Xqd_Mid = changetype<Cells<i8>>(3024); // [2]
export const Sgrproj_Xqd_Min = changetype<Cells<i8>>(3056); // [2]
export const Tx_Type_Inter_Inv_Set3 = changetype<Cells<u8>>(3088); // [2]
export const Coeff_Base_Pos_Ctx_Offset = changetype<Cells<u8>>(3120); // [3]
export const Palette_Color_Hash_Multipliers = changetype<Cells<u8>>(3152); // [3]
export const Wiener_Taps_K = changetype<Cells<u8>>(3184); // [3]
export const Wiener_Taps_Max = changetype<Cells<u8>>(3216); // [3]
export const Wiener_Taps_Mid = changetype<Cells<i8>>(3248); // [3]
export const Wiener_Taps_Min = changetype<Cells<i8>>(3280); // [3]
export const wiener_filter_process_coeffCopy = changetype<Cells<i8>>(3312); // [3]
export const Cdef_Pri_Taps = changetype<Cells<u8>>(3344); // [2][2]
export const Cdef_Sec_Taps = changetype<Cells<u8>>(3376); // [2][2]
export const Obmc_Mask_4 = changetype<Cells<u8>>(3408); // [4]
export const Remap_Lr_Type = changetype<Cells<u8>>(3440); // [4]
export const Sm_Weights_Tx_4x4 = changetype<Cells<u8>>(3472); // [4]
export const add_extra_mv_candidate_candMv = changetype<Cells<i16>>(3504); // [2]
export const add_tpl_ref_mv_candMv = changetype<Cells<i16>>(3536); // [2]
export const add_tpl_ref_mv_candMv0 = changetype<Cells<i16>>(3568); // [2]
export const add_tpl_ref_mv_candMv1 = changetype<Cells<i16>>(3600); // [2]
export const context_and_clamping_process_refMv = changetype<Cells<i16>>(3632); // [2]
export const predict_inter_mv = changetype<Cells<i16>>(3664); // [2]
export const predict_overlap_mv = changetype<Cells<i16>>(3696); // [2]
export const projection_process_mv = changetype<Cells<i16>>(3728); // [2]
export const search_stack_process_candMv = changetype<Cells<i16>>(3760); // [2]
export const Filter_Intra_Mode_To_Intra_Dir = changetype<Cells<u8>>(3792); // [5]
export const Ref_Frame_List = changetype<Cells<u8>>(3824); // [5]
export const Tx_Type_Intra_Inv_Set2 = changetype<Cells<u8>>(3856); // [5]
export const Default_Intrabc_Cdf = changetype<Cells<u16>>(3888); // [3]
export const Default_Mv_Class0_Bit_Cdf = changetype<Cells<u16>>(3920); // [3]
export const Default_Mv_Class0_Hp_Cdf = changetype<Cells<u16>>(3952); // [3]
export const Default_Mv_Hp_Cdf = changetype<Cells<u16>>(3984); // [3]
export const Default_Mv_Sign_Cdf = changetype<Cells<u16>>(4016); // [3]
export const Default_Use_Sgrproj_Cdf = changetype<Cells<u16>>(4048); // [3]
export const Default_Use_Wiener_Cdf = changetype<Cells<u16>>(4080); // [3]
export const IntrabcCdf = changetype<Cells<u16>>(4112); // [3]
export const SavedIntrabcCdf = changetype<Cells<u16>>(4144); // [3]
export const SavedUseSgrprojCdf = changetype<Cells<u16>>(4176); // [3]
export const SavedUseWienerCdf = changetype<Cells<u16>>(4208); // [3]
export const TileIntrabcCdf = changetype<Cells<u16>>(4240); // [3]
export const TileUseSgrprojCdf = changetype<Cells<u16>>(4272); // [3]
export const TileUseWienerCdf = changetype<Cells<u16>>(4304); // [3]
export const UseSgrprojCdf = changetype<Cells<u16>>(4336); // [3]
export const UseWienerCdf = changetype<Cells<u16>>(4368); // [3]
export const Tx_Type_Intra_Inv_Set1 = changetype<Cells<u8>>(4400); // [7]
export const AboveRefFrame = changetype<Cells<i32>>(4432); // [2]
export const Bx = changetype<Cells<i32>>(4464); // [2]
export const By = changetype<Cells<i32>>(4496); // [2]
export const Default_Restoration_Type_Cdf = changetype<Cells<u16>>(4528); // [4]
export const GlobalMvs = changetype<Cells<i16>>(4560); // [2][2]
export const LeftRefFrame = changetype<Cells<i32>>(4592); // [2]
export const Mv = changetype<Cells<i16>>(4624); // [2][2]
export const Obmc_Mask_8 = changetype<Cells<u8>>(4656); // [8]
export const PredMv = changetype<Cells<i16>>(4688); // [2][2]
export const Quant_Dist_Lookup = changetype<Cells<u8>>(4720); // [4][2]
export const Quant_Dist_Weight = changetype<Cells<u8>>(4752); // [4][2]
export const RefDiffCount = changetype<Cells<i32>>(4784); // [2]
export const RefFrame = changetype<Cells<i32>>(4816); // [2]
export const RefIdCount = changetype<Cells<i32>>(4848); // [2]
export const RestorationTypeCdf = changetype<Cells<u16>>(4880); // [4]
export const SavedRestorationTypeCdf = changetype<Cells<u16>>(4912); // [4]
export const Segmentation_Feature_Bits = changetype<Cells<u8>>(4944); // [8]
export const Segmentation_Feature_Max = changetype<Cells<u8>>(4976); // [8]
export const Segmentation_Feature_Signed = changetype<Cells<u8>>(5008); // [8]
export const SkipModeFrame = changetype<Cells<i32>>(5040); // [2]
export const Sm_Weights_Tx_8x8 = changetype<Cells<u8>>(5072); // [8]
export const TileRestorationTypeCdf = changetype<Cells<u16>>(5104); // [4]
export const compound_search_stack_process_candMvs = changetype<Cells<i16>>(5136); // [2][2]
export const distance_weights_process_dist = changetype<Cells<i32>>(5168); // [2]
export const interp_filter = changetype<Cells<i32>>(5200); // [2]
export const loop_filter_mode_deltas = changetype<Cells<i32>>(5232); // [2]
export const projection_process_projMv = changetype<Cells<i32>>(5264); // [2]
export const read_mv_diffMv = changetype<Cells<i32>>(5296); // [2]
export const Palette_Color_Context = changetype<Cells<i8>>(5328); // [9]
export const Default_Delta_Lf_Cdf = changetype<Cells<u16>>(5360); // [5]
export const Default_Delta_Q_Cdf = changetype<Cells<u16>>(5392); // [5]
export const Default_Mv_Joint_Cdf = changetype<Cells<u16>>(5424); // [5]
export const DeltaLFCdf = changetype<Cells<u16>>(5456); // [5]
export const DeltaQCdf = changetype<Cells<u16>>(5488); // [5]
export const SavedDeltaLFCdf = changetype<Cells<u16>>(5520); // [5]
export const SavedDeltaQCdf = changetype<Cells<u16>>(5552); // [5]
export const TileDeltaLFCdf = changetype<Cells<u16>>(5584); // [5]
export const TileDeltaQCdf = changetype<Cells<u16>>(5616); // [5]
export const Default_Filter_Intra_Mode_Cdf = changetype<Cells<u16>>(5648); // [6]
export const Default_Palette_Uv_Mode_Cdf = changetype<Cells<u16>>(5680); // [2][3]
export const Default_Zero_Mv_Cdf = changetype<Cells<u16>>(5712); // [2][3]
export const FilterIntraModeCdf = changetype<Cells<u16>>(5744); // [6]
export const FrameRestorationType = changetype<Cells<i32>>(5776); // [3]
export const LoopRestorationSize = changetype<Cells<i32>>(5808); // [3]
export const PaletteUVModeCdf = changetype<Cells<u16>>(5840); // [2][3]
export const SavedFilterIntraModeCdf = changetype<Cells<u16>>(5872); // [6]
export const SavedPaletteUVModeCdf = changetype<Cells<u16>>(5904); // [2][3]
export const SavedZeroMvCdf = changetype<Cells<u16>>(5936); // [2][3]
export const TileFilterIntraModeCdf = changetype<Cells<u16>>(5968); // [6]
export const TilePaletteUVModeCdf = changetype<Cells<u16>>(6000); // [2][3]
export const TileZeroMvCdf = changetype<Cells<u16>>(6032); // [2][3]
export const Tx_Type_Inter_Inv_Set2 = changetype<Cells<u8>>(6064); // [12]
export const ZeroMvCdf = changetype<Cells<u16>>(6096); // [2][3]
export const primary_chromaticity_x = changetype<Cells<i32>>(6128); // [3]
export const primary_chromaticity_y = changetype<Cells<i32>>(6160); // [3]
export const Intra_Mode_Context = changetype<Cells<u8>>(6192); // [13]
export const Mode_To_Angle = changetype<Cells<u8>>(6224); // [13]
export const Mode_To_Txfm = changetype<Cells<u8>>(6256); // [14]
export const Compound_Mode_Ctx_Map = changetype<Cells<u8>>(6288); // [3][5]
export const Intra_Edge_Kernel = changetype<Cells<u8>>(6320); // [3][5]
export const DeltaLF = changetype<Cells<i32>>(6352); // [4]
export const Obmc_Mask_16 = changetype<Cells<u8>>(6384); // [16]
export const RefDiffMvs = changetype<Cells<i16>>(6416); // [2][2][2]
export const RefIdMvs = changetype<Cells<i16>>(6448); // [2][2][2]
export const Sm_Weights_Tx_16x16 = changetype<Cells<u8>>(6480); // [16]
export const Tx_Type_Inter_Inv_Set1 = changetype<Cells<u8>>(6512); // [16]
export const add_sample_cand = changetype<Cells<i32>>(6544); // [4]
export const extra_search_process_combinedMvs = changetype<Cells<i16>>(6576); // [2][2][2]
export const loop_filter_level = changetype<Cells<i32>>(6608); // [4]
export const palette_colors_u = changetype<Cells<i16>>(6640); // [8]
export const palette_colors_v = changetype<Cells<i16>>(6672); // [8]
export const palette_colors_y = changetype<Cells<i16>>(6704); // [8]
export const spatial_layer_max_height = changetype<Cells<i32>>(6736); // [4]
export const spatial_layer_max_width = changetype<Cells<i32>>(6768); // [4]
export const spatial_layer_ref_id = changetype<Cells<i32>>(6800); // [4]
export const warp_estimation_process_A = changetype<Cells<i32>>(6832); // [2][2]
export const CflSignCdf = changetype<Cells<u16>>(6864); // [9]
export const Default_Cfl_Sign_Cdf = changetype<Cells<u16>>(6912); // [9]
export const Default_Drl_Mode_Cdf = changetype<Cells<u16>>(6960); // [3][3]
export const Default_Inter_Intra_Cdf = changetype<Cells<u16>>(7008); // [3][3]
export const Default_Segment_Id_Predicted_Cdf = changetype<Cells<u16>>(7056); // [3][3]
export const Default_Skip_Cdf = changetype<Cells<u16>>(7104); // [3][3]
export const Default_Skip_Mode_Cdf = changetype<Cells<u16>>(7152); // [3][3]
export const Default_Tx_8x8_Cdf = changetype<Cells<u16>>(7200); // [3][3]
export const Div_Table = changetype<Cells<i16>>(7248); // [9]
export const DrlModeCdf = changetype<Cells<u16>>(7296); // [3][3]
export const InterIntraCdf = changetype<Cells<u16>>(7344); // [3][3]
export const Mag_Ref_Offset_With_Tx_Class = changetype<Cells<u8>>(7392); // [3][3][2]
export const SavedCflSignCdf = changetype<Cells<u16>>(7440); // [9]
export const SavedDrlModeCdf = changetype<Cells<u16>>(7488); // [3][3]
export const SavedInterIntraCdf = changetype<Cells<u16>>(7536); // [3][3]
export const SavedSegmentIdPredictedCdf = changetype<Cells<u16>>(7584); // [3][3]
export const SavedSkipCdf = changetype<Cells<u16>>(7632); // [3][3]
export const SavedSkipModeCdf = changetype<Cells<u16>>(7680); // [3][3]
export const SavedTx8x8Cdf = changetype<Cells<u16>>(7728); // [3][3]
export const SegmentIdPredictedCdf = changetype<Cells<u16>>(7776); // [3][3]
export const SkipCdf = changetype<Cells<u16>>(7824); // [3][3]
export const SkipModeCdf = changetype<Cells<u16>>(7872); // [3][3]
export const TileCflSignCdf = changetype<Cells<u16>>(7920); // [9]
export const TileDrlModeCdf = changetype<Cells<u16>>(7968); // [3][3]
export const TileInterIntraCdf = changetype<Cells<u16>>(8016); // [3][3]
export const TileSegmentIdPredictedCdf = changetype<Cells<u16>>(8064); // [3][3]
export const TileSkipCdf = changetype<Cells<u16>>(8112); // [3][3]
export const TileSkipModeCdf = changetype<Cells<u16>>(8160); // [3][3]
export const TileTx8x8Cdf = changetype<Cells<u16>>(8208); // [3][3]
export const Tx8x8Cdf = changetype<Cells<u16>>(8256); // [3][3]
export const Adjusted_Tx_Size = changetype<Cells<u8>>(8304); // [19]
export const Split_Tx_Size = changetype<Cells<u8>>(8352); // [19]
export const Transform_Row_Shift = changetype<Cells<u8>>(8400); // [19]
export const Tx_Height = changetype<Cells<u8>>(8448); // [19]
export const Tx_Height_Log2 = changetype<Cells<u8>>(8496); // [19]
export const Tx_Size_Sqr = changetype<Cells<u8>>(8544); // [19]
export const Tx_Size_Sqr_Up = changetype<Cells<u8>>(8592); // [19]
export const Tx_Width = changetype<Cells<u8>>(8640); // [19]
export const Tx_Width_Log2 = changetype<Cells<u8>>(8688); // [19]
export const Default_Mv_Fr_Cdf = changetype<Cells<u16>>(8736); // [2][5]
export const MvJointCdf = changetype<Cells<u16>>(8784); // [2][5]
export const SavedMvJointCdf = changetype<Cells<u16>>(8832); // [2][5]
export const TileMvJointCdf = changetype<Cells<u16>>(8880); // [2][5]
export const Block_Height = changetype<Cells<u8>>(8928); // [22]
export const Block_Width = changetype<Cells<u8>>(8976); // [22]
export const Max_Tx_Depth = changetype<Cells<u8>>(9024); // [22]
export const Max_Tx_Size_Rect = changetype<Cells<u8>>(9072); // [22]
export const Mi_Height_Log2 = changetype<Cells<u8>>(9120); // [22]
export const Mi_Width_Log2 = changetype<Cells<u8>>(9168); // [22]
export const Num_4x4_Blocks_High = changetype<Cells<u8>>(9216); // [22]
export const Num_4x4_Blocks_Wide = changetype<Cells<u8>>(9264); // [22]
export const Size_Group = changetype<Cells<u8>>(9312); // [22]
export const Wedge_Bits = changetype<Cells<u8>>(9360); // [22]
export const Default_Inter_Tx_Type_Set3_Cdf = changetype<Cells<u16>>(9408); // [4][3]
export const Default_Is_Inter_Cdf = changetype<Cells<u16>>(9456); // [4][3]
export const Default_Tx_16x16_Cdf = changetype<Cells<u16>>(9504); // [3][4]
export const Default_Tx_32x32_Cdf = changetype<Cells<u16>>(9552); // [3][4]
export const Default_Tx_64x64_Cdf = changetype<Cells<u16>>(9600); // [3][4]
export const InterTxTypeSet3Cdf = changetype<Cells<u16>>(9648); // [4][3]
export const IsInterCdf = changetype<Cells<u16>>(9696); // [4][3]
export const LocalWarpParams = changetype<Cells<i32>>(9744); // [6]
export const MvClass0BitCdf = changetype<Cells<u16>>(9792); // [2][2][3]
export const MvClass0HpCdf = changetype<Cells<u16>>(9840); // [2][2][3]
export const MvHpCdf = changetype<Cells<u16>>(9888); // [2][2][3]
export const MvSignCdf = changetype<Cells<u16>>(9936); // [2][2][3]
export const RefSgrXqd = changetype<Cells<i32>>(9984); // [3][2]
export const SavedInterTxTypeSet3Cdf = changetype<Cells<u16>>(10032); // [4][3]
export const SavedIsInterCdf = changetype<Cells<u16>>(10080); // [4][3]
export const SavedMvClass0BitCdf = changetype<Cells<u16>>(10128); // [2][2][3]
export const SavedMvClass0HpCdf = changetype<Cells<u16>>(10176); // [2][2][3]
export const SavedMvHpCdf = changetype<Cells<u16>>(10224); // [2][2][3]
export const SavedMvSignCdf = changetype<Cells<u16>>(10272); // [2][2][3]
export const SavedTx16x16Cdf = changetype<Cells<u16>>(10320); // [3][4]
export const SavedTx32x32Cdf = changetype<Cells<u16>>(10368); // [3][4]
export const SavedTx64x64Cdf = changetype<Cells<u16>>(10416); // [3][4]
export const TileInterTxTypeSet3Cdf = changetype<Cells<u16>>(10464); // [4][3]
export const TileIsInterCdf = changetype<Cells<u16>>(10512); // [4][3]
export const TileMvClass0BitCdf = changetype<Cells<u16>>(10560); // [2][2][3]
export const TileMvClass0HpCdf = changetype<Cells<u16>>(10608); // [2][2][3]
export const TileMvHpCdf = changetype<Cells<u16>>(10656); // [2][2][3]
export const TileMvSignCdf = changetype<Cells<u16>>(10704); // [2][2][3]
export const TileTx16x16Cdf = changetype<Cells<u16>>(10752); // [3][4]
export const TileTx32x32Cdf = changetype<Cells<u16>>(10800); // [3][4]
export const TileTx64x64Cdf = changetype<Cells<u16>>(10848); // [3][4]
export const Tx16x16Cdf = changetype<Cells<u16>>(10896); // [3][4]
export const Tx32x32Cdf = changetype<Cells<u16>>(10944); // [3][4]
export const Tx64x64Cdf = changetype<Cells<u16>>(10992); // [3][4]
export const temporal_scan_process_tplSamplePos = changetype<Cells<i32>>(11040); // [3][2]
export const Default_Inter_Tx_Type_Set2_Cdf = changetype<Cells<u16>>(11088); // [13]
export const InterTxTypeSet2Cdf = changetype<Cells<u16>>(11136); // [13]
export const SavedInterTxTypeSet2Cdf = changetype<Cells<u16>>(11184); // [13]
export const TileInterTxTypeSet2Cdf = changetype<Cells<u16>>(11232); // [13]
export const recursive_intra_prediction_process_p = changetype<Cells<i32>>(11280); // [7]
export const ref_frame_idx = changetype<Cells<i32>>(11328); // [7]
export const uncompressed_header_expectedFrameId = changetype<Cells<i32>>(11376); // [7]
export const wiener_filter_process_hfilter = changetype<Cells<i32>>(11424); // [7]
export const wiener_filter_process_vfilter = changetype<Cells<i32>>(11472); // [7]
export const CompModeCdf = changetype<Cells<u16>>(11520); // [5][3]
export const CompRefTypeCdf = changetype<Cells<u16>>(11568); // [5][3]
export const Default_Comp_Mode_Cdf = changetype<Cells<u16>>(11616); // [5][3]
export const Default_Comp_Ref_Type_Cdf = changetype<Cells<u16>>(11664); // [5][3]
export const Default_Inter_Intra_Mode_Cdf = changetype<Cells<u16>>(11712); // [3][5]
export const Default_Palette_Size_2_Uv_Color_Cdf = changetype<Cells<u16>>(11760); // [5][3]
export const Default_Palette_Size_2_Y_Color_Cdf = changetype<Cells<u16>>(11808); // [5][3]
export const InterIntraModeCdf = changetype<Cells<u16>>(11856); // [3][5]
export const PaletteSize2UVColorCdf = changetype<Cells<u16>>(11904); // [5][3]
export const PaletteSize2YColorCdf = changetype<Cells<u16>>(11952); // [5][3]
export const SavedCompModeCdf = changetype<Cells<u16>>(12000); // [5][3]
export const SavedCompRefTypeCdf = changetype<Cells<u16>>(12048); // [5][3]
export const SavedInterIntraModeCdf = changetype<Cells<u16>>(12096); // [3][5]
export const SavedPaletteSize2UVColorCdf = changetype<Cells<u16>>(12144); // [5][3]
export const SavedPaletteSize2YColorCdf = changetype<Cells<u16>>(12192); // [5][3]
export const Sig_Ref_Diff_Offset = changetype<Cells<u8>>(12240); // [3][5][2]
export const TileCompModeCdf = changetype<Cells<u16>>(12288); // [5][3]
export const TileCompRefTypeCdf = changetype<Cells<u16>>(12336); // [5][3]
export const TileInterIntraModeCdf = changetype<Cells<u16>>(12384); // [3][5]
export const TilePaletteSize2UVColorCdf = changetype<Cells<u16>>(12432); // [5][3]
export const TilePaletteSize2YColorCdf = changetype<Cells<u16>>(12480); // [5][3]
export const Cdef_Directions = changetype<Cells<i8>>(12528); // [8][2][2]
export const Cdef_Uv_Dir = changetype<Cells<u8>>(12576); // [2][2][8]
export const CompGroupIdxs = changetype<Grid<i8>>(12624); // [rows][columns]
export const CompoundIdxs = changetype<Grid<i8>>(12672); // [rows][columns]
export const Default_Scan_4x4 = changetype<Cells<i16>>(12720); // [16]
export const DeltaLFs = changetype<Grid<i8>>(12768); // [rows][columns][4]
export const GmType = changetype<Cells<i32>>(12816); // [8]
export const InterTxSizes = changetype<Grid<i8>>(12864); // [rows][columns]
export const InterpFilters = changetype<Grid<i8>>(12912); // [rows][columns][2]
export const IsInters = changetype<Grid<i8>>(12960); // [rows][columns]
export const LosslessArray = changetype<Cells<i32>>(13008); // [8]
export const Mcol_Scan_4x4 = changetype<Cells<i16>>(13056); // [16]
export const MfMvs = changetype<Grid<i16>>(13104); // [rows][columns][2]
export const MfRefFrames = changetype<Grid<i8>>(13152); // [rows][columns]
export const MiSizes = changetype<Grid<i8>>(13200); // [rows][columns]
export const Mrow_Scan_4x4 = changetype<Cells<i16>>(13248); // [16]
export const Mvs = changetype<Grid<i16>>(13296); // [rows][columns][2][2]
export const Obmc_Mask_32 = changetype<Cells<u8>>(13344); // [32]
export const OrderHints = changetype<Cells<i32>>(13392); // [8]
export const OutU = changetype<Grid<i16>>(13440); // [rows][columns]
export const OutV = changetype<Grid<i16>>(13488); // [rows][columns]
export const OutY = changetype<Grid<i16>>(13536); // [rows][columns]
export const PaletteCache = changetype<Cells<i16>>(13584); // [16]
export const PrevSegmentIds = changetype<Grid<i8>>(13632); // [rows][columns]
export const RefBitDepth = changetype<Cells<i32>>(13680); // [8]
export const RefFrameId = changetype<Cells<i32>>(13728); // [8]
export const RefFrameSignBias = changetype<Cells<i32>>(13776); // [8]
export const RefFrameType = changetype<Cells<i32>>(13824); // [8]
export const RefFrames = changetype<Grid<i8>>(13872); // [rows][columns][2]
export const RefMiCols = changetype<Cells<i32>>(13920); // [8]
export const RefMiRows = changetype<Cells<i32>>(13968); // [8]
export const RefOrderHint = changetype<Cells<i32>>(14016); // [8]
export const RefRenderHeight = changetype<Cells<i32>>(14064); // [8]
export const RefRenderWidth = changetype<Cells<i32>>(14112); // [8]
export const RefSubsamplingX = changetype<Cells<i32>>(14160); // [8]
export const RefSubsamplingY = changetype<Cells<i32>>(14208); // [8]
export const RefValid = changetype<Cells<i32>>(14256); // [8]
export const SegmentIds = changetype<Grid<i8>>(14304); // [rows][columns]
export const SkipModes = changetype<Grid<i8>>(14352); // [rows][columns]
export const Skips = changetype<Grid<i8>>(14400); // [rows][columns]
export const Sm_Weights_Tx_32x32 = changetype<Cells<u8>>(14448); // [32]
export const TxSizes = changetype<Grid<i8>>(14496); // [rows][columns]
export const TxTypes = changetype<Grid<i8>>(14544); // [rows][columns]
export const UVModes = changetype<Grid<i8>>(14592); // [rows][columns]
export const YModes = changetype<Grid<i8>>(14640); // [rows][columns]
export const add_noise_synthesis_process_noiseStripe = changetype<Grid<i16>>(14688); // [rows][3][34][columns]
export const cdef_direction_process_cost = changetype<Cells<i32>>(14736); // [8]
export const cdef_idx = changetype<Grid<i8>>(14784); // [rows][columns]
export const cdef_uv_pri_strength = changetype<Cells<i32>>(14832); // [8]
export const cdef_uv_sec_strength = changetype<Cells<i32>>(14880); // [8]
export const cdef_y_pri_strength = changetype<Cells<i32>>(14928); // [8]
export const cdef_y_sec_strength = changetype<Cells<i32>>(14976); // [8]
export const inverse_adst4_process_x = changetype<WideCells>(15024); // [4]
export const loop_filter_ref_deltas = changetype<Cells<i32>>(15072); // [8]
export const ref_order_hint = changetype<Cells<i32>>(15120); // [8]
export const set_frame_refs_shiftedOrderHints = changetype<Cells<i32>>(15168); // [8]
export const set_frame_refs_usedFrame = changetype<Cells<i32>>(15216); // [8]
export const stored_apply_grain = changetype<Cells<i32>>(15264); // [8]
export const stored_ar_coeff_lag = changetype<Cells<i32>>(15312); // [8]
export const stored_ar_coeff_shift_minus_6 = changetype<Cells<i32>>(15360); // [8]
export const stored_cb_luma_mult = changetype<Cells<i32>>(15408); // [8]
export const stored_cb_mult = changetype<Cells<i32>>(15456); // [8]
export const stored_cb_offset = changetype<Cells<i32>>(15504); // [8]
export const stored_chroma_scaling_from_luma = changetype<Cells<i32>>(15552); // [8]
export const stored_clip_to_restricted_range = changetype<Cells<i32>>(15600); // [8]
export const stored_cr_luma_mult = changetype<Cells<i32>>(15648); // [8]
export const stored_cr_mult = changetype<Cells<i32>>(15696); // [8]
export const stored_cr_offset = changetype<Cells<i32>>(15744); // [8]
export const stored_film_grain_params_ref_idx = changetype<Cells<i32>>(15792); // [8]
export const stored_grain_scale_shift = changetype<Cells<i32>>(15840); // [8]
export const stored_grain_scaling_minus_8 = changetype<Cells<i32>>(15888); // [8]
export const stored_grain_seed = changetype<Cells<i32>>(15936); // [8]
export const stored_num_cb_points = changetype<Cells<i32>>(15984); // [8]
export const stored_num_cr_points = changetype<Cells<i32>>(16032); // [8]
export const stored_num_y_points = changetype<Cells<i32>>(16080); // [8]
export const stored_overlap_flag = changetype<Cells<i32>>(16128); // [8]
export const stored_update_grain = changetype<Cells<i32>>(16176); // [8]
export const CompBwdRefCdf = changetype<Cells<u16>>(16224); // [3][2][3]
export const CompGroupIdxCdf = changetype<Cells<u16>>(16288); // [6][3]
export const CompoundIdxCdf = changetype<Cells<u16>>(16352); // [6][3]
export const DcSignCdf = changetype<Cells<u16>>(16416); // [2][3][3]
export const Default_Comp_Bwd_Ref_Cdf = changetype<Cells<u16>>(16480); // [3][2][3]
export const Default_Comp_Group_Idx_Cdf = changetype<Cells<u16>>(16544); // [6][3]
export const Default_Compound_Idx_Cdf = changetype<Cells<u16>>(16608); // [6][3]
export const Default_New_Mv_Cdf = changetype<Cells<u16>>(16672); // [6][3]
export const Default_Ref_Mv_Cdf = changetype<Cells<u16>>(16736); // [6][3]
export const NewMvCdf = changetype<Cells<u16>>(16800); // [6][3]
export const RefFrameHeight = changetype<Cells<i32>>(16864); // [-1..7]
export const RefFrameWidth = changetype<Cells<i32>>(16928); // [-1..7]
export const RefMvCdf = changetype<Cells<u16>>(16992); // [6][3]
export const RefUpscaledWidth = changetype<Cells<i32>>(17056); // [-1..7]
export const SavedCompBwdRefCdf = changetype<Cells<u16>>(17120); // [3][2][3]
export const SavedCompGroupIdxCdf = changetype<Cells<u16>>(17184); // [6][3]
export const SavedCompoundIdxCdf = changetype<Cells<u16>>(17248); // [6][3]
export const SavedDcSignCdf = changetype<Cells<u16>>(17312); // [2][3][3]
export const SavedNewMvCdf = changetype<Cells<u16>>(17376); // [6][3]
export const SavedRefMvCdf = changetype<Cells<u16>>(17440); // [6][3]
export const TileCompBwdRefCdf = changetype<Cells<u16>>(17504); // [3][2][3]
export const TileCompGroupIdxCdf = changetype<Cells<u16>>(17568); // [6][3]
export const TileCompoundIdxCdf = changetype<Cells<u16>>(17632); // [6][3]
export const TileDcSignCdf = changetype<Cells<u16>>(17696); // [2][3][3]
export const TileNewMvCdf = changetype<Cells<u16>>(17760); // [6][3]
export const TileRefMvCdf = changetype<Cells<u16>>(17824); // [6][3]
export const Qm_Offset = changetype<Cells<i16>>(17888); // [19]
export const Default_Mv_Class0_Fr_Cdf = changetype<Cells<u16>>(17952); // [2][2][5]
export const Default_Palette_Size_3_Uv_Color_Cdf = changetype<Cells<u16>>(18016); // [5][4]
export const Default_Palette_Size_3_Y_Color_Cdf = changetype<Cells<u16>>(18080); // [5][4]
export const Default_Partition_W8_Cdf = changetype<Cells<u16>>(18144); // [4][5]
export const DeltaLFMultiCdf = changetype<Cells<u16>>(18208); // [4][5]
export const DrlCtxStack = changetype<Cells<i32>>(18272); // [10]
export const MvFrCdf = changetype<Cells<u16>>(18336); // [2][2][5]
export const PaletteSize3UVColorCdf = changetype<Cells<u16>>(18400); // [5][4]
export const PaletteSize3YColorCdf = changetype<Cells<u16>>(18464); // [5][4]
export const PartitionW8Cdf = changetype<Cells<u16>>(18528); // [4][5]
export const SavedDeltaLFMultiCdf = changetype<Cells<u16>>(18592); // [4][5]
export const SavedMvFrCdf = changetype<Cells<u16>>(18656); // [2][2][5]
export const SavedPaletteSize3UVColorCdf = changetype<Cells<u16>>(18720); // [5][4]
export const SavedPaletteSize3YColorCdf = changetype<Cells<u16>>(18784); // [5][4]
export const SavedPartitionW8Cdf = changetype<Cells<u16>>(18848); // [4][5]
export const TileDeltaLFMultiCdf = changetype<Cells<u16>>(18912); // [4][5]
export const TileMvFrCdf = changetype<Cells<u16>>(18976); // [2][2][5]
export const TilePaletteSize3UVColorCdf = changetype<Cells<u16>>(19040); // [5][4]
export const TilePaletteSize3YColorCdf = changetype<Cells<u16>>(19104); // [5][4]
export const TilePartitionW8Cdf = changetype<Cells<u16>>(19168); // [4][5]
export const WeightStack = changetype<Cells<i32>>(19232); // [10]
export const EobPt512Cdf = changetype<Cells<u16>>(19296); // [2][11]
export const SavedEobPt512Cdf = changetype<Cells<u16>>(19360); // [2][11]
export const TileEobPt512Cdf = changetype<Cells<u16>>(19424); // [2][11]
export const Default_Mv_Class_Cdf = changetype<Cells<u16>>(19488); // [2][12]
export const EobPt1024Cdf = changetype<Cells<u16>>(19552); // [2][12]
export const EobPt16Cdf = changetype<Cells<u16>>(19616); // [2][2][6]
export const SavedEobPt1024Cdf = changetype<Cells<u16>>(19680); // [2][12]
export const SavedEobPt16Cdf = changetype<Cells<u16>>(19744); // [2][2][6]
export const StoredIntrabcCdf = changetype<Cells<u16>>(19808); // [8][3]
export const StoredUseSgrprojCdf = changetype<Cells<u16>>(19872); // [8][3]
export const StoredUseWienerCdf = changetype<Cells<u16>>(19936); // [8][3]
export const TileEobPt1024Cdf = changetype<Cells<u16>>(20000); // [2][12]
export const TileEobPt16Cdf = changetype<Cells<u16>>(20064); // [2][2][6]
export const Tx_Type_In_Set_Intra = changetype<Cells<u8>>(20128); // [3][16]
export const wide_filter_process_F = changetype<Cells<i32>>(20192); // [-6..5]
export const Default_Palette_Size_4_Uv_Color_Cdf = changetype<Cells<u16>>(20256); // [5][5]
export const Default_Palette_Size_4_Y_Color_Cdf = changetype<Cells<u16>>(20336); // [5][5]
export const PaletteSize4UVColorCdf = changetype<Cells<u16>>(20416); // [5][5]
export const PaletteSize4YColorCdf = changetype<Cells<u16>>(20496); // [5][5]
export const SavedPaletteSize4UVColorCdf = changetype<Cells<u16>>(20576); // [5][5]
export const SavedPaletteSize4YColorCdf = changetype<Cells<u16>>(20656); // [5][5]
export const TilePaletteSize4UVColorCdf = changetype<Cells<u16>>(20736); // [5][5]
export const TilePaletteSize4YColorCdf = changetype<Cells<u16>>(20816); // [5][5]
export const CompRefCdf = changetype<Cells<u16>>(20896); // [3][3][3]
export const Default_Comp_Ref_Cdf = changetype<Cells<u16>>(20976); // [3][3][3]
export const Default_Segment_Id_Cdf = changetype<Cells<u16>>(21056); // [3][9]
export const Default_Uni_Comp_Ref_Cdf = changetype<Cells<u16>>(21136); // [3][3][3]
export const SavedCompRefCdf = changetype<Cells<u16>>(21216); // [3][3][3]
export const SavedSegmentIdCdf = changetype<Cells<u16>>(21296); // [3][9]
export const SavedUniCompRefCdf = changetype<Cells<u16>>(21376); // [3][3][3]
export const SegmentIdCdf = changetype<Cells<u16>>(21456); // [3][9]
export const TileCompRefCdf = changetype<Cells<u16>>(21536); // [3][3][3]
export const TileSegmentIdCdf = changetype<Cells<u16>>(21616); // [3][9]
export const TileUniCompRefCdf = changetype<Cells<u16>>(21696); // [3][3][3]
export const UniCompRefCdf = changetype<Cells<u16>>(21776); // [3][3][3]
export const EobPt32Cdf = changetype<Cells<u16>>(21856); // [2][2][7]
export const SavedEobPt32Cdf = changetype<Cells<u16>>(21936); // [2][2][7]
export const TileEobPt32Cdf = changetype<Cells<u16>>(22016); // [2][2][7]
export const inverse_adst4_process_s = changetype<WideCells>(22096); // [7]
export const Default_Mv_Bit_Cdf = changetype<Cells<u16>>(22176); // [10][3]
export const Default_Palette_Size_5_Uv_Color_Cdf = changetype<Cells<u16>>(22256); // [5][6]
export const Default_Palette_Size_5_Y_Color_Cdf = changetype<Cells<u16>>(22336); // [5][6]
export const PaletteSize5UVColorCdf = changetype<Cells<u16>>(22416); // [5][6]
export const PaletteSize5YColorCdf = changetype<Cells<u16>>(22496); // [5][6]
export const SavedPaletteSize5UVColorCdf = changetype<Cells<u16>>(22576); // [5][6]
export const SavedPaletteSize5YColorCdf = changetype<Cells<u16>>(22656); // [5][6]
export const TilePaletteSize5UVColorCdf = changetype<Cells<u16>>(22736); // [5][6]
export const TilePaletteSize5YColorCdf = changetype<Cells<u16>>(22816); // [5][6]
export const point_cb_scaling = changetype<Cells<i32>>(22896); // [15]
export const point_cb_value = changetype<Cells<i32>>(22976); // [15]
export const point_cr_scaling = changetype<Cells<i32>>(23056); // [15]
export const point_cr_value = changetype<Cells<i32>>(23136); // [15]
export const point_y_scaling = changetype<Cells<i32>>(23216); // [15]
export const point_y_value = changetype<Cells<i32>>(23296); // [15]
export const Default_Scan_4x8 = changetype<Cells<i16>>(23376); // [32]
export const Default_Scan_8x4 = changetype<Cells<i16>>(23456); // [32]
export const Div_Mult = changetype<Cells<i16>>(23536); // [32]
export const EobPt64Cdf = changetype<Cells<u16>>(23616); // [2][2][8]
export const Mcol_Scan_4x8 = changetype<Cells<i16>>(23696); // [32]
export const Mcol_Scan_8x4 = changetype<Cells<i16>>(23776); // [32]
export const Mrow_Scan_4x8 = changetype<Cells<i16>>(23856); // [32]
export const Mrow_Scan_8x4 = changetype<Cells<i16>>(23936); // [32]
export const PaletteColors = changetype<Grids<i16>>(24016); // [2][rows][columns][8]
export const PaletteSizes = changetype<Grids<i8>>(24096); // [2][rows][columns]
export const SavedEobPt64Cdf = changetype<Cells<u16>>(24176); // [2][2][8]
export const Sgr_Params = changetype<Cells<u8>>(24256); // [16][4]
export const Sm_Weights_Tx_64x64 = changetype<Cells<u8>>(24336); // [64]
export const StoredRestorationTypeCdf = changetype<Cells<u16>>(24416); // [8][4]
export const TileEobPt64Cdf = changetype<Cells<u16>>(24496); // [2][2][8]
export const Tx_Type_In_Set_Inter = changetype<Cells<u8>>(24576); // [4][16]
export const Wedge_Master_Oblique_Even = changetype<Cells<u8>>(24656); // [64]
export const Wedge_Master_Oblique_Odd = changetype<Cells<u8>>(24736); // [64]
export const Wedge_Master_Vertical = changetype<Cells<u8>>(24816); // [64]
export const self_guided_filter_process_flt0 = changetype<Cells<i32>>(24896); // [4][4]
export const self_guided_filter_process_flt1 = changetype<Cells<i32>>(24976); // [4][4]
export const stored_loop_filter_mode_deltas = changetype<Cells<i32>>(25056); // [8][2]
export const ColorOrder = changetype<Cells<i32>>(25136); // [17]
export const Default_Inter_Tx_Type_Set1_Cdf = changetype<Cells<u16>>(25232); // [2][17]
export const InterTxTypeSet1Cdf = changetype<Cells<u16>>(25328); // [2][17]
export const SavedInterTxTypeSet1Cdf = changetype<Cells<u16>>(25424); // [2][17]
export const TileInterTxTypeSet1Cdf = changetype<Cells<u16>>(25520); // [2][17]
export const Default_Palette_Size_6_Uv_Color_Cdf = changetype<Cells<u16>>(25616); // [5][7]
export const Default_Palette_Size_6_Y_Color_Cdf = changetype<Cells<u16>>(25712); // [5][7]
export const PaletteSize6UVColorCdf = changetype<Cells<u16>>(25808); // [5][7]
export const PaletteSize6YColorCdf = changetype<Cells<u16>>(25904); // [5][7]
export const SavedPaletteSize6UVColorCdf = changetype<Cells<u16>>(26000); // [5][7]
export const SavedPaletteSize6YColorCdf = changetype<Cells<u16>>(26096); // [5][7]
export const TilePaletteSize6UVColorCdf = changetype<Cells<u16>>(26192); // [5][7]
export const TilePaletteSize6YColorCdf = changetype<Cells<u16>>(26288); // [5][7]
export const Default_Partition_W128_Cdf = changetype<Cells<u16>>(26384); // [4][9]
export const EobPt128Cdf = changetype<Cells<u16>>(26480); // [2][2][9]
export const PartitionW128Cdf = changetype<Cells<u16>>(26576); // [4][9]
export const RefLrWiener = changetype<Cells<i32>>(26672); // [3][2][3]
export const SavedEobPt128Cdf = changetype<Cells<u16>>(26768); // [2][2][9]
export const SavedPartitionW128Cdf = changetype<Cells<u16>>(26864); // [4][9]
export const TileEobPt128Cdf = changetype<Cells<u16>>(26960); // [2][2][9]
export const TilePartitionW128Cdf = changetype<Cells<u16>>(27056); // [4][9]
export const Default_Palette_Size_7_Uv_Color_Cdf = changetype<Cells<u16>>(27152); // [5][8]
export const Default_Palette_Size_7_Y_Color_Cdf = changetype<Cells<u16>>(27248); // [5][8]
export const EobPt256Cdf = changetype<Cells<u16>>(27344); // [2][2][10]
export const MvClass0FrCdf = changetype<Cells<u16>>(27440); // [2][2][2][5]
export const PaletteSize7UVColorCdf = changetype<Cells<u16>>(27536); // [5][8]
export const PaletteSize7YColorCdf = changetype<Cells<u16>>(27632); // [5][8]
export const RefStackMv = changetype<Cells<i16>>(27728); // [10][2][2]
export const SavedEobPt256Cdf = changetype<Cells<u16>>(27824); // [2][2][10]
export const SavedMvClass0FrCdf = changetype<Cells<u16>>(27920); // [2][2][2][5]
export const SavedPaletteSize7UVColorCdf = changetype<Cells<u16>>(28016); // [5][8]
export const SavedPaletteSize7YColorCdf = changetype<Cells<u16>>(28112); // [5][8]
export const StoredDeltaLFCdf = changetype<Cells<u16>>(28208); // [8][5]
export const StoredDeltaQCdf = changetype<Cells<u16>>(28304); // [8][5]
export const TileEobPt256Cdf = changetype<Cells<u16>>(28400); // [2][2][10]
export const TileMvClass0FrCdf = changetype<Cells<u16>>(28496); // [2][2][2][5]
export const TilePaletteSize7UVColorCdf = changetype<Cells<u16>>(28592); // [5][8]
export const TilePaletteSize7YColorCdf = changetype<Cells<u16>>(28688); // [5][8]
export const Default_Partition_W16_Cdf = changetype<Cells<u16>>(28784); // [4][11]
export const Default_Partition_W32_Cdf = changetype<Cells<u16>>(28896); // [4][11]
export const Default_Partition_W64_Cdf = changetype<Cells<u16>>(29008); // [4][11]
export const PartitionW16Cdf = changetype<Cells<u16>>(29120); // [4][11]
export const PartitionW32Cdf = changetype<Cells<u16>>(29232); // [4][11]
export const PartitionW64Cdf = changetype<Cells<u16>>(29344); // [4][11]
export const SavedPartitionW16Cdf = changetype<Cells<u16>>(29456); // [4][11]
export const SavedPartitionW32Cdf = changetype<Cells<u16>>(29568); // [4][11]
export const SavedPartitionW64Cdf = changetype<Cells<u16>>(29680); // [4][11]
export const Subsampled_Size = changetype<Cells<u8>>(29792); // [22][2][2]
export const TilePartitionW16Cdf = changetype<Cells<u16>>(29904); // [4][11]
export const TilePartitionW32Cdf = changetype<Cells<u16>>(30016); // [4][11]
export const TilePartitionW64Cdf = changetype<Cells<u16>>(30128); // [4][11]
export const Default_Palette_Size_8_Uv_Color_Cdf = changetype<Cells<u16>>(30240); // [5][9]
export const Default_Palette_Size_8_Y_Color_Cdf = changetype<Cells<u16>>(30352); // [5][9]
export const PaletteSize8UVColorCdf = changetype<Cells<u16>>(30464); // [5][9]
export const PaletteSize8YColorCdf = changetype<Cells<u16>>(30576); // [5][9]
export const SavedPaletteSize8UVColorCdf = changetype<Cells<u16>>(30688); // [5][9]
export const SavedPaletteSize8YColorCdf = changetype<Cells<u16>>(30800); // [5][9]
export const TilePaletteSize8UVColorCdf = changetype<Cells<u16>>(30912); // [5][9]
export const TilePaletteSize8YColorCdf = changetype<Cells<u16>>(31024); // [5][9]
export const CdefFrame = changetype<Grids<i16>>(31136); // [3][rows][columns]
export const CurrFrame = changetype<Grids<i16>>(31248); // [3][rows][columns]
export const LoopfilterTxSizes = changetype<Grids<i8>>(31360); // [3][rows][columns]
export const LrFrame = changetype<Grids<i16>>(31472); // [3][rows][columns]
export const LrSgrSet = changetype<Grids<i8>>(31584); // [3][rows][columns]
export const LrSgrXqd = changetype<Grids<i8>>(31696); // [3][rows][columns][2]
export const LrType = changetype<Grids<i8>>(31808); // [3][rows][columns]
export const LrWiener = changetype<Grids<i8>>(31920); // [3][rows][columns][2][3]
export const MvClassCdf = changetype<Cells<u16>>(32032); // [2][2][12]
export const SavedMvClassCdf = changetype<Cells<u16>>(32144); // [2][2][12]
export const SegQMLevel = changetype<Cells<i32>>(32256); // [3][8]
export const StoredFilterIntraModeCdf = changetype<Cells<u16>>(32368); // [8][6]
export const StoredPaletteUVModeCdf = changetype<Cells<u16>>(32480); // [8][2][3]
export const StoredZeroMvCdf = changetype<Cells<u16>>(32592); // [8][2][3]
export const TileMvClassCdf = changetype<Cells<u16>>(32704); // [2][2][12]
export const UpscaledCdefFrame = changetype<Grids<i16>>(32816); // [3][rows][columns]
export const UpscaledCurrFrame = changetype<Grids<i16>>(32928); // [3][rows][columns]
export const add_noise_synthesis_process_noiseImage = changetype<Grids<i16>>(33040); // [3][rows][columns]
export const ar_coeffs_y_plus_128 = changetype<Cells<i32>>(33152); // [24]
export const upscaling_process_outputFrame = changetype<Grids<i16>>(33264); // [3][rows][columns]
export const ar_coeffs_cb_plus_128 = changetype<Cells<i32>>(33376); // [25]
export const ar_coeffs_cr_plus_128 = changetype<Cells<i32>>(33504); // [25]
export const Default_Single_Ref_Cdf = changetype<Cells<u16>>(33632); // [3][6][3]
export const SavedSingleRefCdf = changetype<Cells<u16>>(33760); // [3][6][3]
export const SingleRefCdf = changetype<Cells<u16>>(33888); // [3][6][3]
export const TileSingleRefCdf = changetype<Cells<u16>>(34016); // [3][6][3]
export const Default_Palette_Uv_Size_Cdf = changetype<Cells<u16>>(34144); // [7][8]
export const Default_Palette_Y_Size_Cdf = changetype<Cells<u16>>(34272); // [7][8]
export const Default_Y_Mode_Cdf = changetype<Cells<u16>>(34400); // [4][14]
export const PaletteUVSizeCdf = changetype<Cells<u16>>(34528); // [7][8]
export const PaletteYSizeCdf = changetype<Cells<u16>>(34656); // [7][8]
export const SavedPaletteUVSizeCdf = changetype<Cells<u16>>(34784); // [7][8]
export const SavedPaletteYSizeCdf = changetype<Cells<u16>>(34912); // [7][8]
export const SavedYModeCdf = changetype<Cells<u16>>(35040); // [4][14]
export const TilePaletteUVSizeCdf = changetype<Cells<u16>>(35168); // [7][8]
export const TilePaletteYSizeCdf = changetype<Cells<u16>>(35296); // [7][8]
export const TileYModeCdf = changetype<Cells<u16>>(35424); // [4][14]
export const YModeCdf = changetype<Cells<u16>>(35552); // [4][14]
export const Default_Palette_Y_Mode_Cdf = changetype<Cells<u16>>(35680); // [7][3][3]
export const Default_Txfm_Split_Cdf = changetype<Cells<u16>>(35824); // [21][3]
export const PaletteYModeCdf = changetype<Cells<u16>>(35968); // [7][3][3]
export const SavedPaletteYModeCdf = changetype<Cells<u16>>(36112); // [7][3][3]
export const SavedTxfmSplitCdf = changetype<Cells<u16>>(36256); // [21][3]
export const TilePaletteYModeCdf = changetype<Cells<u16>>(36400); // [7][3][3]
export const TileTxfmSplitCdf = changetype<Cells<u16>>(36544); // [21][3]
export const TxfmSplitCdf = changetype<Cells<u16>>(36688); // [21][3]
export const AngleDeltaCdf = changetype<Cells<u16>>(36832); // [8][8]
export const CandList = changetype<Cells<i32>>(36976); // [8][4]
export const Default_Angle_Delta_Cdf = changetype<Cells<u16>>(37120); // [8][8]
export const Default_Interp_Filter_Cdf = changetype<Cells<u16>>(37264); // [16][4]
export const Default_Scan_16x4 = changetype<Cells<i16>>(37408); // [64]
export const Default_Scan_4x16 = changetype<Cells<i16>>(37552); // [64]
export const Default_Scan_8x8 = changetype<Cells<i16>>(37696); // [64]
export const Ii_Weights_1d = changetype<Cells<u8>>(37840); // [128]
export const InterpFilterCdf = changetype<Cells<u16>>(37984); // [16][4]
export const Mcol_Scan_16x4 = changetype<Cells<i16>>(38128); // [64]
export const Mcol_Scan_4x16 = changetype<Cells<i16>>(38272); // [64]
export const Mcol_Scan_8x8 = changetype<Cells<i16>>(38416); // [64]
export const Mrow_Scan_16x4 = changetype<Cells<i16>>(38560); // [64]
export const Mrow_Scan_4x16 = changetype<Cells<i16>>(38704); // [64]
export const Mrow_Scan_8x8 = changetype<Cells<i16>>(38848); // [64]
export const SavedAngleDeltaCdf = changetype<Cells<u16>>(38992); // [8][8]
export const SavedInterpFilterCdf = changetype<Cells<u16>>(39136); // [16][4]
export const TileAngleDeltaCdf = changetype<Cells<u16>>(39280); // [8][8]
export const TileInterpFilterCdf = changetype<Cells<u16>>(39424); // [16][4]
export const decoder_model_present_for_this_op = changetype<Cells<i32>>(39568); // [32]
export const initial_display_delay_minus_1 = changetype<Cells<i32>>(39712); // [32]
export const initial_display_delay_present_for_this_op = changetype<Cells<i32>>(39856); // [32]
export const low_delay_mode_flag = changetype<Cells<i32>>(40000); // [32]
export const operating_point_idc = changetype<Cells<i32>>(40144); // [32]
export const seq_level_idx = changetype<Cells<i32>>(40288); // [32]
export const seq_tier = changetype<Cells<i32>>(40432); // [32]
export const Cos128_Lookup = changetype<Cells<i16>>(40576); // [65]
export const CompoundTypeCdf = changetype<Cells<u16>>(40736); // [22][3]
export const Default_Compound_Type_Cdf = changetype<Cells<u16>>(40896); // [22][3]
export const Default_Filter_Intra_Cdf = changetype<Cells<u16>>(41056); // [22][3]
export const Default_Use_Obmc_Cdf = changetype<Cells<u16>>(41216); // [22][3]
export const Default_Wedge_Inter_Intra_Cdf = changetype<Cells<u16>>(41376); // [22][3]
export const FilterIntraCdf = changetype<Cells<u16>>(41536); // [22][3]
export const SavedCompoundTypeCdf = changetype<Cells<u16>>(41696); // [22][3]
export const SavedFilterIntraCdf = changetype<Cells<u16>>(41856); // [22][3]
export const SavedUseObmcCdf = changetype<Cells<u16>>(42016); // [22][3]
export const SavedWedgeInterIntraCdf = changetype<Cells<u16>>(42176); // [22][3]
export const TileCompoundTypeCdf = changetype<Cells<u16>>(42336); // [22][3]
export const TileFilterIntraCdf = changetype<Cells<u16>>(42496); // [22][3]
export const TileUseObmcCdf = changetype<Cells<u16>>(42656); // [22][3]
export const TileWedgeInterIntraCdf = changetype<Cells<u16>>(42816); // [22][3]
export const UseObmcCdf = changetype<Cells<u16>>(42976); // [22][3]
export const WedgeInterIntraCdf = changetype<Cells<u16>>(43136); // [22][3]
export const CompoundModeCdf = changetype<Cells<u16>>(43296); // [8][9]
export const Default_Compound_Mode_Cdf = changetype<Cells<u16>>(43456); // [8][9]
export const Default_Dc_Sign_Cdf = changetype<Cells<u16>>(43616); // [4][2][3][3]
export const SavedCompoundModeCdf = changetype<Cells<u16>>(43776); // [8][9]
export const StoredCflSignCdf = changetype<Cells<u16>>(43936); // [8][9]
export const StoredDrlModeCdf = changetype<Cells<u16>>(44096); // [8][3][3]
export const StoredInterIntraCdf = changetype<Cells<u16>>(44256); // [8][3][3]
export const StoredSegmentIdPredictedCdf = changetype<Cells<u16>>(44416); // [8][3][3]
export const StoredSkipCdf = changetype<Cells<u16>>(44576); // [8][3][3]
export const StoredSkipModeCdf = changetype<Cells<u16>>(44736); // [8][3][3]
export const StoredTx8x8Cdf = changetype<Cells<u16>>(44896); // [8][3][3]
export const TileCompoundModeCdf = changetype<Cells<u16>>(45056); // [8][9]
export const Wedge_Codebook = changetype<Cells<u8>>(45216); // [3][16][3]
export const StoredMvJointCdf = changetype<Cells<u16>>(45376); // [8][2][5]
export const wiener_filter_process_intermediate = changetype<Cells<i32>>(45552); // [10][4]
export const Default_Eob_Pt_512_Cdf = changetype<Cells<u16>>(45728); // [4][2][11]
export const Default_Motion_Mode_Cdf = changetype<Cells<u16>>(45920); // [22][4]
export const MotionModeCdf = changetype<Cells<u16>>(46112); // [22][4]
export const SavedMotionModeCdf = changetype<Cells<u16>>(46304); // [22][4]
export const TileMotionModeCdf = changetype<Cells<u16>>(46496); // [22][4]
export const Dr_Intra_Derivative = changetype<Cells<i16>>(46688); // [90]
export const Default_Eob_Pt_1024_Cdf = changetype<Cells<u16>>(46896); // [4][2][12]
export const Default_Eob_Pt_16_Cdf = changetype<Cells<u16>>(47104); // [4][2][2][6]
export const PrevGmParams = changetype<Cells<i32>>(47312); // [8][6]
export const StoredInterTxTypeSet3Cdf = changetype<Cells<u16>>(47520); // [8][4][3]
export const StoredIsInterCdf = changetype<Cells<u16>>(47728); // [8][4][3]
export const StoredMvClass0BitCdf = changetype<Cells<u16>>(47936); // [8][2][2][3]
export const StoredMvClass0HpCdf = changetype<Cells<u16>>(48144); // [8][2][2][3]
export const StoredMvHpCdf = changetype<Cells<u16>>(48352); // [8][2][2][3]
export const StoredMvSignCdf = changetype<Cells<u16>>(48560); // [8][2][2][3]
export const StoredTx16x16Cdf = changetype<Cells<u16>>(48768); // [8][3][4]
export const StoredTx32x32Cdf = changetype<Cells<u16>>(48976); // [8][3][4]
export const StoredTx64x64Cdf = changetype<Cells<u16>>(49184); // [8][3][4]
export const get_palette_color_context_scores = changetype<Cells<i32>>(49392); // [48]
export const gm_params = changetype<Cells<i32>>(49600); // [8][6]
export const CflAlphaCdf = changetype<Cells<u16>>(49808); // [6][17]
export const Default_Cfl_Alpha_Cdf = changetype<Cells<u16>>(50032); // [6][17]
export const SavedCflAlphaCdf = changetype<Cells<u16>>(50256); // [6][17]
export const TileCflAlphaCdf = changetype<Cells<u16>>(50480); // [6][17]
export const StoredInterTxTypeSet2Cdf = changetype<Cells<u16>>(50704); // [8][13]
export const Partition_Subsize = changetype<Cells<u8>>(50928); // [10][22]
export const Default_Eob_Pt_32_Cdf = changetype<Cells<u16>>(51168); // [4][2][2][7]
export const MvBitCdf = changetype<Cells<u16>>(51408); // [2][2][10][3]
export const SavedMvBitCdf = changetype<Cells<u16>>(51664); // [2][2][10][3]
export const StoredCompModeCdf = changetype<Cells<u16>>(51920); // [8][5][3]
export const StoredCompRefTypeCdf = changetype<Cells<u16>>(52176); // [8][5][3]
export const StoredInterIntraModeCdf = changetype<Cells<u16>>(52432); // [8][3][5]
export const StoredPaletteSize2UVColorCdf = changetype<Cells<u16>>(52688); // [8][5][3]
export const StoredPaletteSize2YColorCdf = changetype<Cells<u16>>(52944); // [8][5][3]
export const TileMvBitCdf = changetype<Cells<u16>>(53200); // [2][2][10][3]
export const Default_Eob_Pt_64_Cdf = changetype<Cells<u16>>(53456); // [4][2][2][8]
export const Default_Scan_16x8 = changetype<Cells<i16>>(53728); // [128]
export const Default_Scan_8x16 = changetype<Cells<i16>>(54000); // [128]
export const FeatureData = changetype<Cells<i32>>(54272); // [8][8]
export const FeatureEnabled = changetype<Cells<i32>>(54544); // [8][8]
export const Mcol_Scan_16x8 = changetype<Cells<i16>>(54816); // [128]
export const Mcol_Scan_8x16 = changetype<Cells<i16>>(55088); // [128]
export const MotionFieldMvs = changetype<Grids<i16>>(55360); // [8][rows][columns][2]
export const Mrow_Scan_16x8 = changetype<Cells<i16>>(55632); // [128]
export const Mrow_Scan_8x16 = changetype<Cells<i16>>(55904); // [128]
export const SavedMvs = changetype<Grids<i16>>(56176); // [8][rows][columns][2]
export const SavedOrderHints = changetype<Cells<i32>>(56448); // [8][8]
export const SavedRefFrames = changetype<Grids<i8>>(56720); // [8][rows][columns]
export const SavedSegmentIds = changetype<Grids<i8>>(56992); // [8][rows][columns]
export const T = changetype<Cells<i32>>(57264); // [64]
export const box_filter_process_A = changetype<Cells<i32>>(57536); // [-1..6][-1..6]
export const box_filter_process_B = changetype<Cells<i32>>(57808); // [-1..6][-1..6]
export const buffer_removal_time = changetype<WideCells>(58080); // [32]
export const decoder_buffer_delay = changetype<WideCells>(58352); // [32]
export const encoder_buffer_delay = changetype<WideCells>(58624); // [32]
export const inverse_adst_input_array_permutation_process_copyT = changetype<Cells<i32>>(58896); // [64]
export const inverse_adst_output_array_permutation_process_copyT = changetype<Cells<i32>>(59168); // [64]
export const inverse_dct_array_permutation_process_copyT = changetype<Cells<i32>>(59440); // [64]
export const stored_loop_filter_ref_deltas = changetype<Cells<i32>>(59712); // [8][8]
export const Intra_Filter_Taps = changetype<Cells<i8>>(59984); // [5][8][7]
export const Default_Eob_Pt_128_Cdf = changetype<Cells<u16>>(60288); // [4][2][2][9]
export const StoredCompBwdRefCdf = changetype<Cells<u16>>(60592); // [8][3][2][3]
export const StoredCompGroupIdxCdf = changetype<Cells<u16>>(60896); // [8][6][3]
export const StoredCompoundIdxCdf = changetype<Cells<u16>>(61200); // [8][6][3]
export const StoredDcSignCdf = changetype<Cells<u16>>(61504); // [8][2][3][3]
export const StoredNewMvCdf = changetype<Cells<u16>>(61808); // [8][6][3]
export const StoredRefMvCdf = changetype<Cells<u16>>(62112); // [8][6][3]
export const CoeffBaseEobCdf = changetype<Cells<u16>>(62416); // [5][2][4][4]
export const Default_Eob_Pt_256_Cdf = changetype<Cells<u16>>(62752); // [4][2][2][10]
export const SavedCoeffBaseEobCdf = changetype<Cells<u16>>(63088); // [5][2][4][4]
export const StoredDeltaLFMultiCdf = changetype<Cells<u16>>(63424); // [8][4][5]
export const StoredMvFrCdf = changetype<Cells<u16>>(63760); // [8][2][2][5]
export const StoredPaletteSize3UVColorCdf = changetype<Cells<u16>>(64096); // [8][5][4]
export const StoredPaletteSize3YColorCdf = changetype<Cells<u16>>(64432); // [8][5][4]
export const StoredPartitionW8Cdf = changetype<Cells<u16>>(64768); // [8][4][5]
export const TileCoeffBaseEobCdf = changetype<Cells<u16>>(65104); // [5][2][4][4]
export const StoredEobPt512Cdf = changetype<Cells<u16>>(65440); // [8][2][11]
export const Default_Uv_Mode_Cfl_Not_Allowed_Cdf = changetype<Cells<u16>>(65808); // [13][14]
export const SavedUVModeCflNotAllowedCdf = changetype<Cells<u16>>(66192); // [13][14]
export const TileUVModeCflNotAllowedCdf = changetype<Cells<u16>>(66576); // [13][14]
export const UVModeCflNotAllowedCdf = changetype<Cells<u16>>(66960); // [13][14]
export const StoredEobPt1024Cdf = changetype<Cells<u16>>(67344); // [8][2][12]
export const StoredEobPt16Cdf = changetype<Cells<u16>>(67744); // [8][2][2][6]
export const Default_Uv_Mode_Cfl_Allowed_Cdf = changetype<Cells<u16>>(68144); // [13][15]
export const SavedTxbSkipCdf = changetype<Cells<u16>>(68560); // [5][13][3]
export const SavedUVModeCflAllowedCdf = changetype<Cells<u16>>(68976); // [13][15]
export const TileTxbSkipCdf = changetype<Cells<u16>>(69392); // [5][13][3]
export const TileUVModeCflAllowedCdf = changetype<Cells<u16>>(69808); // [13][15]
export const TxbSkipCdf = changetype<Cells<u16>>(70224); // [5][13][3]
export const UVModeCflAllowedCdf = changetype<Cells<u16>>(70640); // [13][15]
export const StoredPaletteSize4UVColorCdf = changetype<Cells<u16>>(71056); // [8][5][5]
export const StoredPaletteSize4YColorCdf = changetype<Cells<u16>>(71472); // [8][5][5]
export const Default_Intra_Tx_Type_Set1_Cdf = changetype<Cells<u16>>(71888); // [2][13][8]
export const IntraTxTypeSet1Cdf = changetype<Cells<u16>>(72320); // [2][13][8]
export const SavedIntraTxTypeSet1Cdf = changetype<Cells<u16>>(72752); // [2][13][8]
export const TileIntraTxTypeSet1Cdf = changetype<Cells<u16>>(73184); // [2][13][8]
export const StoredCompRefCdf = changetype<Cells<u16>>(73616); // [8][3][3][3]
export const StoredSegmentIdCdf = changetype<Cells<u16>>(74064); // [8][3][9]
export const StoredUniCompRefCdf = changetype<Cells<u16>>(74512); // [8][3][3][3]
export const StoredEobPt32Cdf = changetype<Cells<u16>>(74960); // [8][2][2][7]
export const Default_Intra_Tx_Type_Set2_Cdf = changetype<Cells<u16>>(75424); // [3][13][6]
export const IntraTxTypeSet2Cdf = changetype<Cells<u16>>(75920); // [3][13][6]
export const SavedIntraTxTypeSet2Cdf = changetype<Cells<u16>>(76416); // [3][13][6]
export const TileIntraTxTypeSet2Cdf = changetype<Cells<u16>>(76912); // [3][13][6]
export const Coeff_Base_Ctx_Offset = changetype<Cells<u8>>(77408); // [19][5][5]
export const StoredPaletteSize5UVColorCdf = changetype<Cells<u16>>(77904); // [8][5][6]
export const StoredPaletteSize5YColorCdf = changetype<Cells<u16>>(78400); // [8][5][6]
export const block_warp_process_intermediate = changetype<Cells<i32>>(78896); // [15][8]
export const cdef_direction_process_partial = changetype<Cells<i32>>(79392); // [8][15]
export const stored_point_cb_scaling = changetype<Cells<i32>>(79888); // [8][15]
export const stored_point_cb_value = changetype<Cells<i32>>(80384); // [8][15]
export const stored_point_cr_scaling = changetype<Cells<i32>>(80880); // [8][15]
export const stored_point_cr_value = changetype<Cells<i32>>(81376); // [8][15]
export const stored_point_y_scaling = changetype<Cells<i32>>(81872); // [8][15]
export const stored_point_y_value = changetype<Cells<i32>>(82368); // [8][15]
export const Default_Scan_16x16 = changetype<Cells<i16>>(82864); // [256]
export const Default_Scan_32x8 = changetype<Cells<i16>>(83392); // [256]
export const Default_Scan_8x32 = changetype<Cells<i16>>(83920); // [256]
export const Mcol_Scan_16x16 = changetype<Cells<i16>>(84448); // [256]
export const Mrow_Scan_16x16 = changetype<Cells<i16>>(84976); // [256]
export const StoredEobPt64Cdf = changetype<Cells<u16>>(85504); // [8][2][2][8]
export const Div_Lut = changetype<Cells<i16>>(86032); // [257]
export const intra_edge_filter_process_edge = changetype<Cells<i32>>(86576); // [130]
export const intra_edge_upsample_process_dup = changetype<Cells<i32>>(87120); // [132]
export const EobExtraCdf = changetype<Cells<u16>>(87664); // [5][2][9][3]
export const SavedEobExtraCdf = changetype<Cells<u16>>(88224); // [5][2][9][3]
export const TileEobExtraCdf = changetype<Cells<u16>>(88784); // [5][2][9][3]
export const StoredInterTxTypeSet1Cdf = changetype<Cells<u16>>(89344); // [8][2][17]
export const StoredPaletteSize6UVColorCdf = changetype<Cells<u16>>(89904); // [8][5][7]
export const StoredPaletteSize6YColorCdf = changetype<Cells<u16>>(90480); // [8][5][7]
export const StoredEobPt128Cdf = changetype<Cells<u16>>(91056); // [8][2][2][9]
export const StoredPartitionW128Cdf = changetype<Cells<u16>>(91648); // [8][4][9]
export const AboveRow = changetype<Cells<i16>>(92240); // [-16..303]
export const LeftCol = changetype<Cells<i16>>(92896); // [-16..303]
export const StoredEobPt256Cdf = changetype<Cells<u16>>(93552); // [8][2][2][10]
export const StoredMvClass0FrCdf = changetype<Cells<u16>>(94208); // [8][2][2][2][5]
export const StoredPaletteSize7UVColorCdf = changetype<Cells<u16>>(94864); // [8][5][8]
export const StoredPaletteSize7YColorCdf = changetype<Cells<u16>>(95520); // [8][5][8]
export const Default_Intra_Frame_Y_Mode_Cdf = changetype<Cells<u16>>(96176); // [5][5][14]
export const TileIntraFrameYModeCdf = changetype<Cells<u16>>(96896); // [5][5][14]
export const StoredPartitionW16Cdf = changetype<Cells<u16>>(97616); // [8][4][11]
export const StoredPartitionW32Cdf = changetype<Cells<u16>>(98336); // [8][4][11]
export const StoredPartitionW64Cdf = changetype<Cells<u16>>(99056); // [8][4][11]
export const StoredPaletteSize8UVColorCdf = changetype<Cells<u16>>(99776); // [8][5][9]
export const StoredPaletteSize8YColorCdf = changetype<Cells<u16>>(100512); // [8][5][9]
export const Default_Wedge_Index_Cdf = changetype<Cells<u16>>(101248); // [22][17]
export const SavedWedgeIndexCdf = changetype<Cells<u16>>(102016); // [22][17]
export const TileWedgeIndexCdf = changetype<Cells<u16>>(102784); // [22][17]
export const WedgeIndexCdf = changetype<Cells<u16>>(103552); // [22][17]
export const FrameStore = changetype<Grids<i16>>(104320); // [8][3][rows][columns]
export const StoredMvClassCdf = changetype<Cells<u16>>(105104); // [8][2][2][12]
export const stored_ar_coeffs_y_plus_128 = changetype<Cells<i32>>(105888); // [8][24]
export const stored_ar_coeffs_cb_plus_128 = changetype<Cells<i32>>(106672); // [8][25]
export const stored_ar_coeffs_cr_plus_128 = changetype<Cells<i32>>(107488); // [8][25]
export const StoredSingleRefCdf = changetype<Cells<u16>>(108304); // [8][3][6][3]
export const StoredPaletteUVSizeCdf = changetype<Cells<u16>>(109184); // [8][7][8]
export const StoredPaletteYSizeCdf = changetype<Cells<u16>>(110096); // [8][7][8]
export const StoredYModeCdf = changetype<Cells<u16>>(111008); // [8][4][14]
export const StoredPaletteYModeCdf = changetype<Cells<u16>>(111920); // [8][7][3][3]
export const StoredTxfmSplitCdf = changetype<Cells<u16>>(112944); // [8][21][3]
export const temporal_group_ref_cnt = changetype<Cells<i32>>(113968); // [255]
export const temporal_group_spatial_switching_up_point_flag = changetype<Cells<i32>>(115008); // [255]
export const temporal_group_temporal_id = changetype<Cells<i32>>(116048); // [255]
export const temporal_group_temporal_switching_up_point_flag = changetype<Cells<i32>>(117088); // [255]
export const Default_Scan_16x32 = changetype<Cells<i16>>(118128); // [512]
export const Default_Scan_32x16 = changetype<Cells<i16>>(119168); // [512]
export const StoredAngleDeltaCdf = changetype<Cells<u16>>(120208); // [8][8][8]
export const StoredInterpFilterCdf = changetype<Cells<u16>>(121248); // [8][16][4]
export const Upscale_Filter = changetype<Cells<i16>>(122288); // [64][8]
export const StoredCompoundTypeCdf = changetype<Cells<u16>>(123328); // [8][22][3]
export const StoredFilterIntraCdf = changetype<Cells<u16>>(124400); // [8][22][3]
export const StoredUseObmcCdf = changetype<Cells<u16>>(125472); // [8][22][3]
export const StoredWedgeInterIntraCdf = changetype<Cells<u16>>(126544); // [8][22][3]
export const StoredCompoundModeCdf = changetype<Cells<u16>>(127616); // [8][8][9]
export const Default_Coeff_Base_Eob_Cdf = changetype<Cells<u16>>(128784); // [4][5][2][4][4]
export const StoredMotionModeCdf = changetype<Cells<u16>>(130080); // [8][22][4]
export const Ac_Qlookup = changetype<Cells<i16>>(131504); // [3][256]
export const Dc_Qlookup = changetype<Cells<i16>>(133056); // [3][256]
export const SavedGmParams = changetype<Cells<i32>>(134608); // [8][8][6]
export const ScalingLut = changetype<Cells<i16>>(136160); // [3][256]
export const Subpel_Filters = changetype<Cells<i16>>(137712); // [6][16][8]
export const Warped_Filters = changetype<Cells<i8>>(139264); // [193][8]
export const Default_Txb_Skip_Cdf = changetype<Cells<u16>>(140832); // [4][5][13][3]
export const StoredCflAlphaCdf = changetype<Cells<u16>>(142416); // [8][6][17]
export const StoredMvBitCdf = changetype<Cells<u16>>(144064); // [8][2][2][10][3]
export const Default_Scan_32x32 = changetype<Cells<i16>>(146000); // [1024]
export const StoredFeatureData = changetype<Cells<i32>>(148064); // [8][8][8]
export const StoredFeatureEnabled = changetype<Cells<i32>>(150128); // [8][8][8]
export const CoeffBrCdf = changetype<Cells<u16>>(152192); // [5][2][21][5]
export const SavedCoeffBrCdf = changetype<Cells<u16>>(154320); // [5][2][21][5]
export const TileCoeffBrCdf = changetype<Cells<u16>>(156448); // [5][2][21][5]
export const Default_Eob_Extra_Cdf = changetype<Cells<u16>>(158576); // [4][5][2][9][3]
export const StoredCoeffBaseEobCdf = changetype<Cells<u16>>(160752); // [8][5][2][4][4]
export const StoredUVModeCflNotAllowedCdf = changetype<Cells<u16>>(163328); // [8][13][14]
export const StoredTxbSkipCdf = changetype<Cells<u16>>(166256); // [8][5][13][3]
export const StoredUVModeCflAllowedCdf = changetype<Cells<u16>>(169392); // [8][13][15]
export const StoredIntraTxTypeSet1Cdf = changetype<Cells<u16>>(172528); // [8][2][13][8]
export const StoredIntraTxTypeSet2Cdf = changetype<Cells<u16>>(175872); // [8][3][13][6]
export const ColorMapUV = changetype<Cells<u8>>(179632); // [64][64]
export const ColorMapY = changetype<Cells<u8>>(183744); // [64][64]
export const Gaussian_Sequence = changetype<Cells<i16>>(187856); // [2048]
export const Quant = changetype<Cells<i32>>(191968); // [1024]
export const MiColStarts = changetype<Cells<i32>>(196080); // [1025]
export const MiRowStarts = changetype<Cells<i32>>(200208); // [1025]
export const CoeffBaseCdf = changetype<Cells<u16>>(204336); // [5][2][42][5]
export const SavedCoeffBaseCdf = changetype<Cells<u16>>(208560); // [5][2][42][5]
export const TileCoeffBaseCdf = changetype<Cells<u16>>(212784); // [5][2][42][5]
export const StoredEobExtraCdf = changetype<Cells<u16>>(217008); // [8][5][2][9][3]
export const StoredWedgeIndexCdf = changetype<Cells<u16>>(221344); // [8][22][17]
export const temporal_group_ref_pic_diff = changetype<Cells<i32>>(227344); // [255][7]
export const predict_intra_pred = changetype<Cells<i16>>(234512); // [64][64]
export const Default_Coeff_Br_Cdf = changetype<Cells<u16>>(242720); // [4][5][2][21][5]
export const CbGrain = changetype<Cells<i16>>(251136); // [73][82]
export const CrGrain = changetype<Cells<i16>>(263136); // [73][82]
export const LumaGrain = changetype<Cells<i16>>(275136); // [73][82]
export const BlockDecoded = changetype<Cells<u8>>(287136); // [3][-1..62][-1..62]
export const Dequant = changetype<Cells<i32>>(299440); // [64][64]
export const Mask = changetype<Cells<u8>>(315840); // [128][128]
export const Residual = changetype<Cells<i32>>(332240); // [64][64]
export const predict_chroma_from_luma_L = changetype<Cells<i32>>(348640); // [64][64]
export const AboveSegPredContext = changetype<Cells<u8>>(365040); // [16448]
export const LeftSegPredContext = changetype<Cells<u8>>(381504); // [16448]
export const Default_Coeff_Base_Cdf = changetype<Cells<u16>>(397968); // [4][5][2][42][5]
export const StoredCoeffBrCdf = changetype<Cells<u16>>(414784); // [8][5][2][21][5]
export const MasterMask = changetype<Cells<u8>>(431600); // [6][64][64]
export const StoredCoeffBaseCdf = changetype<Cells<u16>>(456192); // [8][5][2][42][5]
export const AboveDcContext = changetype<Cells<u8>>(489808); // [3][16448]
export const AboveLevelContext = changetype<Cells<u8>>(539168); // [3][16448]
export const LeftDcContext = changetype<Cells<u8>>(588528); // [3][16448]
export const LeftLevelContext = changetype<Cells<u8>>(637888); // [3][16448]
export const predict_overlap_obmcPred = changetype<Cells<i32>>(687248); // [128][128]
export const Quantizer_Matrix = changetype<Cells<u8>>(752800); // [15][2][3344]
export const predict_inter_preds = changetype<Cells<i32>>(853136); // [2][128][128]
export const block_inter_prediction_process_intermediate = changetype<Cells<i32>>(984224); // [272][128]
export const WedgeMasks = changetype<Cells<u8>>(1123504); // [22][2][16][32][32]
export const read_bool_cdf = changetype<Cells<u16>>(1844416); // [524289]
export const read_split_or_horz_symbol_cdf = changetype<Cells<u16>>(2893024); // [524289]
export const read_split_or_vert_symbol_cdf = changetype<Cells<u16>>(3941632); // [524289]
