/** Each is a colour of the theme, `--blue` and so on, that reads as text in light and dark. */
export const HUES = ["blue", "teal", "green", "olive", "amber", "orange", "red", "rose", "violet", "brown"] as const;

/** Greys for text, and the colours of things: the fixed plane, darkness, light, and what lies behind a picture. */
export const TONES = ["ink", "muted", "slate", "shadow", "sunshine", "glare", "moonlight", "copper", "panel"] as const;

export type Hue = (typeof HUES)[number] | (typeof TONES)[number];
