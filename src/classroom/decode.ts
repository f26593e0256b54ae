import { Unusable } from "./stored.ts";

const SIGNATURES: readonly (readonly [start: string, is: string])[] = [
  ["PK\x03\x04", "it is a zip archive, a workbook or a word processor’s file, and not text"],
  ["\xd0\xcf\x11\xe0", "it is an old or locked Office file, or an Outlook message; save it as text or CSV"],
  ["%PDF", "it is a PDF; copy its text, and paste that"],
  ["Rar!\x1a", "it is a RAR archive; unpack it first"],
  ["7z\xbc\xaf", "it is a 7-Zip archive; unpack it first"],
  ["\x89PNG", "it is a picture, and not text"],
  ["\xff\xd8\xff", "it is a picture, and not text"],
];

export const isZip = ([p, k, kind]: Uint8Array): boolean => p === 0x50 && k === 0x4b && (kind === 3 || kind === 5);

/** Windows-1252 from 0x80 to 0x9f. Some runtimes decode that encoding as Latin-1, which lacks these. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A file's text, whether it was saved as UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decoded(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 400));
  const foreign = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (foreign) throw new Unusable(foreign[1]);
  const text = textOf(bytes, start)
    .replace(/^\ufeff+/, "")
    .replace(/[\0\x1a]+$/, ""); // eslint-disable-line no-control-regex
  if (text.includes("\0")) throw new Unusable("it is not a text file");
  return text.replace(/\r\n?/g, "\n");
}

function textOf(bytes: Uint8Array, start: string): string {
  const zeros = (parity: number): number => [...start].filter((byte, at) => byte === "\0" && at % 2 === parity).length;
  if (start.startsWith("\xff\xfe") || zeros(1) > start.length / 8) return new TextDecoder("utf-16le").decode(bytes);
  if (start.startsWith("\xfe\xff") || zeros(0) > start.length / 8) return new TextDecoder("utf-16be").decode(bytes);
  return linesFrom(bytes);
}

const windowsFrom = (bytes: Uint8Array): string =>
  new TextDecoder("windows-1252").decode(bytes).replace(/[\x80-\x9f]/g, (each) => WINDOWS[each.charCodeAt(0) - 0x80]!);

/** A list that was added to in another editor mixes encodings, so each line that is not UTF-8 is read by itself. */
function linesFrom(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  const whole = utf8.decode(bytes);
  if (!whole.includes("\ufffd")) return whole;
  const lines: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    const text = utf8.decode(line);
    const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
    // One stray byte among good accents is damage, and is left to show as such.
    const isWindows = count(/\ufffd/g) > count(/[\x80-\ufffc]/g);
    lines.push(isWindows ? windowsFrom(line) : text);
    start = end;
  }
  return lines.join("");
}
