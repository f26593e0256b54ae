// Wrong formulas are kept with their equations, as `erratum`. These are the slips that need no test to see.
import { tex } from "#common/define-equations.ts";

export interface Slip {
  readonly section: number;
  readonly has: string;
  readonly right: string;
  /** The equation that it would spoil, and how that would then read. A slip of wording alone has none. */
  readonly spoils?: { readonly id: string; readonly tex: string };
}

export const SLIPS: readonly Slip[] = [
  {
    section: 4,
    has: "The segment AY, where the second coordinate is meant.",
    right: "XY.",
    spoils: {
      id: "4-second-coordinate",
      tex: tex`\sqrt{X^2 + Y^2} = v\cos\sigma\sin\psi + v\sin\sigma\cos\omega\cos\psi`,
    },
  },
  {
    section: 8,
    has: "A latitude of zero when $\\sigma$ is 3 or 9 signs.",
    right: "The latitude is greatest there.",
    spoils: { id: "5-latitude", tex: tex`\sin\beta = \cos\sigma\sin\omega` },
  },
  {
    section: 8,
    has: "A garbled sentence on the fourth quadrant.",
    right: "There an advancing node lessens the inclination, and a retreating one increases it.",
  },
  {
    section: 14,
    has: "A force along XY.",
    right: "Along YX.",
    spoils: {
      id: "14-force-y",
      tex: tex`F_2 = -\frac{A + C}{v^3}Y - \frac{B}{w^3}(Y - u\sin\theta) - \frac{B}{u^2}\sin\theta`,
    },
  },
  {
    section: 19,
    has: "$dt^2$ twice over.",
    right: "Once.",
    spoils: { id: "19-areas", tex: tex`d(v^2 d\varphi) = -\alpha B\,v\,u\,dt^2\,dt^2\,\Delta\sin\nu` },
  },
  {
    section: 26,
    has: "The divisor $n$ under $q\\,d\\varphi\\sin\\Upsilon$.",
    right: "The divisor $p$.",
    spoils: { id: "26-distance", tex: tex`\frac{dv}{v^2} = \frac{q\,d\varphi}{n}\sin\Upsilon` },
  },
  { section: 29, has: "$1/u^3$ named as what hinders the integration.", right: "$1/w^3$." },
  {
    section: 30,
    has: "The angle BAN for $\\theta$.",
    right: "The angle BAS.",
    spoils: { id: "13-disturber", tex: tex`\mathrm{AP} = u\cos\psi` },
  },
  {
    section: 32,
    has: "$v$ named as half the parameter.",
    right: "$p$.",
    spoils: { id: "32-areas", tex: tex`v^2 d\varphi = a\,d\tau\sqrt{m\,a\,v}` },
  },
  {
    section: 33,
    has: "The exponent $-1/2$.",
    right: "$-3/2$.",
    spoils: { id: "33-inverse-cube", tex: tex`\frac{1}{w^3} = (u^2 - 2v\,u\cos\mu + v^2)^{-1/2}` },
  },
  {
    section: 34,
    has: "A factor $\\cos\\omega$ in the last term.",
    right: "It may be dropped: it changes only terms of order $\\omega^4$.",
    spoils: {
      id: "34-lag",
      tex: tex`\sin\nu \approx \sin(\sigma - \theta + \psi) + \tfrac12\omega^2\cos\sigma\cos\omega\sin(\theta - \psi)`,
    },
  },
];

/** Steps that the translator's notes doubt, and that hold. */
export const DOUBTS: readonly { notes: string; section: number; answer: string }[] = [
  {
    notes: "Note 3",
    section: 7,
    answer: "The two differentiations agree because the plane is defined to hold both the position and the velocity.",
  },
  {
    notes: "Notes 5–8",
    section: 9,
    answer:
      "The law of sines in the thin triangle NnZ gives Euler’s proportion, and his “dividing” is an old rule for ratios.",
  },
  {
    notes: "Note 18",
    section: 17,
    answer: "$\\cos\\mu$ and $-\\sin\\nu$ are the outward and forward parts of the direction to the Sun.",
  },
  { notes: "Note 19", section: 20, answer: "The factor 2 belongs: it comes from the differential of a square." },
];
