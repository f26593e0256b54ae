import type { Check } from "#check/check.ts";
import { momentOf, type Moment } from "#check/motion.ts";
import { defineAssumptions } from "#common/define-assumptions.ts";
import { towardsNode } from "#common/measures/geometry.ts";
import { angleAbout, angleBetween, cross, NORTH, type Vector } from "#orbit/vector.ts";

/** Euler's n: the node one unit of time later. */
const nextNode = ({ motion, time }: Moment): Vector => towardsNode(momentOf(motion, time + 1));

const nodeStep = (moment: Moment): number => angleAbout(NORTH, towardsNode(moment), nextNode(moment));
const tilt = ({ sweep }: Moment): number => angleBetween(NORTH, sweep);
const tiltAtNextNode = (moment: Moment): number => angleBetween(NORTH, cross(nextNode(moment), moment.position));

/** The dω for which one ray passes through the tops of the two bars, and another through their cuts. */
function tiltStepOnBars(moment: Moment): number {
  const [omega, sigma] = [tilt(moment), angleBetween(towardsNode(moment), moment.position)];
  const rightCut = Math.sin(sigma) - nodeStep(moment) * Math.cos(sigma) * Math.cos(omega);
  const leftTop = Math.sin(sigma) * (Math.sin(omega) / rightCut);
  return (leftTop - Math.sin(omega)) / Math.cos(omega);
}

const NORTH_OF_PLANE: Check = { kind: "identity", given: (trial) => ({ ...trial, sigma: trial.sigma % Math.PI }) };

export default defineAssumptions({
  "whole-triangle": {
    check: NORTH_OF_PLANE,
    letters: { "d\\omega": { value: (moment) => tiltAtNextNode(moment) - tilt(moment) } },
  },
  "small-step": {
    check: {
      kind: "approximation",
      order: 1,
      in: "the node’s step",
      given: (trial, small) => ({ ...trial, gm: trial.gm * small ** 2 }),
    },
  },
  // Euler's lines keep a term no larger than their error. Only with his proportion taken as exact does its sign show.
  "cut-bars": {
    check: NORTH_OF_PLANE,
    letters: { "d\\psi": { value: nodeStep }, "d\\omega": { value: tiltStepOnBars } },
  },
});
