import type { TaskRunner } from "#figure/task.ts";
import { startWorker } from "./start-worker.ts";
import type { TaskMessage } from "./task.worker.ts";
import workerPath from "./task.worker.ts?worker&url";

/** Each task has a Web Worker of its own, which cancelling ends. */
export const runInWorker: TaskRunner = async (name, input, { signal, progress }) => {
  signal.throwIfAborted();
  const worker = startWorker(workerPath);
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(new Error("The run was cancelled.")));
    worker.onerror = () => reject(new Error("The run could not be started. Check the connection, and try again."));
    worker.onmessage = ({ data }: MessageEvent<TaskMessage>) => {
      if ("progress" in data) progress(data.progress);
      else if ("output" in data) resolve(data.output);
      else reject(new Error(data.problem));
    };
    worker.postMessage({ name, input });
  }).finally(() => worker.terminate());
};
