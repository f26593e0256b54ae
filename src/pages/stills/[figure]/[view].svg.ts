import type { APIContext } from "astro";
import { studio } from "#components/stage/studio.ts";
import { FIGURE_NAMES, loadFigure } from "#content/figures.ts";
import { MOVES } from "#content/moves.ts";
import { stillOf } from "#figure/still.ts";

function partsOf(cue: string): { figure: string; view: string } {
  const [figure, view] = cue.split("/") as [string, string];
  return { figure, view };
}

/** A view that has gone keeps its address, and shows there what took its place. */
export async function getStaticPaths(): Promise<{ params: { figure: string; view: string } }[]> {
  const figures = await Promise.all(FIGURE_NAMES.map(loadFigure));
  const present = figures.flatMap(({ views }, at) => Object.keys(views).map((view) => `${FIGURE_NAMES[at]}/${view}`));
  const gone = Object.keys(MOVES).filter((old) => !/[#~]/.test(old));
  return [...present, ...gone].map((cue) => ({ params: partsOf(cue) }));
}

export async function GET({ params }: APIContext): Promise<Response> {
  const cue = `${params.figure}/${params.view}`;
  const { figure, view } = partsOf(MOVES[cue] ?? cue);
  const svg = await stillOf(await loadFigure(figure), view, studio);
  return new Response(svg, { headers: { "content-type": "image/svg+xml" } });
}
