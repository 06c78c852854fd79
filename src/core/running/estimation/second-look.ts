import { normalCdf, normalQuantile } from "../../numerics/normal";
import { forEachNode } from "../../numerics/quadrature";
import { evenlySpaced } from "../../numerics/sequences";

/**
 * The true confidence of a one-sided bound that may pass at either of two looks, the first with this `share` of the
 * second's failures. The two standardised estimates are nearly normal, with correlation √share.
 */
export function confidenceOfTwoLooks(confidence: number, share: number): number {
  if (share >= 1 || share <= 0) return confidence;
  const critical = normalQuantile(confidence);
  let total = 0;
  forEachNode(evenlySpaced(-8, critical, 33), (first, weight) => {
    const second = normalCdf((critical - Math.sqrt(share) * first) / Math.sqrt(1 - share));
    total += (weight * second * Math.exp((-first * first) / 2)) / Math.sqrt(2 * Math.PI);
  });
  return total;
}
