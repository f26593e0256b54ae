// Takes in hand-ins, as files, folders, archives or pasted text.
import { joined, LARGEST_ARCHIVE, MOST_HAND_INS, pileFrom, refused, type Pile } from "#classroom/receiving/pile.ts";
import { byId } from "#components/controls/dom.ts";
import { bytesOfFile, needed, onFiles, reasonOf } from "#components/controls/files.ts";
import { noticeAt } from "../notice.ts";
import { counted } from "../wording.ts";
import { breather } from "./breather.ts";
import { changeClass, currentClass } from "./class-store.ts";

const MOST_FILES = 20_000;
/** A browser opens many files sooner together than one by one. */
const FILES_AT_ONCE = 100;

type Found = readonly [path: string, file: () => Promise<File>];

const say = noticeAt("marker-news");

function add(more: Pile): boolean {
  const isTooMany = currentClass().received.length + more.received.length > MOST_HAND_INS;
  if (isTooMany) say(`At most ${MOST_HAND_INS} hand-ins can be marked at once, so these were not added.`);
  else changeClass((kept) => joined([kept, more]));
  return !isTooMany;
}

async function addFiles(all: readonly Found[]): Promise<void> {
  if (all.length > MOST_FILES) return say(`At most ${MOST_FILES} files can be read at once, so these were not added.`);
  say(`Reading ${counted(all.length, "file")}…`);
  const { isLitter, pileOfFile } = await needed(import("#classroom/receiving/open-file.ts"));
  const files = all.filter(([path]) => !isLitter(path));
  if (files.length === 0) return say("There are no files in that.");
  const breathe = breather();
  let turn: Promise<unknown> = Promise.resolve();

  async function pileOf([path, open]: Found): Promise<Pile> {
    try {
      const file = await open();
      const read = async (): Promise<Pile> => pileOfFile(path, await bytesOfFile(file, LARGEST_ARCHIVE), breathe);
      // Large ones take turns, to spare the memory.
      return await (file.size < 1e6 ? read() : ((turn = turn.then(read, read)) as Promise<Pile>));
    } catch (error) {
      return refused(path, error instanceof DOMException ? "the browser could not open it" : reasonOf(error));
    }
  }
  const piles: Pile[] = [];
  for (let at = 0; at < files.length; at += FILES_AT_ONCE)
    piles.push(...(await Promise.all(files.slice(at, at + FILES_AT_ONCE).map(pileOf))));
  add(joined(piles));
}

/** Adds to `found` every file in and under an entry, until there are too many. */
async function walk(entry: FileSystemEntry, found: Found[]): Promise<void> {
  if (entry.isFile) {
    const open = (): Promise<File> => new Promise((take, fail) => (entry as FileSystemFileEntry).file(take, fail));
    return void found.push([entry.fullPath.slice(1), open]);
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder is read a hundred entries at a time.
  while (found.length <= MOST_FILES) {
    const batch = await new Promise<FileSystemEntry[]>((take, fail) => reader.readEntries(take, fail));
    if (batch.length === 0) return;
    await Promise.all(batch.map((each) => walk(each, found)));
  }
}

const foundAs = (file: File): Found => [file.webkitRelativePath || file.name, () => Promise.resolve(file)];

async function addDropped({ items }: DataTransfer): Promise<void> {
  const found: Found[] = [];
  // The items can be read only while the event lasts.
  const walks = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? walk(entry, found) : void (file && found.push(foundAs(file)));
  });
  await Promise.all(walks);
  await addFiles(found);
}

export function startIntake(): void {
  const failed = (error: unknown): void =>
    say(
      `Nothing was added, because ${error instanceof DOMException ? "the browser could not open the folder" : reasonOf(error)}.`,
    );
  for (const id of ["hand-ins", "hand-in-folder"])
    onFiles(byId(id), (files) => addFiles(files.map(foundAs)).catch(failed));
  byId("drop").addEventListener("dragover", (event) => event.preventDefault());
  byId("drop").addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    addDropped(event.dataTransfer).catch(failed);
  });
  byId("mark-pasted").addEventListener("click", () => {
    const pasted = byId<HTMLTextAreaElement>("pasted");
    const more = pileFrom("pasted text", pasted.value);
    if (add(more) && more.setAside.length === 0) pasted.value = "";
  });
  byId("forget").addEventListener("click", () => changeClass(() => joined([])));
}
