import { button, element, setAttributes } from "#components/controls/dom.ts";
import type { Size } from "#figure/camera.ts";
import type { Pane } from "#figure/figure.ts";
import type { Plot } from "#figure/plot.ts";
import { viewOf } from "#figure/state.ts";
import { nameOf, panesInSight, panesOf } from "./panes.ts";
import type { Picture } from "./picture.ts";
import { createPlotPicture } from "./plot-picture.ts";
import { createScenePicture } from "./scene-picture.ts";
import type { Frame, Session } from "./session.ts";
import { createSkyPicture } from "./sky-picture.ts";

export interface Gallery extends Picture {
  /** One button for each picture. It is empty while they all have room. */
  readonly tabs: HTMLElement;
}

/** A scene's height, in plots, unless it says otherwise; and what the picture that leads a view gains. */
const SHARE = { scene: 3, lead: 1.35 };

/** As many of a figure's pictures as have room, with the others a tap away. Those out of sight cost nothing. */
export function createGallery(session: Session, redraw: () => void): Gallery {
  const { figure } = session;
  const root = element("div", { class: "pictures" });
  const tabs = element("div", { class: "segments stage-tabs", role: "group", "aria-label": "Pictures" });
  const made = new Map<Pane, Picture>();
  let size: Size = { width: 0, height: 0 };
  let known: { view: string; panes: Pane[]; share: number } | undefined;
  let [shown, arranged] = [[] as Pane[], ""];
  new ResizeObserver(([entry]) => ((size = entry!.contentRect), redraw())).observe(root);

  let plotted: { frame: Frame; plots: readonly Plot[] } | undefined;
  function plotsIn(frame: Frame): readonly Plot[] {
    if (plotted?.frame !== frame) plotted = { frame, plots: figure.plots!(...frame) };
    return plotted.plots;
  }

  function pictureFor(pane: Pane): Picture {
    if (made.has(pane)) return made.get(pane)!;
    const picture =
      pane === "scene"
        ? createScenePicture(session, redraw, () => shown.includes("sky"))
        : pane === "sky"
          ? createSkyPicture(session, redraw)
          : createPlotPicture((frame) => plotsIn(frame)[Number(pane.split(" ")[1]) - 1]!, redraw);
    made.set(pane, picture);
    return picture;
  }

  function arrange({ view, panes, share }: NonNullable<typeof known>): void {
    const { lead } = viewOf(figure, view);
    const roots = shown.map((pane) => pictureFor(pane).root);
    // What stays is left in place, since moving an element takes the focus from it.
    for (const child of [...root.children]) if (!roots.includes(child as HTMLElement)) child.remove();
    shown.forEach((pane, index) => {
      const grow = pane === "scene" ? share : pane === lead ? SHARE.lead : 1;
      setAttributes(roots[index]!, { style: `flex-grow:${grow}` });
      if (root.children[index] !== roots[index]) root.insertBefore(roots[index]!, root.children[index] ?? null);
    });
    const listed = shown.length < panes.length ? panes : [];
    if (tabs.dataset.panes !== listed.join())
      tabs.replaceChildren(...listed.map((pane) => button(nameOf(pane, panes), () => session.choose(pane))));
    tabs.dataset.panes = listed.join();
    listed.forEach((pane, index) =>
      setAttributes(tabs.children[index]!, { "aria-pressed": String(shown.includes(pane)) }),
    );
  }

  function prepare(frame: Frame): () => void {
    const [{ view }] = frame;
    if (known?.view !== view)
      known = { view, panes: panesOf(figure, frame), share: figure.scene?.(...frame)?.share ?? SHARE.scene };
    shown = panesInSight(known.panes, session.pane ?? known.panes[0]!, size);
    const painters = shown.map((pane) => pictureFor(pane).prepare(frame));
    return () => {
      if (arranged !== view + shown.join()) arrange(known!);
      arranged = view + shown.join();
      for (const paint of painters) paint?.();
    };
  }
  return { root, tabs, prepare };
}
