// The scales from which every figure takes its strokes, strengths and margins. Each runs from least to most.

/** A stroke's `width`, in pixels. */
export const WEIGHT = {
  none: 0,
  hairline: 0.75,
  /** Construction lines, grids and outlines. */
  guide: 1,
  fine: 1.25,
  /** A line's own. */
  plain: 1.5,
  /** A plotted curve's own. */
  curve: 1.75,
  strong: 2,
  /** An arrow's own. */
  arrow: 2.25,
  bold: 2.5,
  /** What the step is about. */
  heavy: 3,
  emphatic: 3.5,
  thick: 4,
  // These lie under a thinner line, as a highlighter would.
  ribbon: 5,
  band: 6,
  broadBand: 8,
} as const;

/** The `width` of a series of dots, in pixels. The larger ones pick out the present value. */
export const DOT = {
  small: 3.5,
  modest: 4,
  plain: 5,
  sparse: 6,
  large: 7,
  marked: 8,
  present: 9,
  chosen: 10,
  halo: 14,
} as const;

/** A mark's `opacity`. */
export const OPACITY = {
  grid: 0.18,
  trace: 0.2,
  graticule: 0.22,
  whisper: 0.25,
  faint: 0.3,
  ghost: 0.35,
  dim: 0.4,
  tether: 0.44,
  /** Labels keep off any line that is stronger than this. */
  scaffold: 0.45,
  half: 0.5,
  muted: 0.55,
  soft: 0.6,
  quiet: 0.7,
  trail: 0.8,
} as const;

/** A mark's `fill`: the opacity of its inside. */
export const FILL = {
  none: 0,
  glass: 0.05,
  breath: 0.06,
  haze: 0.07,
  mist: 0.08,
  /** The ground's own, and a globe's. */
  ground: 0.09,
  wash: 0.1,
  /** An orbit's plane. */
  plane: 0.12,
  veil: 0.13,
  /** A polygon's own. */
  polygon: 0.14,
  /** The area under a curve. */
  area: 0.16,
  /** An angle's own. */
  angle: 0.18,
  tint: 0.2,
  panel: 0.22,
  shade: 0.25,
  marked: 0.3,
  deep: 0.35,
  dense: 0.4,
  shadow: 0.45,
  half: 0.5,
  // The discs of the Earth, the Moon and the Sun.
  planet: 0.9,
  body: 0.95,
  solid: 1,
} as const;

/** What a scene's `reach` adds beyond the outermost mark, where an orbit's radius is about 1. */
export const MARGIN = {
  least: 0.02,
  sliver: 0.04,
  tight: 0.05,
  close: 0.06,
  snug: 0.08,
  usual: 0.1,
  easy: 0.12,
  roomy: 0.15,
  wide: 0.18,
  widest: 0.2,
} as const;

/** Part of the way from one weight or strength to another, for a mark that changes with a slider. */
export const blend = (from: number, to: number, part: number): number => from + (to - from) * part;
