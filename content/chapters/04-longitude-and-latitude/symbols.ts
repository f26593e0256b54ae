import { defineSymbols } from "#common/define-symbols.ts";
import { towardsNode } from "#common/measures/geometry.ts";
import { wrap } from "#orbit/angle.ts";
import { latitudeOf, longitudeOf } from "#orbit/longitude.ts";
import { angleAbout, NORTH } from "#orbit/vector.ts";

export default defineSymbols([
  {
    id: "longitude",
    tex: "\\lambda",
    text: "λ",
    name: "longitude",
    hue: "green",
    section: 5,
    kind: "angle",
    meaning: "Euler’s angle BAY: how far round the fixed plane the body is seen, counted from the fixed line AB.",
    value: ({ position }) => longitudeOf(position),
  },
  {
    id: "latitude",
    tex: "\\beta",
    text: "β",
    name: "latitude",
    hue: "orange",
    section: 5,
    kind: "angle",
    meaning: "Euler’s angle ZAY: how far north of the fixed plane the body is seen. It is negative to the south.",
    value: ({ position }) => latitudeOf(position),
  },
  {
    id: "arc-NY",
    tex: "\\mathrm{NY}",
    text: "NY",
    name: "longitude from the node",
    hue: "rose",
    section: 5,
    kind: "angle",
    onRequest: true,
    meaning:
      "The angle NAY, or its arc on the sphere: along the fixed plane from the node to the point under the body.",
    value: (moment) => wrap(angleAbout(NORTH, towardsNode(moment), moment.position)),
  },
]);
