// A class list and its hand-ins, as they are kept in a teacher's browser.
import * as v from "valibot";
import { HandIn } from "./hand-in.ts";
import { ListChoices } from "./list/class-list.ts";
import type { Format } from "./stored.ts";

const KeptClass = v.object({
  list: v.object({ text: v.string(), choices: ListChoices }),
  received: v.array(v.object({ source: v.string(), handIn: HandIn })),
  setAside: v.array(v.object({ source: v.string(), reason: v.string() })),
});
export type KeptClass = v.InferOutput<typeof KeptClass>;

export const KEPT_CLASS: Format<KeptClass> = { name: "eulers-moon-class", version: 1, schema: KeptClass };
export const NO_CLASS: KeptClass = { list: { text: "", choices: {} }, received: [], setAside: [] };
