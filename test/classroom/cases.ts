import { readFileSync } from "node:fs";
import { decoded } from "#classroom/decode.ts";

export const CASES = "test/cases/classroom";
export const bytesOf = (name) => readFileSync(`${CASES}/${name}`);
export const textOf = (name) => decoded(bytesOf(name));
