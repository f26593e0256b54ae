import { expect, test } from "vitest";
import { Session } from "#components/stage/session.ts";
import { solveDrag } from "#components/stage/solve.ts";
import { loadFigure } from "#content/figures.ts";
import { angle } from "#figure";
import { cameraFor } from "#figure/camera.ts";
import { toRadians } from "#orbit/angle.ts";
import { directionOf } from "#orbit/longitude.ts";

const SIZE = { width: 400, height: 400 };
const moon = await loadFigure("moon");

test("a drag finds the angles that put a point under the pointer, across the seam at 360°", () => {
  const parameters = { longitude: angle({ initial: 0 }), latitude: angle({ initial: 0, min: -1.5, max: 1.5 }) };
  const { project } = cameraFor({ reach: 1 }, { yaw: toRadians(90), pitch: toRadians(20) }, SIZE);
  const pixelAt = ({ longitude, latitude }) => project(directionOf(longitude, latitude));
  const wanted = { longitude: toRadians(335), latitude: toRadians(40) };
  const found = solveDrag(
    pixelAt,
    pixelAt(wanted),
    Object.keys(wanted),
    { longitude: toRadians(20), latitude: 0 },
    parameters,
  );
  expect(found.longitude).toBeCloseTo(wanted.longitude, 3);
  expect(found.latitude).toBeCloseTo(wanted.latitude, 3);
});

test("the orbit is the same at any frame rate and speed", () => {
  function after(frames, speed, seconds) {
    const session = new Session("moon", moon, "all", () => {});
    session.play(true, speed);
    for (let frame = 0; frame < frames; frame++) {
      session.frame();
      session.tick(seconds / frames);
      session.motion().at(session.state.t);
    }
    expect(session.state.t).toBeCloseTo(120, 9);
    return session.motion().at(120).position;
  }
  expect(after(7, "4 months/s", 1)).toEqual(after(600, "10 days/s", 12));
});
