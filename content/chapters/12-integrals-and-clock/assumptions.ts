import { defineAssumptions } from "#common/define-assumptions.ts";
import { length } from "#orbit/vector.ts";

export default defineAssumptions({
  "counted-from-f": { letters: { f: { value: ({ motion }) => length(motion.at(motion.since ?? 0).position) } } },
  "two-bodies": { reads: ["clock-D"], check: { kind: "identity", given: (trial) => ({ ...trial, n: 0 }) } },
  circle: {
    reads: ["clock-D"],
    check: { kind: "identity", given: (trial) => ({ ...trial, n: 0, q: 0, semiMajorAxis: trial.p }) },
  },
});
