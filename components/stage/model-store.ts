import type { Figure, Patch, State } from "#figure/figure.ts";
import { runInWorker } from "./run-in-worker.ts";

export type ModelStatus =
  | { readonly kind: "ready" }
  | { readonly kind: "working"; readonly fraction: number }
  | { readonly kind: "cancelled" }
  | { readonly kind: "failed"; readonly message: string };

/** Holds a figure's model, and builds it again when a value that it uses changes. */
export class ModelStore {
  status: ModelStatus = { kind: "ready" };
  /** The last model finished, and the values it was built from. It stays in view while the next is built. */
  built: { readonly model: unknown; readonly from: Patch } | undefined;
  private wanted = "";
  private job: AbortController | undefined;
  private readonly figure: Figure;
  private readonly changed: () => void;

  constructor(figure: Figure, changed: () => void) {
    this.figure = figure;
    this.changed = changed;
  }

  follow(state: State): void {
    const from = Object.fromEntries((this.figure.model?.uses ?? []).map((key) => [key, state[key]]));
    const wanted = JSON.stringify(from);
    if (wanted === this.wanted) return;
    this.wanted = wanted;
    this.job?.abort();
    const { signal } = (this.job = new AbortController());
    const report = (status: ModelStatus, built = this.built): void => {
      if (signal.aborted) return;
      [this.status, this.built] = [status, built];
      this.changed();
    };
    const finish = (model: unknown): void => report({ kind: "ready" }, { model, from });
    const fail = (error: unknown): void => report({ kind: "failed", message: (error as Error).message });
    const progress = (fraction: number): void => report({ kind: "working", fraction });
    try {
      const model = this.figure.model?.build(state, { signal, progress, runner: runInWorker });
      if (!(model instanceof Promise)) return finish(model);
      progress(0);
      model.then(finish, fail);
    } catch (error) {
      fail(error);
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
}
