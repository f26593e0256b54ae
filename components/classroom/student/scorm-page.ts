import { ASSIGNMENT } from "#classroom/assignment.ts";
import { parsed } from "#classroom/stored.ts";
import { studentKey } from "#classroom/student.ts";
import { byId } from "#components/controls/dom.ts";
import { reasonOf } from "#components/controls/files.ts";
import { loadItems, type ChapterForms } from "../forms.ts";
import { workByName } from "./by-name.ts";
import { workInSchool } from "./in-school.ts";
import { findSchool } from "./scorm-api.ts";
import { introduce } from "./work.ts";

/** What the teacher's page writes into this one, as JSON, when it makes a package. */
export interface Packed extends ChapterForms {
  readonly assignment: string;
}

async function open(): Promise<void> {
  const packed = JSON.parse(byId("packed").textContent) as Packed;
  const assignment = parsed(ASSIGNMENT, packed.assignment);
  const loaded = await loadItems(assignment.items, packed);
  introduce(assignment, loaded);
  const school = findSchool();
  const id = school?.begin() ? school.get("cmi.core.student_id") : "";
  if (school && studentKey(id)) return workInSchool(assignment, loaded, school, id);
  byId("no-school").hidden = false;
  workByName(assignment, loaded);
}

open().catch((error: unknown) => (byId("trouble").textContent = `This cannot be opened, because ${reasonOf(error)}.`));
