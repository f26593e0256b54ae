import type { Measure } from "#check/world.ts";

type Files = Record<string, readonly (Measure & { readonly id: string })[]>;

const files: Files = import.meta.glob(["./common/symbols/*.ts", "./chapters/*/symbols.ts"], {
  eager: true,
  import: "default",
  query: "?measures",
});

/** The symbols without their words, which a live equation does not need and a chapter has no room for. */
export const MEASURES: ReadonlyMap<string, Measure> = new Map(
  Object.values(files).flatMap((measures) => measures.map((measure) => [measure.id, measure] as const)),
);
