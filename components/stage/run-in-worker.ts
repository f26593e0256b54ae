import type { TaskRunner } from "#figure/task.ts";
import type { TaskMessage } from "./task.worker.ts";
import workerPath from "./task.worker.ts?worker&url";

/** A sandboxed frame, which is how WordPress embeds a page, has no origin, and may start a worker only from data. */
export function startWorker(path: string): Worker {
  const address = new URL(path, location.href).href;
  const script = origin === "null" ? `data:text/javascript,import"${encodeURI(address)}"` : address;
  return new Worker(script, { type: "module" });
}

/** Each task has a Web Worker of its own, which cancelling ends. */
export const runInWorker: TaskRunner = async (name, input, { signal, progress }) => {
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
