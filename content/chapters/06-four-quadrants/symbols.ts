import { momentOf, type Moment } from "#check/motion.ts";
import { defineSymbols } from "#common/define-symbols.ts";
import { towardsNode } from "#common/measures/geometry.ts";
import { angleAbout, angleBetween, dot, NORTH, unit, type Vector } from "#orbit/vector.ts";

/** Euler's n: the node one unit of time later. */
const nextNode = ({ motion, time }: Moment): Vector => towardsNode(momentOf(motion, time + 1));

const arc = { section: 9, kind: "angle", onRequest: true } as const;

export default defineSymbols([
  {
    ...arc,
    id: "arc-Nn",
    tex: "\\mathrm{Nn}",
    text: "Nn",
    name: "step of the node",
    hue: "violet",
    meaning: "The arc of the fixed plane from the old node N to the new node n. It is dψ.",
    value: (moment) => angleAbout(NORTH, towardsNode(moment), nextNode(moment)),
  },
  {
    ...arc,
    id: "arc-Nv",
    tex: "\\mathrm{Nv}",
    text: "Nv",
    name: "step along the orbit",
    hue: "green",
    meaning: "The part of the node’s step that lies along the old orbit.",
    value: (moment) => angleAbout(moment.sweep, towardsNode(moment), nextNode(moment)),
  },
  {
    ...arc,
    id: "arc-nv",
    tex: "\\mathrm{nv}",
    text: "nv",
    name: "step across the orbit",
    hue: "brown",
    meaning: "The part of the node’s step that lies square to the old orbit.",
    value: (moment) => -Math.asin(dot(unit(moment.sweep), nextNode(moment))),
  },
  {
    ...arc,
    id: "arc-nZ",
    tex: "\\mathrm{nZ}",
    text: "nZ",
    name: "arc from the new node",
    hue: "blue",
    meaning: "The arc from the new node n to the place Z that the body is leaving.",
    value: (moment) => angleBetween(nextNode(moment), moment.position),
  },
]);
