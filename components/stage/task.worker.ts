import { runHere } from "#content/tasks.ts";

export type TaskMessage = { progress: number } | { output: unknown } | { problem: string };

const send = (message: TaskMessage): void => postMessage(message);

onmessage = ({ data: { name, input } }: MessageEvent<{ name: string; input: unknown }>) => {
  let reported = 0;
  function progress(fraction: number): void {
    if (Math.abs(fraction - reported) >= 0.01) send({ progress: (reported = fraction) });
  }
  runHere(name, input, { progress }).then(
    (output) => send({ output }),
    (error: Error) => send({ problem: error.message }),
  );
};
