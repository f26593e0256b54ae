import { expect } from "vitest";
import { notationOf } from "#components/equation/card/notation.ts";
import { obedientFigure } from "#components/equation/change/obedient-figure.ts";
import { obedientRun } from "#components/equation/change/obedient-run.ts";
import { isRun } from "#drive/drive.ts";
import { flatten } from "#figure/marks.ts";
import { stateOfView } from "#figure/state.ts";
import { svgOf } from "#figure/svg.ts";
import { look } from "../chapters/look.ts";
import { panelsOf, PHONE } from "../chapters/pictures.ts";

/** What the stage shows for some orders. */
export async function obeying(own, orders, { statement = 0, changes } = {}) {
  const data = { ...own, ...own.changeIn };
  const { write } = notationOf(data, false);
  const base = await look(data.figure, data.view, changes);
  const drives = isRun(data.drives[statement]);
  const obedient = drives
    ? obedientRun(data, statement, write)
    : obedientFigure(base.figure, { data, statement, write, refresh() {} });
  obedient.obey(orders);
  const { figure, view } = obedient;
  const state = drives ? stateOfView(figure, view) : base.state;
  const model = drives ? figure.model.build() : base.model;
  const scene = figure.scene(state, model);
  const shown = {
    figure,
    state,
    model,
    scene,
    plots: figure.plots(state, model),
    readouts: figure.readouts(state, model),
    handles: [],
  };
  const marks = flatten(scene?.marks);
  expect(
    /.{0,60}(NaN|Infinity|undefined)/.exec(svgOf(panelsOf(shown, PHONE)) + JSON.stringify(shown.readouts))?.[0],
  ).toBeUndefined();
  return {
    ...shown,
    base,
    marks,
    mark: (name) => marks.find((each) => each.name === name),
    outcome: obedient.outcome([state, model]),
  };
}
