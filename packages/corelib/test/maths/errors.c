// Reads what `Maths COUNT list` prints, and gives each call's error in units of the last place. The true value is taken
// from the C library's long doubles, which have eleven more bits.

#include <math.h>
#include <stdio.h>
#include <string.h>

static long double truth(const char *name, long double x, long double y) {
  if (!strcmp(name, "sin")) return sinl(x);
  if (!strcmp(name, "cos")) return cosl(x);
  if (!strcmp(name, "tan")) return tanl(x);
  if (!strcmp(name, "exp")) return expl(x);
  if (!strcmp(name, "log")) return logl(x);
  if (!strcmp(name, "log10")) return log10l(x);
  return isnan(y) || (fabsl(x) == 1 && isinf(y)) ? NAN : powl(x, y);
}

int main(void) {
  char name[16];
  union { long long bits; double value; } x, y, result;
  while (scanf(" free %15s %lld %lld %lld", name, &x.bits, &y.bits, &result.bits) == 4) {
    long double exact = truth(name, x.value, y.value);
    double rounded = (double)exact;
    long double error = fabsl(result.value - exact) / fmaxl(ldexpl(1, ilogbl(exact ? exact : 1) - 52), 0x1p-1074);
    if (!isfinite(rounded) || rounded == 0) {
      int same = isnan(rounded) ? isnan(result.value) : !memcmp(&rounded, &result.value, sizeof rounded);
      error = same ? 0 : rounded == 0 && fabs(result.value) == 0x1p-1074 ? error : 99;
    }
    printf("%s %.3Lf\n", isnormal(rounded) ? name : "other", isfinite(error) ? error : 99);
  }
}
