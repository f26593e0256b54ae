import { digestOf } from "../hash.ts";
import { looseKey, studentKey } from "../student.ts";
import type { Student } from "./class-list.ts";

/** Finds the students whom a typed name or id may mean: exactly, or else loosely. */
export function finderFor(students: readonly Student[]): (typed: string) => Student[] {
  const spellingsOf = ({ name, ids }: Student): string[] => [
    name,
    ...ids,
    ...ids.map((id) => `${name} ${id}`),
    // The part of an address before its @, and the number of a Moodle participant.
    ...ids.flatMap((id) => /^[^@]+(?=@)|^\p{L}[^\d@]{6,}(\d+)$/u.exec(id)?.findLast(Boolean) ?? []),
  ];
  const indexes = [studentKey, looseKey].map((keyOf) => {
    const index = new Map<string, Set<Student>>();
    for (const student of students) {
      for (const key of spellingsOf(student).map(keyOf)) index.set(key, (index.get(key) ?? new Set()).add(student));
    }
    index.delete("");
    return (typed: string): Student[] => [...(index.get(keyOf(typed)) ?? [])];
  });
  return (typed) => {
    const [exact, loose] = indexes.map((lookUp) => lookUp(typed)) as [Student[], Student[]];
    return exact.length > 0 ? exact : loose;
  };
}

export interface Handle {
  /** Stands for them where a name is not to be stored. */
  readonly key: string;
  /** Their name, with what tells them from a namesake. */
  readonly label: string;
  /** What they give to get their own numbers. */
  readonly signIn: string;
}

export function handlesOf(students: readonly Student[]): Map<Student, Handle> {
  const namesakes = new Map<string, Student[]>();
  for (const student of students) {
    const key = studentKey(student.name);
    (namesakes.get(key) ?? namesakes.set(key, []).get(key)!).push(student);
  }
  return new Map(
    students.map((student) => {
      const { name, ids } = student;
      const all = namesakes.get(studentKey(name))!;
      const mark = all.length === 1 ? undefined : (ids[0] ?? `no. ${all.indexOf(student) + 1}`);
      const label = mark ? `${name} (${mark})` : name;
      return [student, { key: digestOf(studentKey(label)), label, signIn: (mark && ids[0]) || name }];
    }),
  );
}
