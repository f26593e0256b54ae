import { timeScaleOf, type Moment } from "#check/motion.ts";
import { defineSymbols } from "#common/define-symbols.ts";

/** Euler's force back along one axis, measured from how the velocity changes and not from any law. */
function forceAgainst(axis: 0 | 1 | 2, moment: Moment): number {
  const { motion, time, gm } = moment;
  const step = 0.002 * timeScaleOf(moment);
  const loss = (steps: number): number =>
    motion.at(time - steps * step).velocity[axis] - motion.at(time + steps * step).velocity[axis];
  return (8 * loss(1) - loss(2)) / (12 * step) / (motion.alpha ?? gm);
}

export default defineSymbols([
  {
    id: "disturber-AP",
    tex: "\\mathrm{AP}",
    text: "AP",
    name: "first coordinate of the disturber",
    hue: "rose",
    section: 13,
    kind: "length",
    onRequest: true,
    meaning: "How far the disturber lies along the fixed line AB.",
    value: ({ S }) => S[0],
  },
  {
    id: "disturber-PS",
    tex: "\\mathrm{PS}",
    text: "PS",
    name: "second coordinate of the disturber",
    hue: "green",
    section: 13,
    kind: "length",
    onRequest: true,
    meaning: "How far the disturber lies to the side of the line AB.",
    value: ({ S }) => S[1],
  },
  {
    id: "disturber-XP",
    tex: "\\mathrm{XP}",
    text: "XP",
    name: "lead of the disturber along AB",
    hue: "rose",
    section: 14,
    kind: "length",
    onRequest: true,
    meaning: "How much farther along the line AB the disturber lies than the body does.",
    value: ({ S, position }) => S[0] - position[0],
  },
  {
    id: "force-1",
    tex: "F_1",
    text: "F₁",
    name: "force along XA",
    section: 14,
    onRequest: true,
    meaning: "Our name for Euler’s first force: the whole pull, on each unit of mass, that tends to lessen X.",
    value: (moment) => forceAgainst(0, moment),
  },
  {
    id: "force-2",
    tex: "F_2",
    text: "F₂",
    name: "force along YX",
    section: 14,
    onRequest: true,
    meaning: "Our name for Euler’s second force: the whole pull, on each unit of mass, that tends to lessen Y.",
    value: (moment) => forceAgainst(1, moment),
  },
  {
    id: "force-3",
    tex: "F_3",
    text: "F₃",
    name: "force along ZY",
    section: 14,
    onRequest: true,
    meaning: "Our name for Euler’s third force: the whole pull, on each unit of mass, that tends to lessen Z.",
    value: (moment) => forceAgainst(2, moment),
  },
]);
