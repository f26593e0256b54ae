// A question as HTML, made at build time.
import { rightOption } from "#classroom/mark-question.ts";
import { COMMON_MISTAKES } from "#classroom/verdict.ts";
import type { Question } from "#classroom/question.ts";
import { notationOf } from "#components/equation/card/notation.ts";
import { textOfChange, unchanged } from "#components/equation/change/change.ts";
import { action, figureCue, lettersHelp, typedField } from "#components/exercise/fields.ts";
import type { Attempt } from "#components/stage/attempt.ts";
import { equationNamed } from "#content/equations.ts";
import { alphabet } from "#content/symbols.ts";
import { escapeMarkup } from "#text/escape.ts";
import { displayMath, proseWithMath } from "#typeset/html.ts";
import { withFormulasNamed } from "#typeset/names.ts";
import { keyOf } from "./key-of.ts";
import { setUpOf } from "./set-up.ts";

/** A review has no equation cards, so there a change is typed into the question itself. */
export type Place = "step" | "review";

const KINDS = {
  choice: "Your turn",
  number: "Your turn: a number",
  formula: "Your turn: a formula",
  goal: "Your turn: in the figure",
  change: "Your turn: change the equation",
};

/** What is done to the figure when the reader reaches a question. */
export function setUpFor(question: Question): Attempt | undefined {
  if (question.kind === "goal") return setUpOf(question);
  return question.kind !== "change" && question.start ? { afresh: true, set: question.start } : undefined;
}

export function questionMarkup(question: Question, place: Place): string {
  const words = (text: string): string => proseWithMath(text, alphabet(question.reads));
  const reason = (key: string | number, says: string): string =>
    `<span data-mistake="${key}" hidden>${words(says)}</span>`;
  const key = keyOf(question);

  function cue(): string {
    if (question.kind !== "change") return figureCue(question, setUpFor(question));
    return place === "review" ? figureCue(equationNamed(question.equation)) : "";
  }

  function answerPart(): string {
    if (question.kind === "choice") {
      const options = question.options.map(({ text, says }, index) => {
        const label = `<label><input type="radio" name="answer" value="${index}"><b>${"ABCDEFGH"[index]}</b><span>${words(text)}</span></label>`;
        return (
          withFormulasNamed(label) + (says ? `<p class="why" data-mistake="${index}" hidden>${words(says)}</p>` : "")
        );
      });
      return `<div class="options" role="radiogroup" aria-label="Your answer" aria-live="polite">${options.join("")}</div>`;
    }
    if (question.kind === "number") return typedField({ unit: question.unit });
    if (question.kind === "formula") return lettersHelp(Object.keys(question.variables)) + typedField({});
    if (key.kind !== "change" || place === "step") return "<output></output>";
    const { tex, reads } = equationNamed(key.equation);
    const notation = notationOf(key, false);
    const value = textOfChange(unchanged(key.answer, notation), notation);
    return displayMath(tex, alphabet(reads)) + typedField({ label: "Right side", value });
  }

  function reasons(): string[] {
    if (question.kind === "choice") return [];
    const { sign, radians } = COMMON_MISTAKES;
    const common = question.kind === "number" ? { sign, radians } : question.kind === "formula" ? { sign } : {};
    const all = [...question.mistakes.map(({ says }) => says).entries(), ...Object.entries(common)];
    return [...all.map(([name, says]) => reason(name, says)), reason("other", question.otherwise)];
  }

  const helper =
    (question.kind === "goal" && action("set-up", "Reset the figure", ' class="quiet"')) ||
    (question.kind === "change" && place === "step" && action("open", "Open the equation")) ||
    "";
  const letter = question.kind === "choice" ? `<b>${"ABCDEFGH"[rightOption(question)]}.</b> ` : "";
  return (
    `<form class="ask" id="question-${question.name}" data-question="${question.id}" data-kind="${question.kind}" data-key="${escapeMarkup(JSON.stringify(key))}" data-pagefind-ignore>` +
    `${cue()}<p class="kicker">${KINDS[question.kind]}</p><p class="asked">${words(question.asks)}</p>${answerPart()}` +
    `<p class="actions needs-script"><button class="primary">Check</button>${helper}</p>` +
    `<p class="feedback" role="status"><strong></strong> ${reasons().join("")}</p>` +
    `<details class="fold because"><summary>Show me</summary><p>${letter}${words(question.because)}</p></details></form>`
  );
}
