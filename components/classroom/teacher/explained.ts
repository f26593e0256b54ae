// Exercises whose answers can be put into words. A figure's settings need the figure, for their names and units.
import type { Item } from "#classroom/assignment.ts";
import { answerText, modelAnswer } from "#classroom/marking.ts";
import type { Problem } from "#classroom/problem.ts";
import { needed } from "#components/controls/files.ts";
import { settingsText } from "#components/exercise/settings-text.ts";
import { loadItems, type LoadedExercise } from "../forms.ts";

export interface Explained extends LoadedExercise {
  /** A raw answer to a task in a figure, in words. */
  readonly settingsIn?: (raw: string) => string;
}

async function explained(loaded: LoadedExercise): Promise<Explained> {
  const { exercise } = loaded;
  if (exercise.kind !== "figure") return loaded;
  const [{ fetchFigure }, { parametersOf }] = await needed(
    Promise.all([import("#components/stage/fetch-figure.ts"), import("#figure/state.ts")]),
  );
  const parameters = parametersOf(await needed(fetchFigure(exercise.figure)), exercise.view);
  return { ...loaded, settingsIn: (raw) => settingsText(parameters, raw) };
}

export const loadExplained = async (items: readonly Item[]): Promise<Explained[]> =>
  Promise.all((await loadItems(items)).map(explained));

export const rightAnswerTo = ({ settingsIn }: Explained, problem: Problem): string =>
  settingsIn?.(modelAnswer(problem)) ?? answerText(problem);
