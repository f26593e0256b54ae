// Long work, off the page's thread. A task is the default export of a file `<name>.task.ts` beside its figure.

/** Its input and output must survive `structuredClone`: plain data and typed arrays, no functions. */
export type Task<Input = never, Output = unknown> = (
  input: Input,
  progress: (fraction: number) => void,
) => Output | Promise<Output>;

/** Whoever waits for some work, and may call it off. */
export interface Watcher {
  readonly signal: AbortSignal;
  readonly progress: (fraction: number) => void;
}

/** The kit knows neither the tasks nor where they run. The stage, the build or a test gives it one of these. */
export type TaskRunner = (name: string, input: unknown, watcher: Watcher) => Promise<unknown>;

/** Given to a model that takes a while. */
export interface Job extends Watcher {
  readonly runner: TaskRunner;
}

export type OutputOf<Work extends Task> = Awaited<ReturnType<Work>>;

export function runTask<Work extends Task>(
  name: string,
  input: Parameters<Work>[0],
  job: Job,
): Promise<OutputOf<Work>> {
  return job.runner(name, input, job) as Promise<OutputOf<Work>>;
}
