import { insisting } from "#components/stage/insisting.ts";
import type { Stage } from "#components/stage/stage.ts";
import { readState, splitLink } from "#figure/read-link.ts";
import { cardOf, editorOf } from "../card/live.ts";
import { readChangeLink } from "./change-link.ts";
import { partsOf } from "./change.ts";

/** Makes the change that a link holds, and sets the figure as its `state` says. It gives false if a notice says why not. */
export async function openChange(stage: Stage, value: string, state: string | null): Promise<boolean> {
  function refuse(because: string): false {
    stage.notify(`The link’s changed equation was not used, because ${because}.`);
    return false;
  }
  const linked = readChangeLink(value);
  if (typeof linked === "string") return refuse(linked);
  const root = document.getElementById(linked.id);
  if (!root?.dataset.live) return refuse("that equation is not on this page");
  const card = cardOf(root);
  const isPart = partsOf(card.data).some(
    ({ statement, side }) => statement === linked.statement && side === linked.side,
  );
  if (!isPart) return refuse("it names a side that the equation does not have");

  for (let fold = root.closest("details"); fold; fold = fold.parentElement!.closest("details")) fold.open = true;
  if (root.closest(".text")) root.scrollIntoView({ block: "start" });
  const editor = await editorOf(card);
  editor.take(linked);
  editor.bringIntoView();
  const session = await insisting(() => editor.present());
  if (!session || state === null || splitLink(state).name !== session.name) return true;
  const read = readState(state, session.figure);
  if (typeof read === "string") stage.refuseLink(read);
  else session.set(read);
  return true;
}
