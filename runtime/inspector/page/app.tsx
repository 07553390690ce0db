import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { openFile } from "./file.js";
import { FrameStrip } from "./frame-strip.js";
import { keyHelp } from "./keyboard.js";
import { FactList } from "./panels/fact-list.js";
import { HexPane } from "./panels/hex-pane.js";
import { SectionPane } from "./panels/section-pane.js";
import { SidePanel } from "./panels/side-panel.js";
import { PicturePane } from "./picture/picture-pane.js";
import * as state from "./state.js";

function chooseFile(): void {
  document.getElementById("chooser")?.click();
}

function Header(): JSX.Element {
  const brief = state.summary.value.filter(([label]) => ["Format", "Codec", "Picture"].includes(label));
  return (
    <header>
      <h1>av1spec</h1>
      <b id="file-name">{state.fileName.value}</b>
      <span class="brief">{brief.map(([, text]) => text).join(" · ")}</span>
      {state.entries.value.length > 0 && (
        <label>
          Frame{" "}
          <input
            type="number"
            min={0}
            value={state.frame.value}
            onChange={(event) => state.goToFrame(Math.floor(event.currentTarget.valueAsNumber) || 0)}
          />{" "}
          of {state.entries.value.length}
          {!state.isSurveyed.value && " so far"}
        </label>
      )}
      <button onClick={chooseFile}>Open…</button>
      <button onClick={() => (state.showsHelp.value = true)}>Keys</button>
      <input
        id="chooser"
        type="file"
        hidden
        onChange={(event) => [...(event.currentTarget.files ?? [])].forEach(openFile)}
      />
    </header>
  );
}

function KeyHelp(): JSX.Element {
  const ref = useRef<HTMLDialogElement>(null);
  const isOpen = state.showsHelp.value;
  useEffect(() => (isOpen ? ref.current?.showModal() : ref.current?.close()), [isOpen]);
  const close = (): void => void (state.showsHelp.value = false);
  return (
    <dialog ref={ref} aria-label="Keys" onClose={close} onClick={close}>
      <h2>Keys</h2>
      <FactList facts={keyHelp} />
    </dialog>
  );
}

function Welcome(): JSX.Element {
  return (
    <main class="welcome">
      <h2>Drop an AV1 file here</h2>
      <p>IVF, MP4, WebM, Matroska, AVIF or raw OBUs. It is decoded in this page, and goes nowhere else.</p>
      <button onClick={chooseFile}>Choose a file…</button>
    </main>
  );
}

function Workbench(): JSX.Element {
  return (
    <main class="workbench" aria-busy={state.activity.value !== undefined}>
      <FrameStrip />
      <PicturePane />
      <SidePanel />
      <HexPane />
      <SectionPane />
    </main>
  );
}

export function App(): JSX.Element {
  return (
    <>
      <Header />
      {state.fileName.value === undefined ? <Welcome /> : <Workbench />}
      <KeyHelp />
    </>
  );
}
