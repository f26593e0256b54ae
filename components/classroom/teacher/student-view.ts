import { pointsIn } from "#classroom/assignment.ts";
import { isBlank, type Version } from "#classroom/entries.ts";
import { isLate, scored } from "#classroom/scores.ts";
import { button, element } from "#components/controls/dom.ts";
import { momentText } from "../wording.ts";
import type { View } from "./dialog.ts";
import { downloadFeedback, printFeedback } from "./feedback.ts";
import type { Results } from "./results.ts";
import { chooseVersion, ownerMenu } from "./rulings.ts";

export function versionText({ assignment, exercises, decisions }: Results, version: Version): string {
  const worth = isBlank(version)
    ? "blank"
    : `${scored(version, exercises, decisions).total} of ${pointsIn(assignment)}`;
  return `${momentText(version.handIn.at)}${isLate(version.handIn, assignment) ? ", late" : ""}: ${worth}`;
}

/** A student's hand-ins: whose each is, which counts, and their feedback. */
export const studentView =
  (id: string): View =>
  (results) => {
    const row = results.rows.find(({ versions }) => versions.some((version) => version.id === id));
    if (!row) return undefined;
    const lines = row.versions.map((version) => {
      const counts = version === row.counted;
      const choice = counts
        ? element("b", { class: "right" }, "This one counts")
        : button("Count this one", () => chooseVersion(version));
      const owner = ownerMenu(results, [version], results.list.students, ["Whose it is", "Whoever its name says"]);
      return element(
        "li",
        {},
        element(
          "p",
          { class: "actions" },
          element("b", {}, versionText(results, version)),
          ...(row.versions.length > 1 ? [choice] : []),
        ),
        element(
          "p",
          { class: "help" },
          "Signed ",
          element("bdi", {}, `“${version.handIn.name}”`),
          ", in ",
          element("bdi", {}, version.source),
        ),
        element("label", { class: "actions" }, "Whose it is", owner),
      );
    });
    const feedback = element(
      "p",
      { class: "actions" },
      button("Print their feedback", () => printFeedback(results, [row])),
      button("Download their feedback", () => void downloadFeedback(results, [row])),
    );
    return { title: row.label, body: [element("ul", { class: "versions" }, ...lines), feedback] };
  };
