// To restyle a bar has the browser paint the page again. So while the figure moves, the bars and marks of overlay.css are
// drawn on a canvas instead.
import { element } from "#components/controls/dom.ts";
import type { Badge } from "./badges.ts";

/** In pixels, from the card's corner. */
export interface Places {
  /** The length of a full bar. */
  readonly reach: number;
  /** The bracket under each term. */
  readonly bars: readonly DOMRect[];
  /** By a factor's address. */
  readonly marks: ReadonlyMap<string, readonly DOMRect[]>;
}

/** In pixels, as in overlay.css. */
const BAR = { below: 5, height: 6 };
const TAG = { height: 12, overhang: 2, overlap: 3, padding: 3 };

export interface OverlayDouble {
  readonly canvas: HTMLCanvasElement;
  fit(places: Places): void;
  /** When a motion `starts`, the colours are asked of the page, since the theme may have changed. */
  paint(lengths: readonly number[], badges: readonly Badge[], starts: boolean): void;
}

export function createOverlayDouble(): OverlayDouble {
  const canvas = element("canvas");
  const context = canvas.getContext("2d")!;
  let places: Places | undefined;
  let frame = new DOMRect();
  let colours: Record<string, string> = {};

  function fit(given: Places): void {
    places = given;
    const boxes = [...given.bars, ...[...given.marks.values()].flat()];
    const top = Math.floor(Math.min(...boxes.map((box) => box.top)) - TAG.height);
    const bottom = Math.ceil(Math.max(...boxes.map((box) => box.bottom)) + BAR.below + BAR.height);
    frame = new DOMRect(0, top, canvas.parentElement!.clientWidth, bottom - top);
    canvas.style.cssText = `top:${top}px;width:${frame.width}px;height:${frame.height}px`;
    // It is given its pixels when it is first painted.
    canvas.width = 0;
  }

  function paintBadge({ box: { x, y, width, height, right }, tag }: Badge): void {
    context.beginPath();
    context.roundRect(x, y, width, height, 4);
    context.fillStyle = colours.sunshine!;
    context.globalAlpha = 0.18;
    context.fill();
    context.globalAlpha = 1;
    context.stroke();
    if (!tag) return;
    const tagWidth = context.measureText(tag).width + 2 * TAG.padding;
    const left = right + TAG.overhang - tagWidth;
    context.beginPath();
    context.roundRect(left, y + TAG.overlap - TAG.height, tagWidth, TAG.height, 4);
    context.fillStyle = colours.amber!;
    context.fill();
    context.fillStyle = colours.paper!;
    context.fillText(tag, left + TAG.padding, y);
  }

  function paint(lengths: readonly number[], badges: readonly Badge[], starts: boolean): void {
    if (!places) return;
    if (starts || canvas.width === 0) {
      const style = getComputedStyle(document.documentElement);
      const names = ["slate", "orange", "amber", "sunshine", "paper"];
      colours = Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`)]));
      [canvas.width, canvas.height] = [frame.width * devicePixelRatio, frame.height * devicePixelRatio];
      context.scale(devicePixelRatio, devicePixelRatio);
      context.translate(0, -frame.top);
      Object.assign(context, {
        strokeStyle: colours.amber,
        lineWidth: 1.25,
        font: `600 10px ${style.getPropertyValue("--sans")}`,
      });
    }
    context.clearRect(0, frame.top, frame.width, frame.height);
    badges.forEach(paintBadge);
    places.bars.forEach(({ x, y, width }, index) => {
      context.fillStyle = lengths[index]! < 0 ? colours.orange! : colours.slate!;
      context.fillRect(x + width / 2, y + BAR.below, lengths[index]! * places!.reach, BAR.height);
    });
  }
  return { canvas, fit, paint };
}
