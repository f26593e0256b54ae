import type { Check } from "#check/check.ts";
import { farDisturber } from "#check/trial.ts";
import { defineAssumptions, type Assumption } from "#common/define-assumptions.ts";
import { distance, length } from "#orbit/vector.ts";

const inDistance = (order: number): Check => ({ kind: "approximation", order, in: "$v/u$", given: farDisturber });

const letters: Assumption["letters"] = {
  x: { value: ({ S, position }) => (distance(S, position) / length(S)) ** 2 - 1 },
};

export default defineAssumptions({
  "small-part": { letters },
  "two-terms": { check: inDistance(2) },
  "three-terms": { letters, check: inDistance(3) },
});
