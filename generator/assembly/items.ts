import type { Block } from "../document/blocks.js";
import { sentencesOf } from "../document/sentences.js";
import type { SourceText } from "../document/source-text.js";

export interface Sentence {
  kind: "sentence";
  text: SourceText;
  opensParagraph: boolean;
}

/** Blocks with their paragraphs split into sentences, to be taken one at a time. */
export class Items {
  private readonly items: (Sentence | Block)[] = [];
  private next = 0;
  readonly notes: SourceText[] = [];

  constructor(blocks: Block[]) {
    for (const block of blocks) {
      const last = this.items.at(-1);
      if (block.kind === "note") {
        this.notes.push(block.text);
      } else if (block.kind === "paragraph") {
        const sentences = sentencesOf(block.text);
        this.items.push(
          ...sentences.map((text, index) => ({ kind: "sentence" as const, text, opensParagraph: !index })),
        );
      } else if (block.kind === "list" && last?.kind === "list" && last.numbering === block.numbering) {
        // A note in the middle of a list does not end it.
        this.items[this.items.length - 1] = { ...last, items: [...last.items, ...block.items] };
      } else {
        this.items.push(block);
      }
    }
  }

  peek(): Sentence | Block | undefined {
    return this.items[this.next];
  }

  take(): Sentence | Block | undefined {
    return this.items[this.next++];
  }

  /** The next item if it is a list, code or a table. */
  peekBlock(): Block | undefined {
    const item = this.peek();
    return item?.kind === "sentence" || item?.kind === "comment" ? undefined : item;
  }

  takeBlock(): Block | undefined {
    const block = this.peekBlock();
    if (block) this.next++;
    return block;
  }
}
