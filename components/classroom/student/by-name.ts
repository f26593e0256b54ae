// An assignment done under a name that the student gives, kept in their browser, and handed in as a file.
import { keyOf, LIMITS, type Assignment } from "#classroom/assignment.ts";
import { DRAFTS, NO_DRAFTS } from "#classroom/draft.ts";
import { Store } from "#classroom/store.ts";
import { studentKey } from "#classroom/student.ts";
import { byId, element } from "#components/controls/dom.ts";
import type { ExerciseForm } from "#components/exercise/form.ts";
import type { LoadedExercise } from "../forms.ts";
import { counted } from "../wording.ts";
import { offerHandIn } from "./handing-in.ts";
import { hideWork, showWork, tellWhatIsOpen, warnOfLoss } from "./work.ts";

/** Students may share a computer, so each tab remembers whose it is. */
function nameOfTab(key: string, name?: string): string | undefined {
  try {
    if (name) sessionStorage.setItem(key, name);
    return sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function objectionTo(name: string): string {
  if (studentKey(name) === "") return "Give your name or id.";
  return name.length > LIMITS.name ? `A name may have at most ${LIMITS.name} characters.` : "";
}

interface Options {
  /** The name that a printed sheet's link carries. */
  readonly invited?: string;
  chapterAddress?(chapter: string): string;
}

export function workByName(assignment: Assignment, loaded: readonly LoadedExercise[], options: Options = {}): void {
  const key = `eulers-moon:assignment:${keyOf(assignment)}`;
  const store = new Store(() => localStorage, key, DRAFTS, NO_DRAFTS);
  const nameField = byId<HTMLInputElement>("name");
  const unsaved = new Set<ExerciseForm>();
  let name = "";
  let forms: ExerciseForm[] = [];
  const answers = (): Record<string, string> => store.read().students[studentKey(name)] ?? {};
  const inOrder = (): string[] => loaded.map(({ exercise }) => answers()[exercise.id] ?? "");
  const refreshHandIn = offerHandIn(
    () => ({ assignment, name, answers: answers() }),
    () => unsaved.size > 0,
  );

  function showSaving(): void {
    if (!store.hasUnsaved) unsaved.clear();
    const trouble = store.hasUnsaved && store.trouble;
    warnOfLoss(trouble ? `Your work is not being saved: ${trouble}. Hand in before you leave this page.` : "");
    for (const form of forms)
      form.warn(unsaved.has(form) ? `This answer is not saved: ${trouble}. Hand in before you leave this page.` : "");
    refreshHandIn();
  }

  function save(index: number): void {
    const form = forms[index]!;
    const [who, change] = [name, { [form.problem.exercise.id]: form.answer }];
    const student = studentKey(who);
    store.update(({ students }) => ({
      name: who,
      students: { ...students, [student]: { ...students[student], ...change } },
    }));
    unsaved.add(form);
    showSaving();
  }

  function begin(given: string): void {
    const who = (name = given.replace(/\s+/g, " ").trim());
    nameOfTab(key, who);
    store.update((drafts) => ({ ...drafts, name: who }));
    forms = showWork(assignment, loaded, { name, answers: inOrder(), changed: save });
    for (const { root, problem } of forms) {
      const href = options.chapterAddress?.(problem.exercise.chapter);
      if (href)
        root.append(element("p", { class: "help" }, element("a", { href, target: "_blank" }, "Read its chapter")));
    }
    showSaving();
  }

  function signIn(event: Event): void {
    event.preventDefault();
    const objection = (byId("name-problem").textContent = objectionTo(nameField.value));
    if (objection) return;
    begin(nameField.value);
    byId("questions-title").focus();
  }

  function askName(): void {
    const count = inOrder().filter((answer) => answer.trim()).length;
    byId("left-behind").hidden = count === 0;
    byId("left-behind").querySelector(".notice")!.textContent =
      `Another name, or another spelling, gets other numbers, so the ${counted(count, "answer")} of “${name}” will not come with you. ` +
      "Give that name again to get them back. If it is only misspelt, keep it: your teacher can match it to you.";
    byId("stay").textContent = `Go on as “${name}”`;
    byId("sign-in").hidden = false;
    hideWork();
    nameField.value = "";
    nameField.focus();
  }

  // A sandboxed frame may forbid forms, and then there is a press but no submission.
  byId("start").addEventListener("click", signIn);
  byId("sign-in").addEventListener("submit", signIn);
  byId("not-me").addEventListener("click", askName);
  byId("stay").addEventListener("click", () => (begin(name), byId("questions-title").focus()));
  addEventListener("storage", (event) => {
    if (!name || event.key !== key) return;
    inOrder().forEach((answer, index) => answer !== forms[index]!.answer && (forms[index]!.answer = answer));
    tellWhatIsOpen(forms);
    showSaving();
  });

  byId("sign-in").hidden = false;
  const known = [options.invited, nameOfTab(key), store.read().name].find((each) => each && !objectionTo(each));
  if (known) begin(known);
}
