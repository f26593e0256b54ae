import { byId } from "#components/controls/dom.ts";
import { download, needed, reasonOf } from "#components/controls/files.ts";
import { currentAssignment } from "./builder.ts";

export function offerScorm(): void {
  function say(text: string): void {
    byId("scorm-news").textContent = text;
    byId("scorm-news").scrollIntoView({ block: "nearest" });
  }
  let isBusy = false;
  byId("scorm").addEventListener("click", async () => {
    if (isBusy) return;
    const assignment = currentAssignment();
    isBusy = true;
    say("Making the package…");
    try {
      const zip = await (await needed(import("./scorm-package.ts"))).scormPackage(assignment);
      download(`${assignment.title} SCORM`, "zip", zip);
      say(
        `Add this zip (${(zip.size / 1e6).toFixed(1)} MB) to your course as a SCORM package, without unpacking it. It reports a score out of 100.`,
      );
    } catch (error) {
      say(`No package was made, because ${reasonOf(error)}.`);
    } finally {
      isBusy = false;
    }
  });
}
