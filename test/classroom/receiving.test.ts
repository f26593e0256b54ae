import { strToU8, Zip, ZipPassThrough, zipSync } from "fflate";
import { expect, test } from "vitest";
import { handInText } from "#classroom/hand-in.ts";
import { pileOfFile } from "#classroom/receiving/open-file.ts";
import { senderOf } from "#classroom/receiving/sender.ts";
import { bytesOf } from "./cases.ts";

async function opened(name, bytes) {
  const { received, setAside } = await pileOfFile(name, typeof bytes === "string" ? strToU8(bytes) : bytes);
  return [
    ...received.map(({ handIn }) => handIn.name),
    ...setAside.map(({ source, reason }) => `${source}: ${reason}`),
  ];
}

test.for(["word.docx", "wordpad.rtf", "long-style.html", "xa0.html", "wq70.txt", "mail-attachment.eml"])(
  "hand-%s is Ada's",
  async (name) => expect(await opened(name, bytesOf(`hand-${name}`))).toEqual(["Ada Quill"]),
);

test("Moodle's archive has two", async () =>
  expect(await opened("all.zip", bytesOf("hand-moodle-all.zip"))).toEqual(["Ada Quill", "Björn Öst"]));

const assignment = { title: "a<b ~~~???>>>", hints: true, items: [["eight-equations.distance", 1, 1]] };
const text = handInText({ assignment, name: "Cy", answers: { a: "???>>>~~~" }, at: 1 });
const base64 = (bytes) => Buffer.from(bytes).toString("base64").replace(/.{76}/g, "$&\r\n");
const mail = (...parts) =>
  `From: cy@example.edu\r\nMIME-Version: 1.0\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n${parts.map((part) => `--b\r\n${part}\r\n`).join("")}--b--\r\n`;
const attached = (name, bytes) =>
  `Content-Type: application/octet-stream\r\nContent-Disposition: attachment; filename=${name}\r\nContent-Transfer-Encoding: base64\r\n\r\n${base64(bytes)}`;
const lines = text.replace("<", "&lt;").split("\n");
const runs = (line) =>
  line.replace(/.{1,9}(?![^&]*;)/g, "<w:r><w:t>$&</w:t></w:r><w:del><w:delText>gone</w:delText></w:del>");
const docx = zipSync({ "word/document.xml": strToU8(lines.map((line) => `<w:p>${runs(line)}</w:p>`).join("")) });

test("the sample has the signs that markup escapes", () => expect(text).toMatch(/\+[^]*\/|\/[^]*\+/));

test.for(
  Object.entries({
    "a document with split runs and tracked changes": docx,
    "LibreOffice's document": zipSync({
      "content.xml": strToU8(lines.map((line) => `<text:p>${line}</text:p>`).join("")),
    }),
    "TextEdit's RTF": `{\\rtf1\\ansi{\\fonttbl\\f0 Menlo;}\n\\f0 ${text.replaceAll("\n", "\\\n")}}`,
    "Word's RTF": `{\\rtf1 ${text
      .replace(/.{1,7}/g, "{\\insrsid12 $&}{\\*\\bkmkstart x}\r")
      .replaceAll("\n", "\\par ")
      .replaceAll("\r", "\r\n")}}`,
    "HTML with every sign escaped": text
      .replace(/[^\w\n]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      .replaceAll("\n", "<br>"),
    "HTML that was escaped twice": text
      .replaceAll("\n", "&lt;br&gt;")
      .replaceAll(" ", "&amp;nbsp;")
      .replaceAll("+", "&amp;#x2B;"),
    "a mended spelling": text.replaceAll("EULERS MOON HANDIN", "Euler’s Moon hand-in"),
    "soft hyphens": text.replace(/.{5}/g, "$&\u00ad"),
    "a mail with the same text twice": mail(
      `Content-Type: text/plain\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n${text.replaceAll("\n", " ").replace(/.{50}/g, "$&=\r\n")}`,
    ),
    "a mail in base 64 HTML": mail(
      `Content-Type: text/html\r\nContent-Transfer-Encoding: base64\r\n\r\n${base64(lines.join("<br>"))}`,
    ),
    "a document in a mail in an archive": zipSync({ "cy.eml": strToU8(mail(attached("h.docx", docx))) }),
    "a Mac's archive": zipSync({
      "a/": {},
      "a/h.txt": strToU8(text),
      "__MACOSX/a/._h.txt": Uint8Array.of(0, 5),
      "a/.DS_Store": Uint8Array.of(0),
    }),
    "UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
  }),
)("%s", async ([, bytes]) => expect(await opened("file", bytes)).toEqual(["Cy"]));

test("two files of one name in an archive are both read", async () => {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const name of ["Cy", "Bo"]) {
    const file = new ZipPassThrough("hand-in.txt");
    zip.add(file);
    file.push(strToU8(handInText({ assignment, name, answers: {}, at: 1 })), true);
  }
  zip.end();
  expect(await opened("all.zip", Buffer.concat(chunks))).toEqual(["Cy", "Bo"]);
});

test("what cannot be read is named, and spoils nothing else", async () => {
  const zip = zipSync({ "a.pdf": strToU8("%PDF-1.7"), "b.txt": strToU8(text), "c.txt": new Uint8Array(21e6), "d.xlsx": bytesOf("list-excel.xlsx") }); // prettier-ignore
  expect(await opened("all.zip", zip)).toEqual([
    "Cy",
    expect.stringMatching(/^all.zip\/a.pdf: it is a PDF/),
    expect.stringMatching(/^all.zip\/d.xlsx: it is a workbook/),
    "all.zip/c.txt: it is larger than 20 MB",
  ]);
});

/** Files of 15 MB whose packed data are nonsense, so that any attempt to unpack them would be reported as damage. */
function claiming(count, size = 15e6) {
  const zip = Buffer.from(zipSync(Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.txt`, new Uint8Array(15e3).fill(255)])), { level: 0 })); // prettier-ignore
  for (let at = 0; (at = zip.indexOf("PK\x01\x02", at + 1)) > 0;) {
    zip.writeUInt16LE(8, at + 10);
    zip.writeUInt32LE(size, at + 24);
  }
  return zip;
}

test.for([
  [() => claiming(14), "it would unpack to more than 200 MB"],
  [() => claiming(1), "damaged"],
  [() => claiming(1, 100), "misstates"],
  [() => bytesOf("hand-moodle-all.zip").subarray(0, 1500), "cut short"],
  [() => zipSync({}), "it is empty"],
  [() => [1, 2, 3, 4, 5].reduce((inner) => zipSync({ "a.zip": inner }), strToU8(text)), "more than 4 deep"],
])("an archive is refused, with its cause (%#)", async ([make, cause]) =>
  expect(await opened("all.zip", make())).toEqual([expect.stringContaining(cause)]),
);

test("archives within an archive share its limit", async () =>
  expect(await opened("all.zip", zipSync({ "a.zip": claiming(7), "b.zip": claiming(7) }))).toContain(
    "all.zip/b.zip: it would unpack to more than 200 MB",
  ));

test.for([
  ["all.zip/Björn Öst_882_assignsubmission_file/hand-in.txt", "882", "Björn Öst"],
  ["gradebook.zip/Homework 1_aquill_attempt_2026-10-01-10-00-00_h.txt", "aquill"],
  ["all.zip/4101-77 - Ada Quill - Oct 1, 2026 1000 AM - h.txt", "4101", "Ada Quill"],
  ["submissions.zip/quillada_LATE_4101_90001_h.txt", "4101"],
  ["Ada-Quill-Placing-an-orbit.txt"],
])("%s is from %s", ([path, id, name]) => expect([senderOf(path)?.id, senderOf(path)?.name]).toEqual([id, name]));
