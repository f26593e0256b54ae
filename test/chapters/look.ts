import { loadFigure } from "#content/figures.ts";
import { runHere } from "#content/tasks.ts";
import { flatten } from "#figure/marks.ts";
import { modelOf, patched, stateOfView } from "#figure/state.ts";

let last;

/** The same view is often looked at several times in a row, and some models take seconds. */
function modelFor(name, figure, state) {
  const key = JSON.stringify([name, figure.model?.uses.map((each) => state[each])]);
  if (last?.key !== key) last = { key, model: modelOf(figure, state, runHere) };
  return last.model;
}

/** All that a figure shows in a view, with some of its state changed. `mark` finds a mark by its name. */
export async function look(name, view, changes = {}) {
  const figure = await loadFigure(name);
  const state = patched(stateOfView(figure, view), changes);
  const model = await modelFor(name, figure, state);
  const [scene, inset] = [figure.scene?.(state, model), figure.inset?.(state, model)];
  const marks = flatten([scene?.marks, inset?.marks]);
  function mark(wanted) {
    const found = marks.find((each) => each.name === wanted);
    if (!found) throw new Error(`No mark is named "${wanted}" in ${name}/${view}.`);
    return found;
  }
  const [plots, readouts, handles] = ["plots", "readouts", "handles"].map((part) => figure[part]?.(state, model) ?? []);
  return {
    figure,
    state,
    model,
    scene,
    inset,
    sky: figure.sky?.(state, model),
    marks,
    mark,
    plots,
    readouts,
    handles,
    message: figure.message?.(state, model),
  };
}
