import { loadFigure } from "#content/figures.ts";
import type { Patch } from "#figure/figure.ts";
import { viewOf } from "#figure/state.ts";
import { createFigurePanel, type FigurePanel } from "./figure-panel.ts";
import { Session } from "./session.ts";

/** After a stall the clock goes on from where it was, and does not leap. */
const LONGEST_FRAME = 0.1;

const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** Shows one figure at a time. It draws only when something has changed and it is on the screen, and then says "draw". */
export class Stage extends HTMLElement {
  session: Session | undefined;
  private readonly shown = new Map<string, { session: Session; panel: FigurePanel }>();
  private request = 0;
  private frameRequest = 0;
  private lastTime: number | undefined;
  private onScreen = false;
  private compact = false;
  /** Once the reader has pressed pause, nothing starts by itself. */
  private readerPaused = false;

  connectedCallback(): void {
    new IntersectionObserver((entries) => {
      this.onScreen = entries.at(-1)!.isIntersecting;
      this.lastTime = undefined;
      this.redraw();
    }).observe(this.piece("body"));
    new ResizeObserver(() => {
      this.compact = getComputedStyle(this).getPropertyValue("--compact") === "1";
      this.redraw();
    }).observe(this);
    this.addEventListener("reader-play", (event) => (this.readerPaused = !(event as CustomEvent<boolean>).detail));
    for (const button of this.querySelectorAll("button[aria-expanded]")) {
      button.addEventListener("click", () => (button.ariaExpanded = String(button.ariaExpanded !== "true")));
    }
  }

  /** Resolves to nothing if another figure was asked for meanwhile, or this one could not be loaded. */
  async show(name: string, view: string, mayPlay = true): Promise<Session | undefined> {
    if (this.session?.name === name && this.session.state.view === view) return (this.request++, this.session);
    const request = ++this.request;
    const figure = await loadFigure(name).catch(() => undefined);
    if (request !== this.request) return undefined;
    if (!figure) return void this.notify("The figure could not be loaded. Check the connection, then reload the page.");

    if (!this.shown.has(name)) {
      const session = new Session(name, figure, view, this.redraw);
      this.shown.set(name, { session, panel: createFigurePanel(session, this.redraw) });
    }
    const { session, panel } = this.shown.get(name)!;
    session.open(view, session === this.session && !prefersStillness());
    if (session !== this.session) this.piece("body").replaceChildren(...panel.parts);
    this.session = session;
    this.piece("title").textContent = figure.title;
    Object.assign(this.querySelector("figure")!.dataset, { figure: name, view });
    if (mayPlay && viewOf(figure, view).play && !this.readerPaused && !prefersStillness()) session.play(true);
    this.redraw();
    return session;
  }

  /** Changes the figure on show, smoothly unless the reader asks for reduced motion. */
  glideTo(patch: Patch): void {
    this.session?.set(patch, !prefersStillness());
  }

  notify(text: string): void {
    this.piece("notice").textContent = text;
  }

  private piece(name: string): HTMLElement {
    return this.querySelector(`.stage-${name}`)!;
  }

  private readonly redraw = (): void => {
    if (this.onScreen) this.frameRequest ||= requestAnimationFrame(this.draw);
  };

  private readonly draw = (time: number): void => {
    const { session } = this;
    try {
      session?.tick(Math.min(LONGEST_FRAME, (time - (this.lastTime ?? time)) / 1000));
      if (session) this.shown.get(session.name)!.panel.draw(this.compact);
    } finally {
      this.frameRequest = 0;
    }
    this.lastTime = session?.isMoving ? time : undefined;
    if (session?.isMoving) this.redraw();
    this.dispatchEvent(new Event("draw"));
  };
}
