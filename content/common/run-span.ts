// When a run starts and how long it lasts, for every figure that lets the reader choose.
import { field, slider } from "#figure";
import { J2000, JULIAN_YEAR } from "#sky/constants.ts";
import { formatDate } from "#sky/dates.ts";
import { NODAL_CYCLE } from "#sky/landmarks.ts";
import { readDate } from "#sky/read-date.ts";
import { FIRST_DAY, LAST_DAY } from "#sky/table-range.ts";
import { fixed } from "#text/number.ts";

export const start = field({
  label: "Start",
  initial: J2000,
  min: FIRST_DAY,
  max: LAST_DAY,
  format: formatDate,
  read: readDate,
});

export const years = slider({
  label: "Span",
  initial: NODAL_CYCLE,
  min: 1,
  max: 400,
  log: true,
  format: (value) => `${fixed(value, value < 100 ? 1 : 0)} years`,
});

/** A date as a year with a fraction, for an axis. */
export const yearOf = (jd: number): number => 2000 + (jd - J2000) / JULIAN_YEAR;
