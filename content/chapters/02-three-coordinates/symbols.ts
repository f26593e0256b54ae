import { defineSymbols } from "#common/define-symbols.ts";
import { distance } from "#orbit/vector.ts";

export default defineSymbols([
  {
    id: "step-length",
    tex: "s",
    text: "s",
    name: "length of path",
    hue: "violet",
    section: 3,
    kind: "length",
    onRequest: true,
    meaning: "The way travelled, counted from now. Its change ds is the little step that Euler calls Zz.",
    // Only ds is ever used, and a chord has the same differential as its arc.
    value: ({ position, time, motion }) =>
      Math.sign(time - motion.now) * distance(position, motion.at(motion.now).position),
  },
]);
