// Carries a link to a view or a key that has gone over to what took its place.
import type { Figure } from "./figure.ts";
import { joinLink, type Change } from "./link.ts";
import { confine, type Parameters } from "./parameters.ts";
import { fits, splitLink } from "./read-link.ts";
import { parametersOf } from "./state.ts";

/**
 * What was promised, and what it is now. A chapter's `moved.ts` exports one of these:
 *
 *     "/course/energy/#nu": "/course/torque/#lever"   an anchor
 *     "sun-astern/moves": "forward-push/parts"        a view
 *     "sun-astern~xi": "bearing"                      a key, or null if nothing stands for it
 *     "sun-astern~wall_near": "side_left"             one value of a key
 */
export type Moves = Readonly<Record<string, string | null>>;

/** A number that the new range cannot hold becomes the nearest that it can. */
function confined({ key, typed }: Change, parameters: Parameters): Change {
  const parameter = parameters[key];
  const value = Number(typed);
  if (!parameter || !("min" in parameter) || !Number.isFinite(value)) return { key, typed };
  const held = parameter.kind === "slider" ? confine(parameter, value) : value;
  return { key, typed: String(Math.min(parameter.max, Math.max(parameter.min, held))) };
}

/** The link as it would be written today. What no move speaks of is left as it is, for the reader of links to judge. */
export async function movedLink(text: string, moves: Moves, load: (name: string) => Promise<Figure>): Promise<string> {
  const old = splitLink(text);
  const movedTo = moves[`${old.name}/${old.view}`];
  const [name = old.name, view = old.view] = movedTo?.split("/") ?? [];
  const figure = await load(name).catch(() => undefined);
  if (!figure || !Object.hasOwn(figure.views, view)) return movedTo ? joinLink({ ...old, name, view }) : text;
  const parameters = parametersOf(figure, view);

  function carried(change: Change): Change[] {
    if (name === old.name && fits(change, parameters)) return [change];
    const { key, typed } = change;
    const source = [`${old.name}~${key}_${typed}`, `${old.name}~${key}`].find((each) => each in moves);
    if (!source) return [movedTo ? confined(change, parameters) : change];
    const [newKey, newValue = typed] = moves[source]?.split(/_(.*)/) ?? [];
    if (!newKey) return [];
    // The views of one figure may have gone to several, and only some of those may have the new key.
    const heir = [{ key: newKey, typed: newValue }, change].find((each) => Object.hasOwn(parameters, each.key));
    return heir ? [confined(heir, parameters)] : [];
  }
  return joinLink({ ...old, name, view, changes: old.changes.flatMap(carried) });
}
