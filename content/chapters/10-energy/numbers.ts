import { finish } from "#figure";
import { fixed, significant } from "#text/number.ts";
import { energyOf, monthFor } from "./models/month-of-work.ts";

const ROUND = { q: 0, theta: 0, strength: 1, outward: true, forward: true };

/** From the least to the greatest, over the month, in kJ/kg. */
function swingOf(changes: Partial<typeof ROUND>): number {
  const gains = finish(monthFor({ ...ROUND, ...changes })).ledger.map(({ gained }) => gained);
  return Math.max(...gains) - Math.min(...gains);
}

const binding = -energyOf(finish(monthFor(ROUND)).run.at(0));

export default {
  binding: fixed(binding),
  swing: fixed(swingOf({}), 1),
  swingPercent: fixed((100 * swingOf({})) / binding, 1),
  swingWithoutForward: significant(swingOf({ forward: false }), 1),
  ovalSwingWithoutForward: fixed(swingOf({ forward: false, q: 0.4 }), 1),
};
