/** The worked example of docs/lab.md: three rigs of four bearings, weekday staff, and two weeks. */
export const BEARING_JOB = {
  label: "Bearings",
  timeUnit: "hours",
  q: "B10",
  shape: 1.5,
  scale: 100,
  maxUnits: 72,
  rigs: 3,
  rigSize: 4,
  mostFailures: 2,
  changeover: 6,
  staffed: "Mon-Fri 08:00-17:00",
  startDate: "2027-01-04",
  deadline: "2027-01-18 08:00",
};
