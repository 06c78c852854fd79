import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { LifePlanError } from "../core/errors";
import { count } from "../input/readers";
import { certificateFor } from "./certificate";
import { ADDRESSED_FILES, fileFor, isAddressed, SITE_FOLDER } from "./site";

export const DEFAULT_PORT = 3000;

export interface ServeOptions {
  readonly port: string;
  readonly cert?: string;
  readonly key?: string;
  readonly http?: boolean;
}

/** Serves the add-in to this computer alone, until the process ends. Resolves to its address. */
export async function serve(options: ServeOptions): Promise<string> {
  const port = count("--port", "", { least: 0, most: 65535 }).parse(options.port, "--port");
  const server = options.http ? http.createServer() : await secureServer(options);
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new LifePlanError(
      "--port",
      code === "EADDRINUSE" ? `port ${port} is in use, perhaps by LifePlan itself` : message,
      "stop the other program, or choose another port",
    );
  }
  const address = `${options.http ? "http" : "https"}://localhost:${(server.address() as AddressInfo).port}`;
  server.on("request", siteHandler(address));
  console.log(`LifePlan is at ${address}/taskpane.html`);
  if (!options.http) console.log(`Its manifest, for Excel, is at ${address}/manifest.xml`);
  console.log("Press Ctrl+C to stop.");
  return address;
}

async function secureServer(options: ServeOptions): Promise<http.Server> {
  const { cert, key } = await certificateFor(options);
  try {
    return https.createServer({ cert, key });
  } catch (error) {
    throw new LifePlanError(
      "--cert and --key",
      `they cannot be used (${(error as Error).message})`,
      "give a matching pair in PEM form",
    );
  }
}

function siteHandler(address: string): http.RequestListener {
  const files = sirv(SITE_FOLDER, { dev: true, etag: true });
  return (request, response) => {
    const name = (request.url ?? "/").split("?")[0].slice(1);
    // Excel on the web fetches functions.json from its own origin. Office wants icons that it may cache.
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("Cache-Control", name.startsWith("assets/") ? "max-age=86400" : "no-cache");
    // A server may answer a request for part of a file with all of it. sirv misreads some ranges, and throws on others.
    delete request.headers.range;
    if (name === "") response.writeHead(302, { Location: "/taskpane.html" }).end();
    else if (isAddressed(name)) {
      response
        .writeHead(200, { "Content-Type": `${ADDRESSED_FILES[name]}; charset=utf-8` })
        .end(fileFor(name, address));
    } else files(request, response);
  };
}
