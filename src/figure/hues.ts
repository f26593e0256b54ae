/** Each is a colour of the theme, `--blue` and so on, that reads as text in light and dark. */
export const HUES = ["blue", "teal", "green", "olive", "amber", "orange", "red", "rose", "violet", "brown"] as const;

/** Greys for text; the colours of the fixed plane, darkness, light and what lies behind a picture; and the reader's own. */
export const TONES = [
  "ink",
  "muted",
  "slate",
  "shadow",
  "sunshine",
  "glare",
  "moonlight",
  "copper",
  "panel",
  "changed",
] as const;

export type Hue = (typeof HUES)[number] | (typeof TONES)[number];
