import { ENTRIES_A_TURN, entriesUpTo, type Entry, type Integral, type Ledger } from "#common/toy-ledger.ts";
import { FRAME, sunMarks, sunPosition, sunReach, type SunState } from "#common/toy-orbit.ts";
import {
  arrow,
  earth,
  FILL,
  history,
  line,
  moon,
  OPACITY,
  path,
  polygon,
  WEIGHT,
  type ByView,
  type InView,
  type Marks,
  type Scene,
} from "#figure";
import { tideAt } from "#orbit/tide-parts.ts";
import { add, cross, dot, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { forceLetters } from "./letters.ts";

type ViewName = "sweep" | "energy" | "P" | "Q" | "R" | "sweep-balance" | "energy-balance";
export type TotalsState = SunState & InView<ViewName>;

/** The drawn length of a unit of acceleration. */
const ARROW = 40;

/** The drawn length of a unit of each integral's rate. */
const BRISTLE = { P: 85, Q: 560, R: 150 };

/** One bristle for each equal instant: outwards where it adds to the total, inwards where it takes away. */
function comb(entries: readonly Entry[], integral: Integral): Marks {
  return entries.map(({ position, rates }, index) =>
    line(position, add(position, scale(unit(position), BRISTLE[integral] * rates[integral])), {
      symbol: integral,
      hue: rates[integral] < 0 ? "muted" : undefined,
      width: WEIGHT.strong,
      opacity: Math.min(1, (ENTRIES_A_TURN - entries.length + index + 1) / 24),
    }),
  );
}

/** The path, green where a quantity is rising and orange where it is falling. */
function gainsAndLosses(entries: readonly Entry[], rate: (entry: Entry) => number): Marks {
  return entries.slice(1).map((entry, index) =>
    line(entries[index]!.position, entry.position, {
      hue: rate(entry) === 0 ? "muted" : rate(entry) > 0 ? "green" : "orange",
      width:
        WEIGHT.guide + ((WEIGHT.thick - WEIGHT.guide) * (ENTRIES_A_TURN - entries.length + index)) / ENTRIES_A_TURN,
    }),
  );
}

export function totalsScene(state: TotalsState, ledger: Ledger): Scene {
  const { t, n, view } = state;
  const past = entriesUpTo(state, ledger);
  const lastTurn = past.slice(-ENTRIES_A_TURN);
  const Z = past.at(-1)!.position;
  const S = sunPosition(state);
  const { squeeze, stretch } = tideAt(Z, S, n);
  const ahead = unit(cross([0, 0, 1], Z));
  const tip = (force: Vector): Vector => add(Z, scale(force, ARROW));
  const named = (label: string): string | undefined => (n > 0 ? label : undefined);

  const sector = history(ledger.run, t - 0.45, t, 0.05).map(({ position }) => position);
  const forward = scale(ahead, dot(ahead, stretch));
  const torque = [
    arrow(Z, tip(add(squeeze, stretch)), { name: "tide", hue: "amber", width: WEIGHT.plain, label: named("tide") }),
    line(tip(add(squeeze, stretch)), tip(forward), { hue: "muted", width: WEIGHT.guide, dashed: true }),
    arrow(Z, tip(forward), { name: "forward", hue: "ink", term: "torque", also: ["P"], width: WEIGHT.heavy }),
  ];
  const inward = arrow(Z, tip(squeeze), { name: "squeeze", symbol: "Q", term: "squeeze", label: named("squeeze") });
  const along = arrow(Z, tip(stretch), { name: "stretch", symbol: "R", term: "stretch", label: named("stretch") });
  const swept = polygon([ORIGIN, ...sector], { name: "sector", symbol: "phi", fill: FILL.shade });
  const sweep = [swept, gainsAndLosses(lastTurn, ({ rates }) => -n * rates.P), torque];
  const energy = [gainsAndLosses(lastTurn, ({ rates }) => n * (rates.R - rates.Q)), inward, along];
  const extras: ByView<ViewName, Marks> = {
    sweep,
    energy,
    P: [comb(lastTurn, "P"), torque],
    Q: [comb(lastTurn, "Q"), inward],
    R: [comb(lastTurn, "R"), along],
    "sweep-balance": sweep,
    "energy-balance": energy,
  };

  const marks = [
    path(
      ledger.entries.map(({ position }) => position),
      { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.trace },
    ),
    sunMarks(S, n),
    extras[view],
    forceLetters(Z, scale(unit(S), sunReach(S))),
    earth({ label: "A" }),
    moon(Z, { name: "body", label: view === "sweep" ? "Z" : undefined }),
  ];
  return { ...FRAME, marks, share: 4, note: "A model orbit" };
}
