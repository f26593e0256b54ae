import { globSync } from "node:fs";
import { basename } from "node:path";
import type { AstroIntegration } from "astro";

/** Declares `FigureViews`, which gives each figure's name the names of its views. See `Cue` in env.d.ts. */
export function figureViewsDeclaration(): string {
  const lines = globSync("**/*.figure.ts", { cwd: "content" }).map((file) => {
    const figure = `typeof import("#content/${file.replaceAll("\\", "/")}").default`;
    return `  "${basename(file, ".figure.ts")}": keyof (${figure})["views"];\n`;
  });
  return `interface FigureViews {\n${lines.toSorted().join("")}}\n`;
}

export const figureTypes: AstroIntegration = {
  name: "figure-types",
  hooks: {
    "astro:config:done": ({ injectTypes }) =>
      void injectTypes({ filename: "views.d.ts", content: figureViewsDeclaration() }),
  },
};
