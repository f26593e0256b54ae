import { describe, expect, test } from "vitest";
import { liveDataOf } from "#components/equation/live-data-of.ts";
import { agree, sidesAsText, sidesOf } from "#components/equation/sides.ts";
import { EQUATIONS } from "#content/equations.ts";
import { loadFigure } from "#content/figures.ts";
import { MEASURES } from "#content/measures.ts";
import { alphabet, SYMBOL_LIST } from "#content/symbols.ts";
import { lettersIn } from "#formula/tex-source.ts";
import { look } from "../chapters/look.ts";

describe.each(EQUATIONS)("$chapter: $id", (equation) => {
  const { figure: name, view, terms = {} } = equation;
  const data = liveDataOf(equation);
  const stillState = async () => (await loadFigure(name)).views[view].still;

  async function sidesWith(changes) {
    const { figure, state, model } = await look(name, view, changes);
    return sidesOf(data, figure.motion(state, model), (toggle) => state[toggle]);
  }

  test("lights its symbols and terms in its figure", async () => {
    const { figure, marks, plots, readouts } = await look(name, view, await stillState());
    const tagged = [...marks, ...readouts, ...plots.flatMap((plot) => plot.series)];
    const lit = new Set(tagged.flatMap(({ symbol, also = [], term }) => [symbol, ...also, `term ${term}`]));
    const coloured = lettersIn(equation.tex, alphabet(equation.reads)).filter(({ hue }) => hue);
    const wanted = [...coloured.map(({ id }) => id), ...Object.keys(terms).map((term) => `term ${term}`)];
    expect(wanted.filter((tag) => !lit.has(tag))).toEqual([]);
    for (const toggle of Object.values(data.switches)) expect(figure.parameters[toggle]?.kind).toBe("toggle");
  });

  if (equation.check.kind === "none") return;

  test("has sides that agree in its figure", async () => {
    for (const changes of [{}, await stillState()]) {
      for (const sides of await sidesWith(changes)) {
        expect(sides.every(Number.isFinite), String(sides)).toBe(true);
        if (!data.approximate)
          expect(
            sides.every((side) => agree(side, sides[0])),
            String(sides),
          ).toBe(true);
      }
    }
  });
});

test("sides are shown with the relation that truly holds between them", () => {
  expect(sidesAsText([Math.PI, Math.PI], "°/day", false)).toBe("180.0 = 180.0°/day");
  expect(sidesAsText([1, 1.5], "km", false)).toBe("1.000 ≠ 1.500\u00a0km");
  expect(sidesAsText([1, NaN], "km", false)).not.toContain("NaN");
});

test("a live equation has every symbol's measure, and none of its words", () => {
  expect([...MEASURES.keys()].sort()).toEqual(SYMBOL_LIST.map(({ id }) => id).sort());
  for (const { id, kind, value } of SYMBOL_LIST) {
    const measure = MEASURES.get(id);
    expect([measure.kind, typeof measure.value, measure.meaning], id).toEqual([kind, typeof value, undefined]);
  }
});
