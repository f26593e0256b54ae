import { readSettings } from "#classroom/marking.ts";
import type { Parameter } from "#figure/parameters.ts";
import { plainText } from "#figure/rich-text.ts";

/** A figure's settings as its own controls show them: "Inclination ω: 10°". */
export function settingsText(parameters: Readonly<Record<string, Parameter>>, raw: string): string {
  const known = Object.entries(readSettings(raw)).filter(([key]) => Object.hasOwn(parameters, key));
  const texts = known.map(([key, value]) => {
    const parameter = parameters[key]!;
    return `${plainText(parameter.label)}: ${"format" in parameter ? parameter.format(value) : value ? "on" : "off"}`;
  });
  return texts.join("; ").replaceAll("$", "");
}
