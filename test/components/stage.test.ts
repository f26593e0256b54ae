import { expect, test, vi } from "vitest";
import { panesInSight } from "#components/stage/panes.ts";
import { Session } from "#components/stage/session.ts";
import { solveDrag } from "#components/stage/solve.ts";
import { loadFigure } from "#content/figures.ts";
import { angle } from "#figure";
import { cameraFor } from "#figure/camera.ts";
import { clockOf } from "#figure/state.ts";
import { toRadians, wrap } from "#orbit/angle.ts";
import { directionOf } from "#orbit/longitude.ts";
import { distance } from "#orbit/vector.ts";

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

/** Draws frames until the runs have caught up, and gives the last. */
function caughtUp(session, work = ([state, model]) => model.euler.at(state.t)) {
  for (let frames = 1; ; frames++) {
    const result = session.attempt(work);
    if (!session.isBehind) return { result, frames };
  }
}

test("a long run is spread over frames, and ends where it would have in one go", () => {
  const [sliced, whole] = [0, 1].map(() => new Session("moon", moon, "all", () => {}));
  for (const session of [sliced, whole]) session.set({ t: 6000 });
  // A clock that gains a millisecond each time it is read, so that the machine's speed does not matter.
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now++);
  const { result, frames } = caughtUp(sliced);
  clock.mockRestore();
  expect(frames).toBeGreaterThan(10);
  expect(result).toEqual(whole.frame()[1].euler.at(6000));
});

test("a dragged value gets a rough run, and the true one once it is let go", () => {
  const [dragged, typed] = [0, 1].map(() => new Session("moon", moon, "all", () => {}));
  const runOf = (session) => session.frame()[1].euler;
  runOf(dragged);
  dragged.isHeld = true;
  for (const session of [dragged, typed]) session.set({ strength: 1.5 });
  const [rough, exact] = [runOf(dragged), runOf(typed)];
  expect(distance(rough.at(700).position, exact.at(700).position)).toBeLessThan(100);
  expect(rough.steps()).toBeLessThan(exact.steps() / 2);
  dragged.isHeld = false;
  expect(runOf(dragged).at(700)).toEqual(exact.at(700));
});

test("the clock stops where the run does, and Play starts it afresh", async () => {
  const figure = await loadFigure("switch-off");
  const session = new Session("switch-off", figure, Object.keys(figure.views)[0], () => {});
  session.set({ direct: false });
  session.play(true);
  let message;
  while (session.playing) {
    session.tick(0.1);
    message = caughtUp(session, (frame) => figure.message(...frame)).result;
  }
  expect(session.state.t).toBeLessThan(0.9 * session.clock.span);
  expect(message).toContain(`The run stopped on day ${Math.round(session.state.t)}:`);
  session.play(true);
  expect(session.state.t).toBe(0);
});

test("a slider that the clock carries moves with it, and can be set while it does", async () => {
  const figure = await loadFigure("tipping-arrow");
  const view = Object.keys(figure.views).find((name) => clockOf(figure, name));
  const session = new Session("tipping-arrow", figure, view, () => {});
  const { sigma } = session.present();
  session.set({ t: 1 });
  expect(wrap(session.present().sigma - sigma)).toBeCloseTo(1, 9);
  session.steer({ sigma: toRadians(30) });
  expect(session.present().sigma).toBeCloseTo(toRadians(30), 9);
});

test("a phone shows the chosen picture alone, and a wide screen shows all", () => {
  const panes = ["scene", "sky", "plot 1"];
  expect(panesInSight(panes, "plot 1", { width: 390, height: 280 })).toEqual(["plot 1"]);
  expect(panesInSight(panes, "sky", { width: 660, height: 420 })).toEqual(["scene", "sky"]);
  expect(panesInSight(panes, "scene", { width: 660, height: 640 })).toEqual(panes);
});
