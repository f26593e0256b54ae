// Whose each hand-in is, and which of a student's versions counts.
import { keyOf, type Assignment } from "./assignment.ts";
import { APART, type Decisions } from "./decisions.ts";
import { digestOf } from "./hash.ts";
import type { Student } from "./list/class-list.ts";
import { finderFor, handlesOf } from "./list/finder.ts";
import type { Received, SetAside } from "./receiving/pile.ts";
import { senderOf } from "./receiving/sender.ts";
import { studentKey } from "./student.ts";

export interface Version extends Received {
  /** The key of the teacher's decisions about it. */
  readonly id: string;
  /** Set where its own name did not place it. */
  readonly placedBy?: "teacher" | "file name";
}

export interface Entry {
  readonly name: string;
  /** The name, with what tells it from a namesake's. */
  readonly label: string;
  /** Their line of the class list, if they are on it. */
  readonly student?: Student;
  /** The latest first. There are none if they have not handed in. */
  readonly versions: readonly Version[];
  /** The version that is marked. */
  readonly counted?: Version;
  /** Those whose it may be, until the teacher says. */
  readonly claimants?: readonly Student[];
  /** A hand-in that is not yet anyone's may be theirs. */
  readonly isClaimed?: boolean;
}

type Place = Pick<Entry, "student" | "claimants"> & Pick<Version, "placedBy">;

export const isBlank = ({ handIn }: Received): boolean =>
  Object.values(handIn.answers).every((answer) => !answer.trim());

function idOf({ source, handIn: { assignment, name, answers, at } }: Received): string {
  return digestOf(JSON.stringify([keyOf(assignment), name, answers, at, senderOf(source)?.id]));
}

function placerFor(students: readonly Student[], decisions: Decisions): (version: Version) => Place {
  const find = finderFor(students);
  const byKey = new Map([...handlesOf(students)].map(([student, { key }]) => [key, student]));
  return ({ id, source, handIn }) => {
    const owner = decisions.handIns[id]?.owner ?? "";
    if (owner === APART || byKey.has(owner)) return { student: byKey.get(owner), placedBy: "teacher" };
    const signed = find(handIn.name);
    const sender = senderOf(source);
    const [byId, byName] = [sender?.id, sender?.name].map((each) => find(each ?? "")) as [Student[], Student[]];
    // A system's own number for a student may happen to be somebody else's id on the list.
    const both = byId.filter((student) => byName.includes(student));
    const sent = both.length > 0 ? both : sender?.name ? byName : byId;
    const agreed =
      sent.length > 0 && signed.length > 0 ? signed.filter((each) => sent.includes(each)) : [...signed, ...sent];
    if (agreed.length === 1) return { student: agreed[0], placedBy: signed.length === 1 ? undefined : "file name" };
    const claimants = agreed.length > 0 ? agreed : [...sent, ...signed];
    return claimants.length > 0 ? { claimants } : {};
  };
}

/** The one that the teacher chose, or else the latest that has any answer. */
function countedOf(versions: readonly Version[], { handIns }: Decisions): Version | undefined {
  const chosenAt = ({ id }: Version): number => handIns[id]?.chosenAt ?? 0;
  return versions.toSorted((a, b) => chosenAt(b) - chosenAt(a) || Number(isBlank(a)) - Number(isBlank(b)))[0];
}

/** One entry for each student, and for each hand-in that is not yet anyone's, in order of name. */
export function entriesFor(
  assignment: Assignment,
  all: readonly Received[],
  students: readonly Student[],
  decisions: Decisions,
): { entries: Entry[]; setAside: SetAside[] } {
  const placeOf = placerFor(students, decisions);
  const key = keyOf(assignment);
  const entries = new Map<Student | string, Entry & { versions: Version[] }>(
    [...handlesOf(students)].map(([student, { label }]) => [
      student,
      { name: student.name, label, student, versions: [] },
    ]),
  );
  const setAside: SetAside[] = [];
  const sources = new Map<string, string>();
  for (const received of all.toSorted((a, b) => b.handIn.at - a.handIn.at)) {
    const { source, handIn } = received;
    const id = idOf(received);
    if (keyOf(handIn.assignment) !== key) {
      setAside.push({
        source,
        reason: `it is ${handIn.name}’s work on another assignment, “${handIn.assignment.title}”`,
      });
    } else if (sources.has(id)) {
      setAside.push({ source, reason: `it is a duplicate of ${handIn.name}’s hand-in in ${sources.get(id)}` });
    } else {
      sources.set(id, source);
      const { student, claimants, placedBy } = placeOf({ ...received, id });
      const who = student ?? (claimants || placedBy ? id : `${studentKey(handIn.name)} ${senderOf(source)?.id}`);
      if (!entries.has(who)) entries.set(who, { name: handIn.name, label: handIn.name, claimants, versions: [] });
      entries.get(who)!.versions.push({ ...received, id, placedBy });
    }
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const sorted = [...entries.values()].sort((a, b) => compare(a.name, b.name));
  const claimed = new Set<Student | undefined>(sorted.flatMap(({ claimants = [] }) => claimants));
  const finished = (entry: Entry): Entry => ({
    ...entry,
    counted: countedOf(entry.versions, decisions),
    isClaimed: claimed.has(entry.student),
  });
  return { entries: sorted.map(finished), setAside };
}
