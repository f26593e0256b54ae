// What an exercise's form does whether it is practice or part of an assignment.
import type { Exercise } from "#classroom/exercise.ts";
import { mark, writeSettings } from "#classroom/marking.ts";
import { unchecked, type Mark } from "#classroom/verdict.ts";
import { answerOfParts, partsOfAnswer } from "#classroom/parts.ts";
import { problemOf, shownValue, type Problem } from "#classroom/problem.ts";
import { element } from "#components/controls/dom.ts";
import type { Stage } from "#components/stage/stage.ts";
import type { Patch } from "#figure/figure.ts";
import { echo } from "./echo.ts";
import { settingsText } from "./settings-text.ts";

export function fillIn(root: Element, problem: Problem): void {
  for (const blank of root.querySelectorAll<HTMLElement>("[data-fill]")) {
    blank.textContent = shownValue(problem, blank.dataset.fill!);
  }
}

type Field = HTMLInputElement | RadioNodeList;

function fieldsOf(root: HTMLFormElement): Field[] {
  const names = [...root.querySelectorAll(".part")].map((_, index) => `part-${index}`);
  return (names.length > 0 ? names : ["answer"]).map((name) => root.elements.namedItem(name) as Field);
}

export const answerIn = (root: HTMLFormElement): string => answerOfParts(fieldsOf(root).map(({ value }) => value));

/** Each part of a form with its own mark, or the whole form with the whole mark. */
export function markedParts(root: HTMLFormElement, mark?: Mark): [HTMLElement, Mark | undefined][] {
  const parts = [...root.querySelectorAll<HTMLElement>(".part")];
  return parts.length > 0 ? parts.map((part, index) => [part, mark?.parts![index]]) : [[root, mark]];
}

export class ExerciseForm {
  problem: Problem;
  readonly root: HTMLFormElement;
  /** To mark a figure's settings may take a run of the orbit. */
  private marked: { problem: Problem; answer: string; mark: Mark } | undefined;
  private readonly warning = element("p", { class: "notice unsaved", role: "alert" });

  constructor(root: HTMLFormElement, exercise: Exercise, seed: number) {
    this.root = root;
    this.problem = problemOf(exercise, seed);
    this.deal(seed, "");
    root.addEventListener("input", () => this.echo());
    root.addEventListener("submit", (event) => event.preventDefault());
    this.on("set-up", () => void this.showInFigure({}));
  }

  get answer(): string {
    return answerIn(this.root);
  }

  set answer(raw: string) {
    for (const radio of this.root.querySelectorAll<HTMLInputElement>("[type=radio]")) radio.checked = false;
    fieldsOf(this.root).forEach((field, index) => (field.value = partsOfAnswer(raw)[index] ?? ""));
    this.echo();
  }

  deal(seed: number, answer: string): void {
    this.problem = problemOf(this.problem.exercise, seed);
    fillIn(this.root, this.problem);
    this.answer = answer;
  }

  on(action: string, press: () => void): void {
    this.root.querySelector(`[data-do="${action}"]`)?.addEventListener("click", press);
  }

  mark(): Mark {
    const { problem, answer } = this;
    if (this.marked?.problem !== problem || this.marked.answer !== answer)
      this.marked = { problem, answer, mark: mark(problem, answer) };
    return this.marked.mark;
  }

  /** Says, under the field last used, that the answer may be lost. With no words, it takes that back. */
  warn(words: string): void {
    if (!words) return this.warning.remove();
    const part = document.activeElement?.closest(".part");
    const isHere = part && this.root.contains(part);
    const last = [...(isHere ? part : this.root).querySelectorAll("output, .options")].at(-1)!;
    if (this.warning.textContent !== words) this.warning.textContent = words;
    if (this.warning.isConnected && (!isHere || part.contains(this.warning))) return;
    last.after(this.warning);
    if (this.root.contains(document.activeElement)) this.warning.scrollIntoView({ block: "nearest" });
  }

  /** Shows the first `count` hints, and returns how many that is. */
  showHints(count: number): number {
    const hints = [...this.root.querySelectorAll<HTMLElement>(".hints > li")];
    hints.forEach((hint, index) => (hint.hidden = index >= count));
    const button = this.root.querySelector<HTMLButtonElement>('[data-do="hint"]')!;
    button.textContent = count === 0 ? "Hint" : count < hints.length ? "Another hint" : "No more hints";
    button.ariaDisabled = String(count >= hints.length);
    return Math.min(count, hints.length);
  }

  /** Sets the figure up for this problem, and then makes some changes to it. */
  async showInFigure(changes: Patch): Promise<void> {
    const { exercise, values } = this.problem;
    if (exercise.kind !== "figure") return;
    const stage = document.querySelector<Stage>("figure-stage")!;
    const session = await stage.show(exercise.figure, exercise.view);
    if (!session) return;
    // Where the stage stands over the text, the question is brought out from under it.
    stage.dispatchEvent(new CustomEvent("uncover", { detail: this.root }));
    stage.dispatchEvent(new Event("chosen"));
    session.reset();
    session.set({ ...exercise.start(values), ...changes });
    session.needs = Object.keys(exercise.answer(values));
    this.say("The figure is ready. Change it until it does what is asked.");
  }

  /** Takes the figure's settings as the answer. It fails, and says why, if the figure is not set up for this problem. */
  readFigure(): boolean {
    const { exercise, values } = this.problem;
    if (exercise.kind !== "figure") return true;
    const { session } = document.querySelector<Stage>("figure-stage")!;
    const keys = Object.keys(exercise.answer(values));
    const givens = Object.entries(exercise.start(values)).filter(([key]) => !keys.includes(key));
    if (session?.name !== exercise.figure || session.state.view !== exercise.view) {
      return this.say("Press “Set up the figure” first.");
    }
    const changed = givens.find(
      ([key, value]) => session.state[key] !== value && !(Math.abs(Number(session.state[key]) - Number(value)) < 1e-9),
    );
    if (changed) {
      const label = session.parameters[changed[0]]!.label.replaceAll("$", "");
      return this.say(
        `“${label}” is not as the question gives it. Press “Set up the figure”, and leave that as it is.`,
      );
    }
    session.play(false);
    // An angle that the clock has carried round is read where it stands, which is what its slider shows.
    this.answer = writeSettings(keys, keys.includes("t") ? session.state : session.present());
    this.say(`Read from the figure. ${settingsText(session.parameters, this.answer)}`);
    return true;
  }

  private say(text: string): false {
    this.root.querySelector("output")!.textContent = text;
    return false;
  }

  /** Shows how the answer is being read, before it counts. */
  private echo(): void {
    for (const [index, [part, mark]] of markedParts(this.root, this.mark()).entries()) {
      const output = part.querySelector("output");
      if (!output) continue;
      echo(output, partsOfAnswer(this.answer)[index]?.trim() ? unchecked(mark!) : undefined);
    }
  }
}
