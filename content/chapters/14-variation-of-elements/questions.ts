import { askChoice, askGoal, askNumber, defineQuestions, nearDegrees } from "#classroom/question.ts";
import { toRadians } from "#orbit/angle.ts";
import numbers from "./numbers.ts";

export default defineQuestions(
  { chapter: "variation-of-elements", reads: ["push-outward", "push-forward", "push-upward"] },
  [
    askChoice({
      name: "which-side-rises",
      figure: "one-kick",
      view: "free",
      start: { place: 0, forward: 0, outward: 0 },
      asks: "The Moon is at perigee, and one kick speeds it along its track. Which part of its orbit moves outwards the most?",
      options: [
        {
          text: "The perigee, where it was kicked.",
          says: "The Moon must come back through the very place of the kick. To lift the perigee, you would have to kick somewhere else, like this.",
          shows: { set: { place: Math.PI, forward: 0.08 } },
        },
        {
          text: "All parts alike.",
          says: "Then the new orbit would miss the Moon. A kick changes its velocity, not its place.",
        },
        { text: "The far side." },
      ],
      shows: { set: { forward: 0.08 } },
      because:
        "The new ellipse is pinned to the place of the kick. The Moon leaves there faster, and coasts higher before it turns back. To raise one side of an orbit, push on the other.",
    }),

    askGoal({
      name: "outwards-yet-shorter",
      figure: "one-kick",
      view: "free",
      start: { place: toRadians(70), forward: 0, outward: 0.06 },
      asks: "This kick is radial, straight away from the Earth. Find a place where it makes the ellipse shorter. The Moon goes anticlockwise.",
      goal: [{ place: nearDegrees(270, 60) }],
      solution: { place: toRadians(270) },
      mistakes: [
        {
          when: [{ place: nearDegrees(90, 60) }],
          says: "Here the Moon is already climbing, so the kick speeds it up.",
        },
        {
          when: [{ place: nearDegrees(0, 29) }, { place: nearDegrees(180, 29) }],
          says: "Near the ends the kick is almost square to the motion, and hardly changes the speed.",
        },
      ],
      otherwise: "Energy sets the length. Where would this kick slow the Moon down?",
      because:
        "While the Moon is falling, a kick away from the Earth is a brake. It takes energy out, so the ellipse shortens.",
    }),

    askGoal({
      name: "widen-most",
      figure: "lever-rule",
      view: "lopsided",
      start: { place: toRadians(60), kick: 0.03, q: 0.5, measured: false },
      asks: "Now the orbit is an ellipse. Where will one along-track kick add most to its angular momentum, and so to its width? Drag the Moon there.",
      goal: [{ place: nearDegrees(180, 18) }],
      solution: { place: Math.PI },
      shows: { set: { measured: true } },
      mistakes: [
        {
          when: [{ place: nearDegrees(0, 25) }],
          says: "The Moon is fastest here, so the kick adds most energy. But angular momentum counts its distance too.",
        },
      ],
      otherwise: "Where on a door do you push, to swing it most easily?",
      because: "At apogee, where the lever is longest. Here it is twice the circle’s, and so is the gain.",
    }),

    askChoice({
      name: "perigee-of-a-climb",
      figure: "spoilt-circle",
      view: "born",
      start: { along: 0, radial: 0 },
      asks: "Back to the circle. This time a radial kick sets the Moon climbing, away from the Earth. Where is the perigee of its new ellipse?",
      options: [
        {
          text: "Just where the Moon is.",
          says: "At perigee a Moon is not climbing at all. It takes an along-track kick, like this, to put the perigee here.",
          shows: { set: { along: 0.05, radial: 0 } },
        },
        { text: "A quarter turn behind the Moon." },
        {
          text: "A quarter turn ahead of it.",
          says: "Then the Moon would be falling towards its perigee, as it is after this kick inwards.",
          shows: { set: { along: 0, radial: -0.1 } },
        },
        {
          text: "On the opposite side of the Earth.",
          says: "Then the Moon would be at apogee, with its climb over. It takes a brake, like this, to do that.",
          shows: { set: { along: -0.05, radial: 0 } },
        },
      ],
      shows: { set: { along: 0, radial: 0.1 } },
      because:
        "A climbing Moon has left its perigee behind. The width has not changed, so the Moon’s distance still equals the width, and that happens a quarter turn from perigee.",
    }),

    askGoal({
      name: "round-it-radially",
      figure: "eccentricity-arrow",
      view: "turn",
      start: { q: 0.2, place: toRadians(150), radial: 0.1, along: 0 },
      asks: "Make this orbit a circle, with a radial kick alone. Drag the Moon to choose the place, then set the kick. Get the eccentricity down to 0.03.",
      goal: [{ "New eccentricity": [0, 0.03] }],
      solution: { place: toRadians(90), radial: -0.2 },
      mistakes: [
        {
          when: [{ place: nearDegrees(0, 30) }, { place: nearDegrees(180, 29) }],
          says: "From here the tip moves across the arrow, and can never reach the Earth.",
        },
        {
          when: [{ place: nearDegrees(90, 8) }, { place: nearDegrees(270, 8) }],
          says: "That is a good place. Now send the tip all the way home.",
        },
      ],
      otherwise: "A circle has no arrow. From which place does the tip’s move lie along the arrow?",
      because:
        "A quarter turn from perigee, on either side, the arrow is all climb or all fall. Cancel that with the kick, and nothing is left.",
    }),

    askGoal({
      name: "swing-it-forwards",
      figure: "eccentricity-arrow",
      view: "turn",
      start: { q: 0.3, place: toRadians(120), radial: 0.08, along: 0 },
      asks: "Place the Moon so that this kick, straight away from the Earth, turns the perigee anticlockwise and leaves the eccentricity almost as it was.",
      goal: [{ place: nearDegrees(180, 20) }],
      solution: { place: Math.PI },
      mistakes: [
        { when: [{ place: nearDegrees(0, 25) }], says: "The tip does move across the arrow here, but clockwise." },
        {
          when: [{ place: nearDegrees(90, 25) }, { place: nearDegrees(270, 25) }],
          says: "Here the tip moves along the arrow. That changes the shape, and hardly turns it.",
        },
      ],
      otherwise: "The tip moves a quarter turn clockwise from the kick. Which kick sends it up the page?",
      because:
        "At apogee the kick points left. A quarter turn clockwise from that is up the page, square to the arrow.",
    }),

    askNumber({
      name: "shorter-arrow",
      figure: "eccentricity-arrow",
      view: "turn",
      start: { q: 0.3, place: Math.PI, radial: 0.05, along: 0 },
      asks: `With an eccentricity of 0.3, this gentler kick turns the perigee by ${numbers.turn[0]}°. How far would it turn that of a rounder orbit, with an eccentricity of 0.15?`,
      answer: Number(numbers.turn[1]),
      unit: "deg",
      within: 0.8,
      shows: { set: { q: 0.15 } },
      mistakes: [
        {
          value: Number(numbers.turn[0]),
          says: "The tip moves just as far. But the arrow that it must turn is shorter.",
        },
        {
          value: Number(numbers.turn[0]) / 2,
          says: "Which turns more when its tip is moved an inch: a long stick or a short one?",
        },
      ],
      otherwise: "A small angle is the move of the tip, divided by the length of the arrow.",
      because: `${numbers.turn[1]}°, nearly twice as far. The same move of the tip swings a short arrow more, so a nearly round orbit has a very loose perigee.`,
    }),

    askGoal({
      name: "turn-it-along",
      figure: "eccentricity-arrow",
      view: "turn",
      start: { q: 0.3, place: toRadians(200), along: -0.05, radial: 0 },
      asks: "This along-track kick is a brake. Place the Moon so that it turns the perigee anticlockwise as far as it can.",
      goal: [{ place: nearDegrees(280, 32) }],
      solution: { place: toRadians(280) },
      mistakes: [
        {
          when: [{ place: nearDegrees(90, 55) }],
          says: "Hurrying would do it here. A brake moves the tip the other way.",
        },
        {
          when: [{ place: nearDegrees(0, 34) }, { place: nearDegrees(180, 34) }],
          says: "Near the ends, the Moon’s line lies along the arrow, and so does the tip’s move.",
        },
      ],
      otherwise: "The tip moves parallel to the Moon’s line. When is that line square to the arrow?",
      because:
        "About a quarter turn before perigee, where the kick and the sine are both negative. An along-track kick turns the axis from the sides, where a radial one changes the shape.",
    }),

    askNumber({
      name: "one-lap-wider",
      figure: "swung-velocity",
      view: "circle",
      asks: "On a round orbit, a gentle engine pushes along the track with 0.3% of the Earth’s pull. By about what percentage does the width grow in one lap?",
      answer: 400 * Math.PI * 0.003,
      unit: "%",
      within: 0.5,
      mistakes: [
        { value: 200 * Math.PI * 0.003, says: "That is the gain of angular momentum. The width goes as its square." },
        { value: 0.6, says: "That is the gain in one radian. How many radians make a lap?" },
      ],
      otherwise: "Use the lever rule, and add up the angle for a whole lap, in radians.",
      because: "A lap is 2π radians, so its kicks add up to 2π × 0.3%. The width gains twice that, about 3.8%.",
    }),

    askNumber({
      name: "size-of-a-lurch",
      figure: "wandering-perigee",
      view: "sky",
      start: { t: 0 },
      asks: "The Moon’s eccentricity is 0.055. Near apogee, the tide pushes it away from us with 0.01 of the Earth’s pull. By about how many degrees does the perigee turn while the Moon moves one radian?",
      answer: Number(numbers.lurch),
      unit: "deg",
      within: 1,
      shows: { set: { t: 0 }, play: "10 days/s", until: 4.4 },
      mistakes: [
        {
          value: (0.01 * 180) / Math.PI,
          says: "That is how far an arrow of length 1 would turn. Ours is far shorter.",
        },
        { value: 0.01 / 0.055, says: "That is in radians, and a radian is 57°." },
        { value: 2 * Number(numbers.lurch), says: "Only an along-track kick counts double." },
      ],
      otherwise: "At apogee the cosine is −1. Divide the kick by the arrow’s length.",
      because: `0.01/0.055 of a radian: some ${numbers.lurch}°, in only four days or so.`,
    }),

    askChoice({
      name: "which-end-wins",
      figure: "lap-of-kicks",
      view: "chain",
      start: { growth: 0, t: 0 },
      asks: "Kicks away from the Earth fall all round this orbit. For the perigee to gain over a whole lap, which of them must be the strongest?",
      options: [
        { text: "Those near perigee.", says: "Turn such a kick clockwise: it moves the tip backwards." },
        { text: "Those near apogee." },
        { text: "Those at the two sides.", says: "They lengthen or shorten the arrow, and hardly turn it." },
      ],
      because: "Kicks near perigee turn it backwards, and kicks near apogee turn it forwards. Does the tide oblige?",
    }),

    askChoice({
      name: "steady-normal",
      figure: "any-force",
      view: "upward",
      start: { force: "steady", strength: 0, t: 0 },
      asks: "This orbit rises through the fixed plane at perigee, and comes down at apogee. An engine pushes up, square to the orbit, always with the same fraction of the Earth’s pull. What happens to the tilt?",
      options: [
        { text: "It shrinks." },
        {
          text: "It grows.",
          says: "It does grow near perigee, where the push steepens the climb. But at apogee the push flattens the dive.",
        },
        {
          text: "The two halves of each lap cancel.",
          says: "On a circle they would. Here the two nodes are at very different distances.",
        },
      ],
      shows: { set: { strength: 1, t: 0 }, play: true, show: "plot 1" },
      because:
        "The push steepens the climb at one node and flattens the dive at the other. Equal angles bring equal kicks, but the swing grows with the distance, so apogee wins. Only on a circle would they cancel.",
    }),
  ],
);
