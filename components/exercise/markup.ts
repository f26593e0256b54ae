// An exercise as HTML, made at build time. The browser only fills in the numbers.
import type { ChoiceExercise, Exercise, Part } from "#classroom/exercise.ts";
import { COMMON_MISTAKES } from "#classroom/verdict.ts";
import { partLetter } from "#classroom/parts.ts";
import { FIRST_SEED, problemOf, shownValue } from "#classroom/problem.ts";
import { alphabet } from "#content/symbols.ts";
import { escapeMarkup } from "#text/escape.ts";
import { proseWithMath } from "#typeset/html.ts";
import { withFormulasNamed } from "#typeset/names.ts";
import { action, figureCue, lettersHelp, typedField } from "./fields.ts";

/** Practice has checking and solutions. An assignment's page holds neither. */
export type Use = "practice" | "assignment";

const KINDS = {
  number: "A number",
  expression: "A formula",
  choice: "A prediction",
  figure: "In the figure",
  parts: "A problem in parts",
};
export const kindName = ({ kind }: Exercise): string => KINDS[kind];

export function exerciseMarkup(exercise: Exercise, use: Use): string {
  const problem = problemOf(exercise, FIRST_SEED);
  const letters = alphabet(exercise.reads);
  const isPractice = use === "practice";

  function words(text: string): string {
    const parts = text.split(/\{(\w+)\}(?=(?:[^$]*\$[^$]*\$)*[^$]*$)/);
    const filled = (name: string): string =>
      `<span data-fill="${name}">${escapeMarkup(shownValue(problem, name))}</span>`;
    return parts.map((part, index) => (index % 2 ? filled(part) : proseWithMath(part, letters))).join("");
  }

  function optionsOf({ options }: Pick<ChoiceExercise, "options">, name: string, label: string): string {
    const lines = Object.entries(options).map(([key, { text, why }], index) => {
      const reason = isPractice ? `<p class="why" data-why="${key}" hidden>${words(why)}</p>` : "";
      const input = `<input type="radio" name="${name}" value="${key}">`;
      return (
        withFormulasNamed(`<label>${input}<b>${"ABCDEFGH"[index]}</b><span>${words(text)}</span></label>`) + reason
      );
    });
    return `<div class="options" role="radiogroup" aria-label="${label}">${lines.join("")}</div>`;
  }

  function feedbackOf(marked: Exercise | Part): string {
    const own = "mistakes" in marked ? (marked.mistakes ?? []).map(({ says }, index) => [index, says] as const) : [];
    const mistakes = [...own, ...Object.entries(COMMON_MISTAKES)].map(
      ([key, says]) => `<span data-mistake="${key}" hidden>${words(says)}</span>`,
    );
    return `<p class="feedback" role="status"><strong></strong> ${mistakes.join("")}</p>`;
  }

  function partOf(part: Part, index: number, all: readonly Part[]): string {
    const [name, letter, marks] = [`part-${index}`, partLetter(index), part.marks ?? 1];
    const lettersOf = (each?: Part): string[] => (each?.kind === "expression" ? Object.keys(each.variables) : []);
    const hasNewLetters = lettersOf(part).length > 0 && lettersOf(part).join() !== lettersOf(all[index - 1]).join();
    const label = part.kind === "expression" && part.lead ? words(part.lead) : `Answer ${letter}`;
    const field =
      part.kind === "choice"
        ? optionsOf(part, name, `Answer ${letter}`)
        : withFormulasNamed(typedField({ name, label, unit: part.kind === "number" ? part.unit : undefined }));
    const asked = `<p class="asked"><b>${letter}</b> ${words(part.asks)} <span class="badge">[${marks}]</span></p>`;
    return `<div class="part">${asked}${hasNewLetters ? lettersHelp(lettersOf(part)) : ""}${field}${isPractice ? feedbackOf(part) : ""}</div>`;
  }

  function answerPart(): string {
    if (exercise.kind === "choice") return optionsOf(exercise, "answer", "Your prediction");
    if (exercise.kind === "parts") return exercise.parts.map(partOf).join("");
    if (exercise.kind === "figure") {
      const keep = isPractice ? "" : action("keep", "Use the figure as it is now");
      const buttons = `<p class="actions needs-script">${action("set-up", "Set up the figure")}${keep}</p>`;
      return `<input type="hidden" name="answer">${buttons}<output></output>`;
    }
    if (exercise.kind === "number") return typedField({ unit: exercise.unit });
    return lettersHelp(Object.keys(exercise.variables)) + typedField({});
  }

  const hints = exercise.hints.map((hint) => `<li hidden>${words(hint)}</li>`);
  const showMe =
    exercise.kind === "figure" ? `<p class="needs-script">${action("show", "Show me in the figure")}</p>` : "";
  const practice = [
    `<p class="actions needs-script"><button class="primary">Check</button>${action("hint", "Hint")}${exercise.draw ? action("again", "New numbers") : ""}</p>`,
    feedbackOf(exercise),
    `<ol class="hints" aria-live="polite">${hints.join("")}</ol>`,
    `<details class="fold solution"><summary>Worked solution</summary>${exercise.solution.map((step) => `<p>${words(step)}</p>`).join("")}${showMe}</details>`,
  ];
  const assignment = [
    `<p class="actions">${action("hint", "Hint")}</p><ol class="hints" aria-live="polite">${hints.join("")}</ol>`,
  ];

  const { id, version, title, question } = exercise;
  const unit = exercise.kind === "number" && exercise.unit ? ` data-unit="${exercise.unit}"` : "";
  const cue = exercise.kind === "figure" ? figureCue(exercise) : "";
  return (
    `<form class="exercise" id="exercise-${id.replace(".", "-")}" data-exercise="${id}" data-version="${version}" data-kind="${exercise.kind}"${unit}>` +
    `<header><h3>${escapeMarkup(title)}</h3><span class="badge">${kindName(exercise)}</span></header>${cue}` +
    `<p class="asked">${words(question)}</p>${answerPart()}${(isPractice ? practice : assignment).join("")}</form>`
  );
}
