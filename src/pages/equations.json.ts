import { EQUATIONS } from "#content/equations.ts";
import { plainTex } from "#formula/tex-source.ts";

export function GET(): Response {
  return Response.json(
    EQUATIONS.map(({ id, section, title, tex, chapter }) => ({ id, section, title, tex: plainTex(tex), chapter })),
  );
}
