/** Slips that any exercise can recognise, and what is said of them. */
export const COMMON_MISTAKES = {
  sign: "The size is right, but the sign is not.",
  radians: "That looks like radians, and degrees are wanted. You may also type “rad” after a number.",
  close: "That is close, but not close enough. Keep more figures in the steps along the way.",
};

/** One way to read a doubtful answer. */
export interface Choice {
  readonly text: string;
  /** The same, typed so as to leave no doubt. */
  readonly typed: string;
  readonly isRight: boolean;
}

export interface Mark {
  /** What cannot be read is neither right nor wrong, and costs no attempt. */
  readonly verdict: "right" | "wrong" | "unread";
  /** How the answer was read, or why it could not be. */
  readonly reading: string;
  readonly value?: number;
  /** One of the exercise's own mistakes, by its place in the list, or a common one. */
  readonly mistake?: number | keyof typeof COMMON_MISTAKES;
  /** The readings between which `reading` asks. */
  readonly choices?: readonly Choice[];
  /** What to show until the answer is checked, where this mark would give the verdict away. */
  readonly unchecked?: Mark;
  readonly parts?: readonly Mark[];
  /** For a problem in parts: the share of its marks that has been earned. */
  readonly credit?: number;
  /** A part that is right only given the student's own earlier answers. */
  readonly followsOn?: true;
}

export const creditOf = ({ credit, verdict }: Mark): number => credit ?? Number(verdict === "right");

export const hasRightReading = ({ choices = [] }: Mark): boolean => choices.some(({ isRight }) => isRight);

export const unchecked = (mark: Mark): Mark => mark.unchecked ?? mark;

export const unread = (reading: string): Mark => ({ verdict: "unread", reading });

export function judged(
  reading: string,
  isRight: boolean,
  slips: () => readonly (readonly [Mark["mistake"], boolean])[],
): Mark {
  return isRight
    ? { verdict: "right", reading }
    : { verdict: "wrong", reading, mistake: slips().find(([, made]) => made)?.[0] };
}
