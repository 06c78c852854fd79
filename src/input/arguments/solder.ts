import { TIN_LEAD } from "../../core/accelerated/presets";
import { withDefault } from "../argument";
import { anyNumber, positive } from "../readers";

export const useSwing = positive("useSwing", "The swing of a cycle in use: its hottest minus its coldest temperature.");
export const testSwing = positive("testSwing", "The swing of a cycle on test, such as 165 for −40 to 125 °C.");
export const usePeak = anyNumber("usePeak", "The hottest temperature of a cycle in use, in °C.");
export const testPeak = anyNumber("testPeak", "The hottest temperature of a cycle on test, in °C.");
export const useRate = positive("useRate", "Cycles in a unit of time, such as a day, in use.");
export const testRate = positive("testRate", "Cycles in the same unit of time on test.");

export const swingExponent = withDefault(
  anyNumber("swingExponent", "The exponent of the ratio of swings. The default is that of tin-lead solder."),
  TIN_LEAD.swingExponent,
);
export const rateExponent = withDefault(
  anyNumber("rateExponent", "The exponent of the ratio of rates. The default is that of tin-lead solder."),
  TIN_LEAD.rateExponent,
);
export const energy = withDefault(
  anyNumber("energy", "The activation energy in eV, for the peaks. The default is that of tin-lead solder."),
  TIN_LEAD.energy,
);
