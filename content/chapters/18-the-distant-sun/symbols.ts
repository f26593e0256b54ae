import { defineSymbols } from "#common/define-symbols.ts";
import { towardsNode } from "#common/measures/geometry.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { angleAbout } from "#orbit/vector.ts";

export default defineSymbols([
  {
    id: "eta-flat",
    tex: "\\eta",
    text: "η",
    name: "Moon’s lead on the Sun",
    hue: "green",
    kind: "angle",
    onRequest: true,
    meaning: "Our shorthand for σ − θ + ψ: the angle from the Sun to the Moon, if the orbit were laid flat.",
    value(moment) {
      const node = towardsNode(moment);
      return longitudeOf(node) + angleAbout(moment.sweep, node, moment.position) - longitudeOf(moment.S);
    },
  },
]);
