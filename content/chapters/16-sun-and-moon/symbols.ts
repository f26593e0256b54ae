import { defineSymbols } from "#common/define-symbols.ts";
import { towardsPericentre } from "#common/measures/geometry.ts";
import { wrap } from "#orbit/angle.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { angleAbout } from "#orbit/vector.ts";

export default defineSymbols([
  {
    id: "sun-width",
    tex: "b",
    text: "b",
    name: "semi-latus rectum of the Sun’s orbit",
    modern: ["p'", "p′"],
    hue: "green",
    section: 30,
    kind: "length",
    onRequest: true,
    meaning:
      "The half-width of the Sun’s ellipse, measured through the Earth. It is not today’s b, the semi-minor axis.",
    value({ motion }) {
      // The harmonic mean of the least distance and the greatest.
      const { semiMajorAxis: a, eccentricity: e } = motion.scenario.disturber;
      return 2 / (1 / (a - a * e) + 1 / (a + a * e));
    },
  },
  {
    id: "sun-eccentricity",
    tex: "e",
    text: "e",
    name: "eccentricity of the Sun’s orbit",
    modern: ["e'", "e′"],
    hue: "rose",
    section: 30,
    onRequest: true,
    meaning: "How far the Earth lies from the middle of the Sun’s ellipse, as a fraction of a.",
    value: ({ motion }) => motion.scenario.disturber.eccentricity,
  },
  {
    id: "sun-anomaly",
    tex: "V",
    text: "V",
    name: "true anomaly of the Sun, from apogee",
    modern: ["(f'+\\pi)", "f′ + π"],
    hue: "orange",
    section: 30,
    kind: "angle",
    onRequest: true,
    meaning: "The angle at the Earth from the farthest point of the Sun’s ellipse to the Sun.",
    value: ({ S, motion }) => wrap(longitudeOf(S) - motion.scenario.disturber.pericentre - Math.PI),
  },
  {
    id: "upsilon-perigee",
    tex: "\\Upsilon_0",
    text: "Υ₀",
    name: "true anomaly, the old count",
    modern: ["f", "f"],
    hue: "violet",
    kind: "angle",
    onRequest: true,
    meaning: "Our name for the Υ of §§24–28, counted from perigee, where both counts are in use at once.",
    value: (moment) => wrap(angleAbout(moment.sweep, towardsPericentre(moment), moment.position)),
  },
]);
