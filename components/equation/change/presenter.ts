// Puts the figure that obeys an equation on the stage, and takes it off again.
import { atRest } from "#components/controls/at-rest.ts";
import { stateText } from "#components/stage/address.ts";
import { cueAt, standIns } from "#components/stage/cues.ts";
import { fetchFigure } from "#components/stage/fetch-figure.ts";
import { foldStage } from "#components/stage/fold.ts";
import type { Session } from "#components/stage/session.ts";
import { NOT_LOADED, type Stage } from "#components/stage/stage.ts";
import { isRun } from "#drive/drive.ts";
import type { Expression } from "#formula/expression.ts";
import { inSlice } from "#orbit/haste.ts";
import type { Card } from "../card/card.ts";
import { obedientFigure } from "./obedient-figure.ts";
import { obedientRun } from "./obedient-run.ts";
import type { Obedient, Orders } from "./obedient.ts";

/** In milliseconds: how long the figure must rest before the outcome is told again, and the work then done at one go.
 * An edit gets a longer slice, so that a whole year is usually ready for the very next frame. */
const TIMING = { rest: 120, slice: 12, firstSlice: 120 };

const ROOMY = "(min-height: 30rem)";

interface Voice {
  /** The equation as it stands, as part of an address. */
  readonly query: () => string;
  readonly isChanged: () => boolean;
  readonly write: (part: Expression) => string;
  readonly tell: (outcome: string) => void;
}

export class Presenter {
  private readonly made = new Map<number, Obedient>();
  private given: { statement: number; orders: Orders } | undefined;
  /** It counts the changes. The figure's state holds it, so that each one is drawn afresh. */
  private edit = 0;
  private told = 0;
  private readonly card: Card;
  private readonly stage: Stage;
  private readonly voice: Voice;

  constructor(card: Card, stage: Stage, voice: Voice) {
    this.card = card;
    this.stage = stage;
    this.voice = voice;
    stage.addEventListener("draw", () => this.isOnStage(stage.session) && this.tellAtRest());
  }

  /** Throws an Unreadable, and changes nothing, if the figure cannot obey. */
  give(statement: number, orders: Orders): void {
    const { data } = this.card;
    if (isRun(data.drives[statement]) && !this.made.has(statement))
      this.keep(statement, obedientRun(data, statement, this.voice.write));
    this.made.get(statement)?.obey(orders);
    this.given = { statement, orders };
    this.edit++;
    for (const cue of this.cues) standIns.set(cue, () => this.show());
    void this.present();
  }

  withdraw(): void {
    const { data } = this.card;
    const { session } = this.stage;
    const wasOnStage = this.isOnStage(session);
    this.given = undefined;
    for (const cue of this.cues) standIns.delete(cue);
    if (wasOnStage)
      void this.stage
        .show(data.figure, data.view, false)
        .then((own) => own?.name === session!.name && own.set(session!.state));
  }

  isOnStage(session: Session | undefined): boolean {
    return session !== undefined && session.figure === this.obedient?.figure;
  }

  /** It then stays until the reader moves on to another passage. */
  present(): Promise<Session | undefined> {
    if (!this.isOnStage(this.stage.session)) this.stage.dispatchEvent(new Event("chosen"));
    // On a screen too low for both, the figure would cover the equation.
    if (matchMedia(ROOMY).matches && !document.activeElement?.matches("textarea")) foldStage(false);
    return this.show();
  }

  /** This page with the change, and with the figure as it stands. */
  address(): string {
    const url = new URL(location.href);
    const query = this.voice.isChanged() && this.voice.query();
    const state = query && this.isOnStage(this.stage.session) && `state=${encodeURIComponent(stateText(this.stage)!)}`;
    const letters = url.searchParams.get("letters") === "modern" && "letters=modern";
    url.search = [letters, state, query].filter(Boolean).join("&");
    if (this.card.root.closest(".text")) url.hash = this.card.data.id;
    return url.href;
  }

  /** An equation's own page has no other figure, so there the change holds wherever the reader scrolls. */
  private get cues(): (HTMLElement | undefined)[] {
    const own = cueAt(this.card.root);
    return own ? [own] : [undefined, ...document.querySelectorAll<HTMLElement>("[data-cue]")];
  }

  private get obedient(): Obedient | undefined {
    return this.given && this.made.get(this.given.statement);
  }

  private keep(statement: number, obedient: Obedient): void {
    this.made.set(statement, { ...obedient, figure: { ...obedient.figure, query: this.voice.query } });
  }

  private async show(): Promise<Session | undefined> {
    const { stage, card } = this;
    const data = { ...card.data, ...card.data.changeIn };
    const base = this.obedient ? undefined : await fetchFigure(data.figure).catch(() => undefined);
    if (!this.given) return undefined;
    const { statement, orders } = this.given;
    if (!this.obedient) {
      if (!base) return void stage.notify(NOT_LOADED);
      const refresh = (): void => void (this.isOnStage(stage.session) && stage.session!.set({ edit: ++this.edit }));
      this.keep(statement, obedientFigure(base, { data, statement, write: this.voice.write, refresh }));
      this.obedient!.obey(orders);
    }
    const { name, view, figure } = this.obedient!;
    const before = stage.session;
    const session = await stage.show(name, view, false, figure);
    if (!session) return undefined;
    // The figure carries on from where the reader had it.
    if (before !== session && before?.name === name && before.state.view === view) session.set(before.state);
    if (this.told !== this.edit && isRun(card.data.drives[statement])) {
      session.play(false);
      session.set({ t: session.clock!.span });
    }
    session.set({ edit: (this.told = this.edit) });
    this.tell(TIMING.firstSlice);
    return session;
  }

  private tell(slice = TIMING.slice): void {
    const { obedient, stage, given } = this;
    if (!obedient) return;
    const said = inSlice(slice, () =>
      obedient.outcome(this.isOnStage(stage.session) ? stage.session!.frame() : undefined),
    );
    if (!said) return void setTimeout(() => given === this.given && this.tell());
    if (said.result) this.voice.tell(said.result);
  }

  private readonly tellAtRest = atRest(TIMING.rest, () => this.tell());
}
