import { glob } from "astro/loaders";
import { z } from "astro/zod";
import { defineCollection } from "astro:content";
import { chapterOf } from "#content/folders.ts";

const chapters = defineCollection({
  loader: glob({
    base: "content/chapters",
    pattern: "*/chapter.mdx",
    generateId: ({ entry }) => chapterOf(entry).slug,
  }),
  schema: z.strictObject({
    number: z.number().int().positive(),
    title: z.string(),
    question: z.string(),
    summary: z.string(),
    /** Each § that the chapter teaches, with a sentence on what Euler does there. */
    sections: z.record(z.string().regex(/^\d+$/), z.string()).default({}),
    /** Second meanings of symbols, by id. */
    reads: z.array(z.string()).default([]),
    /** "figure/view": what the stage shows before the first step. */
    opening: z.string().regex(/^[\w-]+\/[\w-]+$/),
  }),
});

export const collections = { chapters };
