import type { Assignment } from "#classroom/assignment.ts";
import type { Decisions } from "#classroom/decisions.ts";
import type { Exercise } from "#classroom/exercise.ts";
import type { ClassList } from "#classroom/list/class-list.ts";
import type { Row } from "#classroom/scores.ts";
import type { Explained } from "./explained.ts";

/** A class, marked. */
export interface Results {
  readonly assignment: Assignment;
  readonly loaded: readonly Explained[];
  readonly exercises: readonly Exercise[];
  readonly list: ClassList;
  readonly decisions: Decisions;
  readonly rows: readonly Row[];
}
