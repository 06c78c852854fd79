import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  lstatSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { LifePlanError } from "../core/errors";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "it is open in another program, or permission is denied",
  EBUSY: "it is open in another program",
  ENOTDIR: "a part of its path is not a folder",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "it is a link that leads back to itself",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

export function fileFault(file: string, error: unknown, remedy: string): LifePlanError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new LifePlanError(file, CAUSES[code] ?? message, remedy);
}

/** "-" is standard input. */
export function readBytes(file: string): Buffer {
  try {
    return readFileSync(file === "-" ? 0 : file);
  } catch (error) {
    throw fileFault(file, error, "check the name");
  }
}

/** Windows PowerShell's `>` writes UTF-16, so `lifeplan example … > s.json` may not be UTF-8. */
export function readText(file: string): string {
  const bytes = readBytes(file);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

const asFault = (file: string, error: unknown): LifePlanError =>
  error instanceof LifePlanError ? error : fileFault(file, error, "mend that, or choose another name");

/** Where a write to this name belongs: a link stays, and its target is written, even one that does not exist yet. */
function targetOf(file: string): string {
  if (statSync(file, { throwIfNoEntry: false })) return realpathSync(file);
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(path.resolve(realpathSync(path.dirname(file)), readlinkSync(file))) : file;
}

/** Called before the work, so that a long run does not end in a refusal. Returns the file to write. */
export function requireWritable(file: string, force: boolean | undefined): string {
  try {
    const target = targetOf(file);
    const folder = path.dirname(target);
    if (!existsSync(folder)) throw new LifePlanError(file, "its folder does not exist", "create it first");
    if (!statSync(folder).isDirectory()) throw new LifePlanError(file, CAUSES.ENOTDIR, "choose another name");
    accessSync(folder, constants.W_OK);
    if (!existsSync(target)) return target;
    if (!statSync(target).isFile()) throw new LifePlanError(file, "it is a folder or a device", "name a file");
    if (force) return target;
    throw new LifePlanError(file, "it already exists", "choose another name, or add --force to replace it");
  } catch (error) {
    throw asFault(file, error);
  }
}

/** A file that is replaced is never left half written, and keeps its permissions. */
export function writeWhole(file: string, contents: string | Uint8Array, force: boolean | undefined): void {
  const target = requireWritable(file, force);
  const draft = path.join(path.dirname(target), `.lifeplan-${process.pid}.tmp`);
  try {
    const old = statSync(target, { throwIfNoEntry: false });
    writeFileSync(draft, contents, { flag: "wx", mode: old?.mode });
    // Only root may give a file away, and its owner could not read one that root had kept.
    if (old && process.getuid?.() === 0) chownSync(draft, old.uid, old.gid);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw asFault(file, error);
  }
}
