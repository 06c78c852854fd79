// Microsoft serves Office.js from two hosts. The page asks the older, which firewalls are known to allow.

const NEWER_ADDRESS = "https://officeapis.public.onecdn.static.microsoft/1/office.js";

/** Excel adds this to the page's address. A plain browser needs no Office.js, so it makes no second request. */
const isOpenedByExcel = (): boolean => location.search.includes("_host_Info=");

/** Scripts added this way run in the order in which they were added. Resolves whether or not it loads. */
function addScript(src: string): Promise<unknown> {
  return new Promise((done) => {
    document.head.append(
      Object.assign(document.createElement("script"), { src, async: false, onload: done, onerror: done }),
    );
  });
}

/** Once the page is parsed: whether there is an Office.js, from either host. */
export async function hasOfficeJs(): Promise<boolean> {
  if (typeof Office === "undefined" && isOpenedByExcel()) {
    // Office.js looks for the rest of its files beside the first script of its name.
    document.querySelector('script[src$="/office.js"]')?.remove();
    // The functions had nothing to register with when they first ran.
    await Promise.all([addScript(NEWER_ADDRESS), addScript("functions.js")]);
  }
  return typeof Office !== "undefined";
}
