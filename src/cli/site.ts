import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

/** The built add-in. This code runs from its folder `cli`, which is no part of the site. */
export const SITE_FOLDER = path.resolve(__dirname, "..");

export const siteFiles = (): string[] =>
  readdirSync(SITE_FOLDER, { recursive: true, encoding: "utf8" }).filter((name) => {
    const file = path.join(SITE_FOLDER, name);
    return !file.startsWith(__dirname + path.sep) && statSync(file).isFile();
  });

const BUILT_ADDRESS = "https://localhost:3000";

/** The files that spell out the add-in's own address: Excel takes no relative one in them. */
export const ADDRESSED_FILES = { "manifest.xml": "application/xml", "functions.json": "application/json" } as const;
type AddressedFile = keyof typeof ADDRESSED_FILES;

export const isAddressed = (name: string): name is AddressedFile => Object.hasOwn(ADDRESSED_FILES, name);

/** `address` has no closing slash, and nothing that XML or JSON would need escaped. */
export const fileFor = (name: AddressedFile, address: string): string =>
  readFileSync(path.join(SITE_FOLDER, name), "utf8").replaceAll(BUILT_ADDRESS, () => address);
