import { momentOf } from "#check/motion.ts";
import { defineSymbols } from "#common/define-symbols.ts";
import { angleAbout } from "#orbit/vector.ts";

export default defineSymbols([
  {
    id: "swing-chi",
    tex: "\\chi",
    text: "χ",
    name: "swing of the plane",
    hue: "amber",
    kind: "angle",
    onRequest: true,
    meaning: "The angle through which the orbit’s plane turns about the line AZ. Only its change dχ is used.",
    value({ motion, sweep }) {
      const now = momentOf(motion, motion.now);
      return angleAbout(now.position, now.sweep, sweep);
    },
  },
]);
