import { gentle, likeTheMoon, SLOW_SUN } from "#check/lunar-trial.ts";
import { defineAssumptions } from "#common/define-assumptions.ts";
import { apogeeLongitude, monthlyRate, type Quantity } from "#common/measures/averages.ts";
import { meanOverYears } from "#common/measures/means.ts";
import { longitudeOf } from "#orbit/longitude.ts";

const sunFromApogee: Quantity = (moment) => longitudeOf(moment.S) - apogeeLongitude(moment);

export default defineAssumptions({
  "round-orbit": { check: gentle(1) },
  "first-power-of-q": { check: gentle(2) },
  "slow-sun": { check: SLOW_SUN },
  chase: {
    // The apogee's rate is right to the first order, and is itself of the second beside the Sun's.
    check: {
      kind: "approximation",
      order: 3,
      in: "the eccentricity, with the month over the year as small as its square",
      from: 0.04,
      given: (trial, q) => likeTheMoon(trial, { k: q ** 2, q, omega: q, ratio: q ** 3 }),
    },
    letters: {
      "\\left\\langle\\frac{d\\beta}{d\\varphi}\\right\\rangle_{\\text{month}}": {
        value: (moment) => monthlyRate(moment, sunFromApogee),
      },
    },
  },
  "over-the-years": { check: gentle(1, 3), average: meanOverYears },
});
