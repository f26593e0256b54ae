// Marks a question, says why, shows it in the figure, and keeps it in the reader's progress.
import { markTyped } from "#classroom/mark-question.ts";
import { unchecked, type Mark } from "#classroom/verdict.ts";
import type { Showing } from "#classroom/question.ts";
import { recalled } from "#classroom/recall.ts";
import { setAttributes } from "#components/controls/dom.ts";
import { echo } from "#components/exercise/echo.ts";
import { progressStore, troubleText, watchProgress } from "#components/exercise/progress-store.ts";
import { followTheReader, markFigure, showInFigure, spareEarlyWork } from "./in-figure.ts";
import type { AnyKey } from "./key.ts";
import { setUpOf } from "./set-up.ts";

const inEquation = (): Promise<typeof import("./in-equation.ts")> => import("./in-equation.ts");

const SAID = { right: "Right.", wrong: "Not yet." };

/** Brings a question to life. It says "answered" once it has been got right, or shown. */
export function ask(form: HTMLFormElement): void {
  const id = form.dataset.question!;
  const key = JSON.parse(form.dataset.key!) as AnyKey;
  const field = form.elements.namedItem("answer") as HTMLInputElement | null;
  const [because, feedback] = [form.querySelector("details")!, form.querySelector(".feedback")!];
  let isFirstTry = true;
  let isSettled = false;

  function markOf(): Mark | Promise<Mark> {
    if (key.kind === "goal") return markFigure(form, key);
    if (key.kind === "change") return inEquation().then(({ markEquation }) => markEquation(key, field));
    if (key.kind !== "choice") return markTyped(key, field!.value);
    if (field!.value === "") return { verdict: "unread", reading: "Choose an option first." };
    const chosen = Number(field!.value);
    return chosen === key.answer
      ? { verdict: "right", reading: "" }
      : { verdict: "wrong", reading: "", mistake: chosen };
  }

  function report(mark?: Mark): void {
    const said =
      mark && (mark.choices ? "Choose what you mean." : mark.verdict === "unread" ? mark.reading : SAID[mark.verdict]);
    const reasons = [...form.querySelectorAll<HTMLElement>("[data-mistake]")];
    const named = (name: unknown): HTMLElement | undefined =>
      reasons.find(({ dataset }) => dataset.mistake === String(name));
    const reason = mark?.verdict === "wrong" && (named(mark.mistake) ?? named("other"));
    setAttributes(form, { "data-verdict": mark?.verdict });
    feedback.querySelector("strong")!.textContent = said ?? "";
    feedback.classList.toggle("said", Boolean(said));
    for (const each of reasons) each.hidden = each !== reason;
  }

  function keep(isRight: boolean): void {
    // To try the other answers once the right one is known is curiosity, and no miss.
    if (isSettled && !isRight) return;
    const outcome = { isRight, isFirstTry, answer: key.kind === "change" ? "" : (field?.value ?? "") };
    const now = Date.now();
    progressStore.update((progress) => ({
      ...progress,
      questions: { ...progress.questions, [id]: recalled(progress.questions[id], outcome, now) },
    }));
    if (progressStore.trouble) form.querySelector(".feedback strong")!.append(` ${troubleText()}`);
    isFirstTry = false;
  }

  function demonstrate(shows: Showing | undefined): void {
    if (!shows || key.kind === "change") return;
    // A goal goes on from where the reader has put it.
    void showInFigure(form, key.kind !== "goal" && key.start ? { afresh: true, set: key.start } : undefined, shows);
  }

  function settle(): void {
    isSettled = true;
    form.dispatchEvent(new Event("answered"));
  }

  async function check(): Promise<void> {
    showReading(true);
    const mark = await markOf();
    report(mark);
    if (mark.verdict === "unread") return feedback.scrollIntoView({ block: "nearest" });
    const isRight = mark.verdict === "right";
    keep(isRight);
    if (isRight) {
      showSolved();
      because.open = true;
      settle();
    }
    (isRight ? because : (form.querySelector(".why:not([hidden])") ?? feedback)).scrollIntoView({ block: "nearest" });
    if (key.kind !== "change") demonstrate(isRight ? key.shows : key.mistakes[mark.mistake as number]?.shows);
  }

  function showSolved(): void {
    form.toggleAttribute("data-solved", true);
    because.querySelector("summary")!.textContent = "Why";
  }

  function showMe(): void {
    if (because.open) return;
    keep(false);
    if (key.kind === "change") void inEquation().then(({ showChange }) => showChange(key));
    else if (key.kind === "goal")
      void showInFigure(form, { ...setUpOf(key), set: { ...key.start, ...key.solution } }, key.shows);
    else demonstrate(key.shows);
    settle();
  }

  /** A doubt is raised at once, but a complaint waits for the check, where the feedback makes it. */
  function showReading(isChecked: boolean): void {
    if (key.kind !== "number" && key.kind !== "formula") return;
    const whole = markTyped(key, field!.value);
    const mark = isChecked ? whole : unchecked(whole);
    echo(form.querySelector("output")!, mark.verdict === "unread" && !mark.choices ? undefined : mark);
  }

  const unloaded = (): void =>
    report({ verdict: "unread", reading: "That could not be loaded. Check the connection, then reload the page." });

  form.addEventListener("input", () => (report(), showReading(false)));
  form.addEventListener("submit", (event) => (event.preventDefault(), void check().catch(unloaded)));
  because.querySelector("summary")!.addEventListener("click", showMe);
  form.querySelector("[data-do]")?.addEventListener("click", () => {
    report();
    if (key.kind === "goal") void showInFigure(form, setUpOf(key));
    if (key.kind === "change") void inEquation().then(({ openEquation }) => openEquation(key), unloaded);
  });
  if (key.kind !== "change") followTheReader(form);
  if (key.kind === "goal") spareEarlyWork(form);
  if (!form.closest("[data-chapter]")) return;
  watchProgress(() => {
    const kept = progressStore.read().questions[id];
    if (field && kept && field.value === "") field.value = kept.answer;
    if (!kept?.solved) return;
    showSolved();
    isSettled = true;
  });
}

export const startQuestions = (): void =>
  document.querySelectorAll<HTMLFormElement>("form[data-question]").forEach(ask);
