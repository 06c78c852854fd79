// A report is plain data and holds values only. The pane and both writers show it, and know no statistics.

/**
 * How a number is shown. "number" has about three significant digits and "precise" about five; "percent" takes a
 * fraction; "factor" is a precision factor such as 1.52.
 */
export type NumberFormat = "integer" | "number" | "precise" | "percent" | "factor";

/** "" has nothing to say. Text is always text, whatever it starts with. */
export type ReportValue = number | string;

export interface Column {
  readonly label: string;
  /** Default "number". */
  readonly format?: NumberFormat;
}

/** A value with a format of its own, for a table whose rows differ in kind. */
export interface Formatted {
  readonly value: ReportValue;
  readonly format: NumberFormat;
}

export interface ReportTable {
  readonly kind: "table";
  readonly title: string;
  /** At most 10, so that it fits a printed page. */
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly (ReportValue | Formatted)[])[];
  /** The index of a row to stress, such as the recommended plan. */
  readonly highlight?: number;
  readonly note?: string;
}

export interface Axis {
  readonly title: string;
  readonly log?: boolean;
  /** "date" takes Excel's serial numbers, and labels whole days. */
  readonly format?: NumberFormat | "date";
  /** Points outside the limits are clipped. */
  readonly min?: number;
  readonly max?: number;
  /** Labels at given positions in place of numbers, on a y axis: probability paper, or the stands of a timeline. */
  readonly ticks?: readonly { readonly at: number; readonly label: string }[];
}

export type Point = readonly [x: number, y: number];

export interface Series {
  readonly name: string;
  /** "dashed" suits a limit or a bound, "faint" a cloud of simulated lines, and "thick" the bars of a timeline. */
  readonly style: "line" | "points" | "line-points" | "dashed" | "faint" | "thick";
  /** The recommended plan, which is drawn larger or heavier than the rest. */
  readonly recommended?: boolean;
  /** A null breaks the line, so that one series can hold many segments. */
  readonly points: readonly (Point | null)[];
  /** An index into the palette, to give related series one colour. Default: the series' own position. */
  readonly colour?: number;
  /** Leave it out of the legend. */
  readonly unlisted?: boolean;
}

/** Every chart is an x–y chart, which Excel draws natively. */
export interface ReportChart {
  readonly kind: "chart";
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** What to see in it. */
  readonly note?: string;
}

export interface Paragraph {
  readonly kind: "text";
  readonly text: string;
}

export type Block = Paragraph | ReportTable | ReportChart;

export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
}

export interface KeyFigure {
  readonly label: string;
  readonly value: ReportValue;
  readonly format?: NumberFormat;
  /** Its unit, or a few words of context. */
  readonly note?: string;
}

/** A formula of a live sheet, as a tree, so that the writer can put in the cell addresses. */
export type LiveTerm =
  | number
  | string
  | boolean
  /** An omitted argument. */
  | null
  /** The cell or range of an input, or the cell of an earlier result, by its key. */
  | { readonly ref: string }
  /** A LIFEPLAN function, named without the namespace. */
  | { readonly call: string; readonly args: readonly LiveTerm[] };

export type LiveValue = number | string | boolean;

/** Labelled input cells, and results that are LIFEPLAN formulas on them. Each formula gives one value. */
export interface LiveSheet {
  readonly inputs: readonly {
    readonly key: string;
    readonly label: string;
    /** A range, such as a plan, may have column headings; they are not part of it. */
    readonly value: LiveValue | readonly (readonly LiveValue[])[];
    readonly headings?: readonly string[];
    readonly note?: string;
  }[];
  readonly results: readonly {
    readonly key: string;
    readonly label: string;
    readonly formula: Extract<LiveTerm, { call: string }>;
    readonly format?: NumberFormat;
    /** The report's own figure, which the formula gives until an input changes. */
    readonly reported: ReportValue;
  }[];
}

export const RUN_SHEET_NAME = "Run sheet";

/** For the lab: a row for each specimen. The layout adds the empty columns Time, Status and Mode. */
export interface RunSheet {
  readonly instructions: readonly string[];
  readonly timeUnit: string;
  /** Headings that the life-data reader does not fit (Specimen, Group, Rig, Stand, Stop when), or reads as stresses. */
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly ReportValue[])[];
  /** The entries so far, for the first rows: the last look if `inspected`, then time, status and mode. */
  readonly results?: readonly (readonly ReportValue[])[];
  /** Failures are found at readouts, so the layout adds a column for the last look that a specimen passed. */
  readonly inspected?: boolean;
  /** How the filled sheet is fitted: against `factors`, in two groups with `acceleratedFrom`, or else as one sample. */
  readonly analysis?: {
    readonly dist: string;
    /** The shape that the plan takes as known. */
    readonly fixedShape?: number;
    /** A row for each stress column: relationship, slope, use level, and KNOWN_SLOPE if it is to be held. */
    readonly factors?: readonly (readonly ReportValue[])[];
    /** The index of the first accelerated row; the rows before it run at use. */
    readonly acceleratedFrom?: number;
  };
  /** What is run, as plain data. In the sheet's JSON, Infinity becomes null. */
  readonly plan?: object;
  /** The study that made the plan, as a study file has it. The framework adds this. */
  readonly origin?: { readonly version: number; readonly study: string; readonly inputs: object };
}

/** What a study says on the page to sign, to a reader with no statistics. It never claims more than the answer. */
export interface SignOff {
  /** What is signed: a test yet to be run, the result of one, or the state of one that is running. */
  readonly kind: "plan" | "result" | "status";
  /** The decision or the finding, in a short sentence. */
  readonly headline: string;
  /** Set where the goal is missed or the test would tell nothing, so that the headline does not look like good news. */
  readonly fallsShort?: boolean;
  /**
   * What is tested, at which stresses, until when and at what cost: a label of a word or two, and its text.
   * The user's own particulars join those labelled "Stress" and "Cost".
   */
  readonly test: readonly (readonly [label: string, text: string])[];
  /** What is known, or will be afterwards, in the user's units. */
  readonly known: readonly string[];
  /** Three, the weightiest first. The layout adds the report's warnings. */
  readonly risks: readonly string[];
  /** Plainer words for some of those warnings, keyed by the warning. */
  readonly reworded?: Readonly<Record<string, string>>;
  /** The report's chart, made plainer. Its note says how to read it. */
  readonly chart: ReportChart;
}

/** What the user wrote for the page to sign. Most of what is missing is printed as a line to write on. */
export interface Particulars {
  readonly part?: string;
  readonly purpose?: string;
  readonly author?: string;
  readonly date?: string;
  /** The load or other stress, which a study of one stress does not ask for. */
  readonly conditions?: string;
  /** As the user would write it, with its currency. */
  readonly cost?: string;
}

/** What a study concludes. */
export interface Findings {
  /** The recommendation, in one sentence of plain words. */
  readonly answer: string;
  /** The three or four numbers that matter. */
  readonly keyFigures: readonly KeyFigure[];
  /** The chart that goes with the answer. The sections do not repeat it. */
  readonly chart: ReportChart;
  /** Something is probably wrong: each gives the cause and what to do. Shown with the answer, and first among the risks. */
  readonly warnings: readonly string[];
  readonly assumptions: readonly string[];
  /** What may go wrong even with a sound plan, such as the worst case if the guess is wrong. */
  readonly risks: readonly string[];
  readonly sections: readonly Section[];
  /** How the figures were computed, with sources. */
  readonly method: readonly string[];
  readonly signOff: SignOff;
  readonly liveSheet?: LiveSheet;
  readonly runSheet?: RunSheet;
}

export interface Report extends Findings {
  /** The study's title. */
  readonly title: string;
  /** The user's own name for this piece of work, or "". */
  readonly label: string;
  readonly particulars?: Particulars;
  /** Every input that applied, the seed and trials among them. A range, such as a plan, is a table of its own. */
  readonly inputs: readonly ReportTable[];
  /** The release of LifePlan: simulated digits repeat within one. */
  readonly version: string;
}
