import type { Task, Watcher } from "#figure/task.ts";

const files = import.meta.glob<Task<unknown>>("./**/*.task.ts", { import: "default" });

/** Runs a task on the present thread: in a Web Worker, in the build, or in a test. */
export async function runHere(name: string, input: unknown, { progress }: Pick<Watcher, "progress">): Promise<unknown> {
  const load = Object.entries(files).find(([file]) => file.endsWith(`/${name}.task.ts`))?.[1];
  if (!load) throw new Error(`There is no task "${name}".`);
  return (await load())(input, progress);
}
