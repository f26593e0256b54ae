// Where a formula's line may not break: after a sign or an opening bracket, and before a closing bracket or a power.
import { element } from "#components/controls/dom.ts";

const LEADS = ".sign, .relation, .times, .opens";
const TRAILS = ".closes, .power";
/** A row of more letters or numbers than this may well wrap, and a sign beside it would then float between its lines. */
const SHORT_ROW = 3;

function join(item: HTMLElement, others: readonly HTMLElement[], end: "prepend" | "append"): HTMLElement {
  if (others.length === 0) return item;
  // A term that has buttons stays an item of the line, which makes room for them.
  const takesThem = item.matches(".summand, .tied");
  const mayWrap = item.matches(".loose") && item.querySelectorAll(".slot, .glyph").length > SHORT_ROW;
  if (mayWrap) {
    const edge = (end === "prepend" ? item.firstElementChild : item.lastElementChild) as HTMLElement;
    edge.remove();
    item[end](join(edge, others, end));
    return item;
  }
  const holder = takesThem ? item : element("span", { class: "row unbroken tied" }, item);
  holder[end](...others);
  return holder;
}

/** The same items, with each that may not end or begin a line joined to its neighbour. */
export function tied(items: readonly HTMLElement[], leads = LEADS): HTMLElement[] {
  const groups: { before: HTMLElement[]; item?: HTMLElement; after: HTMLElement[] }[] = [];
  for (const item of items) {
    if (item.matches(TRAILS) && groups.at(-1)?.item) {
      groups.at(-1)!.after.push(item);
      continue;
    }
    if (groups.length === 0 || groups.at(-1)!.item) groups.push({ before: [], after: [] });
    if (item.matches(leads)) groups.at(-1)!.before.push(item);
    else groups.at(-1)!.item = item;
  }
  return groups.flatMap(({ before, item, after }) =>
    item ? [join(join(item, after, "append"), before, "prepend")] : before,
  );
}
