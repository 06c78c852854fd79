import { LifePlanError } from "../../../core/errors";
import type { Pausing } from "../../../core/task";
import { scanXml, type XmlListener } from "./xml";
import { Damaged, type Part, partsOf } from "./zip";

/** Nine times the XML of a million rows of five columns. */
const MOST_UNPACKED_BYTES = 2_000_000_000;

export interface Link {
  readonly id: string | undefined;
  /** The last word of its type, such as "worksheet". The words before it differ between Strict files and others. */
  readonly type: string;
  readonly path: string;
}

/** An .xlsx file: a zip of XML parts, each with a list of its links to the others. */
export class Package {
  private readonly parts: Map<string, Part>;
  private unpackedBytes = 0;

  constructor(
    bytes: Uint8Array,
    private readonly task: Pausing,
  ) {
    this.parts = partsOf(bytes);
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  async scan(path: string, listener: XmlListener): Promise<void> {
    const part = this.parts.get(path.toLowerCase());
    if (!part) throw new Damaged(`It has no part ${path}.`);
    if ((this.unpackedBytes += part.size) > MOST_UNPACKED_BYTES) {
      throw new LifePlanError("data", "the workbook is too large", "save the sheet of life data alone, or as .csv");
    }
    await scanXml(part, listener, this.task);
  }

  /** The links from a part, or from the package itself if `path` is "". */
  async linksOf(path: string): Promise<Link[]> {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
    const links: Link[] = [];
    if (!this.has(list)) return links;
    await this.scan(list, {
      open(name, tag) {
        if (name !== "Relationship") return;
        const type = tag.attribute("Type") ?? "";
        const target = resolved(folder, tag.attribute("Target") ?? "");
        links.push({ id: tag.attribute("Id"), type: type.slice(type.lastIndexOf("/") + 1), path: target });
      },
    });
    return links;
  }
}

function resolved(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}
