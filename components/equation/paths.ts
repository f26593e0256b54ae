import { EQUATIONS } from "#content/equations.ts";

/** One page or file for each equation. */
export const equationPaths = (): { params: { id: string } }[] => EQUATIONS.map(({ id }) => ({ params: { id } }));
