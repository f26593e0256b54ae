// Each piece of the tide round one lap, with the Sun on the axis, and what is kept of it once it is weighted.
import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import { defineFigure, FILL, line, OPACITY, path, polygon, sample, slider, text, WEIGHT, type Marks } from "#figure";
import { TURN } from "#orbit/angle.ts";
import type { Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";

const { sin, cos } = Math;
const [LEFT, RIGHT] = [-1.35, 1.45];
/** The drawn height of a push of k². */
const UNIT = 0.33;
const POINTS = 96;
const PLACES = { apogee: 0, perigee: TURN / 2 };

/** The excess of distance, times the share of a kick that turns the axis. */
const radialWeight = (upsilon: number): number => cos(upsilon) ** 2;
/** Its excess is 3½ q, where a radial push has 3 q. */
const alongWeight = (upsilon: number): number => (7 / 6) * cos(upsilon) * -2 * sin(upsilon);

const PIECES = [
  { name: "steady", hue: RADIAL.hue, level: 1.12, push: (): number => 0.5, weight: radialWeight },
  { name: "radial", hue: RADIAL.hue, level: 0.33, push: (at: number) => 1.5 * cos(2 * at), weight: radialWeight },
  {
    name: "along-track",
    hue: ALONG_TRACK.hue,
    level: -0.95,
    push: (at: number) => -1.5 * sin(2 * at),
    weight: alongWeight,
  },
] as const;
type Piece = (typeof PIECES)[number];

const across = (upsilon: number): number => LEFT + ((RIGHT - LEFT) * upsilon) / TURN;

const keptOf = ({ push, weight }: Piece): number =>
  sample(0, TURN, POINTS, (at) => push(at) * weight(at))
    .slice(1)
    .reduce((sum, value) => sum + value) / POINTS;
const gainsOf = (piece: Piece): number => keptOf(piece) / keptOf(PIECES[0]);

function row(piece: Piece, isCounted: boolean): Marks {
  const { name, hue, level, push, weight } = piece;
  const curve = (of: (at: number) => number): Vector[] =>
    sample(0, TURN, POINTS, (at) => [across(at), level + UNIT * of(at), 0]);
  const kept = (side: (a: number, b: number) => number, tint: "orange" | "teal"): Marks =>
    polygon([[LEFT, level, 0], ...curve((at) => side(0, push(at) * weight(at))), [RIGHT, level, 0]], {
      hue: tint,
      fill: FILL.dense,
      width: WEIGHT.none,
    });
  return [
    isCounted && [kept(Math.max, "orange"), kept(Math.min, "teal")],
    path(curve(weight), { hue: "ink", dashed: true, width: WEIGHT.fine }),
    line([LEFT, level, 0], [RIGHT, level, 0], { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.dim }),
    path(curve(push), { hue, width: WEIGHT.plain }),
    text([LEFT - 0.55, level, 0], name, { hue }),
    text([RIGHT + 0.35, level, 0], isCounted ? fixed(gainsOf(piece), 1) : "?", { name, hue: "orange" }),
  ];
}

export default defineFigure({
  title: "Counting the gains",
  description:
    "The steady push and the tide’s two waves round one lap. Under each is shaded the part that turns the apogee, and beside it stands the total, in steady gains.",
  parameters: { pieces: slider({ label: "Rows counted", initial: 1, min: 1, max: PIECES.length, whole: true }) },
  scene({ pieces }) {
    const places = Object.entries(PLACES).map(([place, upsilon]) => [
      line([across(upsilon), 1.55, 0], [across(upsilon), -1.5, 0], { hue: "muted", dashed: true, width: WEIGHT.guide }),
      text([across(upsilon), 1.72, 0], place),
    ]);
    const marks = [
      places,
      text([RIGHT + 0.35, 1.72, 0], "gains", { hue: "orange" }),
      PIECES.map((piece, index) => row(piece, index < pieces)),
    ];
    return {
      marks,
      flat: true,
      centre: [-0.17, 0.1, 0],
      reach: [2.35, 1.88],
      note: "One lap, with the Sun on the long axis",
    };
  },
  readouts({ pieces }) {
    const surge = PIECES.slice(1, pieces).reduce((sum, piece) => sum + gainsOf(piece), 0);
    return [{ label: "The waves add", hue: "orange", value: `${fixed(surge, 1)} steady gains` }];
  },
  views: {
    rows: {
      caption: "Solid: the push. Dashed: its weight. Shaded: their product. Orange near perigee means less of a loss.",
      controls: ["pieces"],
      still: { pieces: 3 },
    },
  },
});
