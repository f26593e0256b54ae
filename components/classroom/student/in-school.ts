// An assignment inside a school's system, which names the student, keeps the answers and takes the score.
import { LIMITS, pointsIn, totalOf, type Assignment } from "#classroom/assignment.ts";
import { pointsFor } from "#classroom/scores.ts";
import { writeBookmark } from "#classroom/scorm/bookmark.ts";
import { byId } from "#components/controls/dom.ts";
import type { LoadedExercise } from "../forms.ts";
import { offerHandIn } from "./handing-in.ts";
import { resume } from "./resume.ts";
import { timespanOf, type School } from "./scorm-api.ts";
import { openIn, showWork, warnOfLoss } from "./work.ts";

/** A browser may cut off a request made as its tab closes, so each pause in the typing is sent at once. */
const PAUSE_MILLISECONDS = 400;
const RETRY_MILLISECONDS = 10_000;

const WORDS = {
  saved: "Your answers and your score go to your school’s system as you work. There is nothing to hand in.",
  onlyLooking: "Your school’s system has opened this for review, so changes made now are not saved and do not count.",
  refused: "This answer is not saved: your school’s system refused it. It will be sent again while this page is open.",
  tooLong:
    "This answer is too long for your school’s system to keep with the others. It counts in your score now, but will be missing on another computer. Shorten it to keep it.",
  lost: "Your earlier answer here was too long for your school’s system to keep. Give it again, more briefly.",
};

export function workInSchool(
  assignment: Assignment,
  loaded: readonly LoadedExercise[],
  school: School,
  id: string,
): void {
  const opened = Date.now();
  const name = id.slice(0, LIMITS.name);
  const isOnlyLooking = /review|browse/.test(school.get("cmi.core.lesson_mode"));
  const { bookmark, isAhead, remark, keepSpare } = resume(assignment, school, id);
  const answers = loaded.map((_, index) => (bookmark.answers[index] === undefined ? "" : bookmark.answers[index]));
  const unsent = new Set<number>();
  let { at } = bookmark;
  let leftOut = writeBookmark(assignment, bookmark).leftOut;
  let isRefused = false;
  let hasSpare = true;
  let timer = 0;

  const forms = showWork(assignment, loaded, {
    name,
    called: school.get("cmi.core.student_name").replace(/^([^,]+), ?([^,]+)$/, "$2 $1") || name,
    answers: answers.map((answer) => answer ?? ""),
    changed(index) {
      answers[index] = forms[index]!.answer;
      if (isOnlyLooking) return forms[index]!.warn(WORDS.onlyLooking);
      // Later than the last, even if that was written by a computer whose clock is fast.
      at = Math.max(Date.now(), at + 1);
      unsent.add(index);
      hasSpare = keepSpare({ ...bookmark, answers, at });
      tell();
      sendAfter(PAUSE_MILLISECONDS);
      showSaving();
    },
  });
  const refreshHandIn = offerHandIn(
    () => ({
      assignment,
      name,
      answers: Object.fromEntries(forms.map(({ problem, answer }) => [problem.exercise.id, answer])),
    }),
    () => (unsent.size > 0 && !send()) || (leftOut.length > 0 && !hasSpare),
  );

  function tell(): boolean {
    const written = writeBookmark(assignment, { ...bookmark, answers, at });
    const points = totalOf(forms.map((form, index) => pointsFor(form.mark(), assignment.items[index]![2])));
    leftOut = written.leftOut;
    return school.set({
      "cmi.suspend_data": written.text,
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": String(
        Math.min(100, Math.max(bookmark.floor, totalOf([points && (100 * points) / pointsIn(assignment)]))),
      ),
      "cmi.core.lesson_status": openIn(forms).length > 0 ? "incomplete" : "completed",
      "cmi.core.exit": "suspend",
    });
  }

  function send(): boolean {
    const isTold = tell();
    isRefused = !school.commit() || !isTold;
    if (isRefused) sendAfter(RETRY_MILLISECONDS);
    else unsent.clear();
    showSaving();
    return !isRefused;
  }

  function sendAfter(milliseconds: number): void {
    clearTimeout(timer);
    timer = window.setTimeout(() => unsent.size > 0 && send(), milliseconds);
  }

  function showSaving(): void {
    forms.forEach((form, index) => {
      const lack = answers[index] === null ? WORDS.lost : leftOut.includes(index) ? WORDS.tooLong : "";
      form.warn(isRefused && unsent.has(index) ? WORDS.refused : lack);
    });
    const spare = hasSpare ? "This browser has a copy, and will send it when you next open the assignment here. " : "";
    const refusal = `Your work is not being saved: your school’s system refused it. ${spare}If this goes on, give your teacher the hand-in file from the end of this page.`;
    const tooLong = `Too long for your school’s system to keep: no. ${leftOut
      .map((index) => index + 1)
      .sort((a, b) => a - b)
      .join(", ")}.`;
    warnOfLoss(isRefused ? refusal : leftOut.length > 0 ? tooLong : remark);
    byId("handing-in").hidden = !isRefused;
    byId("ending").textContent = isRefused ? "Hand in" : "When you have finished";
    if (isRefused) refreshHandIn();
  }

  byId("kept-where").textContent = isOnlyLooking ? WORDS.onlyLooking : WORDS.saved;
  byId("state").after(Object.assign(byId("kept-where").cloneNode(true), { id: "" }));
  showSaving();
  if (!isOnlyLooking) {
    const isNew = /^(not attempted)?$/.test(school.get("cmi.core.lesson_status"));
    school.set({ "cmi.core.exit": "suspend", ...(isNew && { "cmi.core.lesson_status": "incomplete" }) });
    if (isAhead) answers.forEach((answer, index) => answer && unsent.add(index));
    if (isAhead) send();
  }

  document.addEventListener("visibilitychange", () => document.hidden && unsent.size > 0 && send());
  addEventListener("pagehide", () => {
    clearTimeout(timer);
    if (!isOnlyLooking) school.set({ "cmi.core.session_time": timespanOf(Date.now() - opened) });
    school.commit();
    school.finish();
  });
  // A page that the browser brings back has finished with the system, and must begin again.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
}
