import { parsed, Unusable, written, type Format } from "./stored.ts";

export type Shelf = Pick<Storage, "getItem" | "setItem">;

/**
 * One value kept in the browser. Each change is applied to what is stored at that moment, so two tabs do not undo each
 * other. Where it cannot be stored it is held in memory, and what could not be read is never written over.
 */
export class Store<Data extends object> {
  /** Why changes are not being saved, as a clause. */
  trouble: string | undefined;
  /** The stored text, if it could not be read. */
  unreadable: string | undefined;
  private unsaved: ((data: Data) => Data)[] = [];
  /** So that the same text is read as the same objects, and only once. */
  private last: { text: string; data: Data } | undefined;
  private readonly shelf: () => Shelf;
  private readonly key: string;
  private readonly format: Format<Data>;
  private readonly empty: Data;

  /** `shelf` is a function because merely naming localStorage can throw. */
  constructor(shelf: () => Shelf, key: string, format: Format<Data>, empty: Data) {
    this.shelf = shelf;
    this.key = key;
    this.format = format;
    this.empty = empty;
  }

  get hasUnsaved(): boolean {
    return this.unsaved.length > 0;
  }

  read(): Data {
    return this.unsaved.reduce((data, change) => change(data), this.stored());
  }

  update(change: (data: Data) => Data): void {
    this.unsaved.push(change);
    const data = this.read();
    const text = written(this.format, data);
    if (this.unreadable !== undefined || !this.put(this.key, text)) return;
    this.unsaved = [];
    this.last = { text, data };
  }

  /** Keeps what could not be read under another key, and starts again. */
  setAside(): void {
    if (this.unreadable === undefined || !this.put(`${this.key}:unreadable:${Date.now()}`, this.unreadable)) return;
    if (this.put(this.key, written(this.format, this.empty))) this.update((data) => data);
  }

  private stored(): Data {
    let text: string | null = null;
    this.unreadable = undefined;
    try {
      text = this.shelf().getItem(this.key);
      if (text === null) return this.empty;
      if (text !== this.last?.text) this.last = { text, data: parsed(this.format, text) };
      return this.last.data;
    } catch (error) {
      this.unreadable = text ?? undefined;
      this.trouble =
        error instanceof Unusable
          ? `what this browser holds cannot be read (${error.message}), and has been left untouched`
          : "this browser blocks storage";
      return this.empty;
    }
  }

  private put(key: string, text: string): boolean {
    try {
      this.shelf().setItem(key, text);
      this.trouble = undefined;
    } catch (error) {
      this.trouble =
        (error as Error).name === "QuotaExceededError"
          ? "this browser’s storage is full"
          : "this browser blocks storage";
    }
    return this.trouble === undefined;
  }
}
