import type { FamilyName } from "../../distributions/families";
import type { Sample } from "../sampling/sample";
import { Curvature } from "./curvature";
import { DERIVATIVES, type RowTerms } from "./derivatives";
import type { TrialRegression } from "./design";

const rowTerms = (rows: number): RowTerms => ({
  u: new Float64Array(rows),
  slope: new Float64Array(rows),
  curvature: new Float64Array(rows),
});

/**
 * The derivatives of the log-likelihood at a point (coefficients…, spread). They are taken in the move (θ, β) that
 * turns each residual u into (1 + β)u − row·θ. The likelihood is concave in that move, and well scaled at any spread.
 */
export class Likelihood {
  readonly gradient: Float64Array;
  readonly curvature: Curvature;
  private readonly rows: Float64Array;
  private readonly coefficients: number;
  private readonly derivatives: (sample: Sample, terms: RowTerms) => void;
  private terms = rowTerms(0);

  constructor(family: FamilyName, design: TrialRegression, spreadIsHeld: boolean) {
    this.coefficients = design.atUse.length;
    this.rows = Float64Array.from(design.rows.flat());
    this.gradient = new Float64Array(this.coefficients + (spreadIsHeld ? 0 : 1));
    this.curvature = new Curvature(this.gradient.length);
    this.derivatives = DERIVATIVES[family];
  }

  evaluate(sample: Sample, point: Float64Array): void {
    if (this.terms.u.length < sample.rows) this.terms = rowTerms(sample.z.length);
    const { rows, coefficients } = this;
    const { z, cellEnds } = sample;
    const { u } = this.terms;
    const scaling = 1 / point[coefficients];
    for (let cell = 0, row = 0; cell < cellEnds.length; cell++) {
      let location = 0;
      for (let term = 0; term < coefficients; term++) location += rows[cell * coefficients + term] * point[term];
      for (const end = cellEnds[cell]; row < end; row++) u[row] = (z[row] - location) * scaling;
    }
    this.derivatives(sample, this.terms);
    this.gather(sample);
  }

  private gather({ cellEnds, failures }: Sample): void {
    const { rows, coefficients, gradient } = this;
    const { u, slope, curvature } = this.terms;
    const { entries } = this.curvature;
    const size = gradient.length;
    for (let index = 0; index < size; index++) gradient[index] = 0;
    for (let index = 0; index < entries.length; index++) entries[index] = 0;
    let spreadSlope = failures;
    let spreadCurvature = failures;
    for (let cell = 0, row = 0; cell < cellEnds.length; cell++) {
      let slopes = 0;
      let curvatures = 0;
      let mixed = 0;
      for (const end = cellEnds[cell]; row < end; row++) {
        const moment = curvature[row] * u[row];
        slopes += slope[row];
        curvatures += curvature[row];
        mixed += moment;
        spreadSlope += slope[row] * u[row];
        spreadCurvature += moment * u[row];
      }
      const at = cell * coefficients;
      for (let term = 0; term < coefficients; term++) {
        const x = rows[at + term];
        gradient[term] -= slopes * x;
        for (let other = 0; other <= term; other++) entries[term * size + other] += curvatures * x * rows[at + other];
        if (size > coefficients) entries[coefficients * size + term] -= mixed * x;
      }
    }
    if (size === coefficients) return;
    gradient[coefficients] = spreadSlope;
    entries[size * size - 1] = spreadCurvature;
  }
}
