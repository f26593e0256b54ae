import type { Figure } from "#figure/figure.ts";

/** The name must be that of a figure. `src/build/figure-files.ts` names the files. */
export async function fetchFigure(name: string): Promise<Figure> {
  if (import.meta.env.DEV) return (await import("#content/figures.ts")).loadFigure(name);
  const file = `./${name}.figure.${import.meta.env.STAMP as string}.js`;
  return ((await import(/* @vite-ignore */ file)) as { default: Figure }).default;
}
