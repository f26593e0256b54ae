import { dot, ORIGIN, type Vector } from "#orbit/vector.ts";
import type { Common, Scene } from "./figure.ts";

export type Pixel = readonly [x: number, y: number];
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** It has no perspective, so that parallel lines stay parallel and a length can be read anywhere. */
export interface Camera {
  readonly project: (at: Vector) => Pixel;
  /** Unit vectors: across the screen, up it, and out of it. */
  readonly right: Vector;
  readonly up: Vector;
  readonly out: Vector;
  /** Pixels to a unit of length. */
  readonly scale: number;
  /** From −1 at the back of the scene to 1 at its front, and 0 throughout a flat one. */
  readonly nearness: (at: Vector) => number;
}

/** Pixels of room for the labels of marks at the very edge. */
const LABEL_ROOM = 14;

export function cameraFor(scene: Scene, pose: Pick<Common, "yaw" | "pitch">, { width, height }: Size): Camera {
  const { yaw, pitch } = scene.flat ? { yaw: 0, pitch: Math.PI / 2 } : pose;
  const { sin, cos } = Math;
  const right: Vector = [cos(yaw), sin(yaw), 0];
  const up: Vector = [-sin(yaw) * sin(pitch), cos(yaw) * sin(pitch), cos(pitch)];
  const out: Vector = [sin(yaw) * cos(pitch), -cos(yaw) * cos(pitch), sin(pitch)];
  const [across, tall] = typeof scene.reach === "number" ? [scene.reach, scene.reach] : scene.reach;
  const scale = Math.max(1e-300, Math.min((width / 2 - LABEL_ROOM) / across, (height / 2 - LABEL_ROOM) / tall));
  const centre = scene.centre ?? ORIGIN;
  const [left, top] = [width / 2 - scale * dot(centre, right), height / 2 + scale * dot(centre, up)];
  const project = (at: Vector): Pixel => [left + scale * dot(at, right), top - scale * dot(at, up)];
  const middle = dot(centre, out);
  const nearness = (at: Vector): number =>
    scene.flat ? 0 : Math.max(-1, Math.min(1, (dot(at, out) - middle) / across));
  return { project, right, up, out, scale, nearness };
}

/** A direction in the screen's terms: to the right, up, and out of it. */
export const onScreen = (direction: Vector, { right, up, out }: Pick<Camera, "right" | "up" | "out">): Vector => [
  dot(direction, right),
  dot(direction, up),
  dot(direction, out),
];

export const pixelsFrom = (from: Pixel, to: Pixel): Pixel => [to[0] - from[0], to[1] - from[1]];

/** For a scene's `reach`: what a disc of this radius needs, at this pitch, with things up to `height` off its plane. */
export function reachOfDisc(radius: number, height: number, pitch: number): [number, number] {
  return [radius, Math.min(radius, Math.hypot(radius * Math.sin(pitch), height) + 0.25 * height * Math.cos(pitch))];
}
