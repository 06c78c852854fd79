import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import https from "node:https";
import os from "node:os";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { STUDIES } from "../../src/studies/catalogue";
import { readXlsx } from "../support/excel-host/xlsx";

const CLI = path.resolve("dist/cli/lifeplan.js");
let folder;
const at = (file) => path.join(folder, file);
const options = () => ({ cwd: folder, env: { ...process.env, HOME: folder, USERPROFILE: folder } });
const lifeplan = (...args) => spawnSync(process.execPath, [CLI, ...args], { ...options(), encoding: "utf8" });
const saveExample = (name) => writeFileSync(at("s.json"), lifeplan("example", name).stdout);

beforeEach(() => (folder = mkdtempSync(path.join(os.tmpdir(), "lifeplan-"))));
afterEach(() => rmSync(folder, { recursive: true }));

test("example lists the studies, and --help the commands", () => {
  expect(
    lifeplan("example")
      .stdout.trim()
      .split("\n")
      .map((line) => line.split(" ")[0]),
  ).toEqual(STUDIES.map(({ id }) => id));
  const help = lifeplan("--help");
  expect(help.status).toBe(0);
  for (const command of ["serve", "manifest", "example", "run"])
    expect(help.stdout).toMatch(new RegExp(`^  ${command} `, "m"));
});

test("an example runs to a workbook with native charts, and --json prints only the report", () => {
  saveExample("sudden-death");
  const { status, stdout } = lifeplan("run", "s.json", "--out", "plan.xlsx", "--json");
  expect(status).toBe(0);
  const parts = unzipSync(readFileSync(at("plan.xlsx")));
  expect(strFromU8(parts["xl/sharedStrings.xml"])).toContain(JSON.parse(stdout).answer);
  expect(strFromU8(parts["xl/charts/chart1.xml"])).toContain("scatterChart");
});

test("--page writes the page to sign alone, with the particulars of the study file", () => {
  const study = JSON.parse(lifeplan("example", "demonstration").stdout);
  writeFileSync(at("s.json"), JSON.stringify({ ...study, inputs: { ...study.inputs, part: "Seal 40-62, rev. B" } }));
  expect(lifeplan("run", "s.json", "--out", "page.xlsx", "--page").status).toBe(0);
  const parts = unzipSync(readFileSync(at("page.xlsx")));
  const words = strFromU8(parts["xl/sharedStrings.xml"]);
  expect(Object.keys(parts).filter((name) => /worksheets\/sheet/.test(name))).toHaveLength(1);
  expect(words).toMatch(/Seal 40-62, rev. B.*Approved by/s);
  expect(words).not.toContain("Appendix");
});

test("--out writes no formula, and --what-if adds the What if sheet and the run sheet's status", () => {
  const sheetsWithFormulas = (file) =>
    readXlsx(readFileSync(at(file))).map(({ name, cells }) => [
      name,
      Object.values(cells).some((each) => each.formula),
    ]);
  saveExample("demonstration");
  lifeplan("run", "s.json", "--out", "values.xlsx");
  expect(sheetsWithFormulas("values.xlsx").map(([, hasFormula]) => hasFormula)).toEqual([false, false]);
  lifeplan("run", "s.json", "--out", "live.xlsx", "--what-if");
  expect(sheetsWithFormulas("live.xlsx")).toEqual([
    [expect.any(String), false],
    ["Run sheet", true],
    ["What if", true],
  ]);
  expect(lifeplan("run", "s.json", "--what-if")).toMatchObject({ status: 1, stderr: expect.stringContaining("--out") });
});

test("a file is replaced only with --force", () => {
  saveExample("demonstration");
  writeFileSync(at("plan.xlsx"), "mine");
  expect(lifeplan("run", "s.json", "--out", "plan.xlsx")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect(readFileSync(at("plan.xlsx"), "utf8")).toBe("mine");
  expect(lifeplan("run", "s.json", "--out", "plan.xlsx", "--force").status).toBe(0);
  expect(readFileSync(at("plan.xlsx"), "latin1")).toMatch(/^PK/);
  expect(readdirSync(folder).sort()).toEqual(["plan.xlsx", "s.json"]);
});

const onLinux = process.platform === "linux" ? test : test.skip;

onLinux("--force writes through a link, and keeps the file's permissions", () => {
  saveExample("demonstration");
  writeFileSync(at("private.xlsx"), "mine", { mode: 0o600 });
  symlinkSync("private.xlsx", at("plan.xlsx"));
  expect(lifeplan("run", "s.json", "--out", "plan.xlsx", "--force").status).toBe(0);
  expect(lstatSync(at("plan.xlsx")).isSymbolicLink()).toBe(true);
  expect(readFileSync(at("private.xlsx"), "latin1")).toMatch(/^PK/);
  expect(lstatSync(at("private.xlsx")).mode & 0o777).toBe(0o600);
});

test.each(["s.json/plan.xlsx", "s.json/more/plan.xlsx", `${"x".repeat(300)}.xlsx`])(
  "the bad --out number %# gets a message and no stack trace",
  (out) => {
    saveExample("demonstration");
    const { status, stderr } = lifeplan("run", "s.json", "--out", out);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^lifeplan: [^\n]+(folder|long)[^\n]+\n$/);
  },
);

onLinux("--force does the same for each file of a site", () => {
  const writeSite = (...more) => lifeplan("manifest", "--url", "https://example.com/x", "--site", "up", ...more);
  mkdirSync(at("up"));
  writeFileSync(at("worker.js"), "mine", { mode: 0o600 });
  symlinkSync("../worker.js", at("up/worker.js"));
  expect([writeSite().status, writeSite("--force").status]).toEqual([1, 0]);
  expect(readFileSync(at("worker.js"), "utf8")).toBe(readFileSync("dist/worker.js", "utf8"));
  expect(lstatSync(at("worker.js")).mode & 0o777).toBe(0o600);
});

test("a workbook in place of a study file is called one", () => {
  saveExample("demonstration");
  lifeplan("run", "s.json", "--out", "plan.xlsx");
  expect(lifeplan("run", "plan.xlsx")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("it is a workbook"),
  });
});

onLinux.each(["example", "--help"])("a full disk on standard output is reported: %s", (command) => {
  const full = openSync("/dev/full", "w");
  const { status, stderr } = spawnSync(process.execPath, [CLI, command], { stdio: ["ignore", full, "pipe"] });
  closeSync(full);
  expect([status, String(stderr)]).toEqual([1, "lifeplan: standard output: the disk is full; send it elsewhere.\n"]);
});

test("a study file that Windows PowerShell saved as UTF-16 runs", () => {
  writeFileSync(
    at("s.json"),
    `\ufeff${lifeplan("example", "demonstration").stdout.replaceAll("\n", "\r\n")}`,
    "utf16le",
  );
  expect(lifeplan("run", "s.json").stdout).toMatch(/^Test 22 specimens/);
});

test("a bad input is named, and nothing is written", () => {
  saveExample("demonstration");
  writeFileSync(at("s.json"), readFileSync(at("s.json"), "utf8").replace('"confidence": 0.9', '"confidence": 90'));
  expect(lifeplan("run", "s.json", "--out", "plan.xlsx")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: "lifeplan: confidence: 90 is above 1; write 0.9 or 90%.\n",
  });
  expect(existsSync(at("plan.xlsx"))).toBe(false);
});

test.each([
  [["run", "missing.json"], "no such file"],
  [["run", "s.json", "--page"], "name one with --out"],
  [["run"], "missing required argument"],
  [["example", "sudden"], '"sudden-death"'],
  [["frobnicate"], "unknown command"],
  [["manifest", "--url", "http://tools.example.com"], "HTTPS"],
  [["manifest", "--url", "tools"], "not an address"],
  [["serve", "--port", "many"], "--port"],
  [["serve", "--cert", "only.pem"], "give both"],
])("lifeplan %j fails with a clear message", (args, words) => {
  const { status, stdout, stderr } = lifeplan(...args);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(words);
  expect(stderr).not.toContain("    at ");
});

test("manifest moves every address to the organisation's hosting", () => {
  const url = "https://tools.example.com/r&d/lifeplan/";
  const { stdout } = lifeplan("manifest", "--url", url);
  expect(stdout).toContain('"https://tools.example.com/r%26d/lifeplan/taskpane.html"');
  expect(lifeplan("manifest", "--url", url, "--site", "site").status).toBe(0);
  expect(readFileSync(at("site/manifest.xml"), "utf8")).toBe(stdout);
  expect(stdout + readFileSync(at("site/functions.json"), "utf8")).not.toContain("localhost");
  expect(
    ["taskpane.html", "worker.js", "help/index.html", "cli"].map((file) => existsSync(at(`site/${file}`))),
  ).toEqual([true, true, true, false]);
  expect(lifeplan("manifest", "--url", url, "--site", "site").status).toBe(1);
});

async function whileServing(args, use) {
  const server = spawn(process.execPath, [CLI, ...args, "--port", "0"], options());
  const ended = once(server, "exit");
  try {
    let printed = "";
    for await (const chunk of server.stdout.iterator({ destroyOnReturn: false }))
      if ((printed += chunk).includes("Ctrl+C")) break;
    await use(/is at (\S+)\/taskpane\.html/.exec(printed)[1]);
  } finally {
    server.kill();
    await ended;
  }
}

test("serve gives the add-in over HTTPS, under its own port, and nothing outside it", async () => {
  const { generateCertificates } = await import("office-addin-dev-certs");
  await generateCertificates(at("ca.crt"), at("cert.pem"), at("key.pem"));
  await whileServing(["serve", "--cert", "cert.pem", "--key", "key.pem"], async (address) => {
    const get = async (file) => {
      const [response] = await once(
        https.get(address, { path: file, ca: readFileSync(at("ca.crt")), agent: false }),
        "response",
      );
      return { status: response.statusCode, headers: response.headers, body: (await response.toArray()).join("") };
    };
    expect((await get("/taskpane.html")).body).toBe(readFileSync("dist/taskpane.html", "utf8"));
    expect((await get("/manifest.xml")).body).toContain(`"${address}/functions.js"`);
    expect((await get("/functions.json")).headers["access-control-allow-origin"]).toBe("*");
    expect((await get("/assets/icon-32.png")).headers["cache-control"]).toMatch(/^max-age/);
    expect((await get("/../package.json")).status).toBe(404);
    expect(lifeplan("serve", "--http", "--port", new URL(address).port).stderr).toContain("in use");
  });
});

test("serve answers a request for any range with the whole file", async () => {
  await whileServing(["serve", "--http"], async (address) => {
    for (const range of ["bytes=50-10", "bytes=-5", "bytes=0-9"]) {
      const response = await fetch(`${address.replace("localhost", "127.0.0.1")}/taskpane.html`, {
        headers: { range },
      });
      expect([response.status, await response.text()]).toEqual([200, readFileSync("dist/taskpane.html", "utf8")]);
    }
  });
});

onLinux("serve makes its certificate again when that is damaged", async () => {
  const certificate = at(".lifeplan/localhost.crt");
  await whileServing(["serve"], async () => writeFileSync(certificate, "damaged"));
  await whileServing(["serve"], async () => expect(readFileSync(certificate, "utf8")).toMatch(/^-----BEGIN CERT/));
});
