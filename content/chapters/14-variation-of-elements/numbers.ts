import { MOON_2000 } from "#content/data/moon-2000.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";
import { startRun } from "#orbit/run.ts";
import { angleBetween, distance } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { changesBetween, kicked } from "./models/kick.ts";
import { moonWith } from "./models/wrong-sign.ts";

/** What the figure's forward kick does. */
function kickAt(upsilon: number, q = 0.4) {
  const orbit = { p: 1, q, upsilon, psi: 0, omega: 0, sigma: upsilon };
  return changesBetween(orbit, kicked(orbit, [0, 0.06, 0]));
}

const newton = startRun(MOON_2000, { form: "cartesian" });
const [wrong, right] = [moonWith("minus"), moonWith("plus")];
const missOn = (day: number): string =>
  fixed(angleBetween(wrong.at(day).position, newton.at(day).position) / ONE_DEGREE);

export default {
  widening: [0, Math.PI].map((upsilon) => fixed(kickAt(upsilon).p, 2)),
  turn: [0.4, 0.1].map((q) => fixed(kickAt(Math.PI / 2, q).apse / ONE_DEGREE)),
  miss: [15, 180].map(missOn),
  metresApart: Math.ceil(1000 * distance(right.at(180).position, newton.at(180).position)),
};
