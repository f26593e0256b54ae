import { expect, test } from "vitest";
import { drawTrial, motionOf } from "#check/trial.ts";
import { worldOf } from "#check/world.ts";
import { equationNamed } from "#content/equations.ts";
import { alphabet, SYMBOLS } from "#content/symbols.ts";
import { evaluate } from "#formula/evaluate.ts";
import { lettersOf } from "#orbit/disturbance.ts";
import { disturberPath } from "#orbit/disturber.ts";
import { distanceOf } from "#orbit/elements.ts";
import { apogeeRate, lunarDistanceRate, lunarEccentricityRate } from "#orbit/lunar-rates.ts";
import * as rates from "#orbit/rates.ts";
import { readEquation } from "#typeset/read-tex.ts";

/** The left side of each equation over dφ, by the engine's own rates. */
const LEFT_SIDES = {
  "32-areas": (l) => l.v ** 2,
  "32-parameter": rates.parameterRate,
  "32-eccentricity": lunarEccentricityRate,
  "32-distance": (l) => lunarDistanceRate(l) / l.v ** 2,
  "32-anomaly": (l) => 1 - apogeeRate(l) / l.q,
  "32-node": rates.nodeRate,
  "32-inclination": (l) => rates.inclinationRate(l) / l.sinOmega,
  "32-latitude": (l) => 1 + rates.latitudeSlip(l),
  "28-parameter": rates.parameterRate,
  "28-eccentricity": rates.eccentricityRate,
  "28-anomaly": (l) => 1 - rates.apseRate(l) / l.q,
  "28-node": rates.nodeRate,
  "28-inclination": (l) => rates.inclinationRate(l) / l.sinOmega,
  "28-latitude": (l) => 1 + rates.latitudeSlip(l),
};

test.for(Object.entries(LEFT_SIDES))("the engine's rate is the right side of %s as displayed", ([id, leftSide]) => {
  const { tex, reads, section } = equationNamed(id);
  const right = readEquation(tex, alphabet(reads))[0].at(-1);
  for (let seed = 0; seed < 12; seed++) {
    const trial = drawTrial(seed);
    const motion = motionOf(trial);
    const upsilon = trial.upsilon + (section === 32 ? Math.PI : 0);
    const body = { ...trial, v: distanceOf(trial), cosUpsilon: Math.cos(upsilon), sinUpsilon: Math.sin(upsilon) };
    const letters = lettersOf(body, disturberPath(motion.scenario)(0), trial.n);
    const engine = leftSide(letters) * rates.advanceRate(letters, trial.gm);
    expect(engine / evaluate(right, worldOf(motion, SYMBOLS))).toBeCloseTo(1, 7);
  }
});
