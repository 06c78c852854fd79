// Turns the build into what a release publishes: build/release/site, the downloads in build/release/files, and notes.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { VERSION } from "../src/core/version";
import { siteZip, writeSite } from "./release/site";

const RELEASE = "build/release";
const FILES = `${RELEASE}/files`;

function writeRelease(): void {
  const { url, tag } = parseArgs({ options: { url: { type: "string" }, tag: { type: "string" } } }).values;
  if (!url) throw new Error("Give the site's address: npm run release -- --url https://example.com/lifeplan");
  if (tag && tag !== `v${VERSION}`)
    throw new Error(`The tag is ${tag}, but the version is ${VERSION}: tag v${VERSION}.`);

  rmSync(RELEASE, { recursive: true, force: true });
  mkdirSync(FILES, { recursive: true });
  writeSite(`${RELEASE}/site`, url);
  cpSync(`${RELEASE}/site/manifest.xml`, `${FILES}/manifest.xml`);
  writeFileSync(`${FILES}/lifeplan-site-${VERSION}.zip`, siteZip());
  // Without its scripts, so that the package holds the build that was tested.
  execSync(`npm pack --ignore-scripts --loglevel error --pack-destination ${FILES}`, {
    stdio: ["ignore", "ignore", 2],
  });

  const checksum = (file: string): string =>
    createHash("sha256")
      .update(readFileSync(`${FILES}/${file}`))
      .digest("hex");
  const sums = readdirSync(FILES).map((file) => `${checksum(file)}  ${file}\n`);
  writeFileSync(`${FILES}/SHA256SUMS`, sums.join(""));
  const notes = readFileSync("scripts/release/notes.md", "utf8").replaceAll("VERSION", VERSION);
  writeFileSync(
    `${RELEASE}/notes.md`,
    notes.replaceAll("ADDRESS", () => url.replace(/\/+$/, "")),
  );
  console.log(`Wrote ${RELEASE}: the site for ${url}, and ${readdirSync(FILES).join(", ")}.`);
}

try {
  writeRelease();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
