/** A chapter's folder is `<number>-<slug>`. This reads both from the path of any file in it. */
export function chapterOf(path: string): { number: number; slug: string } {
  const [, number, slug] = /(?:^|\/)(\d\d)-([a-z\d-]+)\//.exec(path) ?? [];
  if (!slug) throw new Error(`A chapter's folder must be named like 10-energy, but ${path} is in no such folder.`);
  return { number: Number(number), slug };
}
