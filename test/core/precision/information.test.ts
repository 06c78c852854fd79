import { FAMILIES } from "../../../src/core/distributions/families";
import { deltaVariance, informationAtFraction, unitInformation } from "../../../src/core/precision/information";
import { groupInformation } from "../../../src/core/sudden-death/variance";
import { expectNear } from "../../support/near";

function expectInformation({ f11, f12, f22 }, wanted) {
  expectNear(f11, wanted[0], { rel: 1e-9 });
  expectNear(f12, wanted[1], { abs: 1e-9 * Math.sqrt(wanted[0] * wanted[2]) });
  expectNear(f22, wanted[2], { rel: 1e-9 });
}

// f11, f12 and f22 from SciPy's distributions, by quadrature.

test.each([
  ["sev", 1e-30, [1e-30, -6.907755279e-29, 4.7727082994e-27]],
  ["sev", 0.2, [0.2, -0.31127563288, 0.69548807965]],
  ["sev", 0.999999, [0.999999, 0.42278064153, 1.8236670144]],
  ["lev", 1e-30, [4.7727082994e-27, -2.0214530818e-26, 8.5618508481e-26]],
  ["lev", 0.2, [0.8475725985, -0.6884735688, 0.89071411039]],
  ["lev", 0.999999, [1, -0.4227843351, 1.8236796608]],
  ["normal", 1e-30, [1.3340919266e-28, -1.5294922281e-27, 1.7536136664e-26]],
  ["normal", 0.2, [0.53359524291, -0.56072276026, 0.87191618118]],
  ["normal", 0.999999, [0.99999996447, -3.6378972644e-7, 1.9999962708]],
  ["logistic", 1e-30, [1e-30, -6.907755279e-29, 4.7727082994e-27]],
  ["logistic", 0.2, [0.16266666667, -0.24655173318, 0.5949053256]],
  ["logistic", 0.999999, [0.33333333333, 0, 1.4299550446]],
])("the information of a %s unit when %p fail", (family, fraction, wanted) => {
  expectInformation(informationAtFraction(FAMILIES[family], fraction), wanted);
});

test.each([
  ["sev", 5, 2, [0.4, -0.25151787962, 0.74143716942]],
  ["sev", 1000, 999, [0.999, 0.41978496793, 1.8146580676]],
  ["lev", 5, 2, [0.91388888889, -0.57693708207, 1.0849155548]],
  ["normal", 5, 2, [0.70263735487, -0.4339013973, 0.98687212242]],
  ["normal", 1000, 999, [0.99992741403, -0.00049987486427, 1.9965288386]],
  ["logistic", 5, 2, [0.2380952381, -0.17222222222, 0.69996860326]],
])("the exact information of a %s group of %d that stops at failure %d", (family, stands, failures, wanted) => {
  expectInformation(groupInformation(FAMILIES[family], { stands, failures }, "exact"), wanted);
});

test("without censoring it has the textbook closed forms", () => {
  const centre = 1 - 0.5772156649015329;
  const extreme = Math.PI ** 2 / 6 + centre ** 2;
  expectInformation(unitInformation(FAMILIES.sev, Infinity), [1, centre, extreme]);
  expectInformation(unitInformation(FAMILIES.lev, Infinity), [1, -centre, extreme]);
  expectInformation(unitInformation(FAMILIES.normal, Infinity), [1, 0, 2]);
  expectInformation(unitInformation(FAMILIES.logistic, Infinity), [1 / 3, 0, (3 + Math.PI ** 2) / 9]);
});

test("the variance survives a determinant that underflows", () => {
  // With a tiny fraction p failing, a Weibull's variance factor for the p quantile is 1/p.
  const information = informationAtFraction(FAMILIES.sev, 1e-200);
  expectNear(deltaVariance(information, [1, Math.log(1e-200)]), 1e200, { rel: 1e-8 });
});
