import { DESCRIBED, ORDER, wavesOf } from "#common/named-inequalities.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import {
  defineFigure,
  flatten,
  KM_AND_DAYS,
  MOON_CLOCK,
  motionOfRun,
  OPACITY,
  slider,
  WEIGHT,
  type Datum,
  type StateOf,
  type View,
} from "#figure";
import { ONE_ARCSECOND, toRadians } from "#orbit/angle.ts";
import { startRun } from "#orbit/run.ts";
import { NAMED, waveAt, type Inequality } from "#sky/inequalities.ts";
import { fixed } from "#text/number.ts";
import { heldMonth } from "../models/held-month.ts";
import type { Fit } from "../models/longitude-fit.ts";
import { CAUSES, type Instant } from "./cause-scenes.ts";
import { fitFor, holding, inTime, phaseOf, seconds, sizeOf } from "./fit.ts";

const parameters = {
  peel: slider({ label: "Peel it off", initial: 0, min: 0, max: 1, format: (part) => `${fixed(100 * part)}%` }),
};
type State = StateOf<typeof parameters, Inequality>;

const FADE_WHEN_PEELED = 0.35;
const SPANS = { centre: 240, evection: 420, variation: 120, annual: 730, reduction: 180, parallactic: 240 };

function instantOf({ t, pitch }: State, { layers: [record] }: Fit): Instant {
  const [D, l, lSun] = [NAMED.parallactic, NAMED.centre, NAMED.annual].map((each) => phaseOf(each, record!, t));
  return { D: D!, l: l!, lSun: lSun!, F: phaseOf([0, 0, 0, 1], record!, t), pitch };
}

/** What the record holds before and after an inequality is peeled off. */
function eitherSide(name: Inequality, { layers }: Fit): [Datum[], Datum[]] {
  const index = ORDER.indexOf(name);
  return [inTime(layers[index]!, SPANS[name]), inTime(layers[index + 1]!, SPANS[name])];
}

const waveNow = (name: Inequality, { waves, layers }: Fit, t: number): number =>
  wavesOf(name, waves).reduce((sum, wave) => sum + waveAt(wave, layers[0]!.mean, t), 0);

function viewOf(name: Inequality, caption: string, t: number, speed = "3 days/s"): View<State> {
  return { caption, controls: ["peel"], needs: ["t"], clock: { span: SPANS[name] }, speed, state: { t } };
}

export default defineFigure({
  title: "What causes each wave",
  description:
    "The motion of the orbit behind one inequality, exaggerated, above a plot of what is still unexplained in the longitude and the wave that is fitted to it.",
  parameters,
  camera: { yaw: toRadians(52), pitch: toRadians(30) },
  clock: MOON_CLOCK,
  model: {
    uses: [],
    build: async (_, job) => ({ fit: await fitFor(job), run: startRun(MOON_2000, { form: "lunar" }) }),
  },
  scene: (state, { fit }) => ({ ...CAUSES[state.view](instantOf(state, fit)), share: 3 }),
  handles(state, { fit }) {
    const marks = flatten(CAUSES[state.view](instantOf(state, fit)).marks);
    const held = marks.find((mark) => mark.name === "held");
    return held?.kind === "point"
      ? [{ label: state.view === "annual" ? "the Sun" : "the Moon", at: held.at, moves: ["t"] }]
      : [];
  },
  plots({ view: name, peel, t }, { fit }) {
    const [before, after] = eitherSide(name, fit);
    const wave = before.map(([time, value], index): Datum => [time, value - after[index]![1]]);
    const left = before.map(([time, value], index): Datum => [time, value - peel * wave[index]![1]]);
    return [
      {
        title: "Still unexplained",
        says: "The thin curve is what is still unexplained, and the broad one is this wave.",
        x: { label: "days", domain: [0, SPANS[name]] },
        y: holding(fit.layers[ORDER.indexOf(name)]!, SPANS[name]),
        series: [
          {
            points: wave,
            ...DESCRIBED[name].tags,
            width: WEIGHT.ribbon,
            opacity: OPACITY.muted - FADE_WHEN_PEELED * peel,
            label: `the wave in ${DESCRIBED[name].angle}`,
          },
          { points: left, hue: "blue", called: "left over", width: WEIGHT.fine },
        ],
        rules: [{ x: t }],
      },
    ];
  },
  readouts({ view }, { fit }) {
    const { tags, published } = DESCRIBED[view];
    return [
      { label: "This wave in our run", ...tags, value: seconds(sizeOf(view, fit), 1) },
      { label: "In modern tables", value: seconds(published * ONE_ARCSECOND, 1) },
    ];
  },
  motion(state, { fit, run }) {
    const { D, l, lSun, F } = instantOf(state, fit);
    const { moon, sun } = fit.layers[0]!.mean;
    const waves = ORDER.map((name) => [`wave-${name}`, waveNow(name, fit, state.t)]);
    const means = { "D-mean": D, "l-mean": l, "l-sun": lSun, "F-mean": F, "k-month": sun[1] / moon[1] };
    const values = {
      ...means,
      "omega-mean": fit.meanTilt,
      "q-mean": sizeOf("centre", fit) / 2,
      ...Object.fromEntries(waves),
    } as Record<string, number>;
    const shownIn = Object.fromEntries(ORDER.map((name) => [`wave-${name}`, "″"]));
    const averages = { "q-monthly": heldMonth(run, state.t) };
    return motionOfRun(run, state.t, { values, averages, shownIn, units: KM_AND_DAYS });
  },
  views: {
    centre: viewOf("centre", "The Moon on an ellipse, and the mean Moon on a circle. They pass perigee together.", 24),
    evection: viewOf(
      "evection",
      "The ring keeps to the steady arrow’s ellipse. The Moon feels the small arrow too: the gap is the evection.",
      221.6,
      "10 days/s",
    ),
    variation: viewOf(
      "variation",
      "An orbit with no eccentricity of its own. The amber arrows are the Sun’s tide, and the Moon goes anticlockwise.",
      9,
    ),
    annual: viewOf(
      "annual",
      "A nearer Sun pulls the orbit wider, and on a wider orbit the Moon falls behind.",
      93,
      "1 month/s",
    ),
    reduction: viewOf("reduction", "Even steps along the orbit, carried down to the ecliptic, are uneven.", 26),
    parallactic: viewOf("parallactic", "The tide’s second term shifts the whole orbit a little towards the Sun.", 12),
  },
});
