/** A canvas that is never shown. A worker has no document to make one. */
export function spareContext(
  width: number,
  height: number,
  options?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  const canvas =
    typeof document === "undefined"
      ? // eslint-disable-next-line course/old-browsers -- only a browser that has it paints in a worker
        (new OffscreenCanvas(width, height) as unknown as HTMLCanvasElement)
      : Object.assign(document.createElement("canvas"), { width, height });
  return canvas.getContext("2d", options)!;
}
