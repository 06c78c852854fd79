// Where entries are kept between visits. Every workbook shares the browser's storage, so Excel never uses that.

export interface Place {
  /** Completes "kept …". */
  readonly where: string;
  /** The most characters that one study may take. */
  readonly room: number;
  read(): Promise<Record<string, string>>;
  /** Undefined removes the text. */
  write(name: string, text: string | undefined): Promise<void>;
  /** Tells of each write by another page, where several can share the place. */
  watch?(onWrite: (name: string, text: string | undefined) => void): void;
}

const PREFIX = "lifeplan.entries:";

export const BROWSER: Place = {
  where: "in this browser",
  // A browser gives a site about five million.
  room: 1_000_000,
  async read() {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return Object.fromEntries(keys.map((key) => [key.slice(PREFIX.length), localStorage.getItem(key) ?? ""]));
  },
  async write(name, text) {
    try {
      if (text === undefined) localStorage.removeItem(PREFIX + name);
      else localStorage.setItem(PREFIX + name, text);
    } catch (cause) {
      throw new Error("This browser's storage is full or is turned off.", { cause });
    }
  },
  watch(onWrite) {
    addEventListener("storage", ({ key, newValue }) => {
      if (key?.startsWith(PREFIX)) onWrite(key.slice(PREFIX.length), newValue ?? undefined);
    });
  },
};

const settings = (): Promise<typeof import("../../writers/excel/saved-texts")> =>
  import(/* webpackChunkName: "excel" */ "../../writers/excel/saved-texts");

export const WORKBOOK: Place = {
  where: "in this workbook",
  // It leaves most of the workbook's 900 KB to the studies that the user saves by name.
  room: 200_000,
  read: async () => (await settings()).loadEntries(),
  write: async (name, text) => (await settings()).keepEntries(name, text),
};

/** Office.js learns its host from this part of the address or from this method, so they tell before it has loaded. */
export const seemsInOffice = (): boolean =>
  location.search.includes("_host_Info") || "GetHostInfo" in (window.external ?? {}) || window.parent !== window;
