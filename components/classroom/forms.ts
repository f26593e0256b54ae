import type { Item } from "#classroom/assignment.ts";
import type { Exercise } from "#classroom/exercise.ts";
import { Unusable } from "#classroom/stored.ts";
import { element } from "#components/controls/dom.ts";
import { addGlyphs } from "#components/equation/add-glyphs.ts";
import type { Use } from "#components/exercise/markup.ts";
import { href } from "#components/site/address.ts";
import { exerciseNamed } from "#content/exercises.ts";
import { counted } from "./wording.ts";

/** A chapter's exercises as typeset at build time, by `<id>@<version>`. */
export interface ChapterForms {
  readonly glyphs: string;
  readonly forms: Readonly<Record<string, Readonly<Record<Use, string>>>>;
}

export interface LoadedExercise {
  readonly exercise: Exercise;
  /** A new copy of its form. */
  form(use: Use): HTMLFormElement;
}

const chapters = new Map<string, Promise<ChapterForms>>();

async function fetchForms(chapter: string): Promise<ChapterForms> {
  const loaded = (await (await fetch(href(`exercises/${chapter}.json`))).json()) as ChapterForms;
  addGlyphs(loaded.glyphs);
  return loaded;
}

export function formsOf(chapter: string): Promise<ChapterForms> {
  if (!chapters.has(chapter)) chapters.set(chapter, fetchForms(chapter));
  return chapters.get(chapter)!;
}

/** A package brings its own `forms`. */
export async function loadExercise(id: string, version: number, forms?: ChapterForms): Promise<LoadedExercise> {
  const offline = (): never => {
    chapters.delete(id.split(".")[0]!);
    throw new Unusable("its exercises could not be loaded; check the connection, and reload the page");
  };
  const exercise = await exerciseNamed(id, version).catch(offline);
  if (!exercise)
    throw new Unusable(`it uses an exercise that this copy of the course does not have, “${id}” in version ${version}`);
  const markup = (forms ?? (await formsOf(exercise.chapter).catch(offline))).forms[`${id}@${version}`]!;
  const form = (use: Use): HTMLFormElement =>
    Object.assign(element("div"), { innerHTML: markup[use] }).firstElementChild as HTMLFormElement;
  return { exercise, form };
}

export function loadItems(items: readonly Item[], forms?: ChapterForms): Promise<LoadedExercise[]> {
  if (forms) addGlyphs(forms.glyphs);
  return Promise.all(items.map(([id, version]) => loadExercise(id, version, forms)));
}

/** Gives a form the number and the points that it has in an assignment. */
export function numbered(form: HTMLFormElement, index: number, [, , points]: Item): HTMLFormElement {
  form.querySelector("h3")!.prepend(`${index + 1}. `);
  form.querySelector(".badge")!.textContent = counted(points, "point");
  return form;
}
