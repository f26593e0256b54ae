import type { Moment } from "#check/motion.ts";
import { defineSymbols } from "#common/define-symbols.ts";
import { towardsNode } from "#common/measures/geometry.ts";
import { wrap } from "#orbit/angle.ts";
import { angleAbout, cross, dot, NORTH, unit, type Vector } from "#orbit/vector.ts";

/** How far the body lies from the line of nodes, within the plane that has this pole. */
const fromNodes = (moment: Moment, pole: Vector): number => dot(moment.position, cross(pole, towardsNode(moment)));

const SEGMENT = { section: 4, kind: "length", onRequest: true } as const;

export default defineSymbols([
  {
    ...SEGMENT,
    id: "leg-AO",
    tex: "\\mathrm{AO}",
    text: "AO",
    name: "leg along the line of nodes",
    hue: "violet",
    meaning: "How far the body lies along the line of nodes, towards N.",
    value: (moment) => dot(moment.position, towardsNode(moment)),
  },
  {
    ...SEGMENT,
    id: "leg-OZ",
    tex: "\\mathrm{OZ}",
    text: "OZ",
    name: "leg up the orbit’s plane",
    hue: "teal",
    meaning: "The body’s distance from the line of nodes, negative below the fixed plane.",
    value: (moment) => fromNodes(moment, unit(moment.sweep)),
  },
  {
    ...SEGMENT,
    id: "leg-OY",
    tex: "\\mathrm{OY}",
    text: "OY",
    name: "leg across the fixed plane",
    hue: "amber",
    meaning: "The shadow of OZ on the fixed plane, positive to the left of AN.",
    value: (moment) => fromNodes(moment, NORTH),
  },
  {
    id: "shadow-NAY",
    tex: "\\mathrm{NAY}",
    text: "NAY",
    name: "longitude from the node",
    hue: "brown",
    section: 4,
    kind: "angle",
    onRequest: true,
    meaning: "The angle in the fixed plane from the node to the body’s shadow Y.",
    value: (moment) => wrap(angleAbout(NORTH, towardsNode(moment), [moment.position[0], moment.position[1], 0])),
  },
]);
