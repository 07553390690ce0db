import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { FrameEntry } from "../protocol.js";
import { entries, frame, goToFrame, report } from "./state.js";
import { useScrollWindow } from "./use-window.js";

const CELL_WIDTH = 44;

const largest = computed(() => entries.value.reduce((most, { bytes }) => Math.max(most, bytes), 1));

export function kindOf({ facts }: FrameEntry): { letter: string; name: string } {
  if (!facts) return { letter: "!", name: "damaged" };
  if (facts.showExisting) return { letter: `=${facts.picture ?? "?"}`, name: "existing" };
  const name = facts.type.replace("_FRAME", "").toLowerCase();
  return { letter: { key: "K", inter: "P", intra_only: "I", switch: "S" }[name] ?? "?", name };
}

function shortSize(bytes: number): string {
  if (bytes >= 1e6) return `${(bytes / 1e6).toFixed(1)}M`;
  return bytes >= 1000 ? `${(bytes / 1000).toFixed(bytes < 1e5 ? 1 : 0)}k` : String(bytes);
}

/** The frames in decoding order, as bars of their size. Those that the current one refers to are marked. */
export function FrameStrip(): JSX.Element {
  const list = entries.value;
  const { ref, visible } = useScrollWindow(list.length, CELL_WIDTH, "x", frame.value);
  const references = list.at(frame.value)?.facts?.references ?? [];
  const violations = typeof report.value === "object" ? report.value.violations : [];

  const cell = (index: number): JSX.Element => {
    const entry = list[index];
    const { letter, name } = kindOf(entry);
    const isHidden = entry.facts?.shown === false;
    const roles = references.filter((reference) => reference.frame === index).map((reference) => reference.name);
    const firstObu = index > 0 ? list[index - 1].lastObu + 1 : 0;
    const isFaulty = violations.some(({ obu }) => obu >= firstObu && obu <= entry.lastObu);
    const label = `Frame ${index}: ${name}${isHidden ? ", hidden" : ""}, ${entry.bytes} bytes`;
    return (
      <div
        key={index}
        id={`frame-${index}`}
        role="option"
        aria-selected={index === frame.value}
        aria-label={label}
        title={[label, ...roles].join("\n")}
        class={`cell ${name}${isHidden ? " hidden" : ""}${roles.length > 0 ? " referred" : ""}${isFaulty ? " faulty" : ""}`}
        style={{ left: `${index * CELL_WIDTH}px`, width: `${CELL_WIDTH}px` }}
        onClick={() => goToFrame(index)}
      >
        <span class="size">{shortSize(entry.bytes)}</span>
        <span class="bar" style={{ height: `${2 + 34 * Math.sqrt(entry.bytes / largest.value)}px` }} />
        <span>
          {index} <b>{letter}</b>
        </span>
      </div>
    );
  };

  return (
    <div
      ref={ref}
      class="strip"
      role="listbox"
      tabIndex={0}
      aria-label="Frames in decoding order"
      aria-orientation="horizontal"
      aria-activedescendant={`frame-${frame.value}`}
      onWheel={(event) => (event.currentTarget.scrollLeft += event.deltaY)}
    >
      <div style={{ width: `${list.length * CELL_WIDTH}px` }}>{visible.map(cell)}</div>
    </div>
  );
}
