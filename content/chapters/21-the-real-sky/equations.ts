import { defineEquations, tex } from "#common/define-equations.ts";

export default defineEquations({ chapter: "the-real-sky", reads: ["tuning-speed", "tuning-period"] }, [
  {
    id: "speed-and-period",
    title: "How a change of speed changes an orbit’s period",
    tex: tex`\frac{dT}{T} = 3\,r\left(\frac{U\,dU}{\alpha(A + C)} + \frac{dv}{v^2}\right)`,
    meaning: tex`More speed $U$, or more distance $v$, means a larger ellipse and so a longer period $T$. On a near circle, one part in a million more speed lengthens the period by three parts in a million.`,
    from: ["25-length", "21-clock"],
    figure: "tune-the-month",
    view: "speed",
    unit: "/day",
    rank: "main",
  },
]);
