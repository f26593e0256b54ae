// The alias would lead back to this file.
// eslint-disable-next-line course/imports
import { MOVES as REAL } from "../../content/moves.ts";

export const MOVES = {
  ...REAL,
  "/course/eight-equations/#sample-step": "/course/eight-equations/#apogee",
  "/course/energy/#sample-step": "/course/eight-equations/#apogee",
  "sample/nodes": "moon/node",
  "sample~pull": "strength",
  "sample~grid": null,
};
