import type { GoalQuestion } from "#classroom/question.ts";
import type { Attempt } from "#components/stage/attempt.ts";

/** A goal starts afresh, with the controls that solve it in sight. */
export const setUpOf = ({ start, solution }: Pick<GoalQuestion, "start" | "solution">): Attempt => ({
  afresh: true,
  set: start,
  needs: Object.keys(solution),
});
