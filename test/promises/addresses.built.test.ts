// In addresses.txt, <id> stands for every promised equation, and <view> for every promised `figure/view`.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { MOVES } from "#content/moves.ts";
import { viewsIn } from "./figure-links.ts";
import { expectPromised, promised, without } from "./ledger.ts";

const SITE = "dist";

/** Their names change with their contents, and only the site's own code asks for them. */
const INTERNAL = /^(_astro|pagefind)\//;

/** Places that a reader links to. The other ids belong to controls. */
function isAnchor(tag, page) {
  if (page === "assignment/") return false; // Its hash holds the assignment.
  if (page === "symbols/" && tag.includes('id="symbol-')) return true;
  return /^<(h2|section)\s|\sdata-(equation|exercise)=|class="step-head"/.test(tag);
}

const isForwarded = (tag) => tag.includes('class="moved');

function addressesIn(file, counts) {
  const page = file.replace(/index\.html$/, "");
  const tags = page === file ? [] : (readFileSync(join(SITE, file), "utf8").match(/<\w+\s(?:[^>"]|"[^"]*")*>/g) ?? []);
  const ids = tags.flatMap((tag) => (counts(tag, page) && /\sid="([^"]+)"/.exec(tag)?.[1]) || []);
  return [`/${page}`, ...ids.map((id) => `/${page}#${id}`)];
}

const files = readdirSync(SITE, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map(({ parentPath, name }) => relative(SITE, join(parentPath, name)).replaceAll("\\", "/"))
  .filter((file) => !INTERNAL.test(file))
  .sort();
const built = files.flatMap((file) => addressesIn(file, isAnchor));
const forwarded = files.flatMap((file) => addressesIn(file, isForwarded));

function generalised(address) {
  const id = /^\/(?:eq|embed)\/([\w-]+)[/.]/.exec(address)?.[1];
  if (id) return address.replace(/^(\/\w+\/)[\w-]+/, "$1<id>").replace(`#${id}`, "#<id>");
  return address.replace(/^\/stills\/.+\.svg$/, "/stills/<view>.svg");
}

function spelledOut(line) {
  if (line.includes("<id>")) return promised("equations").map((id) => line.replaceAll("<id>", id));
  if (line.includes("<view>")) return viewsIn(promised("figures")).map((view) => line.replace("<view>", view));
  return [line];
}

test("every promised address and anchor is on the site", () => {
  const gone = without(promised("addresses").flatMap(spelledOut), [...built, ...forwarded]);
  expect(gone, "These are gone. For an anchor, say in the chapter's moved.ts what took its place").toEqual([]);
});

test("a moved anchor has gone, and leads to one that is there", () => {
  const moves = Object.entries(MOVES).filter(([old]) => old.includes("#"));
  expect(moves.filter(([old, now]) => built.includes(old) || !built.includes(now))).toEqual([]);
});

test("every address and anchor of the site is promised", () => {
  const lines = new Set(promised("addresses"));
  const offered = built.map((address) => (lines.has(generalised(address)) ? generalised(address) : address));
  expectPromised("addresses", offered);
});
