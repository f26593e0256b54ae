const BREAKS = /^(par|line|row|cell|sect|page)$/;
/** Groups that hold no text of the document. */
const SILENT = /^(\*|fonttbl|colortbl|stylesheet|info|pict)$/;
const PIECE = /\\([a-z]+|\*)(-?\d+)? ?|\\'([\da-f]{2})|\\([^])|([{}])|([^\\{}]+)/gi;

/** The words of a Rich Text file. Accents may be lost, which does no harm: a hand-in's block is plain ASCII. */
export function textOfRtf(rtf: string): string {
  const pieces: string[] = [];
  let depth = 0;
  let silentFrom = Infinity;
  for (const [, word, , hex, escaped, brace, text] of rtf.matchAll(PIECE)) {
    if (brace) depth += brace === "{" ? 1 : -1;
    if (depth < silentFrom) silentFrom = word && SILENT.test(word) ? depth : Infinity;
    if (silentFrom < Infinity) continue;
    if (text) pieces.push(text.replaceAll("\n", ""));
    else if (hex) pieces.push(String.fromCharCode(parseInt(hex, 16)));
    else if (escaped === "\n" || BREAKS.test(word ?? "")) pieces.push("\n");
    else if (escaped === "~") pieces.push(" ");
  }
  return pieces.join("");
}
