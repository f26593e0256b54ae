import { defineAssumptions } from "#common/define-assumptions.ts";
import { distance, length } from "#orbit/vector.ts";

export default defineAssumptions({
  "gathered-pulls": {
    letters: {
      k: {
        value: ({ position, S, gm, motion: { scenario, alpha = gm } }) =>
          (gm / length(position) ** 3 + scenario.disturber.gm / distance(S, position) ** 3) / alpha,
      },
    },
  },
  north: { check: { kind: "identity", given: (trial) => ({ ...trial, sigma: trial.sigma % Math.PI }) } },
});
