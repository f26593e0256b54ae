import { judgeFor } from "#check/check.ts";
import { meanRoundOrbit } from "#common/measures/means.ts";
import { alphabet, SYMBOLS } from "#content/symbols.ts";
import { evaluate } from "#formula/evaluate.ts";
import { readEquation } from "#typeset/read-tex.ts";

/** A formula has no operator for ⟨…⟩, so it is read as a named term. With \left, the brackets belong to a symbol. */
const withAveragesNamed = (tex) =>
  tex
    .replace(/(?<!\\left)(\\[Bb]igg?l)?\\langle/g, "\\term{average}{")
    .replace(/(?<!\\right)(\\[Bb]igg?r)?\\rangle/g, "}");

/** Reads and judges a chapter's lines under one assumption. They share its random motions. */
export function examinerFor(assumption, chapterReads) {
  const { check = { kind: "identity" }, letters = {}, reads = [], average = meanRoundOrbit } = assumption;
  const locals = Object.entries(letters).map(([tex, letter], index) => ({ ...letter, tex, id: `local-${index}` }));
  const inForce = [...locals, ...alphabet([...chapterReads, ...reads]).filter(({ tex }) => !(tex in letters))];
  const measures = new Map([...SYMBOLS, ...locals.map((letter) => [letter.id, letter])]);

  /** Each average, a mutant's too, becomes a symbol of its own. */
  function symbolForAverage(inside) {
    const id = JSON.stringify(inside);
    const at = (moment) => evaluate(inside, { value: (symbol) => measures.get(symbol).value(moment) });
    measures.set(id, { value: (moment) => average(moment, at) });
    return id;
  }

  function measurable(part) {
    if (!Array.isArray(part)) return measures.get(part)?.isDifferential ? ["d", part] : part;
    if (part[0] === "term" && part[2] === "average") return symbolForAverage(part[1]);
    return [part[0], ...part.slice(1).map(measurable)];
  }

  let judge;
  return {
    read: (tex) => readEquation(withAveragesNamed(tex), inForce),
    judge: (statements) => (judge ??= judgeFor(check, measures))(statements.map((sides) => sides.map(measurable))),
  };
}
