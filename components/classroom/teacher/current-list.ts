import type { KeptClass } from "#classroom/kept-class.ts";
import { classListIn, NO_LIST, type ClassList } from "#classroom/list/class-list.ts";
import { currentClass } from "./class-store.ts";

const read = new WeakMap<KeptClass["list"], ClassList>();

/** Throws an Unusable if the text cannot be a list. */
export function listOf(source: KeptClass["list"]): ClassList {
  if (!read.has(source)) read.set(source, source.text.trim() ? classListIn(source.text, source.choices) : NO_LIST);
  return read.get(source)!;
}

export const currentList = (): ClassList => listOf(currentClass().list);
