import { expect, test } from "vitest";
import { arrow, earth, ground, line, moon, point, sunward } from "#figure";
import { cameraFor, onScreen } from "#figure/camera.ts";
import { drawScene } from "#figure/draw-scene.ts";
import { withLit } from "#figure/lighting.ts";
import { tablesOf } from "#figure/plot-table.ts";
import { richText } from "#figure/rich-text.ts";
import { shapeAt } from "#figure/shape-at.ts";
import { toRadians } from "#orbit/angle.ts";
import { cross, distance } from "#orbit/vector.ts";

const SIZE = { width: 400, height: 400 };
const POSE = { yaw: toRadians(30), pitch: toRadians(25) };
const camera = cameraFor({ reach: 1 }, POSE, SIZE);
const drawn = (marks, pose = POSE, options = {}) => drawScene({ marks, reach: 1 }, pose, SIZE, options);

test("the camera is no mirror, and north is up", () => {
  const { right, up, out, project } = camera;
  expect(distance(cross(right, up), out)).toBeLessThan(1e-12);
  expect(project([0, 0, 1])[1]).toBeLessThan(project([0, 0, 0])[1]);
});

test("a line is faded where it is under the ground, from whichever side is looked at", () => {
  for (const pitch of [0.5, -0.5]) {
    const pieces = drawn([ground(1), line([0, 0, -1], [0, 0, 1], { hue: "red" })], { yaw: 0, pitch })
      .filter(({ tags }) => tags.hue === "red")
      .toSorted((a, b) => a.opacity - b.opacity);
    const [faded, clear] = [pieces[0], pieces.at(-1)];
    const meanY = ({ points }) => points.reduce((sum, [, y]) => sum + y / points.length, 0);
    expect(faded.opacity).toBeLessThan(0.6 * clear.opacity);
    expect(Math.sign(meanY(faded) - meanY(clear))).toBe(Math.sign(pitch));
  }
});

test("an arrow shows the base of its head only when it points away", () => {
  const shadesOf = (pitch) =>
    drawn(arrow([0, 0, 0], [0, 0, 1]), { yaw: 0, pitch }).filter(({ tags }) => tags.hue === "shadow").length;
  expect(shadesOf(-0.8)).toBe(shadesOf(0.8) + 1);
});

test("the Moon turns its face to the Earth, and both are lit from a far Sun, which is no dot", () => {
  const shapes = drawn([earth(), moon([0.6, 0.8, 0]), sunward([0, -390, 0], 1)]);
  const balls = Object.fromEntries(shapes.filter(({ kind }) => kind === "ball").map((ball) => [ball.map.body, ball]));
  expect(distance(balls.moon.map.front, onScreen([-0.6, -0.8, 0], camera))).toBeLessThan(1e-9);
  for (const body of ["earth", "moon"])
    expect(distance(balls[body].light, onScreen([0, -1, 0], camera))).toBeLessThan(1e-9);
  expect(shapes.filter(({ kind }) => kind === "dots")).toEqual([]);
});

test("labels of points in one place keep apart", () => {
  const marks = ["A", "B", "N", "Z"].map((label) => point([0.2, 0.2, 0], { label }));
  const places = drawn(marks).flatMap(({ kind, at }) => (kind === "words" ? [[...at, 0]] : []));
  const gaps = places.flatMap((a, index) => places.slice(index + 1).map((b) => distance(a, b)));
  expect(gaps).toHaveLength(6);
  expect(Math.min(...gaps)).toBeGreaterThan(14);
});

test("a mark is found by its place, and comes forward when it is lit", () => {
  const marks = [
    line([0, 0, 0], [1, 0, 0], { symbol: "v" }),
    line([0, 0, 0], [0, 1, 0], { symbol: "u" }),
    () => line([0, 0, 0], [0, 0, 1], { symbol: "p", whenLit: true }),
  ];
  const symbolAt = (place, lit) => shapeAt(drawn(marks, POSE, { lit }), camera.project(place), 3)?.tags.symbol;
  expect([symbolAt([0.5, 0, 0]), symbolAt([0, 0.5, 0]), symbolAt([0, 0, 0.9])]).toEqual(["v", "u", undefined]);
  expect(symbolAt([0, 0, 0.9], "s-p")).toBe("p");
  const lit = withLit(drawn(marks), "s-v");
  const [v, u] = ["v", "u"].map((symbol) => lit.find(({ tags }) => tags.symbol === symbol));
  expect(v.width).toBeGreaterThan(u.width);
  expect(v.opacity).toBeGreaterThan(2 * u.opacity);
});

test("a plot's table gives its curves at round values, and leaves a blank where one has none", () => {
  const series = [
    { label: "rising", points: [[0, 0], [30, 60]] },
    { label: "short", points: [[0, 1], [10, 1]] },
  ]; // prettier-ignore
  const [{ headings, rows }] = tablesOf({ title: "Height", x: { label: "day" }, series });
  expect(headings).toEqual(["day", "rising", "short"]);
  expect([rows[7], rows[30]]).toEqual([["7", "14.00", "1.000"], ["30", "60.00", ""]]); // prettier-ignore
});

test("a figure's text is never markup", () => expect(richText("<b>$<$")).not.toMatch(/<b>|><</));
