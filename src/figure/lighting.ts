import { lightsOf, type Shape } from "./shapes.ts";
import { OPACITY, WEIGHT } from "./style.ts";

/** What is lit comes forward and the rest falls back. A picture that has nothing to light is left as it is. */
export function withLit(shapes: readonly Shape[], lit: string | undefined): readonly Shape[] {
  const isLit = ({ steady, tags }: Shape): boolean => !steady && lightsOf(tags).includes(lit!);
  if (!lit || !shapes.some(isLit)) return shapes;
  return shapes.map((shape) => {
    if (!isLit(shape))
      return shape.steady || shape.kind === "ball" ? shape : { ...shape, opacity: shape.opacity * OPACITY.ghost };
    return shape.kind === "stroke" ? { ...shape, opacity: 1, width: Math.max(shape.width, WEIGHT.emphatic) } : shape;
  });
}
