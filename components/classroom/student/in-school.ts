// An assignment inside a school's system, which names the student, keeps the answers and takes the score.
import { LIMITS, pointsIn, totalOf, type Assignment } from "#classroom/assignment.ts";
import { pointsUnseen } from "#classroom/scores.ts";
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
  // Moodle says "review" of any finished attempt, and saves it all the same. Other systems do not.
  review: "Your school’s system has opened this for review, so it may not count what you change now.",
  finished: "Your school’s system has your answers, and knows that you have finished. You may close this page.",
  refused: "This answer is not saved: your school’s system refused it. It will be sent again while this page is open.",
  notSaving: "Your work is not being saved: your school’s system refused it.",
  spare: "This browser has a copy, and will send it when you next open the assignment here.",
  rescue: "If this goes on, give your teacher the hand-in file from the end of this page.",
  tooLong:
    "This answer is too long for your school’s system to keep with the others. It counts in your score now, but will be missing on another computer. Shorten it to keep it.",
  lost: "Your earlier answer here was too long for your school’s system to keep. Give it again, more briefly.",
};

/** SCORM writes a name as "Quill, Ada". */
const givenNameFirst = (name: string): string => name.replace(/^([^,]+), ?([^,]+)$/, "$2 $1");

export function workInSchool(
  assignment: Assignment,
  loaded: readonly LoadedExercise[],
  school: School,
  id: string,
): void {
  const opened = Date.now();
  const name = id.slice(0, LIMITS.name);
  const status = school.get("cmi.core.lesson_status");
  const caution = /review|browse/.test(school.get("cmi.core.lesson_mode")) ? WORDS.review : "";
  const { bookmark, isAhead, remark, keepSpare } = resume(assignment, school, id);
  const answers = loaded.map((_, index) => (bookmark.answers[index] === undefined ? "" : bookmark.answers[index]));
  const unsent = new Set<number>();
  let { at } = bookmark;
  let { leftOut } = writeBookmark(assignment, bookmark);
  let isDeclared = /^(completed|passed|failed)$/.test(status);
  let isRefused = false;
  let hasSpare = true;
  let timer = 0;

  const called = givenNameFirst(school.get("cmi.core.student_name")) || name;
  const forms = showWork(assignment, loaded, { name, called, answers: answers.map((each) => each ?? ""), changed });
  const byExercise = (): Record<string, string> =>
    Object.fromEntries(forms.map(({ problem, answer }) => [problem.exercise.id, answer]));
  const isWaiting = (): boolean => unsent.size > 0 || isRefused;
  const isFinished = (): boolean => isDeclared || openIn(forms).length === 0;
  const refreshHandIn = offerHandIn(
    () => ({ assignment, name, answers: byExercise() }),
    () => (isWaiting() && !send()) || (leftOut.length > 0 && !hasSpare),
  );

  function score(): number {
    const points = totalOf(
      forms.map((form, index) => pointsUnseen(form.problem.exercise, form.mark(), assignment.items[index]![2])),
    );
    return Math.min(100, Math.max(bookmark.floor, totalOf([points && (100 * points) / pointsIn(assignment)])));
  }

  function tell(): boolean {
    // Always later than the last, so that a fast clock elsewhere cannot win, and a system that sends only changes sends it.
    at = Math.max(Date.now(), at + 1);
    hasSpare = keepSpare({ ...bookmark, answers, at });
    const written = writeBookmark(assignment, { ...bookmark, answers, at });
    leftOut = written.leftOut;
    return school.set({
      "cmi.suspend_data": written.text,
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": String(score()),
      "cmi.core.lesson_status": isFinished() ? "completed" : "incomplete",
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
    timer = window.setTimeout(() => isWaiting() && send(), milliseconds);
  }

  function changed(index: number): void {
    answers[index] = forms[index]!.answer;
    unsent.add(index);
    tell();
    sendAfter(PAUSE_MILLISECONDS);
    showSaving();
  }

  function showSaving(): void {
    const numbers = leftOut.toSorted((a, b) => a - b).map((index) => index + 1);
    const refusal = [WORDS.notSaving, ...(hasSpare ? [WORDS.spare] : []), WORDS.rescue].join(" ");
    const tooLong = numbers.length > 0 && `Too long for your school’s system to keep: no. ${numbers.join(", ")}.`;
    warnOfLoss(isRefused ? refusal : tooLong || remark || caution);
    byId("ending").textContent = isRefused ? "Hand in" : "When you have finished";
    byId("finished").textContent = isFinished() && !isRefused && !tooLong ? WORDS.finished : "";
    byId("finishing").hidden = isFinished() || isRefused;
    byId("handing-in").hidden = !isRefused;
    if (isRefused) refreshHandIn();
    forms.forEach((form, index) => {
      const lack = answers[index] === null ? WORDS.lost : leftOut.includes(index) ? WORDS.tooLong : "";
      form.warn(isRefused && unsent.has(index) ? WORDS.refused : lack);
    });
  }

  byId("kept-where").textContent = WORDS.saved;
  byId("not-me").hidden = true;
  byId("finish").addEventListener("click", () => ((isDeclared = true), send(), byId("finished").focus()));
  const isNew = /^(not attempted)?$/.test(status);
  school.set({ "cmi.core.exit": "suspend", ...(isNew && { "cmi.core.lesson_status": "incomplete" }) });
  if (isAhead) answers.forEach((answer, index) => answer && unsent.add(index));
  if (isAhead || score() > Number(school.get("cmi.core.score.raw"))) send();
  else showSaving();

  document.addEventListener("visibilitychange", () => document.hidden && isWaiting() && send());
  addEventListener("pagehide", () => {
    clearTimeout(timer);
    school.set({ "cmi.core.session_time": timespanOf(Date.now() - opened) });
    school.commit();
    school.finish();
  });
  // A page that the browser brings back has finished with the system, and must begin again.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
}
