// What the course keeps in a browser or a file is JSON with a `format` and a `version`.
import * as v from "valibot";

/** Says, as a clause, why something stored or handed over cannot be used. */
export class Unusable extends Error {}

export interface Format<Data> {
  readonly name: string;
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, Data>;
  /** The oldest version that can hold this, so that a copy of the course saved for offline still opens it. */
  versionFor?(data: Data): number;
}

export function written<Data extends object>(format: Format<Data>, data: Data): string {
  return JSON.stringify({ format: format.name, version: format.versionFor?.(data) ?? format.version, ...data });
}

const Envelope = v.object({ format: v.string(), version: v.number() });

export function parsed<Data>({ name, version, schema }: Format<Data>, text: string): Data {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Unusable(text.trim() ? "it is damaged or cut short" : "it is empty");
  }
  if (!v.is(Envelope, json) || json.format !== name) throw new Unusable("it holds something else");
  if (json.version > version) throw new Unusable("it was made by a newer version of the course");
  const result = v.safeParse(schema, json);
  if (!result.success) throw new Unusable(`it is damaged, at “${v.getDotPath(result.issues[0]) ?? "the start"}”`);
  return result.output;
}
