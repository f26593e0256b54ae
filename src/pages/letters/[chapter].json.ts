import type { APIRoute } from "astro";
import type { ChapterLetters } from "#components/equation/fetch-letters.ts";
import { differsToday, formsOf, todaysLetters } from "#components/equation/todays-letters.ts";
import { EQUATIONS } from "#content/equations.ts";
import { glyphsFor } from "#typeset/mathjax.ts";

export const getStaticPaths = (): { params: { chapter: string } }[] =>
  [...new Set(EQUATIONS.map(({ chapter }) => chapter))].map((chapter) => ({ params: { chapter } }));

/** A chapter's equations in today's letters. */
export const GET: APIRoute = ({ params }) => {
  const own = EQUATIONS.filter(({ chapter }) => chapter === params.chapter).flatMap((each) =>
    Object.entries(formsOf(each)),
  );
  const forms = Object.fromEntries(
    own.filter(([, form]) => differsToday(form)).map(([name, form]) => [name, todaysLetters(form)]),
  );
  return Response.json({ glyphs: glyphsFor(Object.values(forms).join("")), forms } satisfies ChapterLetters);
};
