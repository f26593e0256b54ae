import { defineEquations, tex } from "#common/define-equations.ts";
import { draws } from "#common/drives.ts";

export default defineEquations({ chapter: "eclipses", reads: ["axis-height"] }, [
  {
    id: "eclipse-miss",
    title: "By how much a full Moon misses the Earth’s shadow",
    tex: tex`b = v\sin\omega\,\sin(\theta - \psi)`,
    meaning: tex`The middle of the Earth’s shadow passes a distance $b$ from the plane of the Moon’s orbit. It is small only when the Sun’s longitude $\theta$ is near that of a node, and so eclipses come in two seasons a year.`,
    from: ["4-height"],
    figure: "near-miss",
    view: "seasons",
    unit: "km",
    rank: "main",
    drives: draws("axis-height"),
    along: "t",
  },
]);
