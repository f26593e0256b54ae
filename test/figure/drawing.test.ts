import { expect, test } from "vitest";
import { ground, line, point } from "#figure";
import { cameraFor } from "#figure/camera.ts";
import { drawScene } from "#figure/draw-scene.ts";
import { richText } from "#figure/rich-text.ts";
import { toRadians } from "#orbit/angle.ts";
import { cross, distance } from "#orbit/vector.ts";

const SIZE = { width: 400, height: 400 };
const POSE = { yaw: toRadians(30), pitch: toRadians(25) };

test("the camera is no mirror, and north is up", () => {
  const { right, up, out, project } = cameraFor({ reach: 1 }, POSE, SIZE);
  expect(distance(cross(right, up), out)).toBeLessThan(1e-12);
  expect(project([0, 0, 1])[1]).toBeLessThan(project([0, 0, 0])[1]);
});

test("a line is faded where it is under the ground, from whichever side is looked at", () => {
  for (const pitch of [0.5, -0.5]) {
    const shapes = drawScene(
      { marks: [ground(1), line([0, 0, -1], [0, 0, 1], { hue: "red" })], reach: 1 },
      { yaw: 0, pitch },
      SIZE,
    );
    const [faded, clear] = shapes
      .filter(({ attributes }) => attributes.class.includes("h-red"))
      .map(({ attributes }) => attributes);
    const meanY = ({ d }) => d.match(/ [\d.]+/g).reduce((sum, y, _, all) => sum + Number(y) / all.length, 0);
    expect(faded["stroke-opacity"]).toBeLessThan(clear["stroke-opacity"]);
    expect(Math.sign(meanY(faded) - meanY(clear))).toBe(Math.sign(pitch));
  }
});

test("labels of points in one place keep apart", () => {
  const marks = ["A", "B", "N", "Z"].map((label) => point([0.2, 0.2, 0], { label }));
  const places = drawScene({ marks, reach: 1 }, POSE, SIZE).flatMap(({ tag, attributes: { x, y } }) =>
    tag === "text" ? [[x, y, 0]] : [],
  );
  const gaps = places.flatMap((a, index) => places.slice(index + 1).map((b) => distance(a, b)));
  expect(Math.min(...gaps)).toBeGreaterThan(14);
});

test("a figure's text is never markup", () => expect(richText("<b>$<$")).not.toMatch(/<b>|><</));
