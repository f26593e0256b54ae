import { ONE_DEGREE, TURN } from "#orbit/angle.ts";
import { JULIAN_YEAR, SIDEREAL_MONTH } from "#sky/constants.ts";
import { meanSlope } from "#sky/mean-rate.ts";
import { fixed } from "#text/number.ts";
import { NEEDED } from "./models/clairaut.ts";
import { meanTurn, monthsOf } from "./models/months.ts";
import { ELP_PERIODS, REAL_PERIODS } from "./models/published.ts";
import { chase, firstRate, K, MONTHLY, monthlyStep, secondRate, YEAR, yearsAt } from "./models/theory.ts";
import { LIGHTER_SUNS, LONG_RUN, measureTurning } from "./models/turning.ts";

const run = measureTurning(LONG_RUN);
const lightest = measureTurning(LIGHTER_SUNS.at(-1)!);

const forBoth = (describe: (line: "node" | "apogee") => string): Record<"node" | "apogee", string> => ({
  node: describe("node"),
  apogee: describe("apogee"),
});
const period = (line: "node" | "apogee"): number => Math.abs(TURN / meanSlope(run[line], run.spacing));

const surge = 360 * K * K * MONTHLY.apogee.swing;
const extraTime = surge / (360 * K);
const months = monthsOf(run, "apogee");
const byFormula = months.map(({ sun }) => ({ sun, turn: TURN * K * K * monthlyStep("apogee", sun) }));

export default {
  surge: fixed(surge, 2),
  extraTime: {
    percent: fixed(100 * extraTime),
    node: fixed((surge * extraTime * (MONTHLY.node.swing / MONTHLY.apogee.swing) ** 2) / 2, 2),
    peak: fixed(surge * extraTime, 1),
    mean: fixed((surge * extraTime) / 2, 2),
  },
  timed: {
    formula: fixed(360 * firstRate(K), 1),
    all: String(months.length),
    mean: fixed(meanTurn(months) / ONE_DEGREE, 1),
    above: fixed((meanTurn(months) - meanTurn(byFormula)) / ONE_DEGREE, 1),
  },
  month: fixed(SIDEREAL_MONTH, 2),
  year: fixed(YEAR, 2),
  k: fixed(K, 4),
  overKSquared: fixed(K ** -2),
  monthsRound: fixed(1 / firstRate(K)),
  fastestRetreat: fixed(-360 * K * K * monthlyStep("node", TURN / 4), 2),
  meanRetreat: fixed(360 * firstRate(K), 2),
  sunsMonth: fixed(360 * K),
  neededPercent: fixed(100 * NEEDED, 2),
  firstYears: fixed(yearsAt(firstRate(K)), 1),
  days: forBoth((line) => fixed(period(line), 2)),
  years: forBoth((line) => fixed(period(line) / JULIAN_YEAR, 2)),
  elp: forBoth((line) => fixed(ELP_PERIODS[line], 2)),
  real: forBoth((line) => fixed(REAL_PERIODS[line], 2)),
  chased: forBoth((line) => fixed(yearsAt(chase(line, K).rate), 1)),
  secondYears: fixed(yearsAt(secondRate(K)), 1),
  lightestRatio: forBoth((line) => fixed(Math.abs(lightest.rates[line]) / firstRate(lightest.k), 2)),
};
