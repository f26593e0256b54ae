import { defineEquations, tex } from "#common/define-equations.ts";

/** The factor that every torque carries, but for Δ. */
const TWIST = tex`\alpha B\,v\,u\,dt^2`;
const LEVEL = tex`v^2 d\varphi\sin\omega`;
const UPRIGHT_BRACKET = tex`\bigl[\cos\sigma\sin(\theta - \psi) - \sin\sigma\cos\omega\cos(\theta - \psi)\bigr]`;

const UPRIGHT = { upright: { label: "the torque about the upright axis" } };
const LEVEL_AXES = {
  "about-y": { label: "the torque about the Y axis, reversed" },
  "about-x": { label: "the torque about the X axis" },
};
const SIDEWAYS = { sideways: { label: "the tide’s sideways part", switch: "sideways" } };

export default defineEquations({ chapter: "torque" }, [
  {
    id: "18-upright-torque",
    title: "The Sun’s torque about the upright axis",
    tex: tex`X\,ddY - Y\,ddX = -\term{upright}{\alpha B\,u\,dt^2\,\Delta\, \allowbreak (Y\cos\theta - X\sin\theta)}`,
    meaning: tex`Cross-multiply Newton’s equations for $X$ and $Y$, and every pull towards the centre cancels. What is left is the torque of the Sun’s tide about the axis that stands square to the fixed plane.`,
    from: ["14-motion-x", "14-motion-y", "tidal-factor"],
    figure: "tipping-arrow",
    view: "axes",
    terms: UPRIGHT,
  },
  {
    id: "18-upright-area",
    title: "The change of the area’s shadow on the fixed plane",
    tex: tex`d(v^2 d\varphi\cos\omega) = \term{upright}{${TWIST}\,\Delta\, \allowbreak ${UPRIGHT_BRACKET}}`,
    meaning: tex`The area that a body sweeps in an instant casts a shadow on the fixed plane. Twice that shadow is the upright part of the angular momentum, and it changes by the Sun’s torque about the upright axis.`,
    from: ["10-area-xy", "4-first-coordinate", "4-second-coordinate", "18-upright-torque"],
    figure: "tipping-arrow",
    view: "axes",
    terms: UPRIGHT,
  },
  {
    id: "18-level-torques",
    title: "The Sun’s torques about the level axes",
    tex: tex`X\,ddZ - Z\,ddX = -\term{about-y}{\alpha B\,u\,Z\,dt^2\,\Delta\cos\theta},\quad Y\,ddZ - Z\,ddY = -\term{about-x}{\alpha B\,u\,Z\,dt^2\,\Delta\sin\theta}`,
    meaning: tex`The Sun’s stretch is parallel to the fixed plane, so it can twist the orbit about a level axis only when the body has some height $Z$ to serve as a lever.`,
    from: ["14-motion-x", "14-motion-y", "14-motion-z"],
    figure: "tipping-arrow",
    view: "axes",
    terms: LEVEL_AXES,
  },
  {
    id: "18-level-areas",
    title: "The change of the area’s two upright shadows",
    tex: tex`d(${LEVEL}\cos\psi) = -\term{about-y}{${TWIST}\,\Delta\cos\theta\sin\sigma\sin\omega},\quad d(${LEVEL}\sin\psi) = -\term{about-x}{${TWIST}\,\Delta\sin\theta\sin\sigma\sin\omega}`,
    meaning: tex`The two level parts of a body’s angular momentum change by the Sun’s torques about the level axes. Both changes vanish when the body passes through the fixed plane, where $\sin\sigma = 0$.`,
    from: ["10-area-xz", "10-area-yz", "4-height", "18-level-torques"],
    figure: "tipping-arrow",
    view: "axes",
    terms: LEVEL_AXES,
  },
  {
    id: "19-swing-and-length",
    title: "The level torques, as a swing and a lengthening",
    tex: tex`\term{lengthen}{\cos\psi\,d(${LEVEL})} - \term{swing}{d\psi\sin\psi \cdot ${LEVEL}} = -${TWIST}\,\Delta\cos\theta\sin\sigma\sin\omega,\quad \term{lengthen}{\sin\psi\,d(${LEVEL})} + \term{swing}{d\psi\cos\psi \cdot ${LEVEL}} = -${TWIST}\,\Delta\sin\theta\sin\sigma\sin\omega`,
    meaning: tex`The level part of the angular momentum can change in two ways: it can lengthen, or it can swing round with the node $\psi$. These two equations hold both changes, ready to be separated.`,
    from: ["18-level-areas"],
    figure: "tipping-arrow",
    view: "above",
    terms: { lengthen: { label: "the shadow’s lengthening" }, swing: { label: "the shadow’s swing" } },
  },
  {
    id: "19-level-length",
    title: "The change of the level part of the angular momentum",
    tex: tex`d(${LEVEL}) = -\term{lengthen}{${TWIST}\,\Delta\, \allowbreak \sin\sigma\sin\omega\cos(\theta - \psi)}`,
    meaning: tex`An arrow of length $v^2 d\varphi$, square to the orbit, casts a shadow $v^2 d\varphi\sin\omega$ on the fixed plane. The Sun lengthens or shortens that shadow most when it stands on the line of nodes.`,
    from: ["19-swing-and-length"],
    figure: "tipping-arrow",
    view: "above",
    terms: { lengthen: { label: "the shadow’s lengthening" } },
  },
  {
    id: "19-node",
    title: "The motion of the node, from the torque",
    tex: tex`d\psi = -\term{sideways}{\frac{\alpha B\,u\,dt^2\sin\sigma\sin(\theta - \psi)}{v\,d\varphi}\,\Delta}`,
    meaning: tex`The Sun’s torque swings the line in which an orbit cuts the fixed plane. The line rests when the body is on it, $\sin\sigma = 0$, or the Sun is, $\sin(\theta - \psi) = 0$. Otherwise it moves mostly backwards.`,
    from: ["19-swing-and-length"],
    figure: "held-sun",
    view: "node",
    terms: SIDEWAYS,
    unit: "°/day",
  },
  {
    id: "19-inclination",
    title: "The change of the tilt, from the torque",
    tex: tex`d\omega = -\term{sideways}{\frac{\alpha B\,u\,dt^2\cos\sigma\sin\omega\sin(\theta - \psi)}{v\,d\varphi}\,\Delta}`,
    meaning: tex`The sideways pull that swings an orbit’s node also changes its tilt. It does so best when the body is at a node, and not at all when the body is at its highest or lowest.`,
    from: ["7-inclination-and-node", "19-node"],
    figure: "held-sun",
    view: "tilt",
    terms: SIDEWAYS,
    unit: "°/day",
  },
  {
    id: "19-growth-and-nod",
    title: "The torque, as a growth and a nod",
    tex: tex`\term{growth}{\cos\omega\,d(v^2 d\varphi)} - \term{nod}{d\omega\sin\omega \cdot v^2 d\varphi} = ${TWIST}\,\Delta\, \allowbreak ${UPRIGHT_BRACKET},\quad \term{growth}{\sin\omega\,d(v^2 d\varphi)} + \term{nod}{d\omega\cos\omega \cdot v^2 d\varphi} = -${TWIST}\,\Delta\, \allowbreak \sin\sigma\sin\omega\cos(\theta - \psi)`,
    meaning: tex`Seen along the line of nodes, the angular momentum can change in two ways: it can grow, or it can nod to a new tilt $\omega$. These two equations hold both changes, ready to be separated.`,
    from: ["18-upright-area", "19-level-length"],
    figure: "tipping-arrow",
    view: "end-on",
    terms: { growth: { label: "the arrow’s growth" }, nod: { label: "the arrow’s nod" } },
  },
  {
    id: "19-areas",
    title: "Euler’s torque equation",
    tex: tex`d(v^2 d\varphi) = -\term{forward}{${TWIST}\,\Delta\sin\nu}`,
    meaning: tex`The area that a body sweeps in each instant, and so its angular momentum, changes by the lever $v$ times the forward part of the Sun’s tide. With no Sun this is Kepler’s second law.`,
    from: ["19-growth-and-nod", "17-nu"],
    figure: "held-sun",
    view: "areas",
    terms: { forward: { label: "the torque of the tide’s forward part", switch: "forward" } },
    unit: "km²/day²",
  },
]);
