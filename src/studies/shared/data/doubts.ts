import type { LifeData } from "../../../input/life-data/read";
import type { Doubt } from "../../../input/life-data/table";
import { capitalised } from "../../../report/format";
import type { Offer } from "../../framework/study";
import { confirmed } from "./data-editor";
import type { DataName } from "./typed-data";

export function doubtInWords({ problem, reading, remedy, ifWrong, isOfRoles }: Doubt): string {
  const advice =
    ifWrong ?? (isOfRoles ? "choose otherwise in the preview (in a study file, under roles and statuses)" : remedy);
  return `${capitalised(problem)}; ${reading}. If that is wrong, ${advice}.`;
}

/** One click settles every doubt about roles and statuses. */
export function offerToConfirm(sources: readonly LifeData[]): Offer[] {
  const doubted = sources.filter(({ table }) => table.doubts.some(({ isOfRoles }) => isOfRoles));
  const changes = Object.assign({}, ...doubted.map((source) => confirmed(source, source.table.name as DataName)));
  return doubted.length > 0 ? [{ label: "The data was read rightly", changes }] : [];
}
