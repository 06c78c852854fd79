// Named texts in the workbook's settings, which are saved with the file and seen only by this add-in.
import { inExcel, WriteError } from "./session";

const PREFIX = "lifeplan.study:";
/** What the user has typed in the pane, which is kept without being asked for. */
const ENTRIES = "lifeplan.entries:";

/** Excel on the web loses an add-in's settings once they pass 1 MB together, so this holds for all the texts. */
const MOST_BYTES = 900_000;

const bytesOf = (value: unknown): number => new TextEncoder().encode(JSON.stringify(value)).length;
const kilobytes = (bytes: number): string => `${Math.ceil(bytes / 1000).toLocaleString("en-US")} KB`;

async function loadOurs(context: Excel.RequestContext, properties: string, prefix = PREFIX): Promise<Excel.Setting[]> {
  const settings = context.workbook.settings.load(properties);
  await context.sync();
  return settings.items.filter(({ key }) => key.startsWith(prefix));
}

/** The bytes that are left for the setting `key`, beside all LifePlan's others. */
async function roomFor(context: Excel.RequestContext, key: string): Promise<number> {
  const others = (await loadOurs(context, "items/key,items/value", "")).filter((setting) => setting.key !== key);
  return others.reduce((left, setting) => left - bytesOf([setting.key, setting.value]), MOST_BYTES);
}

const textOf = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));

export const listSaved = (): Promise<string[]> =>
  inExcel("The saved studies could not be listed", async (context) =>
    (await loadOurs(context, "items/key"))
      .map(({ key }) => key.slice(PREFIX.length))
      .sort((a, b) => a.localeCompare(b)),
  );

/** Replaces any text of that name. A refused text leaves the old one as it was. */
export const saveText = (name: string, text: string): Promise<void> =>
  inExcel("The study was not saved", async (context) => {
    if (name.trim() === "") throw new WriteError("The study was not saved: give it a name.");
    const key = PREFIX + name;
    const free = await roomFor(context, key);
    const needed = bytesOf([key, text]);
    if (needed > free) {
      const remedy = `${needed <= MOST_BYTES ? "delete a saved study, or " : ""}export it as a file`;
      throw new WriteError(
        `The study was not saved: it takes ${kilobytes(needed)}, and the workbook has room for ${kilobytes(Math.max(0, free))}; ${remedy}.`,
      );
    }
    context.workbook.settings.add(key, text);
  });

export const loadText = (name: string): Promise<string> =>
  inExcel("The study was not opened", async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(PREFIX + name).load("value");
    await context.sync();
    if (setting.isNullObject) throw new WriteError(`This workbook has no saved study "${name}".`);
    return textOf(setting.value);
  });

export const deleteSaved = (name: string): Promise<void> =>
  inExcel("The study was not deleted", async (context) => {
    for (const setting of await loadOurs(context, "items/key")) if (setting.key === PREFIX + name) setting.delete();
  });

export const loadEntries = (): Promise<Record<string, string>> =>
  inExcel("The workbook's settings could not be read", async (context) => {
    const settings = await loadOurs(context, "items/key,items/value", ENTRIES);
    return Object.fromEntries(settings.map(({ key, value }) => [key.slice(ENTRIES.length), textOf(value)]));
  });

/** Undefined removes the text. */
export const keepEntries = (name: string, text: string | undefined): Promise<void> =>
  inExcel("The workbook did not take them", async (context) => {
    const key = ENTRIES + name;
    if (text === undefined) {
      for (const setting of await loadOurs(context, "items/key", key)) if (setting.key === key) setting.delete();
    } else if (bytesOf([key, text]) <= (await roomFor(context, key))) {
      context.workbook.settings.add(key, text);
    } else {
      throw new WriteError("The workbook has no room for them: delete a saved study.");
    }
  });
