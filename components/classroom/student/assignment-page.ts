import { assignmentIn, fragmentOf, nameIn } from "#classroom/assignment.ts";
import { byId } from "#components/controls/dom.ts";
import { reasonOf } from "#components/controls/files.ts";
import { href } from "#components/site/address.ts";
import { loadItems } from "../forms.ts";
import { workByName } from "./by-name.ts";
import { introduce } from "./work.ts";

async function open(): Promise<void> {
  if (location.hash === "" || location.hash === "#main") return void (byId("no-link").hidden = false);
  try {
    const assignment = assignmentIn(location.hash);
    const loaded = await loadItems(assignment.items);
    const invited = nameIn(location.hash);
    introduce(assignment, loaded);
    workByName(assignment, loaded, { invited, chapterAddress: (chapter) => href(`course/${chapter}/`) });
    // The address that they may pass on to a friend should not carry their name.
    if (invited) history.replaceState(null, "", `#${fragmentOf(assignment)}`);
  } catch (error) {
    byId("trouble").textContent =
      `This link cannot be opened, because ${reasonOf(error)}. Ask your teacher for the whole link.`;
  }
}

// The skip link must not take the assignment out of the address.
document.querySelector(".skip")!.addEventListener("click", (event) => (event.preventDefault(), byId("title").focus()));
addEventListener("hashchange", () => location.reload());
void open();
