import { defineEquations, tex } from "#common/define-equations.ts";
import { draws } from "#common/drives.ts";

export default defineEquations({ chapter: "three-coordinates", reads: ["step-length"] }, [
  {
    id: "3-distance",
    title: "The distance from the three coordinates",
    tex: tex`v^2 = \term{floor}{X^2 + Y^2} + Z^2`,
    meaning: tex`The distance $v$ from the centre to the body is the long diagonal of a box with edges $X$, $Y$ and $Z$. It is Pythagoras used twice: once across the floor of the box, and once up to its far corner. Euler’s $v$ is a distance, not a speed.`,
    from: [],
    figure: "coordinate-box",
    view: "distance",
    terms: { floor: { label: "the square of the floor’s diagonal AY" } },
    drives: draws("v"),
  },
  {
    id: "3-step-in-coordinates",
    title: "The length of a step, from the coordinates",
    tex: tex`ds = \sqrt{dX^2 + dY^2 + dZ^2}`,
    meaning: tex`In an instant the body’s three coordinates change by $dX$, $dY$ and $dZ$. These are the edges of a tiny box, and the step $ds$, which Euler calls Zz, is its diagonal. Divided by the time $dt$ that it takes, it is the speed.`,
    from: ["3-distance"],
    figure: "small-box",
    view: "step",
    drives: draws("step-length"),
  },
  {
    id: "3-step-out-and-round",
    title: "The length of a step, outwards and round",
    tex: tex`ds = \sqrt{\term{outwards}{dv^2} + \term{round}{v^2\,d\varphi^2}}`,
    meaning: tex`Seen from the centre, a body’s step has two parts: $dv$ straight outwards, and $v\,d\varphi$ sideways, where $d\varphi$ is the angle through which it is seen to move. For a vanishing step they are at right angles, and the step $ds$ is the long side of their triangle.`,
    from: [],
    figure: "step-triangle",
    view: "shrink",
    terms: { outwards: { label: "the part outwards" }, round: { label: "the part round the centre" } },
    drives: draws("step-length"),
  },
  {
    id: "3-one-step-two-ways",
    title: "One step, measured two ways",
    tex: tex`dv^2 + v^2\,d\varphi^2 = dX^2 + dY^2 + dZ^2`,
    meaning: tex`Both sides are the square of the same small step. The left is in the terms of an observer at the centre, a change of distance and an angle. The right is in the terms of Newton’s law. It holds on any path, flat or twisted, and gives the angle $d\varphi$ from the coordinates.`,
    from: ["3-step-in-coordinates", "3-step-out-and-round"],
    figure: "small-box",
    view: "both",
    rank: "main",
  },
]);
