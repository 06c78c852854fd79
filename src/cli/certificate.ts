import { createPrivateKey, X509Certificate } from "node:crypto";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { LifePlanError } from "../core/errors";
import { readBytes } from "./files";

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

/** Where LifePlan keeps its files for this user. */
export const userFolder = (): string => path.join(os.homedir(), ".lifeplan");

const DAYS_VALID = 365;

/** The user's own certificate, or one for localhost from Microsoft's tool for add-in developers. */
export async function certificateFor({ cert, key }: { cert?: string; key?: string }): Promise<Certificate> {
  if (cert !== undefined && key !== undefined) return { cert: readBytes(cert), key: readBytes(key) };
  if (cert !== undefined || key !== undefined)
    throw new LifePlanError("--cert and --key", "only one was given", "give both, or neither");
  try {
    // On Linux, trusting a certificate takes root, and browsers keep their own lists anyway.
    if (process.platform !== "win32" && process.platform !== "darwin") return await untrustedCertificate();
    return await (await import("office-addin-dev-certs")).getHttpsServerOptions(DAYS_VALID);
  } catch (error) {
    const problem = `none could be set up for localhost (${(error as Error).message.trim()})`;
    throw new LifePlanError(
      "certificate",
      problem,
      "accept the system's request to trust it, or give --cert and --key",
    );
  }
}

/** False if a file is missing or damaged, if the three do not belong together, or if the certificate has run out. */
function isUsable(authority: string, cert: string, key: string): boolean {
  try {
    const certificate = new X509Certificate(readFileSync(cert));
    return (
      Date.parse(certificate.validTo) > Date.now() &&
      certificate.checkPrivateKey(createPrivateKey(readFileSync(key))) &&
      certificate.verify(new X509Certificate(readFileSync(authority)).publicKey)
    );
  } catch {
    return false;
  }
}

async function untrustedCertificate(): Promise<Certificate> {
  const files = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.join(userFolder(), name));
  const [authority, cert, key] = files;
  if (!isUsable(authority, cert, key)) {
    for (const file of files) rmSync(file, { force: true });
    mkdirSync(userFolder(), { recursive: true, mode: 0o700 });
    await (await import("office-addin-dev-certs")).generateCertificates(authority, cert, key, DAYS_VALID);
  }
  console.log(`For a browser to trust this server, import ${authority} as an authority.`);
  return { cert: readBytes(cert), key: readBytes(key) };
}
