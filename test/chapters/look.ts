import { loadFigure } from "#content/figures.ts";
import { runHere } from "#content/tasks.ts";
import { flatten } from "#figure/marks.ts";
import { modelOf, patched, stateOfView } from "#figure/state.ts";

/** All that a figure shows in a view, with some of its state changed. `mark` finds a mark by its name. */
export async function look(name, view, changes = {}) {
  const figure = await loadFigure(name);
  const state = patched(stateOfView(figure, view), changes);
  const model = await modelOf(figure, state, runHere);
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
    marks,
    mark,
    plots,
    readouts,
    handles,
    message: figure.message?.(state, model),
  };
}
