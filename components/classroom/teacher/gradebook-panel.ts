import { pointsIn } from "#classroom/assignment.ts";
import { gradebookCsv } from "#classroom/gradebook.ts";
import { gradeColumnsOf, likeliestColumn, type GradeColumn } from "#classroom/list/grade-columns.ts";
import { importerOf, IMPORTERS, schoolGradebook, type Importer } from "#classroom/school-gradebooks.ts";
import { byId, element } from "#components/controls/dom.ts";
import { download, reasonOf } from "#components/controls/files.ts";
import { noticeAt } from "../notice.ts";
import type { Results } from "./results.ts";

const HOW_TO_IMPORT: Readonly<Record<Importer, string>> = {
  Canvas: "In Canvas, choose Import in the gradebook.",
  Brightspace: "In Brightspace, choose Import under Enter Grades.",
  Blackboard:
    "In Blackboard, choose Upload in the gradebook. A new column may arrive as text, with no points possible.",
  Moodle: "In Moodle, import it as a CSV file under Grades, and map the students by id number or address.",
};
const HOW_TO_RETURN_WORKSHEET = "In Moodle, choose “Upload grading worksheet” in the assignment.";

/** Returns a function that offers the gradebooks of some results. */
export function startGradebookPanel(): (results: Results | undefined) => void {
  const columnMenu = byId<HTMLSelectElement>("grade-column");
  const say = noticeAt("gradebook-news");
  let results: Results | undefined;
  let columns: GradeColumn[] = [];
  let offered = "";

  function write(importer: Importer): void {
    const { assignment, list } = results!;
    const isOwn = importerOf(list) === importer;
    const column = isOwn ? columns.find(({ index }) => String(index) === columnMenu.value) : undefined;
    try {
      const { text, leftOut } = schoolGradebook(importer, results!, column);
      download(`${assignment.title} for ${importer}`, "csv", text, "text/csv");
      const isScaled = column?.outOf && column.outOf !== pointsIn(assignment);
      const remarks = [
        isOwn && list.system !== importer ? HOW_TO_RETURN_WORKSHEET : HOW_TO_IMPORT[importer],
        column &&
          `The marks go in “${column.heading}”${isScaled ? `, scaled from ${pointsIn(assignment)} points to its ${column.outOf}` : ""}.`,
        leftOut.length > 0 &&
          `Left out, because they are not matched to a student who has an id on the list: ${leftOut.map(({ label }) => label).join("; ")}.`,
      ];
      say(remarks.filter(Boolean).join(" "));
    } catch (error) {
      say(`No file was made, because ${reasonOf(error)}. Export the class list from ${importer}, and give it above.`);
    }
  }

  for (const importer of IMPORTERS) byId(`for-${importer}`).addEventListener("click", () => write(importer));
  byId("gradebook").addEventListener("click", () => {
    const { assignment, exercises, rows } = results!;
    const delimiter = byId<HTMLSelectElement>("delimiter").value as "," | ";";
    download(`${assignment.title} gradebook`, "csv", gradebookCsv(rows, assignment, exercises, delimiter), "text/csv");
  });
  // Excel splits columns at semicolons wherever decimals are written with a comma.
  if ((0.5).toLocaleString().includes(",")) byId<HTMLSelectElement>("delimiter").value = ";";

  return (next) => {
    results = next;
    say("");
    columns = results ? gradeColumnsOf(results.list) : [];
    const own = results && importerOf(results.list);
    for (const importer of IMPORTERS) byId(`for-${importer}`).classList.toggle("primary", importer === own);
    byId("gradebook").classList.toggle("primary", !own);
    byId("grade-column-label").hidden = columns.length === 0;
    const title = results?.assignment.title ?? "";
    // The teacher's choice of column stands while the same ones are on offer.
    if (offered === (offered = JSON.stringify([title, columns]))) return;
    const mayBeNew = results?.list.system === own;
    const options = columns.map(({ index, heading }) => element("option", { value: index }, heading));
    columnMenu.replaceChildren(...(mayBeNew ? [element("option", { value: "" }, "a new column")] : []), ...options);
    const likeliest = results && likeliestColumn(results.list, title);
    if (likeliest) columnMenu.value = String(likeliest.index);
  };
}
