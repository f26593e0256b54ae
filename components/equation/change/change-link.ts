// A changed equation in an address: `change=1~id~statement.side~options~text`. The 1 is the version of the format.
import type { Typed } from "../card/live-data.ts";

const VERSION = "1";

export interface LinkedChange extends Typed {
  readonly id: string;
  /** The text is in today's letters: the option "t". */
  readonly isModern?: boolean;
  /** A force is changed along its own axis alone: the option "a". */
  readonly isAlone?: boolean;
}

/** Forums end a link at a bracket, and read a star or a bar as markup, so those are escaped too. */
export function changeQuery({ id, statement, side, text, isModern, isAlone }: LinkedChange): string {
  const escaped = encodeURIComponent(text.replace(/\p{Cs}/gu, "")).replace(
    /[!'()*~_]|\.$/g,
    (each) => `%${each.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `change=${[VERSION, id, `${statement}.${side}`, (isModern ? "t" : "") + (isAlone ? "a" : "") || "e", escaped].join("~")}`;
}

/** The change, or a clause that says what is wrong with the text. */
export function readChangeLink(value: string): LinkedChange | string {
  const [, version, id, statement, side, options, text] =
    /^(\d+)~([\w-]+)~(\d+)\.(\d+)~([a-z]*)~(.*)$/s.exec(value) ?? [];
  if (!version) return "it is damaged";
  if (version !== VERSION) return "it is in a format that this version of the course does not know";
  const part = { statement: Number(statement), side: Number(side) };
  return { id: id!, ...part, text: text!, isModern: options!.includes("t"), isAlone: options!.includes("a") };
}
