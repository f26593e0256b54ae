import { defineEquations, tex } from "#common/define-equations.ts";
import { force } from "#common/drives.ts";

export default defineEquations({ chapter: "the-problem", reads: ["earth-pull"] }, [
  {
    id: "fall-without-sun",
    title: "Newton’s law for a Moon with no Sun",
    tex: tex`\frac{ddX}{dt^2} = -g\,\frac{X}{v}`,
    meaning: tex`The left side is the Moon’s acceleration along a fixed line, as Euler writes it. The right side is the share of the Earth’s pull $g$ that lies along that line. With the Earth alone they are equal, and the orbit is Kepler’s ellipse. The Sun upsets the balance by about one part in a hundred.`,
    from: [],
    figure: "shrinking-step",
    view: "law",
    check: { kind: "identity", given: (trial) => ({ ...trial, n: 0 }) },
    unit: "km/day²",
    rank: "main",
    drives: { ...force("X", "acceleration"), setting: "sunless" },
    tries: [
      {
        label: "Add Clairaut’s 1/v⁴",
        about:
          "In 1747 Clairaut could not get the Moon’s far point, its apogee, to turn fast enough, and proposed a small extra pull in the law of gravity. With this 34 400 km it turns as the real one does, with no help from the Sun.",
        tex: tex`\frac{ddX}{dt^2} = -g\,\frac{X}{v}\left(1 + \frac{34400^2}{v^2}\right)`,
      },
    ],
  },
]);
