import { type Cell, normaliseText } from "../../cells";
import { lazily, tokensOf, Vocabulary } from "./text";

/** "unfailed" does not say whether the unit is still on test, as "running" and "off" do. */
export type Status = "failed" | "before" | "unfailed" | "running" | "off";

/** An answer means nothing without its heading. A tick is a yes under "Failed", but a pass under "Result". */
const ANSWERS = ["yes", "no", "tick", "cross"] as const;
export type Answer = (typeof ANSWERS)[number];
export type StatusWord = Status | Answer;

export const isAnswer = (word: StatusWord | undefined): word is Answer => ANSWERS.includes(word as Answer);

export const isFailure = (status: Status): boolean => status === "failed" || status === "before";

const LISTS = {
  failed: `f, fail, fails, failed, failure, broken, broke, break, fracture, fractured, rupture, ruptured, cracked, crack, burst, leak,
    leaked, leaking, damage, damaged, fault, defect, wear, worn, spall, spalled, spalling, pitting, pitted, shorted,
    short circuit, open circuit, seized, worn out, dead, died, defective, faulty, bad, breakdown, exact, interval, uncensored, ng, nok, ko,
    ausfall, ausgefallen, bruch, gebrochen, defekt, versagt, versagen, riss, kaputt, nio, n i o,
    defaillance, defaillant, defaillante, panne, en panne, rompu, rompue, casse, cassee, echec, hs, hors service,
    fallo, falla, fallado, fallada, fallido, rotura, roto, rota, averia, averiado, averiada, fractura,
    失效, 故障, 损坏, 損壞, 断裂, 斷裂, 失败, 失敗, 不合格, 不良, 破断, 破損, 破壊`,
  before: `left, left censored, linkszensiert, 左删失, 左打切り`,
  unfailed: `s, c, p, susp, suspend, suspended, suspension, censor, censored, cens, right, right censored, runout, run out, ro,
    survived, survive, survivor, surviving, survival, unfailed, unbroken, undamaged, nff, ntf, ras, nf, dnf, pass, passed, ok, okay, good, working, intact,
    alive, functional, functioning, operational, operating, in service, active, success,
    durchlaufer, durchgelaufen, dl, zensiert, suspendiert, uberlebt, intakt, bestanden, io, i o, in ordnung, funktioniert,
    censure, censuree, suspendu, suspendue, survivant, survie, intacte, fonctionne, fonctionnel, en service, conforme, reussi,
    censurado, censurada, suspendido, suspendida, superviviente, sobrevive, sobrevivio, intacto, intacta, funciona, funcionando,
    operativo, aprobado, pasa, 删失, 刪失, 右删失, 截尾, 正常, 完好, 合格, 通过, 通過, 存活, 良好, 越出,
    打切り, 打ち切り, 打切, 中途打切り, 生存, 良品, 良, 異常なし`,
  running: `running, still running, on test, still on test, in test, under test, ongoing, in progress, lauft, lauft noch, laufend,
    en cours, en essai, en marche, en curso, en ensayo, en prueba, en marcha, 运行中, 试验中, 测试中, 試験中, 稼働中, 継続中, 継続`,
  off: `off, come off, came off, taken off, removed, withdrawn, stopped, terminated, discontinued, ausgebaut, entnommen, abgebrochen,
    abbruch, gestoppt, retire, retiree, arrete, retirado, retirada, detenido, 中止, 撤出, 取出, 中断`,
  yes: `true, yes, y, ja, j, wahr, oui, vrai, si, verdadero, 是, はい, 有, あり, 有り`,
  no: `false, no, n, nein, falsch, non, faux, falso, 否, いいえ`,
  not: `not, never, without, didn t, kein, keine, nicht, ohne, sans, pas, aucune, sin, ningun, 未, 无, 無, 没有, 不, なし, 無し, せず`,
  /** What fails here is the lab, and not the specimen. */
  equipment: `rig, fixture, power, chamber, machine, equipment, stand, grip, grips, sensor, oven, operator, prufstand, maschine,
    banc, banco, equipo, 设备, 夹具, 装置, 治具`,
  filler: `did, does, has, is, was, yet, still, sigue, toujours, noch, found, seen, observed, detected, visible, test, unit, specimen, sample, de, 已, 发生`,
};

const vocabulary = lazily(() => new Vocabulary(LISTS));

const MARKS: Readonly<Record<string, Answer>> = Object.fromEntries([
  ...[..."✓✔√☑○〇◯"].map((mark) => [mark, "tick"]),
  ...[..."xX×✗✘✕☒"].map((mark) => [mark, "cross"]),
]);

type Word = keyof typeof LISTS | undefined;

const isStatus = (word: Word | StatusWord): word is Status =>
  word === "failed" || word === "before" || word === "unfailed" || word === "running" || word === "off";

/** The one status that some words give: "did not fail" and "no failure" are unfailed, and "not OK" is failed. */
function statusOf(words: readonly Word[]): Status | undefined {
  const statuses = words.filter(isStatus);
  const isDenied = words.includes("not") || words.includes("no");
  if (isDenied && statuses.includes("failed")) return statuses.find((each) => !isFailure(each)) ?? "unfailed";
  if (statuses.length === 0 || statuses.some((each) => isFailure(each) !== isFailure(statuses[0]))) return undefined;
  if (isDenied) return statuses[0] === "unfailed" ? "failed" : undefined;
  return statuses.find((each) => each !== "unfailed") ?? "unfailed";
}

const wordsIn = (tokens: readonly string[]): Word[] =>
  vocabulary()
    .phrasesIn(tokens)
    .map(({ meaning }) => meaning);

/** What a cell says, if every word of it is known. A remark may follow the word: "S (rig stopped)". */
export function statusWord(cell: Cell): StatusWord | undefined {
  if (typeof cell !== "string") return typeof cell === "boolean" ? (cell ? "yes" : "no") : undefined;
  if (Object.hasOwn(MARKS, cell.trim())) return MARKS[cell.trim()];
  if (/[?？]/.test(cell)) return undefined;
  const tokens = tokensOf(cell);
  const whole = vocabulary().of(tokens);
  if (whole === "yes" || whole === "no" || isStatus(whole)) return whole;
  // Beside other words a lone letter is part of a label, such as "S-C", and not a status.
  const words = tokens.some((token) => /^[a-z]$/.test(token) && token !== "t") ? [undefined] : wordsIn(tokens);
  if (words.every((word) => word !== undefined && word !== "equipment")) return statusOf(words);
  const lead = /^(.+?)\s*(?:[(（[,;:，]|\s[-–]\s)/.exec(cell)?.[1];
  const leading = lead === undefined ? undefined : statusWord(lead);
  return leading === "failed" && wordsIn(tokens).includes("equipment") ? undefined : leading;
}

/** The status that a cell gives by itself, with no heading to answer. */
export function plainStatus(cell: Cell): Status | undefined {
  const word = statusWord(cell);
  return isAnswer(word) ? undefined : word;
}

/** What free text seems to say, such as "removed after 900 h". */
export function statusMentioned(cell: Cell): Status | undefined {
  if (typeof cell !== "string") return undefined;
  const words = wordsIn(tokensOf(cell).filter((token) => !/^[a-z]$/.test(token) && !/^(left|right)$/.test(token)));
  const status = statusOf(words);
  return status === "failed" && words.includes("equipment") ? undefined : status;
}

/** Such a word is as likely to label a batch or a position. */
export const couldBeLabel = (cell: Cell): boolean =>
  typeof cell === "string" && /^(?:[a-z]|left|right)$/.test(normaliseText(cell));

const BIT_FIRST = /\b(?<bit>[01]) ?[=:] ?(?<word>\p{L}[\p{L} -]*)/gu;
const WORD_FIRST = /(?<word>\p{L}[\p{L} -]*)[=:] ?(?<bit>[01])(?![\d.])/gu;

/** The entries of a key in a heading, such as "(0 = failed)". An entry in unknown words has no meaning. */
export function statusKey(heading: string): { bit: number; meaning: StatusWord | undefined }[] {
  const bracketed = /[([{].*/.exec(normaliseText(heading.slice(0, 200)))?.[0] ?? "";
  // Entries need nothing between them: "(1=failed 0=running)".
  const pattern = /^[^\p{L}\d]*\p{L}[\p{L} -]*[=:]/u.test(bracketed) ? WORD_FIRST : BIT_FIRST;
  return [...bracketed.matchAll(pattern)].map(({ groups }) => ({
    bit: Number(groups?.bit),
    meaning: statusWord(groups?.word ?? ""),
  }));
}
