import { withLetters } from "#common/angle-letters.ts";
import { skyOf } from "#common/real-sky.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import {
  angleAt,
  arc,
  conic,
  defineFigure,
  earth,
  FILL,
  ground,
  history,
  KM_AND_DAYS,
  line,
  lineOfNodes,
  MARGIN,
  moon,
  MOON_CLOCK,
  motionOfRun,
  reachOfDisc,
  sunward,
  towards,
  wedge,
  WEIGHT,
  type Sample,
  type Series,
} from "#figure";
import { ONE_DEGREE, toRadians } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { directionInPlane, poleOf } from "#orbit/elements.ts";
import { latitudeOf, longitudeOf } from "#orbit/longitude.ts";
import { startRun } from "#orbit/run.ts";
import { angleBetween, cross, dot, NORTH, ORIGIN, scale, unit } from "#orbit/vector.ts";
import { J2000 } from "#sky/constants.ts";
import { formatDate } from "#sky/dates.ts";
import { formatDegrees } from "#text/number.ts";

/** In km. */
const UNIT = 384_400;
const RIM = 1.35;
const SPAN = 60;

export default defineFigure({
  title: "The real Moon’s angles",
  description:
    "The real Moon and the direction of the Sun from 1 January 2000, with the node and the true tilt of the orbit.",
  parameters: {},
  camera: { yaw: toRadians(-100), pitch: toRadians(26) },
  clock: { ...MOON_CLOCK, span: SPAN, speeds: { "3 days/s": 3, "10 days/s": 10 } },
  model: { uses: [], build: () => startRun(MOON_2000, { form: "cartesian" }) },
  scene({ t, pitch }, run) {
    const { position, elements } = run.at(t);
    const orbit = { ...elements, p: elements.p / UNIT };
    const [Z, S] = [scale(position, 1 / UNIT), disturberPosition(MOON_2000, t)];
    const marks = [
      ground(RIM, { label: "ecliptic", labelAt: towards(toRadians(175), RIM) }),
      line(ORIGIN, towards(0, RIM), {
        hue: "muted",
        width: WEIGHT.guide,
        label: "B",
        labelAt: towards(0, RIM),
        labelFrom: ORIGIN,
      }),
      sunward(S, RIM, { label: "to S" }),
      conic(orbit, { hue: "blue", fill: FILL.wash }),
      lineOfNodes(orbit, RIM, { label: "N", width: WEIGHT.fine }),
      arc(ORIGIN, towards(0, RIM), NORTH, orbit.psi, { symbol: "psi", label: "$ψ$", width: WEIGHT.bold }),
      wedge(ORIGIN, scale(directionInPlane(orbit, 0), 0.42), poleOf(orbit), orbit.sigma, {
        symbol: "sigma",
        label: "$σ$",
        onTop: true,
      }),
      angleAt(ORIGIN, Z, S, 0.62, { symbol: "mu", label: "$μ$", onTop: true }),
      line(ORIGIN, Z, { symbol: "v", onTop: true }),
      line(Z, [Z[0], Z[1], 0], { hue: "muted", width: WEIGHT.guide }),
      earth({ onTop: true }),
      moon(Z, { label: "Z" }),
    ];
    return {
      marks: withLetters(marks, { orbit, Z, S }),
      reach: reachOfDisc(RIM + MARGIN.snug, 0.3, pitch),
      share: 2.2,
      note: `${formatDate(J2000 + t)} · True shape and tilt`,
    };
  },
  sky: ({ t }, run) => skyOf(run, t),
  plots({ t }, run) {
    const samples = history(run, 0, SPAN, 0.25);
    const curve = (of: (sample: Sample) => number, style: Omit<Series, "points">): Series => ({
      ...style,
      points: samples.map((sample) => [sample.time, of(sample)]),
    });
    const sunAt = (time: number): Sample["position"] => unit(disturberPosition(MOON_2000, time));
    const cosMu = ({ time, position }: Sample): number => dot(sunAt(time), unit(position));
    const sinNu = ({ time, position, elements }: Sample): number =>
      dot(sunAt(time), unit(cross(position, poleOf(elements))));
    const axis = { x: { label: "days", domain: [0, SPAN] }, rules: [{ x: t }] } as const;
    return [
      {
        title: "The Sun’s place",
        says: "The two run a quarter of a month apart.",
        ...axis,
        series: [curve(cosMu, { symbol: "mu", label: "$cos μ$" }), curve(sinNu, { symbol: "nu", label: "$sin ν$" })],
      },
      {
        title: "The Moon’s latitude, degrees",
        says: "The Moon rises and sinks about five degrees from the ecliptic each month.",
        ...axis,
        series: [curve(({ position }) => latitudeOf(position) / ONE_DEGREE, { symbol: "latitude" })],
      },
    ];
  },
  readouts({ t }, run) {
    const { position } = run.at(t);
    return [
      { label: "Longitude", symbol: "longitude", value: formatDegrees(longitudeOf(position)) },
      { label: "Latitude", symbol: "latitude", value: formatDegrees(latitudeOf(position)) },
      { label: "$μ$", symbol: "mu", value: formatDegrees(angleBetween(position, disturberPosition(MOON_2000, t))) },
    ];
  },
  motion: ({ t }, run) => motionOfRun(run, t, { units: KM_AND_DAYS }),
  views: {
    january: { caption: "The letters of §31, on the real Moon. Press play, or point at a letter in the text." },
  },
});
