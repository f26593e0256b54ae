// Makes a SCORM 1.2 package from the site's own files. They all lie side by side, so every address in it is relative.
import { ASSIGNMENT, type Assignment } from "#classroom/assignment.ts";
import { LAUNCH, manifestOf, type ScormParts } from "#classroom/scorm/manifest.ts";
import { Unusable, written } from "#classroom/stored.ts";
import { href } from "#components/site/address.ts";
import { formsOf, loadItems } from "../forms.ts";
import type { Packed } from "../student/scorm-page.ts";
import { zipper } from "./zipper.ts";

async function fetched(path: string): Promise<Response> {
  const response = await fetch(href(path)).catch(() => undefined);
  if (!response?.ok)
    throw new Unusable("part of the course could not be fetched; check the connection, and reload the page");
  return response;
}

const relative = (text: string): string => text.replaceAll(href("_astro/"), "./");

async function packedOf(assignment: Assignment): Promise<string> {
  const chapters = await Promise.all(assignment.items.map(([id]) => formsOf(id.split(".")[0]!)));
  const forms = assignment.items.map(([id, version], at) => {
    const key = `${id}@${version}`;
    return [key, { assignment: chapters[at]!.forms[key]!.assignment, practice: "" }] as const;
  });
  const packed: Packed = {
    assignment: written(ASSIGNMENT, assignment),
    forms: Object.fromEntries(forms),
    glyphs: [...new Set(chapters)].map(({ glyphs }) => glyphs).join(""),
  };
  // So that nothing in it can end its script element.
  return JSON.stringify(packed).replaceAll("<", "\\u003c");
}

export async function scormPackage(assignment: Assignment): Promise<Blob> {
  const [loaded, response] = await Promise.all([loadItems(assignment.items), fetched("scorm.json")]);
  const parts = (await response.json()) as ScormParts;
  const figures = loaded.flatMap(({ exercise }) => (exercise.kind === "figure" ? parts.figures[exercise.figure]! : []));
  const names = [...new Set([...parts.page, ...figures])];
  const contents = await Promise.all(
    names.map(async (name) => {
      const response = await fetched(`_astro/${name}`);
      return /\.(js|css)$/.test(name) ? relative(await response.text()) : new Uint8Array(await response.arrayBuffer());
    }),
  );
  const json = await packedOf(assignment);
  const zip = zipper();
  zip.add("imsmanifest.xml", manifestOf(assignment, [LAUNCH, ...names]));
  zip.add(
    LAUNCH,
    relative(parts.html).replace(/id="packed"[^>]*>/, (opening) => opening + json),
  );
  names.forEach((name, at) => zip.add(name, contents[at]!));
  return zip.end();
}
