import { defineSymbols } from "#common/define-symbols.ts";
import { forward } from "#common/measures/geometry.ts";
import { angleAbout, dot, length, scale } from "#orbit/vector.ts";

export default defineSymbols([
  {
    id: "xi-bearing",
    tex: "\\xi",
    text: "ξ",
    name: "bearing of the disturber (xi)",
    hue: "rose",
    section: 17,
    kind: "angle",
    onRequest: true,
    meaning: "The angle NZS on the sphere, at the body, from the way it has come to the arc towards the disturber.",
    value: (moment) => angleAbout(moment.position, scale(forward(moment), -1), moment.S),
  },
  {
    id: "orbital-energy",
    tex: "E",
    text: "E",
    name: "energy of the orbit",
    hue: "green",
    onRequest: true,
    meaning: "Kinetic energy plus potential energy in the centre’s field, per unit mass. Euler has no letter for it.",
    value: ({ position, velocity, gm }) => dot(velocity, velocity) / 2 - gm / length(position),
  },
]);
