import { defineSymbols } from "#common/define-symbols.ts";
import { inverseAxis, towardsPericentre } from "#common/measures/geometry.ts";
import { TURN } from "#orbit/angle.ts";
import { length } from "#orbit/vector.ts";

export default defineSymbols([
  {
    id: "tuning-speed",
    tex: "U",
    text: "U",
    name: "speed",
    hue: "rose",
    onRequest: true,
    meaning: "How fast the body moves, as seen from the centre.",
    value: ({ velocity }) => length(velocity),
  },
  {
    id: "tuning-period",
    tex: "T",
    text: "T",
    name: "period",
    hue: "blue",
    kind: "time",
    onRequest: true,
    meaning: "The time that one turn of the present ellipse would take: its area over the rate of sweeping.",
    value: (moment) =>
      (TURN * Math.sqrt(1 - length(towardsPericentre(moment)) ** 2)) / inverseAxis(moment) ** 2 / length(moment.sweep),
  },
]);
