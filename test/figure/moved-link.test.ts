import { expect, test } from "vitest";
import { choice, orbitClock, slider, toggle } from "#figure";
import { readState } from "#figure/read-link.ts";
import { movedLink } from "#figure/moved-link.ts";

const range = (min, max, more) => slider({ label: "", initial: min, min, max, ...more });
const FIGURES = {
  push: {
    parameters: {
      size: range(0, 2),
      turns: range(1, 9, { whole: true }),
      side: choice("", { left: "", right: "" }, "left"),
    },
    clock: { ...orbitClock(1), span: 10 },
    views: { parts: {}, whole: {} },
  },
  wall: { parameters: { force: range(0, 5), grid: toggle("", true) }, views: { plain: {} } },
};
const load = async (name) => FIGURES[name] ?? Promise.reject(new Error("No such figure"));

const MOVES = {
  "push/sum": "push/whole",
  "push~count": "turns",
  "push~size": "size",
  "push~side_near": "side_left",
  "push~colour": null,
  "astern/moves": "push/parts",
  "astern/flat": "wall/plain",
  "astern~force": "size",
  "astern~grid": null,
  "wall/lever": "push/parts",
  "wall~force": "size",
  "wall~lamp": null,
};

test.for([
  ["a view, within its figure", "1~push~sum~size_1.5", "1~push~whole~size_1.5"],
  ["a view, to another figure", "1~astern~moves~t_3~yaw_-1", "1~push~parts~t_3~yaw_-1"],
  ["a key", "1~push~parts~count_4", "1~push~parts~turns_4"],
  ["a key with no heir", "1~push~parts~colour_red~t_2", "1~push~parts~t_2"],
  ["an option", "1~push~parts~side_near", "1~push~parts~side_left"],
  ["a range that has narrowed", "1~push~parts~size_7", "1~push~parts~size_2"],
  ["a fraction, to a whole number", "1~push~parts~count_3.7", "1~push~parts~turns_4"],
  ["a time past the new clock's end", "1~astern~moves~t_99", "1~push~parts~t_10"],
  ["a view and its keys at once", "1~astern~moves~force_1~grid_0", "1~push~parts~size_1"],
  ["a key that another heir has kept", "1~astern~flat~force_4", "1~wall~plain~force_4"],
  ["a key whose name now means something else", "1~astern~flat~grid_0", "1~wall~plain"],
  ["a key of a view that has left its figure", "1~wall~lever~force_1", "1~push~parts~size_1"],
  ["nothing that still fits where it is", "1~wall~plain~force_4~lamp_1", "1~wall~plain~force_4"],
])("a move carries %s", async ([, old, now]) => {
  expect(await movedLink(old, MOVES, load)).toBe(now);
  expect(readState(now, FIGURES[now.split("~")[1]])).toHaveProperty("view");
});

test.for([
  ["1~astern~moves~unheard_1", /damaged/],
  ["1~astern~moves~force", /damaged/],
  ["1~astern~moves~force_much", /out of range/],
  ["1~astern~moves~constructor_1", /damaged/],
  ["2~astern~moves", /format/],
  ["1~push~parts~turns_99", /out of range/],
  ["1~push~unheard", /view/],
])("%s, which no move explains, is still refused", async ([text, why]) => {
  expect(readState(await movedLink(text, MOVES, load), FIGURES.push)).toMatch(why);
});
