import { chapterOf } from "#content/folders.ts";

const files = import.meta.glob("/content/chapters/*/chapter.mdx", { eager: true, query: "?raw", import: "default" });

export const CHAPTERS = Object.entries(files).map(([file, source]) => ({ ...chapterOf(file), source }));
