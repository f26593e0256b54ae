import type { Figure, Patch, State } from "#figure/figure.ts";
import { isSteps } from "#figure/steps.ts";
import type { TaskRunner } from "#figure/task.ts";
import { mayPause, roughly, unbroken } from "#orbit/haste.ts";

export type ModelStatus =
  | { readonly kind: "ready" }
  | { readonly kind: "working"; readonly fraction: number }
  | { readonly kind: "cancelled" }
  | { readonly kind: "failed"; readonly message: string };

/** How long a dragged value must rest before its model is built in full. */
const REST_MILLISECONDS = 200;

const runner: TaskRunner = (...task) =>
  import("./run-in-worker.ts").then(
    ({ runInWorker }) => runInWorker(...task),
    () => Promise.reject(new Error("The run could not be loaded. Check the connection, then reload the page.")),
  );

/** Holds a figure's model, and builds it again when a value that it uses changes. */
export class ModelStore {
  status: ModelStatus = { kind: "ready" };
  /** The last model finished, and the values it was built from. It stays in view while the next is built. */
  built: { readonly model: unknown; readonly from: Patch } | undefined;
  private wanted = "";
  private job: AbortController | undefined;
  /** Takes one more step of a model that is built in steps. */
  private step: (() => void) | undefined;
  private usesWorker = false;
  /** Runs while a rough model stands in for the true one. */
  private rest: ReturnType<typeof setTimeout> | undefined;
  private readonly figure: Figure;
  private readonly changed: () => void;

  constructor(figure: Figure, changed: () => void) {
    this.figure = figure;
    this.changed = changed;
  }

  /** While a value `isDragged`, a model is built roughly, or not at all if it needs a worker. */
  follow(state: State, isDragged = false): void {
    const from = Object.fromEntries((this.figure.model?.uses ?? []).map((key) => [key, state[key]]));
    const wanted = JSON.stringify(from);
    if (wanted === this.wanted && (isDragged || !this.rest)) return;
    const isRough = isDragged && this.wanted !== "";
    this.wanted = wanted;
    clearTimeout(this.rest);
    this.rest = isRough ? setTimeout(() => this.retry(), REST_MILLISECONDS) : undefined;
    if (!(isRough && this.usesWorker)) this.build(state, from, isRough ? roughly : (work) => work());
  }

  /** Carries on a model that is built in steps, to its end or the end of the slice of time. */
  work(): void {
    while (this.step) {
      this.step();
      mayPause();
    }
  }

  cancel(): void {
    if (this.status.kind !== "working") return;
    this.job?.abort();
    this.status = { kind: "cancelled" };
    this.changed();
  }

  retry(): void {
    this.wanted = "";
    this.changed();
  }

  private build(state: State, from: Patch, carry: (work: () => void) => void): void {
    this.job?.abort();
    const { signal } = (this.job = new AbortController());
    const report = (status: ModelStatus, built = this.built): void => {
      if (signal.aborted) return;
      [this.status, this.built, this.step] = [status, built, undefined];
      this.changed();
    };
    const finish = (model: unknown): void => report({ kind: "ready" }, { model, from });
    const fail = (error: unknown): void => report({ kind: "failed", message: (error as Error).message });
    const progress = (fraction: number): void => report({ kind: "working", fraction });
    const guarded = (work: () => void): void => {
      try {
        carry(() => unbroken(work));
      } catch (error) {
        fail(error);
      }
    };
    guarded(() => {
      const model = this.figure.model?.build(state, { signal, progress, runner });
      this.usesWorker = model instanceof Promise;
      if (model instanceof Promise) return void (progress(0), model.then(finish, fail));
      if (!isSteps(model)) return finish(model);
      this.step = () =>
        guarded(() => {
          const { done, value } = model.next();
          if (done) finish(value);
        });
    });
  }
}
