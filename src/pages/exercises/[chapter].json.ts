import type { APIContext } from "astro";
import type { ChapterForms } from "#components/classroom/forms.ts";
import { exerciseMarkup } from "#components/exercise/markup.ts";
import { allChapters } from "#components/site/chapters.ts";
import { exercisesOf } from "#content/exercises.ts";
import { glyphsFor } from "#typeset/mathjax.ts";

export async function getStaticPaths(): Promise<{ params: { chapter: string } }[]> {
  return (await allChapters()).map(({ id }) => ({ params: { chapter: id } }));
}

export async function GET({ params }: APIContext): Promise<Response> {
  const entries = (await exercisesOf(params.chapter!)).map((exercise) => {
    const [practice, assignment] = [exerciseMarkup(exercise, "practice"), exerciseMarkup(exercise, "assignment")];
    return [`${exercise.id}@${exercise.version}`, { practice, assignment }] as const;
  });
  const glyphs = glyphsFor(entries.map(([, { practice }]) => practice).join(""));
  return Response.json({ glyphs, forms: Object.fromEntries(entries) } satisfies ChapterForms);
}
