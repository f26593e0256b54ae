import type { Box } from "./boxes.ts";
import type { Pixel, Size } from "./camera.ts";

/** Pixels to a side. */
const CELL = 4;
/** A longer segment lies mostly outside the picture, and is followed in longer strides. */
const MOST_STRIDES = 400;

/** A coarse record of where lines run, so that labels can keep off them. */
export class Ink {
  private readonly cells: Uint8Array;
  private readonly columns: number;
  private readonly rows: number;

  constructor({ width, height }: Size) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  add(points: readonly Pixel[]): void {
    for (let index = 1; index < points.length; index++) {
      const from = points[index - 1]!;
      const runX = points[index]![0] - from[0];
      const runY = points[index]![1] - from[1];
      const strides = Math.min(MOST_STRIDES, Math.ceil((Math.abs(runX) + Math.abs(runY)) / CELL));
      for (let stride = 0; stride < strides; stride++) {
        const column = Math.floor((from[0] + (runX * stride) / strides) / CELL);
        const row = Math.floor((from[1] + (runY * stride) / strides) / CELL);
        if (column >= 0 && column < this.columns && row >= 0 && row < this.rows)
          this.cells[row * this.columns + column] = 1;
      }
    }
  }

  /** How many cells of the box are inked. */
  within({ x, y, halfWidth, halfHeight }: Box): number {
    let count = 0;
    for (let row = Math.round((y - halfHeight) / CELL); row < Math.round((y + halfHeight) / CELL); row++) {
      for (let column = Math.round((x - halfWidth) / CELL); column < Math.round((x + halfWidth) / CELL); column++)
        count += this.cells[row * this.columns + column] ?? 0;
    }
    return count;
  }
}
