import { entriesUpTo, type Entry, type Integral, type Ledger } from "#common/toy-ledger.ts";
import { PERIOD, TURNS } from "#common/toy-orbit.ts";
import { OPACITY, type Plot, type Series } from "#figure";
import type { TotalsState } from "./totals-scene.ts";

type Measure = (entry: Entry) => number;

export function totalsPlots(state: TotalsState, ledger: Ledger): Plot[] {
  const { n, view } = state;
  const past = entriesUpTo(state, ledger);
  const start = past[0]!;
  const points = (entries: readonly Entry[], measure: Measure): Series["points"] =>
    entries.map((entry) => [entry.time / PERIOD, measure(entry)]);
  // The whole run is drawn faintly, which also holds the scale still while the clock runs.
  const curve = (measure: Measure, style: Partial<Series>): Series[] => [
    { ...style, points: points(ledger.entries, measure), style: "line", label: undefined, opacity: OPACITY.grid },
    { ...style, points: points(past, measure), tip: true },
  ];
  const measured = (measure: Measure): Series => ({
    points: points(past, measure).filter((_, index) => index % 8 === 0),
    style: "dots",
    hue: "ink",
    label: "measured",
  });
  const plot = (title: string, series: Series[], include: number[] = []): Plot => ({
    title,
    x: TURNS,
    y: { include },
    series,
  });
  const total = (name: Integral): Plot =>
    plot(
      `Running total $${name}$`,
      curve((entry) => entry[name], { symbol: name }),
    );

  if (view === "P" || view === "Q" || view === "R") {
    const rate = curve(({ rates }) => rates[view], { symbol: view, style: "area" });
    return [total(view), plot(`Its rate, $d${view}/dt$`, rate)];
  }
  if (view === "sweep") {
    const series = curve(({ sweepSquared }) => Math.sqrt(sweepSquared), { hue: "green" });
    return [plot("Angular momentum $v²dφ/dt$", series, [0.9, 1])];
  }
  if (view === "energy") {
    const series = curve(({ energy }) => energy, { hue: "green" });
    return [plot("Energy of the orbit", series, [-0.452, -0.436])];
  }
  if (view === "sweep-balance") {
    const account = curve(({ P }) => start.sweepSquared / 2 - n * P, { symbol: "P" });
    return [plot("$D − nP$", [...account, measured(({ sweepSquared }) => sweepSquared / 2)], [0.4, 0.5]), total("P")];
  }
  const account = curve(({ Q, R }) => start.energy - n * (Q - R), { hue: "green" });
  const parts = [
    ...curve(({ Q }) => Q, { symbol: "Q", label: "$Q$" }),
    ...curve(({ R }) => R, { symbol: "R", label: "$R$" }),
  ];
  return [
    plot("Energy, $−1/f − n(Q − R)$", [...account, measured(({ energy }) => energy)], [-0.452, -0.436]),
    plot("Running totals", parts),
  ];
}
