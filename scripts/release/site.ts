import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import { zipSync } from "fflate";

/** Stands for the address until the setup page, which holds the same text, learns the real one. */
const UNKNOWN_ADDRESS = "https://your-server.invalid";

/** Writes the files to host at `address`, through the built command, which checks the address. */
export function writeSite(folder: string, address: string): void {
  const command = ["dist/cli/lifeplan.js", "manifest", "--url", address, "--site", folder];
  execFileSync(process.execPath, command, { stdio: "pipe" });
}

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => statSync(path.join(folder, file)).isFile())
    .map((file) => file.replaceAll(path.sep, "/"));

/**
 * The site for a server whose address is not known. The two files that must spell out the address lie in setup/, whose
 * page fills it in. There is no other manifest, so that none can be deployed by mistake.
 */
export function siteZip(): Uint8Array {
  const folder = mkdtempSync(path.join(os.tmpdir(), "lifeplan-site-"));
  const at = (file: string): string => path.join(folder, file);
  try {
    writeSite(folder, UNKNOWN_ADDRESS);
    const needed = filesIn(folder).filter((file) => file !== "manifest.xml");
    mkdirSync(at("setup"));
    writeFileSync(at("setup/files.json"), JSON.stringify(needed));
    for (const file of ["manifest.xml", "functions.json"]) renameSync(at(file), at(`setup/${file}.txt`));
    // The functions work as unpacked. Only their help links need the address.
    const withoutLinks = (key: string, value: unknown): unknown => (key === "helpUrl" ? undefined : value);
    const metadata: unknown = JSON.parse(readFileSync(at("setup/functions.json.txt"), "utf8"), withoutLinks);
    writeFileSync(at("functions.json"), JSON.stringify(metadata, null, 1));
    cpSync("scripts/release/setup", at("setup"), { recursive: true });
    // For the page to see how the server sends files of this type.
    writeFileSync(at("setup/empty.wasm"), "\0asm\x01\0\0\0");
    cpSync("scripts/release/zip-readme.txt", at("README.txt"));

    return zipSync(Object.fromEntries(filesIn(folder).map((file) => [file, readFileSync(at(file))])));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
