import type { JSX } from "preact";
import * as state from "../state.js";
import { Toggle } from "../toggle.js";
import { camera, fitCamera, sampleAt, zoomBy } from "./camera.js";
import { overlayList, toggleOverlay } from "./overlays.js";
import { PictureCanvas, pointer } from "./picture-canvas.js";
import { samplesAt } from "./pixels.js";

function StageControls(): JSX.Element {
  const { stage, channel, showsChange } = state;
  return (
    <>
      <div role="group" aria-label="Stage">
        {state.stages.map((name, index) => (
          <Toggle
            on={name === state.picture.value?.stage}
            disabled={!state.view.value?.pictures[name]}
            title={`Key ${index + 1}`}
            onClick={() => (stage.value = name)}
          >
            {state.stageNames[name]}
          </Toggle>
        ))}
      </div>
      <Toggle
        on={showsChange.value}
        title="Only what this stage changed. Key d"
        onClick={() => (showsChange.value = !showsChange.value)}
      >
        Difference
      </Toggle>
      <div role="group" aria-label="Plane">
        {state.channels.map((name) => (
          <Toggle on={name === channel.value} title="Key c" onClick={() => (channel.value = name)}>
            {name}
          </Toggle>
        ))}
      </div>
    </>
  );
}

function OverlayControls(): JSX.Element {
  const shown = overlayList.filter(({ name }) => state.overlays.value.includes(name));
  return (
    <>
      <div role="group" aria-label="Overlays" class="capitalised">
        {overlayList.map((overlay) => (
          <Toggle on={shown.includes(overlay)} title={`Key ${overlay.key}`} onClick={() => toggleOverlay(overlay)}>
            {overlay.name}
          </Toggle>
        ))}
      </div>
      <div role="group" aria-label="Zoom">
        <button aria-label="Zoom out" onClick={() => zoomBy(0.5)}>
          −
        </button>
        <button title="Zoom to fit. Key 0" onClick={fitCamera}>
          {Math.round(camera.value.scale * 100)}%
        </button>
        <button aria-label="Zoom in" onClick={() => zoomBy(2)}>
          +
        </button>
      </div>
    </>
  );
}

function Legend(): JSX.Element {
  const keys = overlayList.flatMap(({ name, legend = [] }) => (state.overlays.value.includes(name) ? legend : []));
  return (
    <div class="legend">
      {keys.map(([color, meaning]) => (
        <span>
          <i style={{ background: color }} /> {meaning}
        </span>
      ))}
    </div>
  );
}

/** The sample under the pointer, or at the chosen block, as each stage leaves it. */
function SampleHistory(): JSX.Element {
  const pictures = state.stages.flatMap((name) => state.view.value?.pictures[name] ?? []);
  const placeIn = (width: number): state.Point | undefined =>
    pointer.value ? sampleAt(pointer.value, width) : state.point.value;
  const history = pictures.flatMap((picture) => {
    const place = placeIn(picture.width);
    const samples = place ? samplesAt(picture, place) : [];
    return samples.length > 0 ? [{ place, name: state.stageNames[picture.stage], text: samples.join(" ") }] : [];
  });
  const place = history.at(-1)?.place;
  if (!place) return <div class="history">Click a block. Drag to pan and scroll to zoom. Press ? for the keys.</div>;
  return (
    <div class="history">
      <span>
        <small>x, y</small> {place.x}, {place.y}
      </span>
      {history.map(({ name, text }, index) => (
        <span class={index > 2 && text === history[index - 1].text ? "unchanged" : ""}>
          <small>{name}</small> {text}
        </span>
      ))}
    </div>
  );
}

function Faults(): JSX.Element {
  const { frame, trouble } = state.view.value ?? {};
  return (
    <div class="faults">
      {state.fileFault.value && <p role="alert">{state.fileFault.value}</p>}
      {trouble && (
        <p role="alert">
          {trouble.frame !== frame && `This picture may be wrong, since frame ${trouble.frame} is damaged. `}
          {trouble.message}{" "}
          {trouble.section && (
            <button class="link" onClick={() => (state.reading.value = { section: trouble.section ?? "" })}>
              Read the section
            </button>
          )}
        </p>
      )}
    </div>
  );
}

export function PicturePane(): JSX.Element {
  return (
    <section class="picture-pane" aria-label="Picture">
      <div class="toolbar">
        <StageControls />
        <OverlayControls />
      </div>
      <Faults />
      <div class="stage">
        <PictureCanvas />
        {state.activity.value && <p role="status">{state.activity.value}</p>}
        <Legend />
      </div>
      <SampleHistory />
    </section>
  );
}
