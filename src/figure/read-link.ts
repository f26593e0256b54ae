import type { Figure, State } from "./figure.ts";
import { LINK_VERSION, type Change, type Link } from "./link.ts";
import { allows, type Parameter, type Parameters, type Value } from "./parameters.ts";
import { parametersOf, patched, stateOfView } from "./state.ts";

const LONGEST = 2000;

export function splitLink(text: string): Link {
  const [version = "", name = "", view = "", ...parts] = text.split("~");
  const changes = parts.map((part) => {
    const [, key = "", typed = ""] = /^([^_]+)_(.+)$/.exec(part) ?? [];
    return { key, typed };
  });
  return { version, name, view, changes };
}

export const fits = ({ key, typed }: Change, parameters: Parameters): boolean =>
  Object.hasOwn(parameters, key) && allows(parameters[key]!, valueOf(typed, parameters[key]!));

/** The state, or a clause that says what is wrong with the text. */
export function readState(text: string, figure: Figure): State | string {
  if (text.length > LONGEST) return `it is longer than ${LONGEST} characters`;
  const { version, view, changes } = splitLink(text);
  if (version !== LINK_VERSION) return "it is in a format that this version of the course does not know";
  if (!Object.hasOwn(figure.views, view)) return "it names a view that the figure does not have";
  const parameters = parametersOf(figure, view);
  let state = stateOfView(figure, view);
  for (const { key, typed } of changes) {
    if (!Object.hasOwn(parameters, key)) return "part of it is damaged";
    const parameter = parameters[key]!;
    const value = valueOf(typed, parameter);
    if (!allows(parameter, value)) return `its value for “${parameter.label.replaceAll("$", "")}” is out of range`;
    state = patched(state, { [key]: value });
  }
  return state;
}

function valueOf(typed: string, { kind }: Parameter): Value {
  if (kind === "choice") return typed;
  if (kind === "toggle") return typed === "1" || (typed === "0" ? false : typed);
  return /^-?\d/.test(typed) ? Number(typed) : NaN;
}
