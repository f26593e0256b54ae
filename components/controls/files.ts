import { decoded } from "#classroom/decode.ts";
import { Unusable } from "#classroom/stored.ts";
import { element } from "./dom.ts";

const LONGEST_FILE_NAME = 80;

export const fileNameOf = (words: string): string =>
  [...(words.match(/[\p{L}\p{M}\d]+/gu)?.join("-") ?? "eulers-moon")].slice(0, LONGEST_FILE_NAME).join("");

export function download(name: string, extension: string, content: string | Blob, type = "text/plain"): void {
  const blob = content instanceof Blob ? content : new Blob([content], { type: `${type};charset=utf-8` });
  const address = URL.createObjectURL(blob);
  element("a", { href: address, download: `${fileNameOf(name)}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** Refuses a file that is too large before reading any of it. */
export async function bytesOfFile(file: File, largest: number): Promise<Uint8Array> {
  if (file.size > largest) throw new Unusable(`it is larger than ${largest / 1e6} MB`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Unusable("the browser could not open it; if it is a folder, choose the files inside");
  });
  return new Uint8Array(bytes);
}

export const textOfFile = async (file: File, largest: number): Promise<string> =>
  decoded(await bytesOfFile(file, largest));

/** Something that is fetched only when it is wanted, and whose failure to come is said in a clause. */
export const needed = <Part>(coming: Promise<Part>): Promise<Part> =>
  coming.catch(() => {
    throw new Unusable("part of the page could not be loaded; check the connection, and reload the page");
  });

/** Hands over the files that are chosen in an input, or dropped on a zone. */
export function onFiles(input: HTMLInputElement, take: (files: File[]) => unknown, zone?: HTMLElement): void {
  input.addEventListener("change", () => {
    const files = [...input.files!];
    // So that choosing the same file again is a change too.
    input.value = "";
    if (files.length > 0) take(files);
  });
  zone?.addEventListener("dragover", (event) => event.preventDefault());
  zone?.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
}

/** The clause of an Unusable. Any other error is a fault of ours, and is thrown on. */
export function reasonOf(error: unknown): string {
  if (error instanceof Unusable) return error.message;
  throw error;
}
