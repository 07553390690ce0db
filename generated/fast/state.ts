// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Cells, Grid, Grids, WideCells } from "../../runtime/core/wasm/index";

/** Every syntax element and lasting number. Each decoder has a memory of its own, so addresses are fixed. */
@unmanaged
class State {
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
  ConcealsMissing: i32;
  CurrentQIndex: i32;
  DecodesTileList: i32;
  DeltaFrameId: i32;
  DeltaQUAc: i32;
  DeltaQUDc: i32;
  DeltaQVAc: i32;
  DeltaQVDc: i32;
  DeltaQYDc: i32;
  FollowsFrame: i32;
  FoundMatch: i32;
  FrameFormat: i32;
  FrameHeaderBits: i32;
  FrameHeight: i32;
  FrameIsIntra: i32;
  FrameWidth: i32;
  FwdWeight: i32;
  GrainCenter: i32;
  GrainMax: i32;
  GrainMin: i32;
  HasAnchorStorage: i32;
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
  SequenceFormat: i32;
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
export const Obmc_Mask_2 = changetype<Cells<u8>>(2976); // [2]
export const Sgrproj_Xqd_Max = changetype<Cells<u8>>(3008); // [2]
export const Sgrproj_Xqd_Mid = changetype<Cells<i8>>(3040); // [2]
export const Sgrproj_Xqd_Min = changetype<Cells<i8>>(3072); // [2]
export const Tx_Type_Inter_Inv_Set3 = changetype<Cells<u8>>(3104); // [2]
export const Coeff_Base_Pos_Ctx_Offset = changetype<Cells<u8>>(3136); // [3]
export const Palette_Color_Hash_Multipliers = changetype<Cells<u8>>(3168); // [3]
export const Wiener_Taps_K = changetype<Cells<u8>>(3200); // [3]
export const Wiener_Taps_Max = changetype<Cells<u8>>(3232); // [3]
export const Wiener_Taps_Mid = changetype<Cells<i8>>(3264); // [3]
export const Wiener_Taps_Min = changetype<Cells<i8>>(3296); // [3]
export const wiener_filter_process_coeffCopy = changetype<Cells<i8>>(3328); // [3]
export const Cdef_Pri_Taps = changetype<Cells<u8>>(3360); // [2][2]
export const Cdef_Sec_Taps = changetype<Cells<u8>>(3392); // [2][2]
export const Obmc_Mask_4 = changetype<Cells<u8>>(3424); // [4]
export const Remap_Lr_Type = changetype<Cells<u8>>(3456); // [4]
export const Sm_Weights_Tx_4x4 = changetype<Cells<u8>>(3488); // [4]
export const add_extra_mv_candidate_candMv = changetype<Cells<i16>>(3520); // [2]
export const add_tpl_ref_mv_candMv = changetype<Cells<i16>>(3552); // [2]
export const add_tpl_ref_mv_candMv0 = changetype<Cells<i16>>(3584); // [2]
export const add_tpl_ref_mv_candMv1 = changetype<Cells<i16>>(3616); // [2]
export const context_and_clamping_process_refMv = changetype<Cells<i16>>(3648); // [2]
export const predict_inter_mv = changetype<Cells<i16>>(3680); // [2]
export const predict_overlap_mv = changetype<Cells<i16>>(3712); // [2]
export const projection_process_mv = changetype<Cells<i16>>(3744); // [2]
export const search_stack_process_candMv = changetype<Cells<i16>>(3776); // [2]
export const Filter_Intra_Mode_To_Intra_Dir = changetype<Cells<u8>>(3808); // [5]
export const Ref_Frame_List = changetype<Cells<u8>>(3840); // [5]
export const Tx_Type_Intra_Inv_Set2 = changetype<Cells<u8>>(3872); // [5]
export const Default_Intrabc_Cdf = changetype<Cells<u16>>(3904); // [3]
export const Default_Mv_Class0_Bit_Cdf = changetype<Cells<u16>>(3936); // [3]
export const Default_Mv_Class0_Hp_Cdf = changetype<Cells<u16>>(3968); // [3]
export const Default_Mv_Hp_Cdf = changetype<Cells<u16>>(4000); // [3]
export const Default_Mv_Sign_Cdf = changetype<Cells<u16>>(4032); // [3]
export const Default_Use_Sgrproj_Cdf = changetype<Cells<u16>>(4064); // [3]
export const Default_Use_Wiener_Cdf = changetype<Cells<u16>>(4096); // [3]
export const IntrabcCdf = changetype<Cells<u16>>(4128); // [3]
export const SavedIntrabcCdf = changetype<Cells<u16>>(4160); // [3]
export const SavedUseSgrprojCdf = changetype<Cells<u16>>(4192); // [3]
export const SavedUseWienerCdf = changetype<Cells<u16>>(4224); // [3]
export const TileIntrabcCdf = changetype<Cells<u16>>(4256); // [3]
export const TileUseSgrprojCdf = changetype<Cells<u16>>(4288); // [3]
export const TileUseWienerCdf = changetype<Cells<u16>>(4320); // [3]
export const UseSgrprojCdf = changetype<Cells<u16>>(4352); // [3]
export const UseWienerCdf = changetype<Cells<u16>>(4384); // [3]
export const read_bool_cdf = changetype<Cells<u16>>(4416); // [3]
export const read_split_or_horz_symbol_cdf = changetype<Cells<u16>>(4448); // [3]
export const read_split_or_vert_symbol_cdf = changetype<Cells<u16>>(4480); // [3]
export const Tx_Type_Intra_Inv_Set1 = changetype<Cells<u8>>(4512); // [7]
export const AboveRefFrame = changetype<Cells<i32>>(4544); // [2]
export const Bx = changetype<Cells<i32>>(4576); // [2]
export const By = changetype<Cells<i32>>(4608); // [2]
export const Default_Restoration_Type_Cdf = changetype<Cells<u16>>(4640); // [4]
export const GlobalMvs = changetype<Cells<i16>>(4672); // [2][2]
export const LeftRefFrame = changetype<Cells<i32>>(4704); // [2]
export const Mv = changetype<Cells<i16>>(4736); // [2][2]
export const Obmc_Mask_8 = changetype<Cells<u8>>(4768); // [8]
export const PredMv = changetype<Cells<i16>>(4800); // [2][2]
export const Quant_Dist_Lookup = changetype<Cells<u8>>(4832); // [4][2]
export const Quant_Dist_Weight = changetype<Cells<u8>>(4864); // [4][2]
export const RefDiffCount = changetype<Cells<i32>>(4896); // [2]
export const RefFrame = changetype<Cells<i32>>(4928); // [2]
export const RefIdCount = changetype<Cells<i32>>(4960); // [2]
export const RestorationTypeCdf = changetype<Cells<u16>>(4992); // [4]
export const SavedRestorationTypeCdf = changetype<Cells<u16>>(5024); // [4]
export const Segmentation_Feature_Bits = changetype<Cells<u8>>(5056); // [8]
export const Segmentation_Feature_Max = changetype<Cells<u8>>(5088); // [8]
export const Segmentation_Feature_Signed = changetype<Cells<u8>>(5120); // [8]
export const SkipModeFrame = changetype<Cells<i32>>(5152); // [2]
export const Sm_Weights_Tx_8x8 = changetype<Cells<u8>>(5184); // [8]
export const TileRestorationTypeCdf = changetype<Cells<u16>>(5216); // [4]
export const compound_search_stack_process_candMvs = changetype<Cells<i16>>(5248); // [2][2]
export const distance_weights_process_dist = changetype<Cells<i32>>(5280); // [2]
export const interp_filter = changetype<Cells<i32>>(5312); // [2]
export const loop_filter_mode_deltas = changetype<Cells<i32>>(5344); // [2]
export const projection_process_projMv = changetype<Cells<i32>>(5376); // [2]
export const read_mv_diffMv = changetype<Cells<i32>>(5408); // [2]
export const Palette_Color_Context = changetype<Cells<i8>>(5440); // [9]
export const Default_Delta_Lf_Cdf = changetype<Cells<u16>>(5472); // [5]
export const Default_Delta_Q_Cdf = changetype<Cells<u16>>(5504); // [5]
export const Default_Mv_Joint_Cdf = changetype<Cells<u16>>(5536); // [5]
export const DeltaLFCdf = changetype<Cells<u16>>(5568); // [5]
export const DeltaQCdf = changetype<Cells<u16>>(5600); // [5]
export const SavedDeltaLFCdf = changetype<Cells<u16>>(5632); // [5]
export const SavedDeltaQCdf = changetype<Cells<u16>>(5664); // [5]
export const TileDeltaLFCdf = changetype<Cells<u16>>(5696); // [5]
export const TileDeltaQCdf = changetype<Cells<u16>>(5728); // [5]
export const Default_Filter_Intra_Mode_Cdf = changetype<Cells<u16>>(5760); // [6]
export const Default_Palette_Uv_Mode_Cdf = changetype<Cells<u16>>(5792); // [2][3]
export const Default_Zero_Mv_Cdf = changetype<Cells<u16>>(5824); // [2][3]
export const FilterIntraModeCdf = changetype<Cells<u16>>(5856); // [6]
export const FrameRestorationType = changetype<Cells<i32>>(5888); // [3]
export const LoopRestorationSize = changetype<Cells<i32>>(5920); // [3]
export const PaletteUVModeCdf = changetype<Cells<u16>>(5952); // [2][3]
export const SavedFilterIntraModeCdf = changetype<Cells<u16>>(5984); // [6]
export const SavedPaletteUVModeCdf = changetype<Cells<u16>>(6016); // [2][3]
export const SavedZeroMvCdf = changetype<Cells<u16>>(6048); // [2][3]
export const TileFilterIntraModeCdf = changetype<Cells<u16>>(6080); // [6]
export const TilePaletteUVModeCdf = changetype<Cells<u16>>(6112); // [2][3]
export const TileZeroMvCdf = changetype<Cells<u16>>(6144); // [2][3]
export const Tx_Type_Inter_Inv_Set2 = changetype<Cells<u8>>(6176); // [12]
export const ZeroMvCdf = changetype<Cells<u16>>(6208); // [2][3]
export const primary_chromaticity_x = changetype<Cells<i32>>(6240); // [3]
export const primary_chromaticity_y = changetype<Cells<i32>>(6272); // [3]
export const Intra_Mode_Context = changetype<Cells<u8>>(6304); // [13]
export const Mode_To_Angle = changetype<Cells<u8>>(6336); // [13]
export const Mode_To_Txfm = changetype<Cells<u8>>(6368); // [14]
export const Compound_Mode_Ctx_Map = changetype<Cells<u8>>(6400); // [3][5]
export const Intra_Edge_Kernel = changetype<Cells<u8>>(6432); // [3][5]
export const DeltaLF = changetype<Cells<i32>>(6464); // [4]
export const Obmc_Mask_16 = changetype<Cells<u8>>(6496); // [16]
export const RefDiffMvs = changetype<Cells<i16>>(6528); // [2][2][2]
export const RefIdMvs = changetype<Cells<i16>>(6560); // [2][2][2]
export const Sm_Weights_Tx_16x16 = changetype<Cells<u8>>(6592); // [16]
export const Tx_Type_Inter_Inv_Set1 = changetype<Cells<u8>>(6624); // [16]
export const add_sample_cand = changetype<Cells<i32>>(6656); // [4]
export const extra_search_process_combinedMvs = changetype<Cells<i16>>(6688); // [2][2][2]
export const loop_filter_level = changetype<Cells<i32>>(6720); // [4]
export const palette_colors_u = changetype<Cells<i16>>(6752); // [8]
export const palette_colors_v = changetype<Cells<i16>>(6784); // [8]
export const palette_colors_y = changetype<Cells<i16>>(6816); // [8]
export const spatial_layer_max_height = changetype<Cells<i32>>(6848); // [4]
export const spatial_layer_max_width = changetype<Cells<i32>>(6880); // [4]
export const spatial_layer_ref_id = changetype<Cells<i32>>(6912); // [4]
export const warp_estimation_process_A = changetype<Cells<i32>>(6944); // [2][2]
export const CflSignCdf = changetype<Cells<u16>>(6976); // [9]
export const Default_Cfl_Sign_Cdf = changetype<Cells<u16>>(7024); // [9]
export const Default_Drl_Mode_Cdf = changetype<Cells<u16>>(7072); // [3][3]
export const Default_Inter_Intra_Cdf = changetype<Cells<u16>>(7120); // [3][3]
export const Default_Segment_Id_Predicted_Cdf = changetype<Cells<u16>>(7168); // [3][3]
export const Default_Skip_Cdf = changetype<Cells<u16>>(7216); // [3][3]
export const Default_Skip_Mode_Cdf = changetype<Cells<u16>>(7264); // [3][3]
export const Default_Tx_8x8_Cdf = changetype<Cells<u16>>(7312); // [3][3]
export const Div_Table = changetype<Cells<i16>>(7360); // [9]
export const DrlModeCdf = changetype<Cells<u16>>(7408); // [3][3]
export const InterIntraCdf = changetype<Cells<u16>>(7456); // [3][3]
export const Mag_Ref_Offset_With_Tx_Class = changetype<Cells<u8>>(7504); // [3][3][2]
export const SavedCflSignCdf = changetype<Cells<u16>>(7552); // [9]
export const SavedDrlModeCdf = changetype<Cells<u16>>(7600); // [3][3]
export const SavedInterIntraCdf = changetype<Cells<u16>>(7648); // [3][3]
export const SavedSegmentIdPredictedCdf = changetype<Cells<u16>>(7696); // [3][3]
export const SavedSkipCdf = changetype<Cells<u16>>(7744); // [3][3]
export const SavedSkipModeCdf = changetype<Cells<u16>>(7792); // [3][3]
export const SavedTx8x8Cdf = changetype<Cells<u16>>(7840); // [3][3]
export const SegmentIdPredictedCdf = changetype<Cells<u16>>(7888); // [3][3]
export const SkipCdf = changetype<Cells<u16>>(7936); // [3][3]
export const SkipModeCdf = changetype<Cells<u16>>(7984); // [3][3]
export const TileCflSignCdf = changetype<Cells<u16>>(8032); // [9]
export const TileDrlModeCdf = changetype<Cells<u16>>(8080); // [3][3]
export const TileInterIntraCdf = changetype<Cells<u16>>(8128); // [3][3]
export const TileSegmentIdPredictedCdf = changetype<Cells<u16>>(8176); // [3][3]
export const TileSkipCdf = changetype<Cells<u16>>(8224); // [3][3]
export const TileSkipModeCdf = changetype<Cells<u16>>(8272); // [3][3]
export const TileTx8x8Cdf = changetype<Cells<u16>>(8320); // [3][3]
export const Tx8x8Cdf = changetype<Cells<u16>>(8368); // [3][3]
export const Adjusted_Tx_Size = changetype<Cells<u8>>(8416); // [19]
export const Split_Tx_Size = changetype<Cells<u8>>(8464); // [19]
export const Transform_Row_Shift = changetype<Cells<u8>>(8512); // [19]
export const Tx_Height = changetype<Cells<u8>>(8560); // [19]
export const Tx_Height_Log2 = changetype<Cells<u8>>(8608); // [19]
export const Tx_Size_Sqr = changetype<Cells<u8>>(8656); // [19]
export const Tx_Size_Sqr_Up = changetype<Cells<u8>>(8704); // [19]
export const Tx_Width = changetype<Cells<u8>>(8752); // [19]
export const Tx_Width_Log2 = changetype<Cells<u8>>(8800); // [19]
export const Default_Mv_Fr_Cdf = changetype<Cells<u16>>(8848); // [2][5]
export const MvJointCdf = changetype<Cells<u16>>(8896); // [2][5]
export const SavedMvJointCdf = changetype<Cells<u16>>(8944); // [2][5]
export const TileMvJointCdf = changetype<Cells<u16>>(8992); // [2][5]
export const Block_Height = changetype<Cells<u8>>(9040); // [22]
export const Block_Width = changetype<Cells<u8>>(9088); // [22]
export const Max_Tx_Depth = changetype<Cells<u8>>(9136); // [22]
export const Max_Tx_Size_Rect = changetype<Cells<u8>>(9184); // [22]
export const Mi_Height_Log2 = changetype<Cells<u8>>(9232); // [22]
export const Mi_Width_Log2 = changetype<Cells<u8>>(9280); // [22]
export const Num_4x4_Blocks_High = changetype<Cells<u8>>(9328); // [22]
export const Num_4x4_Blocks_Wide = changetype<Cells<u8>>(9376); // [22]
export const Size_Group = changetype<Cells<u8>>(9424); // [22]
export const Wedge_Bits = changetype<Cells<u8>>(9472); // [22]
export const Default_Inter_Tx_Type_Set3_Cdf = changetype<Cells<u16>>(9520); // [4][3]
export const Default_Is_Inter_Cdf = changetype<Cells<u16>>(9568); // [4][3]
export const Default_Tx_16x16_Cdf = changetype<Cells<u16>>(9616); // [3][4]
export const Default_Tx_32x32_Cdf = changetype<Cells<u16>>(9664); // [3][4]
export const Default_Tx_64x64_Cdf = changetype<Cells<u16>>(9712); // [3][4]
export const InterTxTypeSet3Cdf = changetype<Cells<u16>>(9760); // [4][3]
export const IsInterCdf = changetype<Cells<u16>>(9808); // [4][3]
export const LocalWarpParams = changetype<Cells<i32>>(9856); // [6]
export const MvClass0BitCdf = changetype<Cells<u16>>(9904); // [2][2][3]
export const MvClass0HpCdf = changetype<Cells<u16>>(9952); // [2][2][3]
export const MvHpCdf = changetype<Cells<u16>>(10000); // [2][2][3]
export const MvSignCdf = changetype<Cells<u16>>(10048); // [2][2][3]
export const RefSgrXqd = changetype<Cells<i32>>(10096); // [3][2]
export const SavedInterTxTypeSet3Cdf = changetype<Cells<u16>>(10144); // [4][3]
export const SavedIsInterCdf = changetype<Cells<u16>>(10192); // [4][3]
export const SavedMvClass0BitCdf = changetype<Cells<u16>>(10240); // [2][2][3]
export const SavedMvClass0HpCdf = changetype<Cells<u16>>(10288); // [2][2][3]
export const SavedMvHpCdf = changetype<Cells<u16>>(10336); // [2][2][3]
export const SavedMvSignCdf = changetype<Cells<u16>>(10384); // [2][2][3]
export const SavedTx16x16Cdf = changetype<Cells<u16>>(10432); // [3][4]
export const SavedTx32x32Cdf = changetype<Cells<u16>>(10480); // [3][4]
export const SavedTx64x64Cdf = changetype<Cells<u16>>(10528); // [3][4]
export const TileInterTxTypeSet3Cdf = changetype<Cells<u16>>(10576); // [4][3]
export const TileIsInterCdf = changetype<Cells<u16>>(10624); // [4][3]
export const TileMvClass0BitCdf = changetype<Cells<u16>>(10672); // [2][2][3]
export const TileMvClass0HpCdf = changetype<Cells<u16>>(10720); // [2][2][3]
export const TileMvHpCdf = changetype<Cells<u16>>(10768); // [2][2][3]
export const TileMvSignCdf = changetype<Cells<u16>>(10816); // [2][2][3]
export const TileTx16x16Cdf = changetype<Cells<u16>>(10864); // [3][4]
export const TileTx32x32Cdf = changetype<Cells<u16>>(10912); // [3][4]
export const TileTx64x64Cdf = changetype<Cells<u16>>(10960); // [3][4]
export const Tx16x16Cdf = changetype<Cells<u16>>(11008); // [3][4]
export const Tx32x32Cdf = changetype<Cells<u16>>(11056); // [3][4]
export const Tx64x64Cdf = changetype<Cells<u16>>(11104); // [3][4]
export const temporal_scan_process_tplSamplePos = changetype<Cells<i32>>(11152); // [3][2]
export const Default_Inter_Tx_Type_Set2_Cdf = changetype<Cells<u16>>(11200); // [13]
export const InterTxTypeSet2Cdf = changetype<Cells<u16>>(11248); // [13]
export const SavedInterTxTypeSet2Cdf = changetype<Cells<u16>>(11296); // [13]
export const TileInterTxTypeSet2Cdf = changetype<Cells<u16>>(11344); // [13]
export const recursive_intra_prediction_process_p = changetype<Cells<i32>>(11392); // [7]
export const ref_frame_idx = changetype<Cells<i32>>(11440); // [7]
export const uncompressed_header_expectedFrameId = changetype<Cells<i32>>(11488); // [7]
export const wiener_filter_process_hfilter = changetype<Cells<i32>>(11536); // [7]
export const wiener_filter_process_vfilter = changetype<Cells<i32>>(11584); // [7]
export const CompModeCdf = changetype<Cells<u16>>(11632); // [5][3]
export const CompRefTypeCdf = changetype<Cells<u16>>(11680); // [5][3]
export const Default_Comp_Mode_Cdf = changetype<Cells<u16>>(11728); // [5][3]
export const Default_Comp_Ref_Type_Cdf = changetype<Cells<u16>>(11776); // [5][3]
export const Default_Inter_Intra_Mode_Cdf = changetype<Cells<u16>>(11824); // [3][5]
export const Default_Palette_Size_2_Uv_Color_Cdf = changetype<Cells<u16>>(11872); // [5][3]
export const Default_Palette_Size_2_Y_Color_Cdf = changetype<Cells<u16>>(11920); // [5][3]
export const InterIntraModeCdf = changetype<Cells<u16>>(11968); // [3][5]
export const PaletteSize2UVColorCdf = changetype<Cells<u16>>(12016); // [5][3]
export const PaletteSize2YColorCdf = changetype<Cells<u16>>(12064); // [5][3]
export const SavedCompModeCdf = changetype<Cells<u16>>(12112); // [5][3]
export const SavedCompRefTypeCdf = changetype<Cells<u16>>(12160); // [5][3]
export const SavedInterIntraModeCdf = changetype<Cells<u16>>(12208); // [3][5]
export const SavedPaletteSize2UVColorCdf = changetype<Cells<u16>>(12256); // [5][3]
export const SavedPaletteSize2YColorCdf = changetype<Cells<u16>>(12304); // [5][3]
export const Sig_Ref_Diff_Offset = changetype<Cells<u8>>(12352); // [3][5][2]
export const TileCompModeCdf = changetype<Cells<u16>>(12400); // [5][3]
export const TileCompRefTypeCdf = changetype<Cells<u16>>(12448); // [5][3]
export const TileInterIntraModeCdf = changetype<Cells<u16>>(12496); // [3][5]
export const TilePaletteSize2UVColorCdf = changetype<Cells<u16>>(12544); // [5][3]
export const TilePaletteSize2YColorCdf = changetype<Cells<u16>>(12592); // [5][3]
export const Cdef_Directions = changetype<Cells<i8>>(12640); // [8][2][2]
export const Cdef_Uv_Dir = changetype<Cells<u8>>(12688); // [2][2][8]
export const CompGroupIdxs = changetype<Grid<i8>>(12736); // [rows][columns]
export const CompoundIdxs = changetype<Grid<i8>>(12784); // [rows][columns]
export const Default_Scan_4x4 = changetype<Cells<i16>>(12832); // [16]
export const DeltaLFs = changetype<Grid<i8>>(12880); // [rows][columns][4]
export const GmType = changetype<Cells<i32>>(12928); // [8]
export const InterTxSizes = changetype<Grid<i8>>(12976); // [rows][columns]
export const InterpFilters = changetype<Grid<i8>>(13024); // [rows][columns][2]
export const IsInters = changetype<Grid<i8>>(13072); // [rows][columns]
export const LosslessArray = changetype<Cells<i32>>(13120); // [8]
export const Mcol_Scan_4x4 = changetype<Cells<i16>>(13168); // [16]
export const MfMvs = changetype<Grid<i16>>(13216); // [rows][columns][2]
export const MfRefFrames = changetype<Grid<i8>>(13264); // [rows][columns]
export const MiSizes = changetype<Grid<i8>>(13312); // [rows][columns]
export const Mrow_Scan_4x4 = changetype<Cells<i16>>(13360); // [16]
export const Mvs = changetype<Grid<i16>>(13408); // [rows][columns][2][2]
export const Obmc_Mask_32 = changetype<Cells<u8>>(13456); // [32]
export const OrderHints = changetype<Cells<i32>>(13504); // [8]
export const OutU = changetype<Grid<i16>>(13552); // [rows][columns]
export const OutV = changetype<Grid<i16>>(13600); // [rows][columns]
export const OutY = changetype<Grid<i16>>(13648); // [rows][columns]
export const PaletteCache = changetype<Cells<i16>>(13696); // [16]
export const PrevSegmentIds = changetype<Grid<i8>>(13744); // [rows][columns]
export const RefBitDepth = changetype<Cells<i32>>(13792); // [8]
export const RefFrameId = changetype<Cells<i32>>(13840); // [8]
export const RefFrameSignBias = changetype<Cells<i32>>(13888); // [8]
export const RefFrameType = changetype<Cells<i32>>(13936); // [8]
export const RefFrames = changetype<Grid<i8>>(13984); // [rows][columns][2]
export const RefMiCols = changetype<Cells<i32>>(14032); // [8]
export const RefMiRows = changetype<Cells<i32>>(14080); // [8]
export const RefOrderHint = changetype<Cells<i32>>(14128); // [8]
export const RefRenderHeight = changetype<Cells<i32>>(14176); // [8]
export const RefRenderWidth = changetype<Cells<i32>>(14224); // [8]
export const RefSubsamplingX = changetype<Cells<i32>>(14272); // [8]
export const RefSubsamplingY = changetype<Cells<i32>>(14320); // [8]
export const RefValid = changetype<Cells<i32>>(14368); // [8]
export const SegmentIds = changetype<Grid<i8>>(14416); // [rows][columns]
export const SkipModes = changetype<Grid<i8>>(14464); // [rows][columns]
export const Skips = changetype<Grid<i8>>(14512); // [rows][columns]
export const SlotFormat = changetype<Cells<i32>>(14560); // [8]
export const Sm_Weights_Tx_32x32 = changetype<Cells<u8>>(14608); // [32]
export const TxSizes = changetype<Grid<i8>>(14656); // [rows][columns]
export const TxTypes = changetype<Grid<i8>>(14704); // [rows][columns]
export const UVModes = changetype<Grid<i8>>(14752); // [rows][columns]
export const YModes = changetype<Grid<i8>>(14800); // [rows][columns]
export const add_noise_synthesis_process_noiseStripe = changetype<Grid<i16>>(14848); // [rows][3][34][columns]
export const cdef_direction_process_cost = changetype<Cells<i32>>(14896); // [8]
export const cdef_idx = changetype<Grid<i8>>(14944); // [rows][columns]
export const cdef_uv_pri_strength = changetype<Cells<i32>>(14992); // [8]
export const cdef_uv_sec_strength = changetype<Cells<i32>>(15040); // [8]
export const cdef_y_pri_strength = changetype<Cells<i32>>(15088); // [8]
export const cdef_y_sec_strength = changetype<Cells<i32>>(15136); // [8]
export const inverse_adst4_process_x = changetype<WideCells>(15184); // [4]
export const loop_filter_ref_deltas = changetype<Cells<i32>>(15232); // [8]
export const ref_order_hint = changetype<Cells<i32>>(15280); // [8]
export const set_frame_refs_shiftedOrderHints = changetype<Cells<i32>>(15328); // [8]
export const set_frame_refs_usedFrame = changetype<Cells<i32>>(15376); // [8]
export const stored_apply_grain = changetype<Cells<i32>>(15424); // [8]
export const stored_ar_coeff_lag = changetype<Cells<i32>>(15472); // [8]
export const stored_ar_coeff_shift_minus_6 = changetype<Cells<i32>>(15520); // [8]
export const stored_cb_luma_mult = changetype<Cells<i32>>(15568); // [8]
export const stored_cb_mult = changetype<Cells<i32>>(15616); // [8]
export const stored_cb_offset = changetype<Cells<i32>>(15664); // [8]
export const stored_chroma_scaling_from_luma = changetype<Cells<i32>>(15712); // [8]
export const stored_clip_to_restricted_range = changetype<Cells<i32>>(15760); // [8]
export const stored_cr_luma_mult = changetype<Cells<i32>>(15808); // [8]
export const stored_cr_mult = changetype<Cells<i32>>(15856); // [8]
export const stored_cr_offset = changetype<Cells<i32>>(15904); // [8]
export const stored_film_grain_params_ref_idx = changetype<Cells<i32>>(15952); // [8]
export const stored_grain_scale_shift = changetype<Cells<i32>>(16000); // [8]
export const stored_grain_scaling_minus_8 = changetype<Cells<i32>>(16048); // [8]
export const stored_grain_seed = changetype<Cells<i32>>(16096); // [8]
export const stored_num_cb_points = changetype<Cells<i32>>(16144); // [8]
export const stored_num_cr_points = changetype<Cells<i32>>(16192); // [8]
export const stored_num_y_points = changetype<Cells<i32>>(16240); // [8]
export const stored_overlap_flag = changetype<Cells<i32>>(16288); // [8]
export const stored_update_grain = changetype<Cells<i32>>(16336); // [8]
export const CompBwdRefCdf = changetype<Cells<u16>>(16384); // [3][2][3]
export const CompGroupIdxCdf = changetype<Cells<u16>>(16448); // [6][3]
export const CompoundIdxCdf = changetype<Cells<u16>>(16512); // [6][3]
export const DcSignCdf = changetype<Cells<u16>>(16576); // [2][3][3]
export const Default_Comp_Bwd_Ref_Cdf = changetype<Cells<u16>>(16640); // [3][2][3]
export const Default_Comp_Group_Idx_Cdf = changetype<Cells<u16>>(16704); // [6][3]
export const Default_Compound_Idx_Cdf = changetype<Cells<u16>>(16768); // [6][3]
export const Default_New_Mv_Cdf = changetype<Cells<u16>>(16832); // [6][3]
export const Default_Ref_Mv_Cdf = changetype<Cells<u16>>(16896); // [6][3]
export const NewMvCdf = changetype<Cells<u16>>(16960); // [6][3]
export const RefFrameHeight = changetype<Cells<i32>>(17024); // [-1..7]
export const RefFrameWidth = changetype<Cells<i32>>(17088); // [-1..7]
export const RefMvCdf = changetype<Cells<u16>>(17152); // [6][3]
export const RefUpscaledWidth = changetype<Cells<i32>>(17216); // [-1..7]
export const SavedCompBwdRefCdf = changetype<Cells<u16>>(17280); // [3][2][3]
export const SavedCompGroupIdxCdf = changetype<Cells<u16>>(17344); // [6][3]
export const SavedCompoundIdxCdf = changetype<Cells<u16>>(17408); // [6][3]
export const SavedDcSignCdf = changetype<Cells<u16>>(17472); // [2][3][3]
export const SavedNewMvCdf = changetype<Cells<u16>>(17536); // [6][3]
export const SavedRefMvCdf = changetype<Cells<u16>>(17600); // [6][3]
export const TileCompBwdRefCdf = changetype<Cells<u16>>(17664); // [3][2][3]
export const TileCompGroupIdxCdf = changetype<Cells<u16>>(17728); // [6][3]
export const TileCompoundIdxCdf = changetype<Cells<u16>>(17792); // [6][3]
export const TileDcSignCdf = changetype<Cells<u16>>(17856); // [2][3][3]
export const TileNewMvCdf = changetype<Cells<u16>>(17920); // [6][3]
export const TileRefMvCdf = changetype<Cells<u16>>(17984); // [6][3]
export const Qm_Offset = changetype<Cells<i16>>(18048); // [19]
export const Default_Mv_Class0_Fr_Cdf = changetype<Cells<u16>>(18112); // [2][2][5]
export const Default_Palette_Size_3_Uv_Color_Cdf = changetype<Cells<u16>>(18176); // [5][4]
export const Default_Palette_Size_3_Y_Color_Cdf = changetype<Cells<u16>>(18240); // [5][4]
export const Default_Partition_W8_Cdf = changetype<Cells<u16>>(18304); // [4][5]
export const DeltaLFMultiCdf = changetype<Cells<u16>>(18368); // [4][5]
export const DrlCtxStack = changetype<Cells<i32>>(18432); // [10]
export const MvFrCdf = changetype<Cells<u16>>(18496); // [2][2][5]
export const PaletteSize3UVColorCdf = changetype<Cells<u16>>(18560); // [5][4]
export const PaletteSize3YColorCdf = changetype<Cells<u16>>(18624); // [5][4]
export const PartitionW8Cdf = changetype<Cells<u16>>(18688); // [4][5]
export const SavedDeltaLFMultiCdf = changetype<Cells<u16>>(18752); // [4][5]
export const SavedMvFrCdf = changetype<Cells<u16>>(18816); // [2][2][5]
export const SavedPaletteSize3UVColorCdf = changetype<Cells<u16>>(18880); // [5][4]
export const SavedPaletteSize3YColorCdf = changetype<Cells<u16>>(18944); // [5][4]
export const SavedPartitionW8Cdf = changetype<Cells<u16>>(19008); // [4][5]
export const TileDeltaLFMultiCdf = changetype<Cells<u16>>(19072); // [4][5]
export const TileMvFrCdf = changetype<Cells<u16>>(19136); // [2][2][5]
export const TilePaletteSize3UVColorCdf = changetype<Cells<u16>>(19200); // [5][4]
export const TilePaletteSize3YColorCdf = changetype<Cells<u16>>(19264); // [5][4]
export const TilePartitionW8Cdf = changetype<Cells<u16>>(19328); // [4][5]
export const WeightStack = changetype<Cells<i32>>(19392); // [10]
export const EobPt512Cdf = changetype<Cells<u16>>(19456); // [2][11]
export const SavedEobPt512Cdf = changetype<Cells<u16>>(19520); // [2][11]
export const TileEobPt512Cdf = changetype<Cells<u16>>(19584); // [2][11]
export const Default_Mv_Class_Cdf = changetype<Cells<u16>>(19648); // [2][12]
export const EobPt1024Cdf = changetype<Cells<u16>>(19712); // [2][12]
export const EobPt16Cdf = changetype<Cells<u16>>(19776); // [2][2][6]
export const SavedEobPt1024Cdf = changetype<Cells<u16>>(19840); // [2][12]
export const SavedEobPt16Cdf = changetype<Cells<u16>>(19904); // [2][2][6]
export const StoredIntrabcCdf = changetype<Cells<u16>>(19968); // [8][3]
export const StoredUseSgrprojCdf = changetype<Cells<u16>>(20032); // [8][3]
export const StoredUseWienerCdf = changetype<Cells<u16>>(20096); // [8][3]
export const TileEobPt1024Cdf = changetype<Cells<u16>>(20160); // [2][12]
export const TileEobPt16Cdf = changetype<Cells<u16>>(20224); // [2][2][6]
export const Tx_Type_In_Set_Intra = changetype<Cells<u8>>(20288); // [3][16]
export const wide_filter_process_F = changetype<Cells<i32>>(20352); // [-6..5]
export const Default_Palette_Size_4_Uv_Color_Cdf = changetype<Cells<u16>>(20416); // [5][5]
export const Default_Palette_Size_4_Y_Color_Cdf = changetype<Cells<u16>>(20496); // [5][5]
export const PaletteSize4UVColorCdf = changetype<Cells<u16>>(20576); // [5][5]
export const PaletteSize4YColorCdf = changetype<Cells<u16>>(20656); // [5][5]
export const SavedPaletteSize4UVColorCdf = changetype<Cells<u16>>(20736); // [5][5]
export const SavedPaletteSize4YColorCdf = changetype<Cells<u16>>(20816); // [5][5]
export const TilePaletteSize4UVColorCdf = changetype<Cells<u16>>(20896); // [5][5]
export const TilePaletteSize4YColorCdf = changetype<Cells<u16>>(20976); // [5][5]
export const CompRefCdf = changetype<Cells<u16>>(21056); // [3][3][3]
export const Default_Comp_Ref_Cdf = changetype<Cells<u16>>(21136); // [3][3][3]
export const Default_Segment_Id_Cdf = changetype<Cells<u16>>(21216); // [3][9]
export const Default_Uni_Comp_Ref_Cdf = changetype<Cells<u16>>(21296); // [3][3][3]
export const SavedCompRefCdf = changetype<Cells<u16>>(21376); // [3][3][3]
export const SavedSegmentIdCdf = changetype<Cells<u16>>(21456); // [3][9]
export const SavedUniCompRefCdf = changetype<Cells<u16>>(21536); // [3][3][3]
export const SegmentIdCdf = changetype<Cells<u16>>(21616); // [3][9]
export const TileCompRefCdf = changetype<Cells<u16>>(21696); // [3][3][3]
export const TileSegmentIdCdf = changetype<Cells<u16>>(21776); // [3][9]
export const TileUniCompRefCdf = changetype<Cells<u16>>(21856); // [3][3][3]
export const UniCompRefCdf = changetype<Cells<u16>>(21936); // [3][3][3]
export const EobPt32Cdf = changetype<Cells<u16>>(22016); // [2][2][7]
export const SavedEobPt32Cdf = changetype<Cells<u16>>(22096); // [2][2][7]
export const TileEobPt32Cdf = changetype<Cells<u16>>(22176); // [2][2][7]
export const inverse_adst4_process_s = changetype<WideCells>(22256); // [7]
export const Default_Mv_Bit_Cdf = changetype<Cells<u16>>(22336); // [10][3]
export const Default_Palette_Size_5_Uv_Color_Cdf = changetype<Cells<u16>>(22416); // [5][6]
export const Default_Palette_Size_5_Y_Color_Cdf = changetype<Cells<u16>>(22496); // [5][6]
export const PaletteSize5UVColorCdf = changetype<Cells<u16>>(22576); // [5][6]
export const PaletteSize5YColorCdf = changetype<Cells<u16>>(22656); // [5][6]
export const SavedPaletteSize5UVColorCdf = changetype<Cells<u16>>(22736); // [5][6]
export const SavedPaletteSize5YColorCdf = changetype<Cells<u16>>(22816); // [5][6]
export const TilePaletteSize5UVColorCdf = changetype<Cells<u16>>(22896); // [5][6]
export const TilePaletteSize5YColorCdf = changetype<Cells<u16>>(22976); // [5][6]
export const point_cb_scaling = changetype<Cells<i32>>(23056); // [15]
export const point_cb_value = changetype<Cells<i32>>(23136); // [15]
export const point_cr_scaling = changetype<Cells<i32>>(23216); // [15]
export const point_cr_value = changetype<Cells<i32>>(23296); // [15]
export const point_y_scaling = changetype<Cells<i32>>(23376); // [15]
export const point_y_value = changetype<Cells<i32>>(23456); // [15]
export const Default_Scan_4x8 = changetype<Cells<i16>>(23536); // [32]
export const Default_Scan_8x4 = changetype<Cells<i16>>(23616); // [32]
export const Div_Mult = changetype<Cells<i16>>(23696); // [32]
export const EobPt64Cdf = changetype<Cells<u16>>(23776); // [2][2][8]
export const Mcol_Scan_4x8 = changetype<Cells<i16>>(23856); // [32]
export const Mcol_Scan_8x4 = changetype<Cells<i16>>(23936); // [32]
export const Mrow_Scan_4x8 = changetype<Cells<i16>>(24016); // [32]
export const Mrow_Scan_8x4 = changetype<Cells<i16>>(24096); // [32]
export const PaletteColors = changetype<Grids<i16>>(24176); // [2][rows][columns][8]
export const PaletteSizes = changetype<Grids<i8>>(24256); // [2][rows][columns]
export const SavedEobPt64Cdf = changetype<Cells<u16>>(24336); // [2][2][8]
export const Sgr_Params = changetype<Cells<u8>>(24416); // [16][4]
export const Sm_Weights_Tx_64x64 = changetype<Cells<u8>>(24496); // [64]
export const StoredRestorationTypeCdf = changetype<Cells<u16>>(24576); // [8][4]
export const TileEobPt64Cdf = changetype<Cells<u16>>(24656); // [2][2][8]
export const Tx_Type_In_Set_Inter = changetype<Cells<u8>>(24736); // [4][16]
export const Wedge_Master_Oblique_Even = changetype<Cells<u8>>(24816); // [64]
export const Wedge_Master_Oblique_Odd = changetype<Cells<u8>>(24896); // [64]
export const Wedge_Master_Vertical = changetype<Cells<u8>>(24976); // [64]
export const self_guided_filter_process_flt0 = changetype<Cells<i32>>(25056); // [4][4]
export const self_guided_filter_process_flt1 = changetype<Cells<i32>>(25136); // [4][4]
export const stored_loop_filter_mode_deltas = changetype<Cells<i32>>(25216); // [8][2]
export const ColorOrder = changetype<Cells<i32>>(25296); // [17]
export const Default_Inter_Tx_Type_Set1_Cdf = changetype<Cells<u16>>(25392); // [2][17]
export const InterTxTypeSet1Cdf = changetype<Cells<u16>>(25488); // [2][17]
export const SavedInterTxTypeSet1Cdf = changetype<Cells<u16>>(25584); // [2][17]
export const TileInterTxTypeSet1Cdf = changetype<Cells<u16>>(25680); // [2][17]
export const Default_Palette_Size_6_Uv_Color_Cdf = changetype<Cells<u16>>(25776); // [5][7]
export const Default_Palette_Size_6_Y_Color_Cdf = changetype<Cells<u16>>(25872); // [5][7]
export const PaletteSize6UVColorCdf = changetype<Cells<u16>>(25968); // [5][7]
export const PaletteSize6YColorCdf = changetype<Cells<u16>>(26064); // [5][7]
export const SavedPaletteSize6UVColorCdf = changetype<Cells<u16>>(26160); // [5][7]
export const SavedPaletteSize6YColorCdf = changetype<Cells<u16>>(26256); // [5][7]
export const TilePaletteSize6UVColorCdf = changetype<Cells<u16>>(26352); // [5][7]
export const TilePaletteSize6YColorCdf = changetype<Cells<u16>>(26448); // [5][7]
export const Default_Partition_W128_Cdf = changetype<Cells<u16>>(26544); // [4][9]
export const EobPt128Cdf = changetype<Cells<u16>>(26640); // [2][2][9]
export const PartitionW128Cdf = changetype<Cells<u16>>(26736); // [4][9]
export const RefLrWiener = changetype<Cells<i32>>(26832); // [3][2][3]
export const SavedEobPt128Cdf = changetype<Cells<u16>>(26928); // [2][2][9]
export const SavedPartitionW128Cdf = changetype<Cells<u16>>(27024); // [4][9]
export const TileEobPt128Cdf = changetype<Cells<u16>>(27120); // [2][2][9]
export const TilePartitionW128Cdf = changetype<Cells<u16>>(27216); // [4][9]
export const Default_Palette_Size_7_Uv_Color_Cdf = changetype<Cells<u16>>(27312); // [5][8]
export const Default_Palette_Size_7_Y_Color_Cdf = changetype<Cells<u16>>(27408); // [5][8]
export const EobPt256Cdf = changetype<Cells<u16>>(27504); // [2][2][10]
export const MvClass0FrCdf = changetype<Cells<u16>>(27600); // [2][2][2][5]
export const PaletteSize7UVColorCdf = changetype<Cells<u16>>(27696); // [5][8]
export const PaletteSize7YColorCdf = changetype<Cells<u16>>(27792); // [5][8]
export const RefStackMv = changetype<Cells<i16>>(27888); // [10][2][2]
export const SavedEobPt256Cdf = changetype<Cells<u16>>(27984); // [2][2][10]
export const SavedMvClass0FrCdf = changetype<Cells<u16>>(28080); // [2][2][2][5]
export const SavedPaletteSize7UVColorCdf = changetype<Cells<u16>>(28176); // [5][8]
export const SavedPaletteSize7YColorCdf = changetype<Cells<u16>>(28272); // [5][8]
export const StoredDeltaLFCdf = changetype<Cells<u16>>(28368); // [8][5]
export const StoredDeltaQCdf = changetype<Cells<u16>>(28464); // [8][5]
export const TileEobPt256Cdf = changetype<Cells<u16>>(28560); // [2][2][10]
export const TileMvClass0FrCdf = changetype<Cells<u16>>(28656); // [2][2][2][5]
export const TilePaletteSize7UVColorCdf = changetype<Cells<u16>>(28752); // [5][8]
export const TilePaletteSize7YColorCdf = changetype<Cells<u16>>(28848); // [5][8]
export const Default_Partition_W16_Cdf = changetype<Cells<u16>>(28944); // [4][11]
export const Default_Partition_W32_Cdf = changetype<Cells<u16>>(29056); // [4][11]
export const Default_Partition_W64_Cdf = changetype<Cells<u16>>(29168); // [4][11]
export const PartitionW16Cdf = changetype<Cells<u16>>(29280); // [4][11]
export const PartitionW32Cdf = changetype<Cells<u16>>(29392); // [4][11]
export const PartitionW64Cdf = changetype<Cells<u16>>(29504); // [4][11]
export const SavedPartitionW16Cdf = changetype<Cells<u16>>(29616); // [4][11]
export const SavedPartitionW32Cdf = changetype<Cells<u16>>(29728); // [4][11]
export const SavedPartitionW64Cdf = changetype<Cells<u16>>(29840); // [4][11]
export const Subsampled_Size = changetype<Cells<u8>>(29952); // [22][2][2]
export const TilePartitionW16Cdf = changetype<Cells<u16>>(30064); // [4][11]
export const TilePartitionW32Cdf = changetype<Cells<u16>>(30176); // [4][11]
export const TilePartitionW64Cdf = changetype<Cells<u16>>(30288); // [4][11]
export const Default_Palette_Size_8_Uv_Color_Cdf = changetype<Cells<u16>>(30400); // [5][9]
export const Default_Palette_Size_8_Y_Color_Cdf = changetype<Cells<u16>>(30512); // [5][9]
export const PaletteSize8UVColorCdf = changetype<Cells<u16>>(30624); // [5][9]
export const PaletteSize8YColorCdf = changetype<Cells<u16>>(30736); // [5][9]
export const SavedPaletteSize8UVColorCdf = changetype<Cells<u16>>(30848); // [5][9]
export const SavedPaletteSize8YColorCdf = changetype<Cells<u16>>(30960); // [5][9]
export const TilePaletteSize8UVColorCdf = changetype<Cells<u16>>(31072); // [5][9]
export const TilePaletteSize8YColorCdf = changetype<Cells<u16>>(31184); // [5][9]
export const CdefFrame = changetype<Grids<i16>>(31296); // [3][rows][columns]
export const CurrFrame = changetype<Grids<i16>>(31408); // [3][rows][columns]
export const LoopfilterTxSizes = changetype<Grids<i8>>(31520); // [3][rows][columns]
export const LrFrame = changetype<Grids<i16>>(31632); // [3][rows][columns]
export const LrSgrSet = changetype<Grids<i8>>(31744); // [3][rows][columns]
export const LrSgrXqd = changetype<Grids<i8>>(31856); // [3][rows][columns][2]
export const LrType = changetype<Grids<i8>>(31968); // [3][rows][columns]
export const LrWiener = changetype<Grids<i8>>(32080); // [3][rows][columns][2][3]
export const MvClassCdf = changetype<Cells<u16>>(32192); // [2][2][12]
export const SavedMvClassCdf = changetype<Cells<u16>>(32304); // [2][2][12]
export const SegQMLevel = changetype<Cells<i32>>(32416); // [3][8]
export const StoredFilterIntraModeCdf = changetype<Cells<u16>>(32528); // [8][6]
export const StoredPaletteUVModeCdf = changetype<Cells<u16>>(32640); // [8][2][3]
export const StoredZeroMvCdf = changetype<Cells<u16>>(32752); // [8][2][3]
export const TileMvClassCdf = changetype<Cells<u16>>(32864); // [2][2][12]
export const UpscaledCdefFrame = changetype<Grids<i16>>(32976); // [3][rows][columns]
export const UpscaledCurrFrame = changetype<Grids<i16>>(33088); // [3][rows][columns]
export const add_noise_synthesis_process_noiseImage = changetype<Grids<i16>>(33200); // [3][rows][columns]
export const ar_coeffs_y_plus_128 = changetype<Cells<i32>>(33312); // [24]
export const upscaling_process_outputFrame = changetype<Grids<i16>>(33424); // [3][rows][columns]
export const ar_coeffs_cb_plus_128 = changetype<Cells<i32>>(33536); // [25]
export const ar_coeffs_cr_plus_128 = changetype<Cells<i32>>(33664); // [25]
export const Default_Single_Ref_Cdf = changetype<Cells<u16>>(33792); // [3][6][3]
export const SavedSingleRefCdf = changetype<Cells<u16>>(33920); // [3][6][3]
export const SingleRefCdf = changetype<Cells<u16>>(34048); // [3][6][3]
export const TileSingleRefCdf = changetype<Cells<u16>>(34176); // [3][6][3]
export const Default_Palette_Uv_Size_Cdf = changetype<Cells<u16>>(34304); // [7][8]
export const Default_Palette_Y_Size_Cdf = changetype<Cells<u16>>(34432); // [7][8]
export const Default_Y_Mode_Cdf = changetype<Cells<u16>>(34560); // [4][14]
export const PaletteUVSizeCdf = changetype<Cells<u16>>(34688); // [7][8]
export const PaletteYSizeCdf = changetype<Cells<u16>>(34816); // [7][8]
export const SavedPaletteUVSizeCdf = changetype<Cells<u16>>(34944); // [7][8]
export const SavedPaletteYSizeCdf = changetype<Cells<u16>>(35072); // [7][8]
export const SavedYModeCdf = changetype<Cells<u16>>(35200); // [4][14]
export const TilePaletteUVSizeCdf = changetype<Cells<u16>>(35328); // [7][8]
export const TilePaletteYSizeCdf = changetype<Cells<u16>>(35456); // [7][8]
export const TileYModeCdf = changetype<Cells<u16>>(35584); // [4][14]
export const YModeCdf = changetype<Cells<u16>>(35712); // [4][14]
export const Default_Palette_Y_Mode_Cdf = changetype<Cells<u16>>(35840); // [7][3][3]
export const Default_Txfm_Split_Cdf = changetype<Cells<u16>>(35984); // [21][3]
export const PaletteYModeCdf = changetype<Cells<u16>>(36128); // [7][3][3]
export const SavedPaletteYModeCdf = changetype<Cells<u16>>(36272); // [7][3][3]
export const SavedTxfmSplitCdf = changetype<Cells<u16>>(36416); // [21][3]
export const TilePaletteYModeCdf = changetype<Cells<u16>>(36560); // [7][3][3]
export const TileTxfmSplitCdf = changetype<Cells<u16>>(36704); // [21][3]
export const TxfmSplitCdf = changetype<Cells<u16>>(36848); // [21][3]
export const AngleDeltaCdf = changetype<Cells<u16>>(36992); // [8][8]
export const CandList = changetype<Cells<i32>>(37136); // [8][4]
export const Default_Angle_Delta_Cdf = changetype<Cells<u16>>(37280); // [8][8]
export const Default_Interp_Filter_Cdf = changetype<Cells<u16>>(37424); // [16][4]
export const Default_Scan_16x4 = changetype<Cells<i16>>(37568); // [64]
export const Default_Scan_4x16 = changetype<Cells<i16>>(37712); // [64]
export const Default_Scan_8x8 = changetype<Cells<i16>>(37856); // [64]
export const Ii_Weights_1d = changetype<Cells<u8>>(38000); // [128]
export const InterpFilterCdf = changetype<Cells<u16>>(38144); // [16][4]
export const Mcol_Scan_16x4 = changetype<Cells<i16>>(38288); // [64]
export const Mcol_Scan_4x16 = changetype<Cells<i16>>(38432); // [64]
export const Mcol_Scan_8x8 = changetype<Cells<i16>>(38576); // [64]
export const Mrow_Scan_16x4 = changetype<Cells<i16>>(38720); // [64]
export const Mrow_Scan_4x16 = changetype<Cells<i16>>(38864); // [64]
export const Mrow_Scan_8x8 = changetype<Cells<i16>>(39008); // [64]
export const SavedAngleDeltaCdf = changetype<Cells<u16>>(39152); // [8][8]
export const SavedInterpFilterCdf = changetype<Cells<u16>>(39296); // [16][4]
export const TileAngleDeltaCdf = changetype<Cells<u16>>(39440); // [8][8]
export const TileInterpFilterCdf = changetype<Cells<u16>>(39584); // [16][4]
export const decoder_model_present_for_this_op = changetype<Cells<i32>>(39728); // [32]
export const initial_display_delay_minus_1 = changetype<Cells<i32>>(39872); // [32]
export const initial_display_delay_present_for_this_op = changetype<Cells<i32>>(40016); // [32]
export const low_delay_mode_flag = changetype<Cells<i32>>(40160); // [32]
export const operating_point_idc = changetype<Cells<i32>>(40304); // [32]
export const seq_level_idx = changetype<Cells<i32>>(40448); // [32]
export const seq_tier = changetype<Cells<i32>>(40592); // [32]
export const Cos128_Lookup = changetype<Cells<i16>>(40736); // [65]
export const CompoundTypeCdf = changetype<Cells<u16>>(40896); // [22][3]
export const Default_Compound_Type_Cdf = changetype<Cells<u16>>(41056); // [22][3]
export const Default_Filter_Intra_Cdf = changetype<Cells<u16>>(41216); // [22][3]
export const Default_Use_Obmc_Cdf = changetype<Cells<u16>>(41376); // [22][3]
export const Default_Wedge_Inter_Intra_Cdf = changetype<Cells<u16>>(41536); // [22][3]
export const FilterIntraCdf = changetype<Cells<u16>>(41696); // [22][3]
export const SavedCompoundTypeCdf = changetype<Cells<u16>>(41856); // [22][3]
export const SavedFilterIntraCdf = changetype<Cells<u16>>(42016); // [22][3]
export const SavedUseObmcCdf = changetype<Cells<u16>>(42176); // [22][3]
export const SavedWedgeInterIntraCdf = changetype<Cells<u16>>(42336); // [22][3]
export const TileCompoundTypeCdf = changetype<Cells<u16>>(42496); // [22][3]
export const TileFilterIntraCdf = changetype<Cells<u16>>(42656); // [22][3]
export const TileUseObmcCdf = changetype<Cells<u16>>(42816); // [22][3]
export const TileWedgeInterIntraCdf = changetype<Cells<u16>>(42976); // [22][3]
export const UseObmcCdf = changetype<Cells<u16>>(43136); // [22][3]
export const WedgeInterIntraCdf = changetype<Cells<u16>>(43296); // [22][3]
export const CompoundModeCdf = changetype<Cells<u16>>(43456); // [8][9]
export const Default_Compound_Mode_Cdf = changetype<Cells<u16>>(43616); // [8][9]
export const Default_Dc_Sign_Cdf = changetype<Cells<u16>>(43776); // [4][2][3][3]
export const SavedCompoundModeCdf = changetype<Cells<u16>>(43936); // [8][9]
export const StoredCflSignCdf = changetype<Cells<u16>>(44096); // [8][9]
export const StoredDrlModeCdf = changetype<Cells<u16>>(44256); // [8][3][3]
export const StoredInterIntraCdf = changetype<Cells<u16>>(44416); // [8][3][3]
export const StoredSegmentIdPredictedCdf = changetype<Cells<u16>>(44576); // [8][3][3]
export const StoredSkipCdf = changetype<Cells<u16>>(44736); // [8][3][3]
export const StoredSkipModeCdf = changetype<Cells<u16>>(44896); // [8][3][3]
export const StoredTx8x8Cdf = changetype<Cells<u16>>(45056); // [8][3][3]
export const TileCompoundModeCdf = changetype<Cells<u16>>(45216); // [8][9]
export const Wedge_Codebook = changetype<Cells<u8>>(45376); // [3][16][3]
export const StoredMvJointCdf = changetype<Cells<u16>>(45536); // [8][2][5]
export const wiener_filter_process_intermediate = changetype<Cells<i32>>(45712); // [10][4]
export const Default_Eob_Pt_512_Cdf = changetype<Cells<u16>>(45888); // [4][2][11]
export const Default_Motion_Mode_Cdf = changetype<Cells<u16>>(46080); // [22][4]
export const MotionModeCdf = changetype<Cells<u16>>(46272); // [22][4]
export const SavedMotionModeCdf = changetype<Cells<u16>>(46464); // [22][4]
export const TileMotionModeCdf = changetype<Cells<u16>>(46656); // [22][4]
export const Dr_Intra_Derivative = changetype<Cells<i16>>(46848); // [90]
export const Default_Eob_Pt_1024_Cdf = changetype<Cells<u16>>(47056); // [4][2][12]
export const Default_Eob_Pt_16_Cdf = changetype<Cells<u16>>(47264); // [4][2][2][6]
export const PrevGmParams = changetype<Cells<i32>>(47472); // [8][6]
export const StoredInterTxTypeSet3Cdf = changetype<Cells<u16>>(47680); // [8][4][3]
export const StoredIsInterCdf = changetype<Cells<u16>>(47888); // [8][4][3]
export const StoredMvClass0BitCdf = changetype<Cells<u16>>(48096); // [8][2][2][3]
export const StoredMvClass0HpCdf = changetype<Cells<u16>>(48304); // [8][2][2][3]
export const StoredMvHpCdf = changetype<Cells<u16>>(48512); // [8][2][2][3]
export const StoredMvSignCdf = changetype<Cells<u16>>(48720); // [8][2][2][3]
export const StoredTx16x16Cdf = changetype<Cells<u16>>(48928); // [8][3][4]
export const StoredTx32x32Cdf = changetype<Cells<u16>>(49136); // [8][3][4]
export const StoredTx64x64Cdf = changetype<Cells<u16>>(49344); // [8][3][4]
export const get_palette_color_context_scores = changetype<Cells<i32>>(49552); // [48]
export const gm_params = changetype<Cells<i32>>(49760); // [8][6]
export const CflAlphaCdf = changetype<Cells<u16>>(49968); // [6][17]
export const Default_Cfl_Alpha_Cdf = changetype<Cells<u16>>(50192); // [6][17]
export const SavedCflAlphaCdf = changetype<Cells<u16>>(50416); // [6][17]
export const TileCflAlphaCdf = changetype<Cells<u16>>(50640); // [6][17]
export const StoredInterTxTypeSet2Cdf = changetype<Cells<u16>>(50864); // [8][13]
export const Partition_Subsize = changetype<Cells<u8>>(51088); // [10][22]
export const Default_Eob_Pt_32_Cdf = changetype<Cells<u16>>(51328); // [4][2][2][7]
export const MvBitCdf = changetype<Cells<u16>>(51568); // [2][2][10][3]
export const SavedMvBitCdf = changetype<Cells<u16>>(51824); // [2][2][10][3]
export const StoredCompModeCdf = changetype<Cells<u16>>(52080); // [8][5][3]
export const StoredCompRefTypeCdf = changetype<Cells<u16>>(52336); // [8][5][3]
export const StoredInterIntraModeCdf = changetype<Cells<u16>>(52592); // [8][3][5]
export const StoredPaletteSize2UVColorCdf = changetype<Cells<u16>>(52848); // [8][5][3]
export const StoredPaletteSize2YColorCdf = changetype<Cells<u16>>(53104); // [8][5][3]
export const TileMvBitCdf = changetype<Cells<u16>>(53360); // [2][2][10][3]
export const Default_Eob_Pt_64_Cdf = changetype<Cells<u16>>(53616); // [4][2][2][8]
export const Default_Scan_16x8 = changetype<Cells<i16>>(53888); // [128]
export const Default_Scan_8x16 = changetype<Cells<i16>>(54160); // [128]
export const FeatureData = changetype<Cells<i32>>(54432); // [8][8]
export const FeatureEnabled = changetype<Cells<i32>>(54704); // [8][8]
export const Mcol_Scan_16x8 = changetype<Cells<i16>>(54976); // [128]
export const Mcol_Scan_8x16 = changetype<Cells<i16>>(55248); // [128]
export const MotionFieldMvs = changetype<Grids<i16>>(55520); // [8][rows][columns][2]
export const Mrow_Scan_16x8 = changetype<Cells<i16>>(55792); // [128]
export const Mrow_Scan_8x16 = changetype<Cells<i16>>(56064); // [128]
export const SavedMvs = changetype<Grids<i16>>(56336); // [8][rows][columns][2]
export const SavedOrderHints = changetype<Cells<i32>>(56608); // [8][8]
export const SavedRefFrames = changetype<Grids<i8>>(56880); // [8][rows][columns]
export const SavedSegmentIds = changetype<Grids<i8>>(57152); // [8][rows][columns]
export const T = changetype<Cells<i32>>(57424); // [64]
export const box_filter_process_A = changetype<Cells<i32>>(57696); // [-1..6][-1..6]
export const box_filter_process_B = changetype<Cells<i32>>(57968); // [-1..6][-1..6]
export const buffer_removal_time = changetype<WideCells>(58240); // [32]
export const decoder_buffer_delay = changetype<WideCells>(58512); // [32]
export const encoder_buffer_delay = changetype<WideCells>(58784); // [32]
export const inverse_adst_input_array_permutation_process_copyT = changetype<Cells<i32>>(59056); // [64]
export const inverse_adst_output_array_permutation_process_copyT = changetype<Cells<i32>>(59328); // [64]
export const inverse_dct_array_permutation_process_copyT = changetype<Cells<i32>>(59600); // [64]
export const stored_loop_filter_ref_deltas = changetype<Cells<i32>>(59872); // [8][8]
export const Intra_Filter_Taps = changetype<Cells<i8>>(60144); // [5][8][7]
export const Default_Eob_Pt_128_Cdf = changetype<Cells<u16>>(60448); // [4][2][2][9]
export const StoredCompBwdRefCdf = changetype<Cells<u16>>(60752); // [8][3][2][3]
export const StoredCompGroupIdxCdf = changetype<Cells<u16>>(61056); // [8][6][3]
export const StoredCompoundIdxCdf = changetype<Cells<u16>>(61360); // [8][6][3]
export const StoredDcSignCdf = changetype<Cells<u16>>(61664); // [8][2][3][3]
export const StoredNewMvCdf = changetype<Cells<u16>>(61968); // [8][6][3]
export const StoredRefMvCdf = changetype<Cells<u16>>(62272); // [8][6][3]
export const CoeffBaseEobCdf = changetype<Cells<u16>>(62576); // [5][2][4][4]
export const Default_Eob_Pt_256_Cdf = changetype<Cells<u16>>(62912); // [4][2][2][10]
export const SavedCoeffBaseEobCdf = changetype<Cells<u16>>(63248); // [5][2][4][4]
export const StoredDeltaLFMultiCdf = changetype<Cells<u16>>(63584); // [8][4][5]
export const StoredMvFrCdf = changetype<Cells<u16>>(63920); // [8][2][2][5]
export const StoredPaletteSize3UVColorCdf = changetype<Cells<u16>>(64256); // [8][5][4]
export const StoredPaletteSize3YColorCdf = changetype<Cells<u16>>(64592); // [8][5][4]
export const StoredPartitionW8Cdf = changetype<Cells<u16>>(64928); // [8][4][5]
export const TileCoeffBaseEobCdf = changetype<Cells<u16>>(65264); // [5][2][4][4]
export const StoredEobPt512Cdf = changetype<Cells<u16>>(65600); // [8][2][11]
export const Default_Uv_Mode_Cfl_Not_Allowed_Cdf = changetype<Cells<u16>>(65968); // [13][14]
export const SavedUVModeCflNotAllowedCdf = changetype<Cells<u16>>(66352); // [13][14]
export const TileUVModeCflNotAllowedCdf = changetype<Cells<u16>>(66736); // [13][14]
export const UVModeCflNotAllowedCdf = changetype<Cells<u16>>(67120); // [13][14]
export const StoredEobPt1024Cdf = changetype<Cells<u16>>(67504); // [8][2][12]
export const StoredEobPt16Cdf = changetype<Cells<u16>>(67904); // [8][2][2][6]
export const Default_Uv_Mode_Cfl_Allowed_Cdf = changetype<Cells<u16>>(68304); // [13][15]
export const SavedTxbSkipCdf = changetype<Cells<u16>>(68720); // [5][13][3]
export const SavedUVModeCflAllowedCdf = changetype<Cells<u16>>(69136); // [13][15]
export const TileTxbSkipCdf = changetype<Cells<u16>>(69552); // [5][13][3]
export const TileUVModeCflAllowedCdf = changetype<Cells<u16>>(69968); // [13][15]
export const TxbSkipCdf = changetype<Cells<u16>>(70384); // [5][13][3]
export const UVModeCflAllowedCdf = changetype<Cells<u16>>(70800); // [13][15]
export const StoredPaletteSize4UVColorCdf = changetype<Cells<u16>>(71216); // [8][5][5]
export const StoredPaletteSize4YColorCdf = changetype<Cells<u16>>(71632); // [8][5][5]
export const Default_Intra_Tx_Type_Set1_Cdf = changetype<Cells<u16>>(72048); // [2][13][8]
export const IntraTxTypeSet1Cdf = changetype<Cells<u16>>(72480); // [2][13][8]
export const SavedIntraTxTypeSet1Cdf = changetype<Cells<u16>>(72912); // [2][13][8]
export const TileIntraTxTypeSet1Cdf = changetype<Cells<u16>>(73344); // [2][13][8]
export const StoredCompRefCdf = changetype<Cells<u16>>(73776); // [8][3][3][3]
export const StoredSegmentIdCdf = changetype<Cells<u16>>(74224); // [8][3][9]
export const StoredUniCompRefCdf = changetype<Cells<u16>>(74672); // [8][3][3][3]
export const StoredEobPt32Cdf = changetype<Cells<u16>>(75120); // [8][2][2][7]
export const Default_Intra_Tx_Type_Set2_Cdf = changetype<Cells<u16>>(75584); // [3][13][6]
export const IntraTxTypeSet2Cdf = changetype<Cells<u16>>(76080); // [3][13][6]
export const SavedIntraTxTypeSet2Cdf = changetype<Cells<u16>>(76576); // [3][13][6]
export const TileIntraTxTypeSet2Cdf = changetype<Cells<u16>>(77072); // [3][13][6]
export const Coeff_Base_Ctx_Offset = changetype<Cells<u8>>(77568); // [19][5][5]
export const StoredPaletteSize5UVColorCdf = changetype<Cells<u16>>(78064); // [8][5][6]
export const StoredPaletteSize5YColorCdf = changetype<Cells<u16>>(78560); // [8][5][6]
export const block_warp_process_intermediate = changetype<Cells<i32>>(79056); // [15][8]
export const cdef_direction_process_partial = changetype<Cells<i32>>(79552); // [8][15]
export const stored_point_cb_scaling = changetype<Cells<i32>>(80048); // [8][15]
export const stored_point_cb_value = changetype<Cells<i32>>(80544); // [8][15]
export const stored_point_cr_scaling = changetype<Cells<i32>>(81040); // [8][15]
export const stored_point_cr_value = changetype<Cells<i32>>(81536); // [8][15]
export const stored_point_y_scaling = changetype<Cells<i32>>(82032); // [8][15]
export const stored_point_y_value = changetype<Cells<i32>>(82528); // [8][15]
export const Default_Scan_16x16 = changetype<Cells<i16>>(83024); // [256]
export const Default_Scan_32x8 = changetype<Cells<i16>>(83552); // [256]
export const Default_Scan_8x32 = changetype<Cells<i16>>(84080); // [256]
export const Mcol_Scan_16x16 = changetype<Cells<i16>>(84608); // [256]
export const Mrow_Scan_16x16 = changetype<Cells<i16>>(85136); // [256]
export const StoredEobPt64Cdf = changetype<Cells<u16>>(85664); // [8][2][2][8]
export const Div_Lut = changetype<Cells<i16>>(86192); // [257]
export const intra_edge_filter_process_edge = changetype<Cells<i32>>(86736); // [130]
export const intra_edge_upsample_process_dup = changetype<Cells<i32>>(87280); // [132]
export const EobExtraCdf = changetype<Cells<u16>>(87824); // [5][2][9][3]
export const SavedEobExtraCdf = changetype<Cells<u16>>(88384); // [5][2][9][3]
export const TileEobExtraCdf = changetype<Cells<u16>>(88944); // [5][2][9][3]
export const StoredInterTxTypeSet1Cdf = changetype<Cells<u16>>(89504); // [8][2][17]
export const StoredPaletteSize6UVColorCdf = changetype<Cells<u16>>(90064); // [8][5][7]
export const StoredPaletteSize6YColorCdf = changetype<Cells<u16>>(90640); // [8][5][7]
export const StoredEobPt128Cdf = changetype<Cells<u16>>(91216); // [8][2][2][9]
export const StoredPartitionW128Cdf = changetype<Cells<u16>>(91808); // [8][4][9]
export const AboveRow = changetype<Cells<i16>>(92400); // [-16..303]
export const LeftCol = changetype<Cells<i16>>(93056); // [-16..303]
export const StoredEobPt256Cdf = changetype<Cells<u16>>(93712); // [8][2][2][10]
export const StoredMvClass0FrCdf = changetype<Cells<u16>>(94368); // [8][2][2][2][5]
export const StoredPaletteSize7UVColorCdf = changetype<Cells<u16>>(95024); // [8][5][8]
export const StoredPaletteSize7YColorCdf = changetype<Cells<u16>>(95680); // [8][5][8]
export const Default_Intra_Frame_Y_Mode_Cdf = changetype<Cells<u16>>(96336); // [5][5][14]
export const TileIntraFrameYModeCdf = changetype<Cells<u16>>(97056); // [5][5][14]
export const StoredPartitionW16Cdf = changetype<Cells<u16>>(97776); // [8][4][11]
export const StoredPartitionW32Cdf = changetype<Cells<u16>>(98496); // [8][4][11]
export const StoredPartitionW64Cdf = changetype<Cells<u16>>(99216); // [8][4][11]
export const StoredPaletteSize8UVColorCdf = changetype<Cells<u16>>(99936); // [8][5][9]
export const StoredPaletteSize8YColorCdf = changetype<Cells<u16>>(100672); // [8][5][9]
export const Default_Wedge_Index_Cdf = changetype<Cells<u16>>(101408); // [22][17]
export const SavedWedgeIndexCdf = changetype<Cells<u16>>(102176); // [22][17]
export const TileWedgeIndexCdf = changetype<Cells<u16>>(102944); // [22][17]
export const WedgeIndexCdf = changetype<Cells<u16>>(103712); // [22][17]
export const FrameStore = changetype<Grids<i16>>(104480); // [8][3][rows][columns]
export const StoredMvClassCdf = changetype<Cells<u16>>(105264); // [8][2][2][12]
export const stored_ar_coeffs_y_plus_128 = changetype<Cells<i32>>(106048); // [8][24]
export const stored_ar_coeffs_cb_plus_128 = changetype<Cells<i32>>(106832); // [8][25]
export const stored_ar_coeffs_cr_plus_128 = changetype<Cells<i32>>(107648); // [8][25]
export const StoredSingleRefCdf = changetype<Cells<u16>>(108464); // [8][3][6][3]
export const StoredPaletteUVSizeCdf = changetype<Cells<u16>>(109344); // [8][7][8]
export const StoredPaletteYSizeCdf = changetype<Cells<u16>>(110256); // [8][7][8]
export const StoredYModeCdf = changetype<Cells<u16>>(111168); // [8][4][14]
export const StoredPaletteYModeCdf = changetype<Cells<u16>>(112080); // [8][7][3][3]
export const StoredTxfmSplitCdf = changetype<Cells<u16>>(113104); // [8][21][3]
export const temporal_group_ref_cnt = changetype<Cells<i32>>(114128); // [255]
export const temporal_group_spatial_switching_up_point_flag = changetype<Cells<i32>>(115168); // [255]
export const temporal_group_temporal_id = changetype<Cells<i32>>(116208); // [255]
export const temporal_group_temporal_switching_up_point_flag = changetype<Cells<i32>>(117248); // [255]
export const Default_Scan_16x32 = changetype<Cells<i16>>(118288); // [512]
export const Default_Scan_32x16 = changetype<Cells<i16>>(119328); // [512]
export const StoredAngleDeltaCdf = changetype<Cells<u16>>(120368); // [8][8][8]
export const StoredInterpFilterCdf = changetype<Cells<u16>>(121408); // [8][16][4]
export const Upscale_Filter = changetype<Cells<i16>>(122448); // [64][8]
export const StoredCompoundTypeCdf = changetype<Cells<u16>>(123488); // [8][22][3]
export const StoredFilterIntraCdf = changetype<Cells<u16>>(124560); // [8][22][3]
export const StoredUseObmcCdf = changetype<Cells<u16>>(125632); // [8][22][3]
export const StoredWedgeInterIntraCdf = changetype<Cells<u16>>(126704); // [8][22][3]
export const StoredCompoundModeCdf = changetype<Cells<u16>>(127776); // [8][8][9]
export const Default_Coeff_Base_Eob_Cdf = changetype<Cells<u16>>(128944); // [4][5][2][4][4]
export const StoredMotionModeCdf = changetype<Cells<u16>>(130240); // [8][22][4]
export const Ac_Qlookup = changetype<Cells<i16>>(131664); // [3][256]
export const Dc_Qlookup = changetype<Cells<i16>>(133216); // [3][256]
export const SavedGmParams = changetype<Cells<i32>>(134768); // [8][8][6]
export const ScalingLut = changetype<Cells<i16>>(136320); // [3][256]
export const Subpel_Filters = changetype<Cells<i16>>(137872); // [6][16][8]
export const Warped_Filters = changetype<Cells<i8>>(139424); // [193][8]
export const Default_Txb_Skip_Cdf = changetype<Cells<u16>>(140992); // [4][5][13][3]
export const StoredCflAlphaCdf = changetype<Cells<u16>>(142576); // [8][6][17]
export const StoredMvBitCdf = changetype<Cells<u16>>(144224); // [8][2][2][10][3]
export const Default_Scan_32x32 = changetype<Cells<i16>>(146160); // [1024]
export const StoredFeatureData = changetype<Cells<i32>>(148224); // [8][8][8]
export const StoredFeatureEnabled = changetype<Cells<i32>>(150288); // [8][8][8]
export const CoeffBrCdf = changetype<Cells<u16>>(152352); // [5][2][21][5]
export const SavedCoeffBrCdf = changetype<Cells<u16>>(154480); // [5][2][21][5]
export const TileCoeffBrCdf = changetype<Cells<u16>>(156608); // [5][2][21][5]
export const Default_Eob_Extra_Cdf = changetype<Cells<u16>>(158736); // [4][5][2][9][3]
export const StoredCoeffBaseEobCdf = changetype<Cells<u16>>(160912); // [8][5][2][4][4]
export const StoredUVModeCflNotAllowedCdf = changetype<Cells<u16>>(163488); // [8][13][14]
export const StoredTxbSkipCdf = changetype<Cells<u16>>(166416); // [8][5][13][3]
export const StoredUVModeCflAllowedCdf = changetype<Cells<u16>>(169552); // [8][13][15]
export const StoredIntraTxTypeSet1Cdf = changetype<Cells<u16>>(172688); // [8][2][13][8]
export const StoredIntraTxTypeSet2Cdf = changetype<Cells<u16>>(176032); // [8][3][13][6]
export const ColorMapUV = changetype<Cells<u8>>(179792); // [64][64]
export const ColorMapY = changetype<Cells<u8>>(183904); // [64][64]
export const Gaussian_Sequence = changetype<Cells<i16>>(188016); // [2048]
export const Quant = changetype<Cells<i32>>(192128); // [1024]
export const MiColStarts = changetype<Cells<i32>>(196240); // [1025]
export const MiRowStarts = changetype<Cells<i32>>(200368); // [1025]
export const CoeffBaseCdf = changetype<Cells<u16>>(204496); // [5][2][42][5]
export const SavedCoeffBaseCdf = changetype<Cells<u16>>(208720); // [5][2][42][5]
export const TileCoeffBaseCdf = changetype<Cells<u16>>(212944); // [5][2][42][5]
export const StoredEobExtraCdf = changetype<Cells<u16>>(217168); // [8][5][2][9][3]
export const StoredWedgeIndexCdf = changetype<Cells<u16>>(221504); // [8][22][17]
export const temporal_group_ref_pic_diff = changetype<Cells<i32>>(227504); // [255][7]
export const predict_intra_pred = changetype<Cells<i16>>(234672); // [64][64]
export const Default_Coeff_Br_Cdf = changetype<Cells<u16>>(242880); // [4][5][2][21][5]
export const CbGrain = changetype<Cells<i16>>(251296); // [73][82]
export const CrGrain = changetype<Cells<i16>>(263296); // [73][82]
export const LumaGrain = changetype<Cells<i16>>(275296); // [73][82]
export const BlockDecoded = changetype<Cells<u8>>(287296); // [3][-1..62][-1..62]
export const Dequant = changetype<Cells<i32>>(299600); // [64][64]
export const Mask = changetype<Cells<u8>>(316000); // [128][128]
export const Residual = changetype<Cells<i32>>(332400); // [64][64]
export const predict_chroma_from_luma_L = changetype<Cells<i32>>(348800); // [64][64]
export const AboveSegPredContext = changetype<Cells<u8>>(365200); // [16448]
export const LeftSegPredContext = changetype<Cells<u8>>(381664); // [16448]
export const Default_Coeff_Base_Cdf = changetype<Cells<u16>>(398128); // [4][5][2][42][5]
export const StoredCoeffBrCdf = changetype<Cells<u16>>(414944); // [8][5][2][21][5]
export const MasterMask = changetype<Cells<u8>>(431760); // [6][64][64]
export const StoredCoeffBaseCdf = changetype<Cells<u16>>(456352); // [8][5][2][42][5]
export const AboveDcContext = changetype<Cells<u8>>(489968); // [3][16448]
export const AboveLevelContext = changetype<Cells<u8>>(539328); // [3][16448]
export const LeftDcContext = changetype<Cells<u8>>(588688); // [3][16448]
export const LeftLevelContext = changetype<Cells<u8>>(638048); // [3][16448]
export const predict_overlap_obmcPred = changetype<Cells<i32>>(687408); // [128][128]
export const Quantizer_Matrix = changetype<Cells<u8>>(752960); // [15][2][3344]
export const predict_inter_preds = changetype<Cells<i32>>(853296); // [2][128][128]
export const block_inter_prediction_process_intermediate = changetype<Cells<i32>>(984384); // [272][128]
export const WedgeMasks = changetype<Cells<u8>>(1123664); // [22][2][16][32][32]
