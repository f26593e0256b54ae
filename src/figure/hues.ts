/** Each is a colour of the theme, `--blue` and so on, that reads as text in light and dark. */
export const HUES = ["blue", "teal", "green", "olive", "amber", "orange", "red", "rose", "violet", "brown"] as const;
export type Hue = (typeof HUES)[number] | "ink" | "muted" | "shadow" | "sunshine" | "moonlight" | "copper";
