import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path) => readFileSync(`dist/${path}`, "utf8");

function stylesOf(page) {
  const html = read(`${page}index.html`);
  const linked = [...html.matchAll(/_astro\/[\w.-]+\.css/g)].map(([file]) => read(file));
  return [...linked, ...html.match(/<style.*?<\/style>/gs)].join();
}

test("no page with a stage has a :has() rule, which would restyle it whenever a number changes", () => {
  const pages = ["", "course/eight-equations/", "eq/32-node/", "embed/32-node/", "lab/", "assignment/", "teach/"];
  expect(pages.filter((page) => stylesOf(page).includes(":has("))).toEqual(["teach/"]);
});
