// A school's system in small: it unpacks a package under a path of its own, and runs it in a frame with scorm-again.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { strFromU8, unzipSync } from "fflate";

const FOLDER = "/pluginfile.php/7/mod_scorm/content/ü 1/";
const TYPES = { html: "text/html; charset=utf-8", js: "text/javascript", css: "text/css" };

export async function startSchool() {
  const school = { files: {}, records: {}, refuses: false, missed: [] };

  function player(id) {
    const launch = /<resource [^>]*href="([^"]+)"/.exec(strFromU8(school.files["imsmanifest.xml"]))[1];
    const { suspend_data = "", core = {} } = school.records[id] ?? {};
    const { lesson_status = "not attempted", score, lesson_mode = "normal" } = core;
    const cmi = {
      suspend_data,
      core: { student_id: id, student_name: "Quill, Ada", lesson_status, score, lesson_mode },
    };
    // The package is two frames down from the API, as in many systems.
    const inner = `<body style=margin:0><iframe style='border:0;width:100vw;height:99vh' src='${encodeURI(FOLDER)}${launch}'></iframe>`;
    return `<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
      <script src="/scorm12.js"></script><script>
        window.API = new Scorm12API({ lmsCommitUrl: "/commit?id=${id}", logLevel: 5 });
        API.loadFromJSON(${JSON.stringify({ cmi })});
      </script><body style="margin:0"><iframe style="border:0;width:100vw;height:99vh" srcdoc="${inner}"></iframe>`;
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://school");
    const send = (type, body) =>
      response.writeHead(200, { "Content-Type": type ?? "application/octet-stream" }).end(body);
    const name = decodeURI(pathname).replace(FOLDER, "");
    if (pathname === "/player") return send(TYPES.html, player(searchParams.get("id")));
    if (pathname === "/scorm12.js") return send(TYPES.js, readFileSync("node_modules/scorm-again/dist/scorm12.min.js"));
    if (Object.hasOwn(school.files, name)) return send(TYPES[name.split(".").at(-1)], school.files[name]);
    if (pathname !== "/commit") return (school.missed.push(pathname), response.writeHead(404).end());
    const { cmi } = await json(request);
    if (!school.refuses) school.records[searchParams.get("id")] = cmi;
    return send("application/json", JSON.stringify({ result: !school.refuses, errorCode: school.refuses ? 101 : 0 }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  return Object.assign(school, {
    address: `http://127.0.0.1:${server.address().port}/`,
    launch: `${encodeURI(FOLDER)}index.html`,
    upload: (zip) => void (school.files = unzipSync(zip)),
    close: () => (server.closeAllConnections(), server.close()),
  });
}
