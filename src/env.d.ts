declare namespace App {
  interface Locals {
    reading?: import("#components/chapter/reading.ts").Reading;
  }
}

/** A figure of the course, and one of its own views. src/build/figure-types.ts declares `FigureViews`. */
type Cue = {
  [Name in keyof FigureViews]: { readonly figure: Name; readonly view: FigureViews[Name] };
}[keyof FigureViews];
