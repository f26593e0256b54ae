// What the reader can set in the lab, and the experiment that it describes.
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { choice, field, toggle, type Field } from "#figure";
import { numberOrReason } from "#formula/typed/number.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";
import { elementsOf } from "#orbit/elements.ts";
import type { RunOptions } from "#orbit/run.ts";
import { ASTRONOMICAL_UNIT, GM_EARTH, JULIAN_YEAR } from "#sky/constants.ts";
import type { Experiment } from "#sky/experiment.ts";
import { decimalsOf, fixed, withUnit } from "#text/number.ts";

function short(value: number): string {
  const rounded = Number(value.toPrecision(7));
  return fixed(rounded, decimalsOf(rounded));
}

type Range = readonly [min: number, max: number];

function number(label: string, initial: number, [min, max]: Range, unit?: string, sign = unit, symbol?: string): Field {
  const format = (value: number): string => withUnit(short(value), sign);
  return field({ label, symbol, initial, min, max, format, read: (typed) => numberOrReason(typed, unit) });
}

const angle = (label: string, radians: number, symbol?: string, range: Range = [-360, 360]): Field =>
  number(label, radians / ONE_DEGREE, range, "deg", "°", symbol);

export const lengthText = (km: number, digits = short): string =>
  Math.abs(km) < 0.1 * ASTRONOMICAL_UNIT ? `${digits(km)}\u00a0km` : `${digits(km / ASTRONOMICAL_UNIT)}\u00a0AU`;

function length(label: string, initial: number, min: number, symbol?: string): Field {
  function read(typed: string): number | string {
    const km = numberOrReason(typed, "km");
    const hasUnit = km !== numberOrReason(typed, "au");
    return typeof km === "number" && km > 0 && km < 1000 && !hasUnit
      ? `Is that ${km} km or ${km} AU? Add the unit.`
      : km;
  }
  return field({ label, symbol, initial, min, max: 1e5 * ASTRONOMICAL_UNIT, format: (km) => lengthText(km), read });
}

const start = elementsOf(MOON_2000, MOON_2000.gm);
const sun = MOON_2000.disturber;

/** Everything that makes one run. */
export const RUN = {
  p: length("Half-width $p$", start.p, 1, "p"),
  q: number("Eccentricity $q$", start.q, [0, 100], undefined, undefined, "q"),
  upsilon: angle("From pericentre $Υ$", start.upsilon, "upsilon"),
  omega: angle("Inclination $ω$", start.omega, "omega", [0, 180]),
  psi: angle("Node $ψ$", start.psi, "psi"),
  sigma: angle("From node $σ$", start.sigma, "sigma"),
  mass: number("Centre and body, in Earths", MOON_2000.gm / GM_EARTH, [1e-9, 1e9]),
  contact: length("Impact distance", MOON_2000.contact!, 0),
  pull: number("Mass, in Earths", sun.gm / GM_EARTH, [0, 1e9], undefined, undefined, "B"),
  axis: length("Semi-major axis $a$", sun.semiMajorAxis, 1, "a"),
  oval: number("Its eccentricity", sun.eccentricity, [0, 0.99]),
  apse: angle("Its pericentre", sun.pericentre),
  phase: angle("Its mean anomaly", sun.meanAnomaly),
  form: choice("Form", { elements: "Elements, §28", lunar: "Lunar, §32", cartesian: "X, Y, Z, §14" }, "elements"),
  series: choice("Force", { exact: "Exact", two: "Two terms of §33", one: "One term" }, "exact"),
  flat: toggle("Small tilt, §34", false),
  parameter: toggle("$dp$", true, "p"),
  eccentricity: toggle("$dq$", true, "q"),
  anomaly: toggle("$dΥ$", true, "upsilon"),
  node: toggle("$dψ$", true, "psi"),
  inclination: toggle("$dω$", true, "omega"),
  latitude: toggle("$dσ$", true, "sigma"),
  direct: toggle("Pull on the body", true),
  indirect: toggle("Pull on the centre", true),
  method: choice("Method", { adaptive: "Adaptive, order 8", plain: "Plain sum, §29" }, "adaptive"),
  step: number("Step of the plain sum", 1, [0.001, 1e6], "hour", "h"),
};

export const SPAN = number("Span", 18.6, [0.001, 1e5], "year", "years");

export type RunSettings = { readonly [Key in keyof typeof RUN]: (typeof RUN)[Key]["initial"] };

/** The kept run has the same settings, each under its name with "kept-" before it. */
export const asKept = (settings: object): object =>
  Object.fromEntries(
    Object.entries(settings)
      .filter(([key]) => key in RUN)
      .map(([key, value]) => [`kept-${key}`, value]),
  );

export const keptIn = (state: object): RunSettings =>
  Object.fromEntries(Object.keys(RUN).map((key) => [key, Reflect.get(state, `kept-${key}`)])) as RunSettings;

export const TERMS = ["parameter", "eccentricity", "anomaly", "node", "inclination", "latitude"] as const;

function optionsOf(settings: RunSettings): RunOptions {
  const { form, series, flat, direct, indirect } = settings;
  if (form === "cartesian") return { form, forces: { direct: Number(direct), indirect: Number(indirect) } };
  const terms = Object.fromEntries(TERMS.map((term) => [term, Number(settings[term])]));
  return { form, terms, smallInclination: flat, seriesTerms: ({ exact: undefined, two: 2, one: 1 } as const)[series] };
}

export function experimentOf(settings: RunSettings, years: number): Experiment {
  const { p, q, mass, contact, pull, axis, oval, method, step } = settings;
  const radians = (key: "upsilon" | "psi" | "omega" | "sigma" | "apse" | "phase"): number => settings[key] * ONE_DEGREE;
  return {
    gm: mass * GM_EARTH,
    elements: {
      p,
      q,
      upsilon: radians("upsilon"),
      psi: radians("psi"),
      omega: radians("omega"),
      sigma: radians("sigma"),
    },
    disturber: {
      gm: pull * GM_EARTH,
      semiMajorAxis: axis,
      eccentricity: oval,
      pericentre: radians("apse"),
      meanAnomaly: radians("phase"),
    },
    contact,
    span: years * JULIAN_YEAR,
    options: optionsOf(settings),
    step: method === "plain" ? step / 24 : undefined,
  };
}
