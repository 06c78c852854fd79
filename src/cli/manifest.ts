import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { LifePlanError } from "../core/errors";
import { fileFault, writeWhole } from "./files";
import { fileFor, isAddressed, SITE_FOLDER, siteFiles } from "./site";

interface ManifestOptions {
  readonly url: string;
  readonly out?: string;
  readonly site?: string;
  readonly force?: boolean;
}

export function writeManifest({ url, out, site, force }: ManifestOptions): void {
  const address = folderAddress(url);
  if (out === "" || out === "-")
    throw new LifePlanError(
      "--out",
      `"${out}" is not a file's name`,
      "name one, or leave --out off to print the manifest",
    );
  const manifest = fileFor("manifest.xml", address);
  if (out !== undefined) writeWhole(out, manifest, force);
  if (site !== undefined) {
    writeSite(site, address, force);
    console.error(`Wrote ${site}. Upload its contents to ${address}/, then deploy its manifest.xml.`);
  } else if (out === undefined) process.stdout.write(manifest);
}

function folderAddress(text: string): string {
  const refusal = (problem: string): LifePlanError =>
    new LifePlanError("--url", problem, "give a folder's address, such as https://tools.example.com/lifeplan");
  if (!URL.canParse(text)) throw refusal(`"${text}" is not an address`);
  const url = new URL(text);
  if (url.protocol !== "https:") throw refusal("Excel loads add-ins only over HTTPS");
  if (url.search || url.hash || url.username || url.password) throw refusal("it has a query, a fragment or a password");
  if (/\.(html|xml)$/i.test(url.pathname)) throw refusal("it names a file");
  if (/[&'"]/.test(url.host)) throw refusal("its host name is not valid");
  return url.origin + url.pathname.replace(/\/+$/, "").replaceAll("&", "%26").replaceAll("'", "%27");
}

function writeSite(folder: string, address: string, force: boolean | undefined): void {
  try {
    if (!force && existsSync(folder) && readdirSync(folder).length > 0) {
      throw new LifePlanError(
        folder,
        "it is not empty",
        "choose another folder, or add --force to replace LifePlan's files in it",
      );
    }
    for (const name of siteFiles()) {
      const file = path.join(folder, name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeWhole(file, isAddressed(name) ? fileFor(name, address) : readFileSync(path.join(SITE_FOLDER, name)), force);
    }
  } catch (error) {
    throw error instanceof LifePlanError ? error : fileFault(folder, error, "choose another folder");
  }
}
