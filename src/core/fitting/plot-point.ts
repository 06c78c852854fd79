/** An estimate of the fraction failed by a time. */
export interface PlotPoint {
  readonly time: number;
  readonly fraction: number;
}
