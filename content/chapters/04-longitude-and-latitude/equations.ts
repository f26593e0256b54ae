import { acute } from "#check/trial.ts";
import { defineEquations, tex } from "#common/define-equations.ts";

export default defineEquations({ chapter: "longitude-and-latitude", reads: ["arc-NY"] }, [
  {
    id: "5-latitude",
    title: "The latitude of a body on a tilted orbit",
    tex: tex`\sin\beta = \frac{Z}{v} = \sin\sigma\sin\omega`,
    meaning: tex`The latitude $\beta$ is the angle by which a body stands north of the ecliptic. It is zero at the nodes, where $\sin\sigma = 0$, and equals the whole tilt $\omega$ a quarter of a turn after the ascending one. The distance $v$ cancels.`,
    from: ["4-height"],
    figure: "celestial-sphere",
    view: "latitude",
  },
  {
    id: "5-longitude-in-two-parts",
    title: "The longitude as the sum of two angles",
    tex: tex`\lambda = \psi + \mathrm{NY}`,
    meaning: tex`To reach the point of the ecliptic that lies under a body, go round from the fixed direction to the node, through $\psi$, and then on through the angle NY. If the sum passes a whole turn, it names the same direction as what is left over.`,
    check: { kind: "identity", given: acute },
    from: [],
    figure: "celestial-sphere",
    view: "longitude",
    unit: "°",
  },
  {
    id: "5-longitude",
    title: "The longitude of a body on a tilted orbit",
    tex: tex`\tan(\lambda - \psi) = \tan\sigma\cos\omega`,
    meaning: tex`The longitude $\lambda$ is the node’s longitude $\psi$ plus a further angle along the ecliptic. That angle is the shadow of the angle $\sigma$ that the body has gone along its orbit, and for a tilt below a right angle it lies in the same quadrant as $\sigma$.`,
    from: ["5-longitude-in-two-parts", "4-longitude-from-node"],
    figure: "celestial-sphere",
    view: "longitude",
  },
  {
    id: "5-right-triangle",
    title: "The two rules of a right spherical triangle",
    tex: tex`\sin\beta = \sin\sigma\sin\omega,\quad \tan\mathrm{NY} = \tan\sigma\cos\omega`,
    meaning: tex`A triangle of great circles has a right angle at Y, the hypotenuse $\sigma$ and the angle $\omega$ at N. These rules give the side $\beta$ opposite that angle, and the side NY next to it. In a small triangle they become the rules of flat trigonometry.`,
    from: ["5-latitude", "5-longitude"],
    figure: "right-triangle",
    view: "large",
  },
  {
    id: "orbit-on-the-map",
    title: "An orbit’s curve on a map of the sky",
    tex: tex`\tan\beta = \tan\omega\sin(\lambda - \psi)`,
    meaning: tex`On a map of latitude $\beta$ against longitude $\lambda$, an orbit is a wave. It rises through the ecliptic at the node $\psi$, and its height is the tilt $\omega$. For a small tilt it is very nearly a sine curve.`,
    from: ["5-right-triangle", "5-longitude-in-two-parts"],
    figure: "sky-map",
    view: "map",
  },
]);
