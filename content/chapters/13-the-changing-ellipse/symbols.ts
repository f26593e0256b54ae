import { defineSymbols } from "#common/define-symbols.ts";
import { inverseAxis } from "#common/measures/geometry.ts";
import { dot } from "#orbit/vector.ts";

export default defineSymbols([
  {
    id: "binding-M",
    tex: "M",
    text: "M",
    name: "binding",
    modern: ["\\mathcal{B}", "ℬ"],
    hue: "teal",
    section: 25,
    onRequest: true,
    meaning: "The body’s present energy, with its sign changed and divided by α(A + C): the larger, the tighter bound.",
    value: (moment) => inverseAxis(moment) / 2,
  },
  {
    id: "sweep-N",
    tex: "N",
    text: "N",
    name: "measure of angular momentum",
    hue: "green",
    section: 25,
    kind: "length",
    onRequest: true,
    meaning: "The square of the body’s present angular momentum, divided by 2α(A + C). It is not the node N.",
    value: ({ sweep, gm }) => dot(sweep, sweep) / (2 * gm),
  },
]);
