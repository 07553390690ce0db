// Random but legal parameters of each loop filter, for a scene.

function fill(array, next) {
  array.forEach((_, index) => (array[index] = next(index)));
}

export function chooseDeblocking(scene) {
  const { bench, random, format } = scene;
  const { BLOCK_SIZES, BLOCK_INVALID, TX_SIZES_ALL, NEW_NEWMV, MAX_LOOP_FILTER, ALTREF_FRAME } = bench.constants;
  const delta = () => (random.integer(0, 1) ? 0 : scene.extreme(-MAX_LOOP_FILTER, MAX_LOOP_FILTER));
  const hasBlockDeltas = random.integer(0, 1);
  bench.assign({
    loop_filter_sharpness: random.integer(0, 1) * random.integer(0, 7),
    loop_filter_delta_enabled: random.integer(0, 1),
    segmentation_enabled: random.integer(0, 1),
    segmentation_update_map: 1,
    delta_lf_present: hasBlockDeltas,
    delta_lf_multi: random.integer(0, 1),
  });
  fill(bench.array("loop_filter_level"), () => random.integer(0, 5) && scene.extreme(1, MAX_LOOP_FILTER));
  for (const name of ["loop_filter_ref_deltas", "loop_filter_mode_deltas", "FeatureData"])
    fill(bench.array(name), delta);
  fill(bench.array("FeatureEnabled"), () => random.integer(0, 1));

  const subsampled = bench.array("Subsampled_Size");
  const sizes = [...Array(BLOCK_SIZES).keys()].filter(
    (size) => subsampled[size * 4 + format.subX * 2 + format.subY] !== BLOCK_INVALID,
  );
  scene.scatter(bench.grid("MiSizes"), () => random.pick(sizes));
  scene.scatter(bench.grid("Skips"), () => random.integer(0, 1));
  scene.scatter(bench.grid("RefFrames"), () => random.integer(0, ALTREF_FRAME));
  scene.scatter(bench.grid("YModes"), () => random.integer(0, NEW_NEWMV));
  scene.scatter(bench.grid("SegmentIds"), () => random.integer(0, 7));
  scene.scatter(bench.grid("DeltaLFs"), () => hasBlockDeltas && delta());
  for (const plane of scene.planes) {
    scene.scatter(bench.grid("LoopfilterTxSizes", plane), () => random.integer(0, TX_SIZES_ALL - 1));
  }
}

export function chooseCdef(scene) {
  const { bench, random } = scene;
  bench.assign({ CdefDamping: random.integer(3, 6) });
  for (const planes of ["y", "uv"]) {
    fill(bench.array(`cdef_${planes}_pri_strength`), () => scene.extreme(0, 15));
    fill(bench.array(`cdef_${planes}_sec_strength`), () => random.pick([0, 1, 2, 4]));
  }
  scene.scatter(bench.grid("cdef_idx"), () => random.integer(-1, 7));
  scene.scatter(bench.grid("Skips"), () => random.integer(0, 1));
}

export function chooseRestoration(scene) {
  const { bench, random, format } = scene;
  const { RESTORE_NONE, RESTORE_SWITCHABLE, RESTORE_WIENER, RESTORE_SGRPROJ } = bench.constants;
  const within = (table, index) =>
    scene.extreme(bench.array(`${table}_Min`)[index], bench.array(`${table}_Max`)[index]);
  const lumaSize = random.pick([64, 64, 128, 256]);
  const chromaSize = lumaSize >> (format.subY & random.integer(0, 1));
  bench.assign({ UsesLr: 1 });
  for (const plane of scene.planes) {
    bench.set("FrameRestorationType", [plane], random.integer(0, 5) ? RESTORE_SWITCHABLE : RESTORE_NONE);
    bench.set("LoopRestorationSize", [plane], plane > 0 ? chromaSize : lumaSize);
    const { rows, columns } = bench.grid("LrType", plane);
    for (let unit = 0; unit < rows * columns; unit++) {
      const at = [plane, Math.floor(unit / columns), unit % columns];
      bench.set("LrType", at, random.integer(0, 4) ? random.pick([RESTORE_WIENER, RESTORE_SGRPROJ]) : RESTORE_NONE);
      bench.set("LrSgrSet", at, random.integer(0, 15));
      for (const pass of [0, 1]) {
        bench.set("LrSgrXqd", [...at, pass], within("Sgrproj_Xqd", pass));
        for (const tap of [0, 1, 2]) bench.set("LrWiener", [...at, pass, tap], within("Wiener_Taps", tap));
      }
    }
  }
}
