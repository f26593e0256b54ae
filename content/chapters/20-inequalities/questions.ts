import { askChoice, askFormula, askGoal, askNumber, defineQuestions, nearDegrees, tex } from "#classroom/question.ts";
import { toRadians } from "#orbit/angle.ts";
import numbers from "./numbers.ts";

/** Days after perigee. */
const [QUARTER_ON, APOGEE] = [6.9, 13.8];

export default defineQuestions({ chapter: "inequalities" }, [
  askChoice({
    name: "farthest-ahead",
    figure: "bare-cause",
    view: "ellipse",
    start: { t: 0 },
    asks: "The Moon and the mean Moon leave perigee together. Where will the Moon be farthest ahead?",
    options: [
      {
        text: "Just after perigee, where it is fastest.",
        says: "There it is gaining fastest, but it has only just begun to gain.",
        shows: { set: { t: 1 } },
      },
      { text: "About a quarter of a month later." },
      {
        text: "At apogee, after half a month.",
        says: "Each half of the ellipse takes half the month, so they reach apogee together.",
        shows: { set: { t: APOGEE } },
      },
    ],
    shows: { set: { t: QUARTER_ON } },
    because:
      "The lead grows for as long as the Moon is the faster of the two. It peaks when their paces are equal, and is all given back by apogee.",
  }),

  askGoal({
    name: "find-the-wave",
    figure: "sorting",
    view: "hunt",
    start: {},
    asks: "Find the angle that puts the dots in the best order. Then raise your wave until it runs through the middle of them.",
    goal: [{ by: "mixed", size: [4000, 5200] }],
    solution: { by: "mixed", size: 4590 },
    mistakes: [
      { when: [{ by: "mixed" }], says: "That is the angle. Now find the size that leaves the least typical miss." },
      { when: [{ by: "twice" }], says: "There is a wave here, and we shall come back to it. Another is larger." },
      {
        when: [{ by: "l" }],
        says: "The band swells and narrows here, but its middle stays at zero. We have peeled that wave off.",
      },
    ],
    otherwise: "Sorted that way, the dots lie as much below zero as above it, all the way along.",
    because: tex`The angle is $2D - l$, and the size is ${numbers.size.evection}″. The band’s thickness is the waves still to come.`,
  }),

  askGoal({
    name: "make-it-lopsided",
    figure: "swelling",
    view: "ends",
    start: { sun: toRadians(65) },
    asks: "The tide’s push at apogee outweighs the one at perigee. Put the Sun where the orbit will grow more lopsided as fast as it can.",
    goal: [{ sun: nearDegrees(135, 15) }, { sun: nearDegrees(315, 15) }],
    solution: { sun: toRadians(315) },
    shows: { set: { wait: 1 } },
    mistakes: [
      {
        when: [{ sun: nearDegrees(45, 38) }, { sun: nearDegrees(225, 38) }],
        says: "That hurries the Moon at apogee, which lifts the perigee. The orbit grows rounder.",
      },
      {
        when: [0, 90, 180, 270].map((degrees) => ({ sun: nearDegrees(degrees, 7) })),
        says: "From there the tide has hardly any along-track push at either end.",
      },
    ],
    otherwise: "That is the right kind of push. Where is it longest?",
    because:
      "With the Sun 45° short of either end of the axis, the Moon is braked hardest at apogee. It then falls closer at perigee.",
  }),

  askChoice({
    name: "path-of-the-tip",
    figure: "small-arrow",
    view: "tip",
    start: { sun: toRadians(135), follow: false },
    asks: "The green arrow is the tip’s velocity. What path does the tip trace while the Sun goes from 0° to 180°?",
    options: [
      { text: "Out and back along a line.", says: "Swelling alone would do that. But the tip also moves up and down." },
      { text: "Half a loop.", says: "At 180° the green arrow points up again. It has made a whole turn." },
      { text: "A whole loop, anticlockwise." },
      {
        text: "A whole loop, clockwise.",
        says: "Walk up the page, then left, then down. Which way are you turning?",
      },
    ],
    shows: { set: { follow: true } },
    because: "Up, left, down, right: one lap.",
  }),

  askFormula({
    name: "small-arrows-length",
    figure: "small-arrow",
    view: "circle",
    start: { sun: toRadians(60) },
    asks: tex`The tip goes round its circle at the speed $\tfrac{15}{4}k^2 q$, while the small arrow turns at the rate $2k$. How long is the small arrow?`,
    answer: "15 k q / 8",
    variables: { k: [0.2, 0.8], q: [0.2, 0.8] },
    mistakes: [
      { formula: "15 k q / 4", says: "That would be so if it turned only as fast as the Sun." },
      { formula: "15 k^3 q / 2", says: "At one speed, does a faster turn make a wider circle, or a tighter one?" },
    ],
    otherwise: "On a circle, speed is radius times rate of turning.",
    because: tex`Speed over rate of turning is $\tfrac{15}{8}kq$, about a seventh of $q$. One $k$ has cancelled. The Sun is slow, so a feeble push has months in which to pile up.`,
  }),

  askNumber({
    name: "past-the-small-arrow",
    figure: "small-arrow",
    view: "waves",
    start: { moonAt: toRadians(130), arcs: false },
    asks: tex`The Moon is $l = 130^\circ$ past the perigee, and $D = 100^\circ$ past the Sun. How far is it past the small arrow?`,
    answer: 70,
    unit: "deg",
    within: 1,
    shows: { set: { arcs: true } },
    mistakes: [
      { value: 30, says: tex`That is $\beta$, from the perigee to the Sun. The small arrow lies as far again.` },
      { value: 60, says: "That is where the small arrow stands. How much farther on is the Moon?" },
      { value: 100, says: "That is its angle past the Sun. The small arrow is not at the Sun." },
    ],
    otherwise: "First find how far the Sun is past the perigee.",
    because: "The Sun is 30° past the perigee, so the small arrow is 30° past the Sun. That leaves 70° of the 100°.",
  }),

  askGoal({
    name: "against-the-push",
    figure: "shaken-spring",
    view: "rhythm",
    start: { beats: 0.5 },
    asks: "This push carries the Moon with it. Can a push do the opposite? Find the slowest rhythm at which the Moon is lowest just as it is pushed up hardest.",
    goal: [{ beats: [1.01, 1.32] }],
    solution: { beats: 1.2 },
    mistakes: [
      { when: [{ beats: [0.2, 0.99] }], says: "At that rhythm the Moon still rises when it is pushed up." },
      { when: [{ beats: [0.995, 1.005] }], says: "You have found the tipping point itself. Go just past it." },
    ],
    otherwise: "Yes, it goes against the push here. Now slow down, and find where that begins.",
    because:
      "The change comes at one push a month. That is the spring’s own rhythm, since an ellipse goes out and in once a month.",
  }),

  askChoice({
    name: "which-wins",
    figure: "fling-and-pull",
    view: "balance",
    start: { x: 0, gain: 0 },
    asks: "Move the Moon a little outwards, with the same angular momentum. What happens to the balance?",
    options: [
      {
        text: "The fling wins.",
        says: "The fling wins when the Moon is moved inwards, as here. Going out, the pull does weaken. But what happens to a cube?",
        shows: { set: { x: -0.1 } },
      },
      { text: "The pull wins." },
      { text: "It still holds.", says: "Both weaken, but one has a square and the other a cube." },
    ],
    shows: { set: { x: 0.2 } },
    because: "Both weaken, but the fling weakens faster. So the Moon is drawn back.",
  }),

  askFormula({
    name: "size-of-the-swing",
    figure: "shaken-spring",
    view: "tide",
    start: {},
    asks: tex`Try a swing in the push’s own rhythm, $x = s\cos 2D$, in $\ddot{x} = -x + 3k^2\cos 2D$. What must $s$ be?`,
    answer: "-k^2",
    variables: { k: [0.3, 2] },
    mistakes: [
      { formula: "3 k^2", says: tex`That is what a slow push would do. You have left out $\ddot{x}$.` },
      { formula: "-3 k^2 / 4", says: tex`That is a free weight. You have left out the spring, $-x$.` },
      { formula: "k^2", says: "The size is right. Does the Moon go with this push, or against it?" },
      { formula: "3 k^2 / 5", says: "Differentiating a cosine twice changes its sign." },
    ],
    otherwise: tex`Two derivatives of $\cos 2D$ give $-4\cos 2D$. Then cancel the cosines.`,
    because: tex`$-4s = -s + 3k^2$, so $s = -k^2$. There is the minus sign: at new and full Moon, ours is about ${numbers.oval} km nearer than its mean.`,
  }),

  askGoal({
    name: "farthest-behind",
    figure: "bare-cause",
    view: "season",
    start: { t: 2 },
    asks: "The Moon’s pace is slowest in January. Set the time to the month in which it will have fallen farthest behind.",
    goal: [{ t: [76, 122] }],
    solution: { t: 93 },
    mistakes: [
      {
        when: [{ t: [0, 40] }, { t: [330, 366] }],
        says: "Here it is losing fastest, so it will soon be farther behind.",
      },
      { when: [{ t: [235, 315] }], says: "After a summer of quick months it is ahead." },
    ],
    otherwise: "It goes on losing for as long as the Sun is nearer than average.",
    because:
      "Early in April, when the Sun is back at its average distance. Like every lead, this one peaks a quarter of a cycle after the pace.",
  }),

  askChoice({
    name: "new-from-full",
    figure: "causes",
    view: "variation",
    asks: "The simple tide is exactly the same at new Moon as at full. Which kind of wave can it never make?",
    options: [
      { text: tex`One in $\sin D$.` },
      {
        text: tex`One in $\sin 2D$.`,
        says: tex`Add 180° to $D$, and $\sin 2D$ is unchanged. That is the variation, which the simple tide does make.`,
      },
      {
        text: tex`One in $\sin 4D$.`,
        says: tex`Add 180° to $D$, and $4D$ gains two whole turns. This wave cannot tell new from full.`,
      },
    ],
    because: tex`Only $\sin D$ changes when the Sun is moved to the opposite side, making new Moon into full.`,
  }),
]);
