/** Gives the page the glyphs of formulas that came after it was built. */
export function addGlyphs(markup: string): void {
  const more = document.createElementNS("http://www.w3.org/2000/svg", "defs");
  more.innerHTML = markup;
  const defs = document.querySelector(".glyphs defs")!;
  for (const glyph of [...more.children]) if (!document.getElementById(glyph.id)) defs.append(glyph);
}
