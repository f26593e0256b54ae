// The class list, the hand-ins and the teacher's decisions. The first two are stored only if the teacher asks.
import { decided, DECISIONS, NO_DECISIONS, type Decision, type Decisions } from "#classroom/decisions.ts";
import { KEPT_CLASS, NO_CLASS, type KeptClass } from "#classroom/kept-class.ts";
import { joined } from "#classroom/receiving/pile.ts";
import { Store, type Shelf } from "#classroom/store.ts";

const KEYS = { class: "eulers-moon:class", decisions: "eulers-moon:decisions" };

/** Blocked storage holds nothing to find or to erase. */
function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function storesFor(isKept: boolean): { isKept: boolean; class: Store<KeptClass>; decisions: Store<Decisions> } {
  const held = new Map<string, string>();
  const memory: Shelf = { getItem: (key) => held.get(key) ?? null, setItem: (key, text) => void held.set(key, text) };
  return {
    isKept,
    class: new Store(() => (isKept ? localStorage : memory), KEYS.class, KEPT_CLASS, NO_CLASS),
    // They name nobody, so they outlast a reload in any case, and meet the same hand-ins again.
    decisions: new Store(() => (isKept ? localStorage : sessionStorage), KEYS.decisions, DECISIONS, NO_DECISIONS),
  };
}

let stores = storesFor(Boolean(attempt(() => localStorage.getItem(KEYS.class))));
const watchers: (() => void)[] = [];
const announce = (): void => watchers.forEach((show) => show());

/** Calls `show` now, and after every change. */
export function watchClass(show: () => void): void {
  watchers.push(show);
  show();
}

export const currentClass = (): KeptClass => stores.class.read();
export const currentDecisions = (): Decisions => stores.decisions.read();
export const isKept = (): boolean => stores.isKept;

/** Why what the teacher asked to keep is not being kept. */
export const keepingTrouble = (): string | undefined =>
  stores.isKept
    ? [stores.class, stores.decisions].find((store) => store.hasUnsaved || store.unreadable)?.trouble
    : undefined;

export function changeClass(change: (kept: KeptClass) => Partial<KeptClass>): void {
  stores.class.update((kept) => ({ ...kept, ...change(kept) }));
  announce();
}

export function decide(id: string, change: (decision: Decision) => Decision): void {
  stores.decisions.update((decisions) => decided(decisions, id, change));
  announce();
}

function removeFrom(shelf: () => Storage): void {
  for (const key of Object.values(KEYS)) attempt(() => shelf().removeItem(key));
}

/** What another tab has kept meanwhile is joined, and not written over. */
export function keep(isWanted: boolean): void {
  const [mine, decisions] = [currentClass(), currentDecisions()];
  removeFrom(() => (isWanted ? sessionStorage : localStorage));
  stores = storesFor(isWanted);
  stores.class.update((kept) => ({ list: mine.list.text ? mine.list : kept.list, ...joined([kept, mine]) }));
  stores.decisions.update(({ handIns }) => ({ handIns: { ...handIns, ...decisions.handIns } }));
  announce();
}

export function eraseClass(): void {
  removeFrom(() => localStorage);
  removeFrom(() => sessionStorage);
  stores = storesFor(false);
  announce();
}

addEventListener("storage", ({ key, newValue }) => {
  if (!stores.isKept || (key !== null && !Object.values(KEYS).includes(key))) return;
  if (newValue === null) stores = storesFor(false);
  announce();
});
