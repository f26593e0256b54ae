import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { LEDGERS, linesOf, promised, without } from "./ledger.ts";

const ledgers = readdirSync(LEDGERS).map((file) => basename(file, ".txt"));

test.runIf(existsSync(".git")).for(ledgers)("the ledger of %s has lost no line that a commit had", (ledger) => {
  const log = ["log", "--follow", "--format=", "--patch", "--no-color", "--", `${LEDGERS}/${ledger}.txt`];
  const history = linesOf(execFileSync("git", log, { encoding: "utf8" }));
  const everListed = history.flatMap((line) => (/^\+[^+]/.test(line) ? [line.slice(1)] : []));
  expect(without(everListed, promised(ledger))).toEqual([]);
});
