import type { Moves } from "#figure/moved-link.ts";

const files = import.meta.glob<Moves>("./**/moved.ts", { eager: true, import: "default" });

/** Every anchor, view and key that has gone, with what took its place. */
export const MOVES: Moves = Object.fromEntries(Object.values(files).flatMap(Object.entries));
