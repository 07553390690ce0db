import type { Engine } from "./engine.js";
import type { Frame } from "./frame.js";
import { readPicture } from "./read-frame.js";

/** The application's side of large scale tile decoding: it lends the anchor frames and puts the tiles together. */
export class TileLists {
  /** The output frame, once an OBU that is a tile list has been decoded. */
  output: Frame | undefined;
  private loadedAnchor: Frame | undefined;
  private tilesPlaced = 0;
  private expectsTile = false;

  constructor(
    private readonly engine: Engine,
    private readonly anchors: Frame[],
  ) {}

  beginObu(type: number): void {
    const { engine } = this;
    const { OBU_TILE_GROUP, OBU_REDUNDANT_FRAME_HEADER, OBU_METADATA, OBU_PADDING } = engine.model.constants;
    const mayBeInFrame = [OBU_TILE_GROUP, OBU_REDUNDANT_FRAME_HEADER, OBU_METADATA, OBU_PADDING].includes(type);
    // A header that gets no tiles of its own is a camera frame's.
    if (!mayBeInFrame && engine.get("TileNum") === 0) engine.set("SeenFrameHeader", [], 0);
    this.output = this.loadedAnchor = undefined;
    this.expectsTile = false;
  }

  loadAnchor(index: number, slot: number): boolean {
    const { engine } = this;
    const anchor = this.anchors.at(index);
    const fits =
      anchor?.width === engine.get("FrameWidth") &&
      anchor.height === engine.get("FrameHeight") &&
      anchor.bitDepth === engine.get("BitDepth") &&
      anchor.planes.length === engine.get("NumPlanes") &&
      anchor.subsamplingX === engine.get("subsampling_x") &&
      anchor.subsamplingY === engine.get("subsampling_y");
    if (!fits) return false;
    if (anchor !== this.loadedAnchor) {
      anchor.planes.forEach((plane, planeIndex) => engine.writePlane("FrameStore", [slot, planeIndex], plane));
    }
    this.loadedAnchor = anchor;
    return (this.expectsTile = true);
  }

  /** Takes a picture from the engine: a tile if an anchor was just lent for one, and otherwise a new anchor. */
  receive(picture: Frame): void {
    if (this.expectsTile) this.place(picture);
    else this.anchors.push(picture);
    this.expectsTile = false;
  }

  private place(tile: Frame): void {
    const across = this.engine.get("output_frame_width_in_tiles_minus_1") + 1;
    if (!this.output) {
      const down = this.engine.get("output_frame_height_in_tiles_minus_1") + 1;
      const [width, height] = [tile.width * across, tile.height * down];
      const blank = readPicture(this.engine, { ...tile, width, height }, () => {});
      this.output = { ...blank, renderWidth: width, renderHeight: height };
      this.tilesPlaced = 0;
    }
    const [row, column] = [Math.floor(this.tilesPlaced / across), this.tilesPlaced++ % across];
    this.output.planes.forEach((target, index) => {
      const { width, height, samples } = tile.planes[index];
      for (let y = 0; y < height; y++) {
        target.samples.set(
          samples.subarray(y * width, (y + 1) * width),
          (row * height + y) * target.width + column * width,
        );
      }
    });
  }
}
