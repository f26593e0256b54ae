import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatDate } from "#sky/dates.ts";
import { readDate } from "#sky/read-date.ts";
import { FIRST_DAY, LAST_DAY } from "#sky/table-range.ts";

const NOW = new Date(2024, 3, 8, 23, 30);
const ECLIPSE_DAY = 2460409;
const SEEDED = { seed: 1768, numRuns: 1000 };
const read = (typed) => readDate(typed, NOW);

test.each([
  ...["2024-04-08", "2024/4/8", "2024.04.08", "20240408", "2024‑04‑08", "２０２４年４月８日", "2024 April 8"],
  ...["8 April 2024", "8 apr 2024", "08-APR-2024", "8Apr2024", "8. April 2024", "the 8th of April, 2024 AD"],
  ...["Apr 8th, 2024", "Apr. 8, 2024", "Monday, April 8, 2024", "  april\u00a08   2024 ", "8.4.2024", "8. 4. 2024"],
  ...["2024-04-08T18:17:20Z", "2024-04-08 18:17+02:00", "8 April 2024 at 6pm", "8 Apr 2024, 6:17 pm UTC"],
  ...["today", "Now", "2460409", "JD 2460408.5", "2 460 409.26", "2,460,409", "2460409,26", "MJD 60408"],
])("%s is 8 April 2024", (typed) => expect(read(typed)).toBe(ECLIPSE_DAY));

test.each([
  ["1768", "1 Jan 1768"],
  ["Sept 1768", "1 Sep 1768"],
  ["1768-06", "1 Jun 1768"],
  ["6/1768", "1 Jun 1768"],
  ["21/8/2017", "21 Aug 2017"],
  ["8/21/2017", "21 Aug 2017"],
  ["4/4/2020", "4 Apr 2020"],
  ["29 Feb 2000", "29 Feb 2000"],
  ["tomorrow", "9 Apr 2024"],
  ["J2000", "1 Jan 2000"],
])("%s is %s", (typed, date) => expect(formatDate(read(typed))).toBe(date));

test("the range is the whole of 1700 to 2100", () => {
  expect([read("1700"), read("31 Dec 2100")]).toEqual([FIRST_DAY, LAST_DAY]);
});

test.each([
  ["3/4/2020", /^Do you mean 3 April or 4 March\?/],
  ["03-04-2020", /^Do you mean 3 April or 4 March\?/],
  ["8 April", /^Which year\?/],
  ["8/4/24", /^Which year\?/],
  ["1768-1769", /^Which is the year/],
  ["31 April 2024", /April 2024 has only 30 days/],
  ["29 Feb 1900", /not a leap year/],
  ["2024-13-01", /no month 13/],
  ["0.4.2024", /no day 0/],
  ["13/14/2024", /Neither 13 nor 14/],
  ["8 Aprel 2024", /“aprel” is not the name of a month/],
  ["8 April 2024 25:00", /25:00 is not a time/],
  ["31 Dec 1699", /1699 is too early.*1700 to 2100/],
  ["2101", /2101 is too late/],
  ["585 BC", /too early/],
  ["-1768", /too early/],
  ["JD 100", /too early.*Julian dates are 2341973 to/],
  ["2500000", /too late/],
  ["April May 2024", /more than one date needs/],
  ["2024?", /“\?” has no place/],
  ["", /Type a date/],
  ["constructor", /not the name of a month/],
  ["9".repeat(500), /too long/],
])("%s is answered in words", (typed, answer) => expect(read(typed)).toMatch(answer));

describe("for any", () => {
  const days = fc.integer({ min: FIRST_DAY, max: LAST_DAY });
  const dateOf = (day) => new Date((day - 2440587.5) * 86_400_000);
  const written = (day, locale, options) => dateOf(day).toLocaleDateString(locale, { ...options, timeZone: "UTC" });

  test("day, each way of writing it reads back", () => {
    const property = fc.property(days, (day) => {
      const local = ["en-GB", "en-US"].flatMap((locale) =>
        ["full", "medium"].map((dateStyle) => written(day, locale, { dateStyle })),
      );
      const others = [
        written(day, "de-DE"),
        written(day, "ja-JP"),
        dateOf(day).toISOString(),
        dateOf(day).toUTCString(),
      ];
      for (const typed of [...local, ...others, formatDate(day), `${day}`]) expect(read(typed), typed).toBe(day);
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });

  test("day written with slashes, it is read rightly or asked about, and never guessed", () => {
    const property = fc.property(days, fc.constantFrom("en-GB", "en-US"), (day, locale) => {
      const [date, month] = [dateOf(day).getUTCDate(), dateOf(day).getUTCMonth() + 1];
      const isAmbiguous = date <= 12 && date !== month;
      expect(read(written(day, locale))).toEqual(isAmbiguous ? expect.stringMatching(/^Do you mean/) : day);
    });
    fc.assert(property, SEEDED);
  });

  test("text, the answer is a day of the table or a whole sentence", () => {
    const piece = fc.oneof(
      fc.constantFrom(..."-/.,: t", "apr", "feb", "th", "jd", "mjd", "pm", "of", "0", "2024", "1700", "e9"),
      fc.nat(40).map(String),
      fc.nat().map(String),
    );
    const texts = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.array(piece, { maxLength: 7 }).map((all) => all.join("")),
    );
    const property = fc.property(texts, (typed) => {
      const reading = read(typed);
      if (typeof reading === "number") return Number.isInteger(reading) && reading >= FIRST_DAY && reading <= LAST_DAY;
      return /[.?]$/.test(reading) && !/NaN|undefined|Infinity/.test(reading);
    });
    fc.assert(property, { ...SEEDED, numRuns: 20_000 });
  });
});
