import { strToU8, Zip, ZipDeflate } from "fflate";

/** Packs files one at a time. A name that has been used is given a number. */
export function zipper(): { add(name: string, content: string | Uint8Array): void; end(): Blob } {
  const chunks: BlobPart[] = [];
  const names = new Set<string>();
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as BlobPart);
  });
  return {
    add(wanted, content) {
      let name = wanted;
      for (let copy = 2; names.has(name.toLowerCase()); copy++) name = wanted.replace(/\.\w+$/, `-${copy}$&`);
      names.add(name.toLowerCase());
      const file = new ZipDeflate(name);
      zip.add(file);
      file.push(typeof content === "string" ? strToU8(content) : content, true);
    },
    end() {
      zip.end();
      return new Blob(chunks, { type: "application/zip" });
    },
  };
}
