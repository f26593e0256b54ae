// The lines of figures.txt: `figure/view`; `figure~key value…`; and `figure/view~t value…`, since each view has its clock.
import { parametersOf } from "#figure/state.ts";

/** As a link writes them: every option, or the ends of a range and a fraction within it. */
function valuesOf({ kind, options, min, max, whole }) {
  if (kind === "toggle") return ["0", "1"];
  if (kind === "choice") return Object.keys(options);
  const within = whole ? [] : [Number((min + (max - min) / Math.PI).toPrecision(6))];
  return [min, ...within, max].map((value) => String(value).replace("+", ""));
}

export function linesFor(name, figure) {
  const views = Object.keys(figure.views);
  const line = (owner, key, view) => `${owner}~${key} ${valuesOf(parametersOf(figure, view)[key]).join(" ")}`;
  const keys = [...Object.keys(figure.parameters), ...(figure.camera ? ["yaw", "pitch"] : [])];
  return [
    ...views.map((view) => `${name}/${view}`),
    ...keys.map((key) => line(name, key, views[0])),
    ...(figure.clock ? views.map((view) => line(`${name}/${view}`, "t", view)) : []),
  ];
}

export const viewsIn = (lines) => lines.filter((line) => !line.includes("~"));

/** A link to each view as it is, and one for each value of each of its keys. */
export function linksIn(lines) {
  return viewsIn(lines).flatMap((cue) => {
    const [name, view] = cue.split("/");
    const changes = lines.flatMap((line) => {
      const [owner, key, ...values] = line.split(/[~ ]/);
      return owner === name || owner === cue ? values.map((value) => `~${key}_${value}`) : [];
    });
    return ["", ...changes].map((change) => `1~${name}~${view}${change}`);
  });
}
