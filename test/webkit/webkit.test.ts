// A short tour of the built site in Safari's engine. SITE_FOLDER names another build than dist.
import sharp from "sharp";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { serve } from "#cli/serve.ts";
import { bytesOf } from "../classroom/cases.ts";
import { startWebKit } from "./driver.ts";

const PATIENT = { timeout: 30_000, interval: 100 };
const { server, address } = await serve(process.env.SITE_FOLDER ?? "dist", { port: 0, host: "127.0.0.1" });
const webkit = await startWebKit();
afterAll(() => webkit.stop().finally(() => server.close()));

const textOf = (selector) => webkit.run((selector) => document.querySelector(selector)?.textContent ?? "", selector);
const stateNow = () => webkit.run(() => document.querySelector("figure-stage").session.state);

async function open(path) {
  await webkit.visit("about:blank");
  await webkit.visit(address + path);
  const isReady = () =>
    !document.querySelector("figure-stage") ||
    Boolean(document.querySelector(".surface") && !document.querySelector("[data-status=working], [data-coming]"));
  await vi.waitUntil(() => webkit.run(isReady), PATIENT);
}

describe("in a narrow window", () => {
  beforeAll(() => webkit.resize(450, 1000));

  test.for([
    "",
    "eq/",
    "eq/32-anomaly/",
    "embed/33-eccentricity/",
    "course/eight-equations/#32-anomaly",
    "course/the-distant-sun/#two-equations",
    "paper/28/",
    "errata/",
    "glossary/",
    "teach/",
    "lab/",
  ])("/%s starts its figure, and does not scroll sideways", async (path) => {
    await open(path);
    const [page, window] = await webkit.run(() => {
      for (const fold of document.querySelectorAll("details")) fold.open = true;
      return [document.documentElement.scrollWidth, document.documentElement.clientWidth];
    });
    expect(window).toBeLessThan(500);
    expect(page).toBe(window);
  });
});

describe("in a wide window", () => {
  beforeAll(() => webkit.resize(1400, 1000));

  test("a drag turns the figure, and selects nothing", async () => {
    await open("eq/4-height/");
    const { yaw } = await stateNow();
    await webkit.drag(".scene > canvas", -500, 160);
    expect((await stateNow()).yaw).not.toBe(yaw);
    expect(await webkit.run(() => getSelection().type)).not.toBe("Range");
  });

  // A blank canvas comes of a race, so one look is not enough.
  test("the scene and the plot are painted, and the Earth has its map", { repeats: 4 }, async () => {
    await open("eq/32-node/?state=1~moon~node~t_400");
    async function count(selector, isWanted) {
      const box = await webkit.run(
        (selector) => document.querySelector(selector).getBoundingClientRect().toJSON(),
        selector,
      );
      const [left, top, width, height] = [box.x, box.y, box.width, box.height].map(Math.floor);
      const data = await sharp(await webkit.picture())
        .extract({ left, top, width, height })
        .removeAlpha()
        .raw()
        .toBuffer();
      return data.filter((_, at) => at % 3 === 0 && isWanted(...data.subarray(at, at + 3))).length;
    }
    // The node's violet, and the green of Africa, which no mark of this figure has.
    await expect
      .poll(() => count(".plot canvas", (red, green, blue) => blue > red + 40 && red > green + 20), PATIENT)
      .toBeGreaterThan(100);
    await expect
      .poll(() => count(".scene", (red, green, blue) => green > red + 4 && green > blue + 12), PATIENT)
      .toBeGreaterThan(5);
  });

  test("the page has its colours, light and dark", async () => {
    await open("eq/32-node/");
    const colours = () =>
      webkit.run(() => [
        getComputedStyle(document.documentElement).backgroundColor,
        getComputedStyle(document.querySelector(".math .s-psi")).color,
      ]);
    expect(await colours()).toEqual(["rgb(252, 250, 245)", "rgb(116, 65, 201)"]);
    await webkit.run(() => void (document.documentElement.dataset.theme = "dark"));
    expect(await colours()).toEqual(["rgb(18, 21, 28)", "rgb(185, 156, 255)"]);
  });

  test("a copied equation pastes as it should", async () => {
    await open("eq/4-height/#share");
    await webkit.click("[data-format=LaTeX]");
    await expect.poll(() => textOf(".news"), PATIENT).toBe("Copied");
    await webkit.click("#search-open");
    await webkit.paste();
    const pasted = () => webkit.run(() => document.getElementById("search-field").value);
    await expect.poll(pasted, PATIENT).toBe("Z = v\\sin\\sigma\\sin\\omega");
  });

  test("search finds a passage, and a word gives its definition", async () => {
    await open("course/torque/");
    await webkit.click(".gloss[href$='#ecliptic']");
    await expect.poll(() => textOf(".definition"), PATIENT).toContain("The plane in which the S");
    await webkit.click("#search-open");
    await webkit.type("spinning top");
    await expect.poll(() => textOf("#search-results mark"), PATIENT).toMatch(/spinning|top/);
  });

  test("a long run finishes in a worker", async () => {
    await open("course/eclipses/#the-forecast");
    await expect.poll(() => textOf(".stage-body .readouts"), PATIENT).toMatch(/\d/);
    expect(await webkit.run(() => document.querySelector(".status").dataset.status)).toBe("quiet");
  });

  test("a workbook and an archive are read, and a mark can be changed", async () => {
    await open("teach/");
    for (const [id, name] of [
      ["class-file", "list-excel.xlsx"],
      ["hand-ins", "hand-moodle-all.zip"],
    ]) {
      const give = (id, name, bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], name));
        Object.assign(document.getElementById(id), { files: transfer.files }).dispatchEvent(new Event("change"));
      };
      await webkit.run(give, id, name, [...bytesOf(name)]);
    }
    await expect.poll(() => textOf("#missing"), PATIENT).toContain("Everyone");
    await webkit.click(".results .wrong");
    await webkit.click("#answer dd button");
    await expect.poll(() => textOf(".results .total"), PATIENT).toBe("10");
  });

  test("a typed answer is read", async () => {
    await open("course/torque/#exercises");
    const form = "form[data-exercise][data-kind=number]";
    await webkit.click(`${form} input`);
    await webkit.type("1 1/2");
    await webkit.click(`${form} .primary`);
    const read = () => webkit.run((form) => document.querySelector(`${form} output`).dataset.value, form);
    await expect.poll(read, PATIENT).toBe("1.5");
  });
});
