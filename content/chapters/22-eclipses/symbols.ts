import { defineSymbols } from "#common/define-symbols.ts";
import { dot, length, unit } from "#orbit/vector.ts";

export default defineSymbols([
  {
    id: "axis-height",
    tex: "b",
    text: "b",
    name: "height of the shadow’s axis",
    hue: "rose",
    kind: "length",
    onRequest: true,
    meaning: "How far north of the Moon’s plane the middle of the Earth’s shadow lies, at the Moon’s distance.",
    value: ({ position, S, sweep }) => -length(position) * dot(unit(S), unit(sweep)),
  },
]);
