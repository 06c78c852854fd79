/* Speed baseline: the plan that the planner most often picks, in tuned single-thread C with scalar libm.
 *
 * A free stand takes the next of N units, and whatever runs at the deadline is censored. The fit is that of tuned.c.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { STANDS = 5, N = 25 };
static const double SCALE = 19.59, SHAPE = 2.35, P = 0.05, DEADLINE = 91;

static uint64_t s[4] = {0x9e3779b97f4a7c15, 0xbf58476d1ce4e5b9, 0x94d049bb133111eb, 0x2545f4914f6cdd1d};

/* xoshiro256+, mapped into the open interval (0, 1). */
static inline double uniform(void) {
  uint64_t x = s[0] + s[3], t = s[1] << 17;
  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= t;
  s[3] = s[3] << 45 | s[3] >> 19;
  return ((double)(int64_t)(x >> 12) + 0.5) * 0x1p-52;
}

/* One simulated test: the fitted quantile on the scale y = SHAPE * log(t / SCALE). */
static double trial(double zp) {
  double y[N], e[N], life[N], free_at[STANDS] = {0}, mean = 0, b = 1;
  int n = 0, failures = 0;
  for (int i = 0; i < N; i++) e[i] = -log(uniform());
  for (int i = 0; i < N; i++) y[i] = log(e[i]);
  for (int i = 0; i < N; i++) life[i] = exp(y[i] * (1 / SHAPE));
  for (; n < N; n++) {
    int next = 0;
    for (int k = 1; k < STANDS; k++) next = free_at[k] < free_at[next] ? k : next;
    double left = DEADLINE / SCALE - free_at[next];
    if (left <= 0) break;
    free_at[next] += life[n];
    if (life[n] < left) mean += y[n], failures++;
    else e[n] = exp(y[n] = SHAPE * log(left));
  }
  mean /= failures;

  for (int iteration = 0; iteration < 100; iteration++) { /* at b = 1, e^(by) is already in e */
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (int i = 0; i < n; i++) {
      double a = e[i];
      s0 += a;
      s1 += a *= y[i];
      s2 += a *= y[i];
      s3 += a * y[i];
    }
    double inv = 1 / s0, m1 = s1 * inv, m2 = s2 * inv, c = 1 / b;
    double var = m2 - m1 * m1, skew = s3 * inv - m1 * (3 * var + m1 * m1);
    double f = m1 - c - mean, f1 = var + c * c, f2 = skew - 2 * c * c * c;
    double halley = f1 - 0.5 * f * f2 / f1;
    double step = -f / (halley > 0.25 * f1 ? halley : f1);
    if (step < -0.5 * b) step = -0.5 * b;
    b += step;
    if (fabs(step) < 5e-4 * b) /* cubic convergence: the error left is under 1e-10 */
      return (log(s0 / failures) + step * (m1 + step * (var / 2 + step * skew / 6)) + zp) / b;
    for (int i = 0; i < n; i++) e[i] = exp(b * y[i]);
  }
  return NAN;
}

int main(int argc, char **argv) {
  long trials = argc > 1 ? atol(argv[1]) : 2000000;
  double zp = log(-log1p(-P)), sum = 0, squares = 0;

  struct timespec t0, t1;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &t0);
  for (long i = 0; i < trials; i++) {
    double d = (trial(zp) - zp) / SHAPE;
    sum += d;
    squares += d * d;
  }
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &t1);

  double seconds = (t1.tv_sec - t0.tv_sec) + 1e-9 * (t1.tv_nsec - t0.tv_nsec);
  printf("{\"peer\":\"tuned C, deadline\",\"trials\":%ld,\"seconds\":%.6f,\"trialsPerSecond\":%.1f,"
         "\"mean\":%.8f,\"variance\":%.8f}\n",
         trials, seconds, trials / seconds, log(SCALE) + zp / SHAPE + sum / trials,
         (squares - sum * sum / trials) / (trials - 1));
  return 0;
}
