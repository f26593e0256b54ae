// Pointing at, tapping or focusing a symbol or a term lights it wherever it appears.
import { element } from "#components/controls/dom.ts";

/** Pixels by which a pointer may miss a letter. */
const REACH = { mouse: 5, touch: 16 };

const tagsOf = (target: Element | null | undefined): string[] =>
  [...(target?.classList ?? [])].filter((name) => /^[st]-/.test(name));

/** Letters are too small and too full of holes to hit exactly, so the nearest one within reach is taken. */
function nearestIn(
  math: Element,
  selector: string,
  { clientX, clientY, pointerType }: PointerEvent,
): Element | undefined {
  let best: Element | undefined;
  let least = pointerType === "mouse" ? REACH.mouse : REACH.touch;
  for (const candidate of math.querySelectorAll(selector)) {
    const { left, right, top, bottom } = candidate.getBoundingClientRect();
    const miss = Math.hypot(Math.max(0, left - clientX, clientX - right), Math.max(0, top - clientY, clientY - bottom));
    if (miss < least) [best, least] = [candidate, miss];
  }
  return best;
}

const LIT_BY_ITSELF = ".readouts > *, .term, .legend > *";

/** A canvas finds its own marks, and then says "pointed". */
const isOnCanvas = ({ target }: Event): boolean => target instanceof HTMLCanvasElement;

function pointedAt(event: PointerEvent): Element | undefined {
  const target = event.target as Element;

  const math = target.closest(".math");
  if (!math) return target.closest(LIT_BY_ITSELF) ?? undefined;
  return nearestIn(math, "svg [class^='s-']", event) ?? nearestIn(math, "svg [class^='t-']", event);
}

function rulesFor(tag: string): string {
  const lit = `.${tag}`;
  return `
    .math.display.has-lit { fill-opacity: 0.35 }
    .math ${lit} { fill-opacity: 1; stroke: currentColor; stroke-width: 28 }
    :is(.term, .legend > *, .readouts > *)${lit} { background: rgb(var(--ink-rgb) / 9%) }`;
}

/** `explain` is told of a symbol that the reader asks about, and where it stands; or of nothing, when they stop. */
export function lightSymbols(explain: (asked?: { id: string; at: Element }) => void): void {
  const sheet = document.head.appendChild(element("style", { "data-lit": "" }));
  let current: Element | undefined;
  let currentClass: string | undefined;

  function light(source: Element | undefined): void {
    const tags = tagsOf(source);
    const tag = tags.find((name) => name.startsWith("t-")) ?? tags[0];
    if (source === current && source?.className === currentClass) return;
    [current, currentClass] = [source, source?.className];
    if ((tag ?? "") !== sheet.dataset.lit) {
      sheet.dataset.lit = tag ?? "";
      sheet.textContent = tag ? rulesFor(tag) : "";
      for (const math of document.querySelectorAll(".math.display"))
        math.classList.toggle("has-lit", Boolean(tag && math.querySelector(`.${tag}`)));
      document.dispatchEvent(new CustomEvent("light", { detail: tag }));
    }
    const asks = tag?.startsWith("s-") && source!.closest(".math, .legend, .pointed.formula");
    explain(asks ? { id: tag!.slice(2), at: source! } : undefined);
  }

  document.addEventListener("pointermove", (event) => {
    if (event.pointerType === "mouse" && (event.buttons || !isOnCanvas(event)))
      light(event.buttons ? undefined : pointedAt(event));
  });
  document.addEventListener(
    "pointerup",
    (event) => event.pointerType !== "mouse" && !isOnCanvas(event) && light(pointedAt(event)),
  );
  document.addEventListener("pointed", ({ target }) => light(target as Element));
  document.addEventListener("focusin", ({ target }) =>
    light((target as Element).closest(".term, .legend > *") ?? undefined),
  );
  document.addEventListener("keydown", ({ key }) => key === "Escape" && light(undefined));
  addEventListener("scroll", () => !current?.contains(document.activeElement) && light(undefined));
}
