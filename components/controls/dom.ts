type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Sets only what differs, so that it is cheap at every frame. */
export function setAttributes(target: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) target.removeAttribute(name);
    else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
  }
}

/** Children that are strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}

export function button(label: string, press: () => void, attributes?: Attributes): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", press);
  return made;
}

/** Each option is a value and its words. */
export function menu(
  options: readonly (readonly [string, string])[],
  chosen: string,
  choose: (value: string) => void,
  attributes?: Attributes,
): HTMLSelectElement {
  const made = element("select", attributes, ...options.map(([value, words]) => element("option", { value }, words)));
  made.value = chosen;
  made.addEventListener("change", () => choose(made.value));
  return made;
}

const written = new WeakMap<Element, string>();

/** For the course's own markup. What a reader typed must be escaped first. */
export function setMarkup<Target extends Element>(target: Target, markup: string): Target {
  const before = written.get(target);
  if (before === markup) return target;
  // A number that changes at every frame keeps its node, which spares the parser and the styling.
  if (before && target.firstChild instanceof Text && !/[<&]/.test(before + markup)) target.firstChild.data = markup;
  else target.innerHTML = markup;
  written.set(target, markup);
  return target;
}

/** Returns a test of whether its arguments differ from those of the last call. To ask the DOM costs far more. */
export function changes(): (...values: unknown[]) => boolean {
  let last: unknown[] = [];
  return (...values) => {
    const hasChanged = values.some((value, index) => value !== last[index]);
    last = values;
    return hasChanged;
  };
}

/** An element that the page is known to have. */
export const byId = <Kind extends HTMLElement = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
