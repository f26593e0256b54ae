import { defineSymbols } from "#common/define-symbols.ts";
import { dot } from "#orbit/vector.ts";

export default defineSymbols([
  {
    id: "earth-pull",
    tex: "g",
    text: "g",
    name: "the Earth’s pull",
    hue: "teal",
    onRequest: true,
    meaning: "The acceleration with which the Earth and the Moon fall towards each other. It goes as 1/v².",
    value: ({ position, gm }) => gm / dot(position, position),
  },
]);
