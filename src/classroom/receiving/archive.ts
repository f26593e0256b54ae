// Zip archives. Their lists of contents are read first, so that nothing too large is ever unpacked.
import { unzipSync, type UnzipFileFilter, type UnzipFileInfo, type Unzipped } from "fflate";
import { decoded } from "../decode.ts";
import { Unusable } from "../stored.ts";

export const MOST_ENTRIES = 20_000;

const DAMAGED = "the archive is damaged, cut short or locked with a password";

function unzipped(bytes: Uint8Array, filter: UnzipFileFilter): Unzipped {
  try {
    // A Mac writes names in UTF-8 without saying so.
    return unzipSync(bytes, { filter, filenameDecoder: (name) => decoded(name).normalize("NFC") });
  } catch (error) {
    throw error instanceof Unusable ? error : new Unusable(DAMAGED);
  }
}

export function entriesOf(bytes: Uint8Array): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  unzipped(bytes, (entry) => {
    if (entries.push(entry) > MOST_ENTRIES) throw new Unusable(`it holds more than ${MOST_ENTRIES} files`);
    // Packing adds only a little to what it cannot shrink, so this entry is larger than it says.
    if (entry.size > 1.1 * entry.originalSize + 64)
      throw new Unusable("the archive misstates the size of a file in it");
    return false;
  });
  return entries;
}

export const sizeOf = (entries: readonly UnzipFileInfo[]): number =>
  entries.reduce((sum, { originalSize }) => sum + originalSize, 0);

export function refuseIfPast(entries: readonly UnzipFileInfo[], limit: number, already = 0): void {
  if (already + sizeOf(entries) > limit) throw new Unusable(`it would unpack to more than ${limit / 1e6} MB`);
}

/** The wanted files, with their contents. Two of one name are both kept. */
export function unpacked(bytes: Uint8Array, isWanted: (entry: UnzipFileInfo) => boolean): [string, Uint8Array][] {
  const files: [string, Uint8Array][] = [];
  for (let copy = 0, copies = 1; copy < copies; copy++) {
    const counts = new Map<string, number>();
    const found = unzipped(bytes, (entry) => {
      if (!isWanted(entry)) return false;
      const count = counts.get(entry.name) ?? 0;
      counts.set(entry.name, count + 1);
      copies = Math.max(copies, count + 1);
      if (copies > 20) throw new Unusable(`it holds more than 20 files named “${entry.name}”`);
      return count === copy;
    });
    for (const file of Object.entries(found)) files.push(file);
  }
  return files;
}
