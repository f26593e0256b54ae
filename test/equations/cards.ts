import { liveDataOf } from "#components/equation/card/live-data-of.ts";
import { notationOf } from "#components/equation/card/notation.ts";
import { Reader } from "#components/equation/card/reader.ts";
import { tidied, unchanged } from "#components/equation/change/change.ts";
import { readChange } from "#components/equation/change/read-change.ts";
import { equationNamed, EQUATIONS } from "#content/equations.ts";
import { loadFigure } from "#content/figures.ts";
import { look } from "../chapters/look.ts";

export const dataOf = (id) => liveDataOf(equationNamed(id));
export const CARDS = EQUATIONS.map(liveDataOf).filter(Boolean);

/** What a card says beside its figure. */
export async function readCard(data, changes = {}, { view = data.view, isModern = false, surveys = true } = {}) {
  const seen = await look(data.figure, view, changes);
  const notation = notationOf(data, isModern);
  const reader = new Reader(data, { notation, statements: notation.statements, units: data.units, isChanged: false });
  if (surveys) reader.survey(seen.figure, [seen.state, seen.model]);
  return { ...seen, reader, reading: reader.read(seen.figure, [seen.state, seen.model]) };
}

/** The orders that a figure gets when `text` is typed. Without a text, the right side is typed as it stands. */
export function ordersFor(data, text, { statement = 0, side = 1, isModern = false, isAlone = false } = {}) {
  const notation = notationOf(data, isModern);
  const original = unchanged({ statement, side }, notation).right;
  const { left, right } = readChange({ statement, side, text: text ?? notation.write(original) }, notation);
  const meant = (part) => notation.meant(tidied(part));
  return { left: meant(left), right: meant(right), original: meant(original), isAlone };
}

export const stillOf = async ({ figure, view }) => (await loadFigure(figure)).views[view].still;
