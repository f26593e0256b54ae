import { appendFileSync, readFileSync } from "node:fs";
import { expect } from "vitest";

export const LEDGERS = "content/promised";

export const linesOf = (text) => text.split(/\r?\n/).filter(Boolean);
export const promised = (ledger) => linesOf(readFileSync(`${LEDGERS}/${ledger}.txt`, "utf8"));

export function without(lines, others) {
  const known = new Set(others);
  return lines.filter((line) => !known.has(line));
}

/** Whatever is offered must be in its ledger. `npm run promise` adds what is new, and never takes a line away. */
export function expectPromised(ledger, offered) {
  const unpromised = () => without([...new Set(offered)], promised(ledger));
  if (import.meta.env.MODE === "promise") {
    const added = unpromised().map((line) => `${line}\n`);
    appendFileSync(`${LEDGERS}/${ledger}.txt`, added.join(""));
  }
  expect(unpromised(), "These are new. Once their names are final, run `npm run promise`").toEqual([]);
}
