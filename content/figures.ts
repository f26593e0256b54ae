import type { Figure } from "#figure/figure.ts";

const files = import.meta.glob<Figure>(["./chapters/*/figures/*.figure.ts", "./lab/*.figure.ts"], {
  import: "default",
});

const named = Object.entries(files).map(([file, load]) => [/([\w-]+)\.figure\.ts$/.exec(file)![1]!, load] as const);
const loaders = new Map(named);

/** A figure is named after its file, and loaded when it is first wanted. */
export const FIGURE_NAMES: readonly string[] = named.map(([name]) => name);

export function loadFigure(name: string): Promise<Figure> {
  return loaders.get(name)?.() ?? Promise.reject(new Error(`There is no figure "${name}".`));
}
