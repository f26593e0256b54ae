// Gets the hand-ins out of whatever file they came in.
import type { UnzipFileInfo } from "fflate";
import { decoded, isZip } from "../decode.ts";
import { Unusable } from "../stored.ts";
import { entriesOf, refuseIfPast, sizeOf, unpacked } from "./archive.ts";
import { joined, LARGEST_ARCHIVE, LARGEST_HAND_IN_FILE, pileFrom, refused, type Pile } from "./pile.ts";
import { textOfRtf } from "./rtf.ts";

/** A system's archive may hold a student's, which holds a mail, which holds a document. */
const DEEPEST = 4;

/** What operating systems leave in folders and archives. */
export const isLitter = (path: string): boolean =>
  /(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$|desktop\.ini$|\._)|\/$/.test(path);

/** Where Word and LibreOffice keep a document's text. */
const isDocumentText = ({ name }: UnzipFileInfo): boolean => /^(word\/document\d*|content)\.xml$/.test(name);

const isMail = (source: string, text: string): boolean =>
  /\.(eml|mht|mhtml)$/i.test(source) || (/^[\w-]+:/.test(text) && /^MIME-Version:/im.test(text.slice(0, 20_000)));

const TOO_LARGE = `it is larger than ${LARGEST_HAND_IN_FILE / 1e6} MB`;

/** `breathe` is awaited between files, so that a page can draw. */
export function pileOfFile(path: string, file: Uint8Array, breathe?: () => Promise<void>): Promise<Pile> {
  let unpackedSoFar = 0;

  async function open(source: string, bytes: Uint8Array, depth: number): Promise<Pile> {
    await breathe?.();
    try {
      if (depth > DEEPEST) throw new Unusable(`it is packed more than ${DEEPEST} deep`);
      if (isZip(bytes)) return await openArchive(source, bytes, depth);
      if (bytes.length > LARGEST_HAND_IN_FILE) throw new Unusable(TOO_LARGE);
      const text = decoded(bytes);
      if (isMail(source, text)) return await openMail(source, text, depth);
      return pileFrom(source, text.startsWith("{\\rtf") ? textOfRtf(text) : text);
    } catch (error) {
      if (error instanceof Unusable) return refused(source, error.message);
      throw error;
    }
  }

  async function openEach(source: string, files: readonly [string, Uint8Array][], depth: number): Promise<Pile[]> {
    const piles: Pile[] = [];
    for (const [name, bytes] of files) piles.push(await open(`${source}/${name}`, bytes, depth + 1));
    return piles;
  }

  async function openArchive(source: string, bytes: Uint8Array, depth: number): Promise<Pile> {
    const all = entriesOf(bytes).filter(({ name }) => !isLitter(name));
    const isDocument = all.some(isDocumentText);
    const entries = isDocument ? all.filter(isDocumentText) : all;
    refuseIfPast(entries, LARGEST_ARCHIVE, unpackedSoFar);
    unpackedSoFar += sizeOf(entries);
    if (isDocument) {
      const xml = unpacked(bytes, isDocumentText).map(([, part]) => new TextDecoder().decode(part));
      return pileFrom(source, xml.join("").replace(/<w:(delText|instrText)\b[^<]*/g, ""));
    }
    if (all.some(({ name }) => name === "[Content_Types].xml"))
      throw new Unusable("it is a workbook or a set of slides, and hand-ins are not read from those");
    if (all.length === 0) throw new Unusable("it is empty");
    const isSmall = ({ originalSize }: UnzipFileInfo): boolean => originalSize <= LARGEST_HAND_IN_FILE;
    const files = unpacked(bytes, (entry) => !isLitter(entry.name) && isSmall(entry));
    const large = all.filter((entry) => !isSmall(entry)).map(({ name }) => refused(`${source}/${name}`, TOO_LARGE));
    return joined([...(await openEach(source, files, depth)), ...large]);
  }

  async function openMail(source: string, text: string, depth: number): Promise<Pile> {
    const { default: PostalMime } = await import("postal-mime");
    const mail = await PostalMime.parse(text).catch(() => {
      throw new Unusable("the mail is damaged");
    });
    const files = mail.attachments.map(({ filename, content }): [string, Uint8Array] => [
      filename ?? "attachment",
      typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content),
    ]);
    const attached = joined(await openEach(source, files, depth));
    // The plain and the HTML text say the same, and a covering note is no fault.
    const bodies = [mail.text, mail.html, text].map((body) => pileFrom(source, body ?? ""));
    const body = bodies.slice(0, 2).find(({ received }) => received.length > 0);
    if (body || attached.received.length > 0) return joined([...(body ? [body] : []), attached]);
    return joined([bodies[mail.text ? 0 : 2]!, attached]);
  }

  return open(path, file, 0);
}
