import { describe, expect, test } from "vitest";
import { holdsIn } from "#components/equation/card/reader.ts";
import { sizeOfUnit } from "#components/equation/card/units.ts";
import { EQUATIONS } from "#content/equations.ts";
import { loadFigure } from "#content/figures.ts";
import { valueAt } from "#figure/parameters.ts";
import { evaluate } from "#formula/evaluate.ts";
import { partAt, withPart } from "#formula/expression.ts";
import { CARDS, readCard, stillOf } from "./cards.ts";
import { readNumber, readPrinted, workedOut } from "./printed.ts";

/** A side from its printed numbers alone, with the most that their rounding can do. Only an angle's function heeds a °. */
function onCalculator({ side, leaves, conversion }) {
  const isArgument = (path) =>
    path.some((_, depth) => /^(sin|cos|tan|cot)$/.test(partAt(side, path.slice(0, depth))[0]));
  const keyed = leaves.map(({ path, number }) => {
    const { value, slack, unit } = readPrinted(number);
    const size = isArgument(path) && unit ? Math.PI / { "°": 180, "′": 10_800, '"': 648_000 }[unit] : 1;
    return { path, value: value * size, slack: slack * size };
  });
  const factor = conversion ? readPrinted(conversion.number).value : 1;
  const resultWith = (nudged, way) =>
    factor *
    evaluate(
      keyed.reduce(
        (all, each) => withPart(all, each.path, each.value + (each === nudged ? way * each.slack : 0)),
        side,
      ),
      {},
    );
  const value = resultWith();
  const nudges = keyed.map((each) => Math.max(...[1, -1].map((way) => Math.abs(resultWith(each, way) - value) || 0)));
  return { value, slack: nudges.reduce((sum, each) => sum + each, conversion ? 5e-4 * Math.abs(value) : 0) };
}

/** Every number that a figure shows for one letter: "$v$", "Tilt $ω$", or "$dψ$". Euler's guess at one is not it. */
function quantitiesOf({ figure, state, readouts }) {
  const present = { ...state, ...figure.carried?.(state) };
  const sliders = (figure.views[state.view].controls ?? [])
    .map((key) => ({ ...figure.parameters[key], key }))
    .filter(({ kind }) => kind === "slider")
    .map(({ label, format, key }) => ({ label, value: format(present[key]) }));
  return [...readouts, ...sliders].flatMap(({ label, value }) => {
    const name =
      /^(?!Euler’s|about |Sun’s start|Swing of|Pace of|of |Shadow of)[^$]*\$([^$]+)\$$/.exec(label)?.[1] ??
      /^[A-Z]{2,3}$|^[Nn][vZ]$/.exec(label)?.[0];
    const number = !/ \+ | − |\$|×$/.test(value) && readNumber(value);
    return name && number ? [{ name, text: value, ...number }] : [];
  });
}

let compared = 0;

function compareQuantities(seen) {
  const { notation, statements } = seen.reader.subject;
  const leaves = statements
    .flatMap((_, index) => workedOut(seen, index))
    .flatMap(({ side, leaves }) => leaves.map((each) => ({ ...each, leaf: partAt(side, each.path) })));
  for (const { leaf, number, note } of leaves) {
    const inFigure = quantitiesOf(seen).filter(({ name }) => name === notation.write(leaf));
    if (inFigure.length === 0) continue;
    const text = note.startsWith(" = ") ? note.slice(3) : number + note.slice(1);
    const own = readPrinted(text);
    const message = `${seen.state.view}: ${inFigure[0].name} is ${inFigure.map(({ text }) => text)} in the figure and ${text} on the card`;
    if (own.unit)
      expect
        .soft(
          inFigure.map(({ unit }) => unit.replace("days", "day")),
          message,
        )
        .toContain(own.unit);
    for (const { value, unit, slack } of inFigure) {
      const ratio = sizeOfUnit(unit) / sizeOfUnit(own.unit);
      expect.soft(Math.abs(own.value - ratio * value), message).toBeLessThanOrEqual(own.slack + ratio * slack);
      compared++;
    }
  }
}

describe.each(CARDS)("$id", (data) => {
  test("is written out in numbers that can be checked on a calculator", async () => {
    for (const [changes, isModern] of [
      [{}, false],
      [await stillOf(data), true],
    ]) {
      const seen = await readCard(data, changes, { isModern });
      seen.reading.seen.forEach(({ weighed }, index) =>
        workedOut(seen, index).forEach((worked, at) => {
          const { value, slack } = onCalculator(worked);
          const size = sizeOfUnit(worked.unit);
          const stated = (weighed.sides[at] - (at && seen.reading.constant)) / size;
          expect(Math.abs(value - stated)).toBeLessThanOrEqual(1.05 * slack + (1e-7 * weighed.scale) / size);
        }),
      );
    }
  });

  test("gives each quantity as its figure does, in every view", async () => {
    const { views, parameters, model } = await loadFigure(data.figure);
    for (const [view, { still = {}, controls = [] }] of Object.entries(views)) {
      const isOwn = view === data.view;
      if (!isOwn && data.kind === "approximation") continue;
      const sliders = controls.filter(
        (key) => isOwn && parameters[key]?.kind === "slider" && !model?.uses.includes(key),
      );
      const moved = sliders.flatMap((key) => [0.03, 0.97].map((part) => ({ [key]: valueAt(parameters[key], part) })));
      for (const changes of [{}, still, ...moved]) {
        const seen = await readCard(data, changes, { view, surveys: false });
        if (isOwn || holdsIn(seen.reading)) compareQuantities(seen);
      }
    }
  });
});

test("every equation has a card, and the cards were compared with their figures", ({ task }) => {
  expect(CARDS.length).toBe(EQUATIONS.length);
  if (task.file.tasks.every(({ mode }) => mode === "run")) expect(compared).toBeGreaterThan(1000);
});
