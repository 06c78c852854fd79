import { isIdeograph, lazily, tokensOf, Vocabulary } from "./text";

// The words of headings, by what they speak of: English, then German, French, Spanish, Chinese and Japanese.
// A word that means different things in two of these, such as "Charge" or "Last", is left out for the contents to decide.

const LISTS = {
  /** Names a life whatever else the heading says, as in "Bearing life". */
  life: `life, lives, lifetime, lifespan, ttf, lebensdauer, standzeit, vie, vida, 寿命, 壽命`,
  time: `time, times, runtime, age, duration, distance,
    zeit, laufzeit, dauer, alter, laufleistung, temps, duree, tiempo, duracion, edad, distancia,
    时间, 時間, 时长, 時長, 距離, 距离`,
  timeUnit: `seconds, minutes, hours, hrs, kilohours, days, weeks, months, years, cycles, kilocycles, megacycles, kcycles,
    mcycles, revolutions, miles, kilomiles, mileage, km, kilometres, kilometers,
    sekunden, minuten, stunden, tage, wochen, monate, jahre, zyklen, lastwechsel, lastspiele, lastspielzahl, schwingspiele,
    schwingspielzahl, bruchlastspielzahl, schaltspiele, umdrehungen,
    secondes, heures, jours, semaines, annees, kilometrage, segundos, minutos, horas, dias, semanas, meses, anos, ciclos,
    kilometraje, 小时, 小時, 天数, 日数, 月数, 年数, 里程, 公里, 循环, 循環, 周次, 次数, 次數, 回数, サイクル, 繰返し数, 繰り返し数, 繰返数`,
  /** May name a life, but gives way to a plainer name: "Week" is as often a label. */
  looseTime: `second, minute, hour, hr, day, week, month, year, cycle, cyc, revs, rev, mrev, mile, khrs, kh,
    readout, readpoint, read point, endurance, exposure, usage, nf, n f, 2 nf, reversals, actuations, operations, switchings, flights, shots, strokes, uptime,
    zyklus, kilometer, heure, mois, ans, hora, ciclo`,
  meter: `meter, odometer, hour meter, counter, zahlerstand, kilometerstand, compteur, contador, horometro`,
  /** Changes nothing about the word beside it. */
  plain: `at, in, on, to, until, of, the, test, run, running, operating, elapsed, service, survival,
    bis, zum, zur, der, des, bei, im, pruf, versuch, betrieb, lauf,
    a, de, du, d, l, la, en, jusqu, avant, essai, fonctionnement, al, el, del, hasta, ensayo, prueba, funcionamiento, operacion, servicio, marche,
    试验, 試驗, 测试, 測試, 运行, 運行, 工作, 的, 試験, 稼働, 運転, 動作, 経過, 走行, の, まで`,
  /** Says more about a life or a status without making it something else. */
  detail: `completed, total, thermal, fatigue, switching, termicos, thermiques, accumulated, cumulative, cum, final, last, reached, achieved, actual, observed, measured, recorded,
    logged, removal, removed, stop, stopped, when, or, and, till, before, testing, operation, use, field, h, s, min, k,
    thousand, thousands, million, millions, x, current status, overall, reading, has, is, did,
    gesamt, erreichte, oder, ausbau, ou, totale, cumule, cumulees, effectues, o, totales, acumuladas, acumulados, completados,
    累计, 累計, 累積, 总, 總, 総, 使用, 或, 有無, 是否, 最终, 最終`,
  /** Beside a time word, it names some other time. */
  otherTime: `repair, between, per, log, ln, lg, of day, stamp, clock, downtime, down, dwell, ramp, soak, hold, cure, setup,
    warm, storage, idle, response, rise, lead, cycle time, planned, plan, target, goal, limit, required, requirement, spec,
    nominal, rated, design life, warranty, remaining, left to, predicted, expected, estimated, calculated, fitted, normalised,
    normalized, ratio, rate, interval, since, mtbf, mttf, mttr, %, reparatur, soll, geplante, uhrzeit, zykluszeit, haltezeit, pro,
    zwischen, reparation, prevue, entre, par, reparacion, permanencia, previsto, por, 维修, 修理, 计划, 予定, 目标, 目標, 间隔, 間隔, 時刻, 时刻`,
  failed: `fail, fails, failed, failure, failures, fracture, fractured, broke, broken, break, breakdown, rupture, ruptured, dead,
    reject, rejects, rejected, claims, returns, defects, ausschuss, 不良, death, defect, defective, f, ng, nok, ko, ausfall, ausfalle, ausgefallen, bruch, gebrochen, defekt, versagen, fehler, schaden,
    defaillance, defaillances, defaillant, panne, rompu, casse, fallo, fallos, falla, fallas, fallado, rotura, averia,
    失效, 故障, 断裂, 斷裂, 不合格, 破断, 破損, 破壊`,
  unfailed: `suspension, suspensions, suspended, susp, runout, runouts, run out, run outs, survived, survivor, survivors, surviving,
    pass, passed, ok, alive, intact, working, unfailed, no failure, not failed, not fail, still running, still working, still in service,
    durchlaufer, uberlebt, bestanden, intakt, suspendu, survivant, non rompu, suspendido, superviviente,
    未失效, 未故障, 合格, 通过, 未破断, 中止`,
  censored: `censor, censored, censoring, cens, zensiert, zensur, zensierung, censure, censuree, censurado, censura,
    删失, 刪失, 截尾, 打切り, 打ち切り, 打切`,
  status: `status, state, event, events, result, results, outcome, condition, verdict, disposition, judgement, judgment, fate, p f,
    f p, f s, s f, f c, zustand, ergebnis, befund, ereignis, etat, statut, resultat, evenement, estado, resultado, evento, condicion,
    状态, 狀態, 状態, 结果, 結果, 判定, 合否, 状況`,
  code: `code, flag, indicator, type, kind, delta, δ, kennung, typ, codigo, tipo, indicateur, indicador, 代码, 类型, 標記, 标记, 区分, コード, フラグ`,
  start: `start, started, starting, begin, from, lower, installed, install, installation, last good, last ok, last pass, last inspected,
    last inspection, beginn, anfang, von, untere, einbau, debut, inferieure, inicio, desde, inferior, 开始, 開始, 起始, 下限`,
  end: `end, ended, ending, finish, finished, upper, first failed, first fail, first bad, ende, obere, fin, superieure, superior,
    结束, 結束, 終了, 上限`,
  bound: `bound, endpoint, inspection, grenze, borne, limite`,
  date: `date, dates, timestamp, datetime, datum, fecha, 日期, 日付, 日時, 年月日, 日`,
  /** Either how many, or which one. */
  number: `number, no, num, n, #, nr, nb, zahl, numero, n °, 数, 數`,
  count: `count, counts, qty, quantity, pcs, sample size, group size, how many, multiplicity, replicates, anzahl, anz, stuckzahl, stuck,
    menge, haufigkeit, nombre, nbre, effectif, quantite, qte, cantidad, cant, recuento,
    数量, 數量, 个数, 個数, 個數, 台数, 件数, 本数, 频数, 度数`,
  tested: `tested, inspected, at risk, gepruft, testes, ensayados, 投入`,
  /** Says which rows count. */
  validity: `valid, invalid, include, included, exclude, excluded, outlier, discard, ignore, omit, void, gultig, ungultig, ausreisser,
    valide, exclu, valido, excluir, 有效, 有効, 除外`,
  /** A count in statistics programs, and a setting in a lab. */
  weight: `weight, weights, wt, freq, frequency, gewicht, frequenz, poids, frequence, peso, frecuencia, 权重, 频率, 重み, 周波数`,
  specimens: `units, specimens, samples, parts, pieces, items, devices, cases, obs, observations, proben, pruflinge, teile,
    eprouvettes, echantillons, unites, unidades, probetas, muestras, piezas`,
  specimen: `unit, specimen, sample, part, piece, item, device, dut, uut, coupon, probe, prufling, teil, eprouvette, echantillon,
    unite, unidad, probeta, muestra, pieza, 样品, 樣品, 样本, 试样, 試料, 試験片, サンプル`,
  id: `serial, id, sn, s n, index, row, name, label, ref, nummer, serie, 编号, 編號, 序号, 番号`,
  temperature: `temp, temperature, temperatures, celsius, centigrade, kelvin, fahrenheit, ° c, ° f, deg c, degc, deg f, degf, tj, t j,
    temperatur, temperatura, 温度, 溫度`,
  stress: `stress, stresses, strain, load, loads, loading, force, torque, pressure, voltage, volt, volts, current, amplitude, humidity,
    rh, speed, rpm, vibration, grms, power, bias, kv, mpa, gpa, ksi, psi, kpa, kn, s max, smax, s a, sa, s amp, sigma, σ, σa, σmax,
    δσ, ε, εa, δε, delta t, δt, swing, vdd, vcc, spannung, dehnung, belastung, oberlast, pruflast, kraft, moment, druck, feuchte,
    feuchtigkeit, strom, drehzahl, lastniveau, contrainte, deformation, effort, couple, pression, tension, courant, humidite,
    esfuerzo, carga, fuerza, presion, voltaje, corriente, humedad, amplitud, deformacion,
    应力, 應力, 応力, 应变, ひずみ, 载荷, 负载, 荷重, 負荷, 电压, 電壓, 電圧, 电流, 電流, 湿度, 濕度, 压力, 圧力, 振幅, トルク`,
  mode: `mode, modes, cause, causes, mechanism, mechanisms, root cause, fm, ursache, mechanismus, modus, ausfallart, fehlerart,
    versagensart, schadensart, schadensbild, fehlerbild, mecanisme, modo, causa, mecanismo, 模式, 原因, 机理, 機理, モード, 要因`,
  /** With a word for failure, it tells how the unit failed. */
  manner: `location, site, reason, description, category, ort, grund, lieu, motivo, 部位, 箇所`,
  group: `group, batch, lot, supplier, vendor, manufacturer, maker, design, variant, version, model, product, material, alloy, grade,
    build, revision, cavity, priority, zone, treatment, coating, plant, line, subset, leg, cell, class, sex, gender, rig, stand, station, bench, machine, fixture, chamber,
    oven, position, side, slot, channel, operator, technician, shift, lab,
    gruppe, los, lieferant, hersteller, variante, werkstoff, prufstand, prufer, groupe, fournisseur, materiau, banc, operateur,
    grupo, lote, proveedor, fabricante, banco, operador, 组, 組, 批次, 批号, 供应商, 厂家, 材料, ロット, グループ, メーカー, 群`,
  /** Says by itself that the units had some age before they were watched. */
  entry: `truncation, truncated, trunc, entry, entered, trunkierung, eintritt, vorlauf, vorlaufzeit, troncature, entree,
    truncamiento, entrada, 截断, 切断`,
  earlier: `initial, prior, previous, already, pre, burn in, anfangs, initiale, inicial, previas, 初始, 初期`,
  remark: `remark, remarks, note, notes, comment, comments, observation, bemerkung, bemerkungen, kommentar, anmerkung, remarque,
    remarques, commentaire, commentaires, observaciones, notas, comentario, comentarios, 备注, 備註, 備考, コメント`,
};

export type Topic = keyof typeof LISTS | "digits" | "unknown";

const vocabulary = lazily(() => new Vocabulary(LISTS));

/** The last parts of compounds such as "Betriebsstunden" and "testhours". Short ones would be found in other words. */
const COMPOUND =
  /^(.{3,}?)(zeit|dauer|stunden|zyklen|anzahl|zahl|temperatur|spannung|amplitude|belastung|kraft|druck|feuchte|feuchtigkeit|moment|datum|ursache|modus|mechanismus|nummer|ergebnis|status|zustand|beginn|time|hours|cycles|date|mode)$/;

function topicsOfWord(word: string): Topic[] {
  const known = vocabulary().of([word]);
  if (known) return [known];
  if (/^\d/.test(word)) return ["digits"];
  const [, first, last] = (!isIdeograph(word) && COMPOUND.exec(word)) || [];
  if (!last) return ["unknown"];
  // German joins the parts with an s or an n.
  const joined = vocabulary().of([first]) ?? vocabulary().of([first.replace(/(?:ungs|s|n)$/, "")]);
  return [joined ?? "unknown", ...topicsOfWord(last)];
}

/** What each word or phrase of a text speaks of. */
export const topicsIn = (text: string): Topic[] =>
  vocabulary()
    .phrasesIn(tokensOf(text))
    .flatMap(({ text: word, meaning }) => (meaning ? [meaning] : topicsOfWord(word)));
