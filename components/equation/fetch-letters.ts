import { href } from "#components/site/address.ts";

/** The file `letters/<chapter>.json`. */
export interface ChapterLetters {
  /** The outlines that the formulas refer to. */
  readonly glyphs: string;
  readonly forms: Readonly<Record<string, string>>;
}

const awaited = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("[data-awaits]")];

/** Fetches today's form of every equation on the page, and returns the way to put them in. One that fails keeps Euler's. */
export async function fetchLetters(): Promise<() => void> {
  const chapters = [...new Set(awaited().map(({ dataset }) => dataset.awaits!.split("/")[0]!))];
  const files = await Promise.all(
    chapters.map((chapter) =>
      fetch(href(`letters/${chapter}.json`))
        .then((response) => response.json() as Promise<ChapterLetters>)
        .catch(() => undefined),
    ),
  );
  return () => {
    const defs = document.querySelector(".glyphs defs")!;
    for (const file of files) defs.insertAdjacentHTML("beforeend", file?.glyphs ?? "");
    // The page has many of these glyphs already.
    for (const glyph of [...defs.children]) if (document.getElementById(glyph.id) !== glyph) glyph.remove();
    for (const place of awaited()) {
      const [chapter, name] = place.dataset.awaits!.split("/") as [string, string];
      const form = files[chapters.indexOf(chapter)]?.forms[name];
      if (!form) continue;
      place.innerHTML = form;
      place.removeAttribute("data-awaits");
      place.previousElementSibling!.classList.add("has-modern");
    }
  };
}
