import { describe, expect, test } from "vitest";
import { loadFigure } from "#content/figures.ts";
import { writeState } from "#figure/link.ts";
import { readState } from "#figure/read-link.ts";
import { stateOfView } from "#figure/state.ts";

const moon = await loadFigure("moon");

describe("a figure's state in a link", () => {
  test("as version 1 wrote it, still opens", () => {
    expect(readState("1~moon~node~strength_1.5~node_0~t_100.25", moon)).toMatchObject({
      view: "node",
      strength: 1.5,
      node: false,
      t: 100.25,
    });
  });

  test("comes back whole", () => {
    const state = { ...stateOfView(moon, "all"), ghost: false, yaw: -1.25, t: 1e-7 };
    expect(readState(writeState("moon", moon, state), moon)).toEqual(state);
  });

  test.for([
    ["2~moon~all", /format/],
    ["1~moon~constructor", /view/],
    ["1~moon~all~strength_99", /Sun’s strength.* out of range/],
    ["1~moon~all~t_NaN", /out of range/],
    ["1~moon~all~ghost_7", /out of range/],
    ["1~moon~all~__proto___1", /damaged/],
  ])("%s is refused", ([text, why]) => expect(readState(text, moon)).toMatch(why));
});
