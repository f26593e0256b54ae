// One equation in the page, kept in step with its figure.
import { setAttributes, setMarkup } from "#components/controls/dom.ts";
import { setReading } from "#components/controls/reading.ts";
import type { Session } from "#components/stage/session.ts";
import { richText } from "#figure/rich-text.ts";
import type { LiveData } from "./live-data.ts";
import { inDrawing, inLayout } from "./locate.ts";
import { notationOf, showsModernLetters } from "./notation.ts";
import { writeNumbers } from "./numbers.ts";
import { createOverlay } from "./overlay.ts";
import { holdsIn, Reader, type Reading, type Subject } from "./reader.ts";
import type { Remark } from "./remark.ts";
import { showRunningMean } from "./running-mean.ts";

/** What stands in for the record while the reader has hold of it. */
export interface Held {
  readonly subject: Subject;
  /** The formula as the card has set it. */
  readonly formula: HTMLElement;
  /** Whether this is the figure that obeys it. */
  readonly isOnStage: (session: Session | undefined) => boolean;
}

/** In milliseconds. A line of numbers and a chart take a while to read, so they change no more often than this. */
const PACE = { numbers: 500, chart: 1000 };

export class Card {
  readonly root: HTMLElement;
  readonly data: LiveData;
  private held: Held | undefined;
  private reader!: Reader;
  private fillNumbers: ReturnType<typeof writeNumbers> | undefined;
  private readonly due = { numbers: 0, chart: 0 };
  private isFitted = false;
  private readonly overlay = createOverlay();
  private readonly changed: () => void;

  constructor(root: HTMLElement, changed: () => void) {
    this.root = root;
    this.changed = changed;
    this.data = JSON.parse(root.dataset.live!) as LiveData;
    root.append(this.overlay.root);
    this.hold(undefined);
    new ResizeObserver(() => this.refit()).observe(root);
    void document.fonts.ready.then(() => this.refit());
  }

  piece(selector: string): HTMLElement {
    return this.root.querySelector(selector)!;
  }

  /** With nothing, it goes back to its record, in the letters that are now in force. */
  hold(held: Held | undefined): void {
    this.held = held;
    const notation = notationOf(this.data, showsModernLetters() && !this.root.querySelector("[data-awaits]"));
    const record = { notation, statements: notation.statements, units: this.data.units, isChanged: false };
    this.reader = new Reader(this.data, held?.subject ?? record);
    this.root.classList.toggle("in-hand", Boolean(held));
    this.root.toggleAttribute("data-modern", Boolean(held?.subject.notation.isModern));
    this.piece(".own-formula").replaceChildren(held?.formula ?? "");
    this.overlay.root.replaceChildren();
    this.showNumbers(Boolean(this.fillNumbers));
    this.refit();
  }

  followLetters(): void {
    if (!this.held) this.hold(undefined);
  }

  showNumbers(shows = !this.fillNumbers): void {
    const numbers = this.piece(".numbers");
    this.fillNumbers = shows ? writeNumbers(numbers, this.reader) : undefined;
    numbers.hidden = !shows;
    this.due.numbers = 0;
    setAttributes(this.piece("[data-press=numbers]"), { "aria-expanded": String(shows) });
    this.changed();
  }

  /** Reads the figure, and returns the way to show the result. It may pause. */
  prepare(session: Session | undefined, isAtRest: boolean): () => void {
    const isOwn = this.held ? this.held.isOnStage(session) : session?.name === this.data.figure;
    const frame = isOwn ? session!.frame() : undefined;
    const isOwnView = Boolean(this.held) || session?.state.view === this.data.view;
    if (!frame || (!isOwnView && this.data.kind === "approximation"))
      return () => this.show(undefined, isOwn && isOwnView);
    if (isAtRest || !this.reader.hasRanges) this.reader.survey(session!.figure, frame);
    const reading = this.reader.read(session!.figure, frame, !isAtRest);
    if (!isOwnView && !holdsIn(reading)) return () => this.show(undefined, false);
    const { reader } = this;
    const showNumbers = this.isDue("numbers", reading) ? this.fillNumbers?.(reading) : undefined;
    return () => {
      if (reader !== this.reader) return;
      // The remark waits for the numbers, so that one quantity never shows two values.
      this.show(reading, true, Boolean(this.fillNumbers) && !showNumbers);
      showNumbers?.();
      this.showSwitches(session!);
    };
  }

  private isDue(part: keyof typeof PACE, { isMoving }: Reading): boolean {
    if (isMoving && performance.now() < this.due[part]) return false;
    this.due[part] = performance.now() + PACE[part];
    return true;
  }

  private refit(): void {
    this.isFitted = false;
    this.changed();
  }

  private fit(): void {
    const { anatomy, subject } = this.reader;
    const drawings = [...this.root.querySelectorAll(":scope > .math, :scope > .today .math.display")];
    const drawing = subject.notation.isModern ? drawings.at(-1)! : drawings[0]!;
    this.overlay.fit(anatomy, this.held ? inLayout(this.held.formula) : inDrawing(drawing, subject.statements));
    this.isFitted = true;
  }

  private show(reading: Reading | undefined, isOnStage: boolean, keepsRemark = false): void {
    if (reading && !this.isFitted) this.fit();
    this.overlay.show(reading?.seen, Boolean(reading?.isMoving));
    this.root.classList.toggle("idle", !reading);
    this.piece("[data-press=show]").toggleAttribute("hidden", isOnStage);
    if (!keepsRemark) this.showRemark(reading?.remark);
    if (!reading?.average || !this.isDue("chart", reading)) return;
    showRunningMean(this.piece(".running-mean"), reading.average, reading.seen[0]!.weighed.sides[1]!);
  }

  private showRemark(remark: Remark | undefined): void {
    const words = setMarkup(this.piece(".remark-words"), richText(remark?.words ?? ""));
    setAttributes(words, { "data-mark": remark?.mark });
    setReading(this.piece("[data-sides]"), remark?.value || "\u00a0");
  }

  private showSwitches({ state }: Session): void {
    for (const input of this.root.querySelectorAll<HTMLInputElement>("[data-switch]"))
      if (input.checked === (state[input.dataset.switch!] === false)) input.checked = !input.checked;
    for (const [name, toggle] of Object.entries(this.data.switches)) {
      for (const term of this.root.querySelectorAll(`.math .t-${name}`))
        setAttributes(term, { "data-off": state[toggle] === false ? "" : undefined });
    }
  }
}
