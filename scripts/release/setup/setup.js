// Checks the server that this page came from, and writes its address into the files that must spell it out.

const UNKNOWN_ADDRESS = "https://your-server.invalid";

const site = new URL("..", location.href);
/** With no closing slash, and nothing that XML or JSON would need escaped. */
const address = site.href.slice(0, -1).replaceAll("&", "%26").replaceAll("'", "%27");

const element = (id) => document.getElementById(id);

async function get(file) {
  const response = await fetch(new URL(file, site), { cache: "no-store" });
  if (response.ok) return response;
  throw new Error(`The server answers ${response.status} for ${file}. Upload it, or allow files of its type.`);
}

async function problems() {
  // An upload may have stopped partway.
  for (const file of await (await get("setup/files.json")).json()) await (await get(file)).body?.cancel();
  const files = ["taskpane.html", "functions.json", "assets/icon-32.png", "setup/empty.wasm"];
  const [page, metadata, icon, wasm] = (await Promise.all(files.map(get))).map(({ headers }) => headers);
  return [
    (page.has("X-Frame-Options") || /frame-ancestors/i.test(page.get("Content-Security-Policy"))) &&
      "Excel on the web shows taskpane.html in a frame. Remove X-Frame-Options from it, and any frame-ancestors rule that leaves Office out.",
    metadata.get("Access-Control-Allow-Origin") !== "*" &&
      "Excel on the web reads functions.json from another origin. Send it with Access-Control-Allow-Origin: *.",
    /no-cache|no-store/i.test(icon.get("Cache-Control")) &&
      "Office keeps the ribbon's icons in its cache. Send assets/ without no-cache or no-store.",
    wasm.get("Content-Type") !== "application/wasm" && "Send .wasm files as application/wasm.",
  ].filter(Boolean);
}

async function setUp() {
  if (site.protocol !== "https:")
    throw new Error(
      "Excel loads add-ins only over HTTPS. Put these files on your server, and open this page at its https:// address.",
    );
  const found = await problems();
  for (const link of document.querySelectorAll("a[download]")) {
    const template = await (await get(`setup/${link.download}.txt`)).text();
    const text = template.replaceAll(UNKNOWN_ADDRESS, () => address);
    link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  }
  element("problems").append(
    ...found.map((textContent) => Object.assign(document.createElement("li"), { textContent })),
  );
  element("address").textContent = address;
  element("steps").hidden = false;
  return found.length > 0 ? "Change these settings of the server, then reload this page:" : "The server is ready.";
}

setUp()
  .catch((error) => error.message)
  .then((message) => (element("status").textContent = message));
