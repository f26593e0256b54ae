import { record, type Experiment, type Recording } from "#sky/experiment.ts";

export default function recordAll(
  experiments: readonly Experiment[],
  progress: (fraction: number) => void,
): Recording[] {
  return experiments.map((experiment, index) =>
    record(experiment, (part) => progress((index + part) / experiments.length)),
  );
}
