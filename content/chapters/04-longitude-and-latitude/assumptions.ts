import { defineAssumptions } from "#common/define-assumptions.ts";

export default defineAssumptions({
  construction: {
    reads: ["leg-OY"],
    letters: {
      "\\mathrm{YZ}": { value: ({ position }) => position[2] },
      "\\mathrm{AY}": { value: ({ position }) => Math.hypot(position[0], position[1]) },
    },
  },
});
