// What changes a picture's looks while its figure stands still: the theme, the typefaces, the maps, and what is lit.
import { element } from "#components/controls/dom.ts";

/** `version` goes up at each change, so that a picture knows when it is out of date. */
export const appearance = { version: 0, lit: undefined as string | undefined };

export function restyle(): void {
  appearance.version++;
  document.dispatchEvent(new Event("restyle"));
}

const colours = new Map<string, string>();
const probes = new Map<boolean, HTMLElement>();

/** The red, green and blue that a class gives, as "1, 2, 3". The styles decide, so a canvas agrees with the equations. */
export function channelsOf(className: string, atNight: boolean): string {
  const key = atNight + className;
  if (!colours.has(key)) {
    if (!probes.has(atNight)) probes.set(atNight, document.body.appendChild(element("span", { hidden: "" })));
    const probe = probes.get(atNight)!;
    probe.className = `probe ${className}${atNight ? " night" : ""}`;
    colours.set(key, getComputedStyle(probe).color.replace(/[^\d,]/g, ""));
  }
  return colours.get(key)!;
}

export function watchAppearance(): void {
  const changeTheme = (): void => (colours.clear(), restyle());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changeTheme);
  new MutationObserver(changeTheme).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  document.addEventListener("light", (event) => {
    appearance.lit = (event as CustomEvent<string | undefined>).detail ?? undefined;
    restyle();
  });
  // A canvas does not wait for a typeface, nor notice when one comes.
  const wanted = [
    'italic 1em "Equation Italic"',
    '1em "Equation Upright"',
    '1em "Source Sans 3"',
    '1em "Source Serif 4"',
  ];
  void Promise.allSettled(wanted.map((font) => document.fonts.load(font))).then(restyle);
}
