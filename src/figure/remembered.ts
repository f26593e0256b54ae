import { runTask, type Job, type OutputOf, type Task } from "./task.ts";

const MOST_KEPT = 6;
const kept = new Map<string, unknown>();

/** `runTask` that keeps its last few results, since a reader scrolls to and fro among views of the same run. */
export async function rememberedTask<Work extends Task>(
  name: string,
  input: Parameters<Work>[0],
  job: Job,
): Promise<OutputOf<Work>> {
  const key = JSON.stringify([name, input]);
  const output = kept.get(key) ?? (await runTask<Work>(name, input, job));
  kept.delete(key);
  kept.set(key, output);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
  return output as OutputOf<Work>;
}
