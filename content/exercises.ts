import type { Exercise } from "#classroom/exercise.ts";
import { chapterOf } from "./folders.ts";

const files = import.meta.glob<Exercise[]>("./chapters/*/exercises.ts", { import: "default" });
const loaders = new Map(Object.entries(files).map(([file, load]) => [chapterOf(file).slug, load]));

/** A chapter's exercises, retired versions too. They are loaded when they are first wanted. */
export const exercisesOf = async (chapter: string): Promise<Exercise[]> => (await loaders.get(chapter)?.()) ?? [];

export const allExercises = async (): Promise<Exercise[]> =>
  (await Promise.all([...loaders.keys()].map(exercisesOf))).flat();

export async function exerciseNamed(id: string, version: number): Promise<Exercise | undefined> {
  return (await exercisesOf(id.split(".")[0]!)).find((each) => each.id === id && each.version === version);
}
