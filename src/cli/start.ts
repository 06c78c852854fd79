import { findDesktopExcel } from "./desktop-excel";
import { serve } from "./serve";
import { fileFor } from "./site";

export async function start({ port }: { readonly port: string }): Promise<void> {
  const excel = findDesktopExcel();
  if (!excel) {
    console.log(
      "Excel is not installed here, so LifePlan runs as a web page. For Excel on the web, use `lifeplan serve`.",
    );
    await serve({ port, http: true });
    return;
  }
  const address = await serve({ port });
  try {
    excel.register(fileFor("manifest.xml", address));
    excel.open();
    console.log("In Excel, choose Home > Add-ins > LifePlan. If Excel was already open, restart it first.");
    if (process.platform === "darwin")
      console.log("On a Mac, open a workbook first, and repeat this each time Excel starts.");
  } catch (error) {
    console.error(
      `LifePlan could not be added to Excel (${(error as Error).message}). To add it by hand, see ${address}/help/install.html`,
    );
  }
}
