import type { Moves } from "#figure/moved-link.ts";

export default {
  "/course/node-and-apogee/#lighter": "/course/node-and-apogee/#measure",
  "three-gains/rows": "push-and-worth/radial",
  "three-gains~pieces": null,
} satisfies Moves;
