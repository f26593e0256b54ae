import type { Exercise } from "#classroom/exercise.ts";
import type { Mark } from "#classroom/verdict.ts";
import { FIRST_SEED } from "#classroom/problem.ts";
import type { Work } from "#classroom/progress.ts";
import { setAttributes } from "#components/controls/dom.ts";
import { exerciseNamed } from "#content/exercises.ts";
import { answerIn, ExerciseForm } from "./form.ts";
import { progressStore, troubleText, watchProgress } from "./progress-store.ts";
import { report as reportOn } from "./report.ts";

/** Where a form's work is kept. A teacher's preview keeps it nowhere. */
export interface Keeper {
  read(): Work | undefined;
  /** Returns why it could not be kept, if it could not. */
  write(work: Work): string | void;
}

const tries = (count: number): string => `${count} ${count === 1 ? "attempt" : "attempts"}`;

/** Returns a function that shows what the keeper now holds. */
export function practise(root: HTMLFormElement, exercise: Exercise, keeper: Keeper): () => void {
  const { version } = exercise;
  const fresh = { version, seed: FIRST_SEED, answer: "", attempts: 0, hints: 0, solved: false, at: 0 };
  const current = (): Work => {
    const kept = keeper.read();
    return kept?.version === version ? kept : { ...fresh, solved: kept?.solved ?? false };
  };
  let seed = current().seed;
  // What has been typed while this code was loading must not be lost.
  const typed = answerIn(root);
  const form = new ExerciseForm(root, exercise, seed);
  const report = (mark?: Mark): void => reportOn(root, exercise, mark);
  const badge = root.querySelector(".badge")!;
  const kindName = badge.textContent;

  function save(changes: Partial<Work>): void {
    form.warn(keeper.write({ ...current(), seed, answer: form.answer, ...changes, at: Date.now() }) ?? "");
    show();
  }

  function show(): void {
    const work = current();
    if (work.seed !== seed) {
      form.deal((seed = work.seed), work.answer);
      report();
    }
    form.showHints(work.hints);
    setAttributes(root, { "data-solved": work.solved ? "" : undefined, "data-attempts": work.attempts });
    badge.textContent = work.solved ? "✓ Solved" : work.attempts ? tries(work.attempts) : kindName;
  }

  root.addEventListener("input", () => (report(), save({})));
  root.addEventListener("submit", () => {
    if (!form.readFigure()) return report();
    const mark = form.mark();
    const { attempts, solved } = current();
    report(mark);
    if (mark.verdict !== "unread") save({ attempts: attempts + 1, solved: solved || mark.verdict === "right" });
  });
  form.on("hint", () => save({ hints: form.showHints(current().hints + 1) }));
  form.on("show", () => exercise.kind === "figure" && void form.showInFigure(exercise.answer(form.problem.values)));
  form.on("again", () => {
    root.querySelector("details")!.open = false;
    save({ seed: crypto.getRandomValues(new Uint32Array(1))[0], answer: "", attempts: 0, hints: 0 });
  });
  form.answer = typed || current().answer;
  show();
  return show;
}

/** Brings a chapter's exercises to life, with their work kept in the reader's progress. */
export async function startPractice(): Promise<void> {
  const section = document.querySelector(".exercises")!;
  const notice = section.querySelector("[data-trouble]")!;
  const showTrouble = (): void => void (notice.textContent = troubleText());
  for (const root of section.querySelectorAll<HTMLFormElement>("form[data-exercise]")) {
    const exercise = (await exerciseNamed(root.dataset.exercise!, Number(root.dataset.version)))!;
    const keeper: Keeper = {
      read: () => progressStore.read().exercises[exercise.id],
      write(work) {
        progressStore.update((progress) => ({
          ...progress,
          exercises: { ...progress.exercises, [exercise.id]: work },
        }));
        showTrouble();
        return troubleText();
      },
    };
    watchProgress(practise(root, exercise, keeper));
  }
  watchProgress(showTrouble);
}
