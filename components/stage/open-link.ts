import { FIGURE_NAMES, loadFigure } from "#content/figures.ts";
import { MOVES } from "#content/moves.ts";
import type { State } from "#figure/figure.ts";
import { movedLink } from "#figure/moved-link.ts";
import { readState, splitLink } from "#figure/read-link.ts";

export interface Opened {
  readonly name: string;
  readonly state: State;
}

async function read(text: string, names: readonly string[]): Promise<Opened | string> {
  const { name } = splitLink(text);
  if (!names.includes(name)) return "it is damaged, or names a figure that is not on this page";
  const state = readState(text, await loadFigure(name));
  return typeof state === "string" ? state : { name, state };
}

/** The figure and state that a link leads to today, or a clause that says what is wrong with it. */
export async function openLink(text: string, names = FIGURE_NAMES): Promise<Opened | string> {
  const opened = await read(text, names);
  return typeof opened === "string" ? read(await movedLink(text, MOVES, loadFigure), names) : opened;
}
