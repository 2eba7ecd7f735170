#pragma OPENCL EXTENSION cl_khr_fp64 : enable
// Only the written fma calls fuse, as on the CPU.
#pragma OPENCL FP_CONTRACT OFF

typedef double real;
typedef double value;
#define WIDTH 1
#define WIDE 1
#define DIMENSION 5
#define COEFFICIENTS 42
#define ROWS 7
#define SQUARES 7
#define TOTAL 10
#define TANGENT 11
#define NUMBERS constant
#define WORK_UNIT 16
#define RUNNING -1
#define DIVERGED -2
#define FLOOR -1.0E12
#define CEILING 1.0E12
#define LANE(row) lanes[(row) * WIDTH + lane]
#define EACH(index, count) _Pragma("unroll") for (int index = 0; index < (count); index++)

// Trajectories of one drive, and where their data begin in each buffer. No work group spans two.
// Their reals are a column of ROWS for each, then regions; their ints are an Ask for each.
// Starts of a grid have codes. They share one column and one Ask, each followed by the grid.
typedef struct { int firstItem, count, steps, numbers, reals, ints, ends, fates, codes; } Batch;
// A trace leaves out its first periods. If it is paired, each point is two floats in one real.
typedef struct { int periods, firstRegion, regions, trace, untraced, paired; } Ask;
typedef struct { int id, outcome, elapsed, exponent; } Fate;
typedef struct { int id, elapsed, exponent; } Tag;
typedef struct { uint taken, finished, survivors, longestCapture, periods; } Counts;
typedef struct { uint signatures, work, longest; } Totals;

// Offsets are counted in ints, since rusticl misreads an index after a cast from a struct.
#define INTS(type) (int) (sizeof(type) / sizeof(int))

// The id of a lane that may take a trajectory, and of one that has found none left.
#define FREE -1
#define IDLE -2

// A region is its label, half-widths in Y and V, centre and quadratic form.
#define REGION (3 + DIMENSION + DIMENSION * DIMENSION)

static inline int capture(const real *lanes, int lane, NUMBERS const real *toModel,
    global const real *region, int regions) {
  real y = LANE(0);
  real v = LANE(1) * toModel[DIMENSION + 1];
  for (int k = 0; k < regions; k++, region += REGION) {
    if (!(fabs(y - region[3]) <= region[1] && fabs(v - region[4]) <= region[2])) continue;
    real offset[DIMENSION];
    EACH(i, DIMENSION) {
      real sum = 0;
      EACH(j, DIMENSION) sum += toModel[i * DIMENSION + j] * LANE(j);
      offset[i] = sum - region[3 + i];
    }
    real level = 0;
    EACH(i, DIMENSION) {
      real inner = 0;
      EACH(j, DIMENSION) inner += region[3 + (i + 1) * DIMENSION + j] * offset[j];
      level += inner * offset[i];
    }
    if (level <= 1) return (int) region[0];
  }
  return RUNNING;
}

// Moves the period's squares to the total, and rescales the tangent by a power of two.
static inline int tend(real *lanes, int lane) {
  int exponent = 0;
#if ROWS > TOTAL
  LANE(TOTAL) += LANE(SQUARES);
  LANE(SQUARES) = 0;
#endif
#if ROWS > TANGENT
  real largest = 0;
  EACH(i, DIMENSION) largest = fmax(largest, fabs(LANE(TANGENT + i)));
  if (largest > 0 && isfinite(largest)) exponent = ilogb(largest);
  EACH(i, DIMENSION) LANE(TANGENT + i) = ldexp(LANE(TANGENT + i), -exponent);
#endif
  return exponent;
}

static inline real along(global const real *ends, int index, int count) {
  if (index == 0 || index == count - 1) return ends[index == 0 ? 0 : 1];
  return (ends[0] * (count - 1 - index) + ends[1] * index) / (count - 1);
}

// grid holds its columns, rows and first start; if that is negative, the starts' numbers follow.
// axes holds the ends of Y and of V, then what each adds to each state.
static inline void makeStart(real *lanes, int lane, global const int *grid,
    global const real *axes, int id) {
  int number = grid[2] < 0 ? grid[3 + id] : grid[2] + id;
  // A signed and an unsigned division, since Oclgrind cannot run the two as one.
  real y = along(axes, number % grid[0], grid[0]);
  real v = along(axes + 2, (uint) number / grid[0], grid[1]);
  EACH(i, DIMENSION) LANE(i) = axes[4 + 2 * i] * y + axes[5 + 2 * i] * v;
}

// A work item has WIDTH lanes. As a lane's trajectory ends it takes the next of its batch. After
// the allowed steps the lanes are parked, even within a period, and the next launch goes on.
kernel void advance(NUMBERS const real *restrict numbers, global const Batch *restrict batches,
    global const real *restrict reals, global const int *restrict ints, global real *restrict ends,
    global int *restrict fates, global uchar *restrict codes, global real *restrict parked,
    global Tag *restrict tags, global uint *restrict tallies, int batchCount, int allowed,
    int signatures, ulong stepsBefore) {
  int leader = get_group_id(0) * get_local_size(0);
  int b = 0;
  for (int above = batchCount; above - b > 1;) {
    int between = (b + above) / 2;
    if (batches[between].firstItem <= leader) b = between; else above = between;
  }
  global const Batch *batch = batches + b;
  global Totals *totals = (global Totals *) tallies;
  global Counts *counts = (global Counts *) (tallies + INTS(Totals)) + b;
  global const Ask *asks = (global const Ask *) (ints + batch->ints);
  bool isGrid = batch->codes >= 0;
  int steps = batch->steps;
  NUMBERS const real *toModel = numbers + batch->numbers;
  NUMBERS const real *c = toModel + DIMENSION * DIMENSION;
  NUMBERS const real *table = c + COEFFICIENTS;
  reals += batch->reals;
  ends += batch->ends;

  union { value rows[ROWS]; real cells[ROWS * WIDTH]; } own;
  real *lanes = own.cells;
  int id[WIDTH], elapsed[WIDTH], exponent[WIDTH];
  for (int lane = 0; lane < WIDTH; lane++) {
    int place = get_global_id(0) * WIDTH + lane;
    id[lane] = stepsBefore == 0 ? FREE : tags[place].id;
    elapsed[lane] = id[lane] < 0 ? 0 : tags[place].elapsed;
    exponent[lane] = id[lane] < 0 ? 0 : tags[place].exponent;
    EACH(row, ROWS) LANE(row) = id[lane] < 0 ? 0 : parked[place * ROWS + row];
  }

  int from = stepsBefore % steps;
  int left = allowed;
  uint finished = 0, longestCapture = 0, periods = 0;
  while (true) {
    int alive = 0;
    for (int lane = 0; lane < WIDTH; lane++) {
      if (id[lane] == FREE) {
        int next = atomic_inc(&counts->taken);
        id[lane] = next < batch->count ? next : IDLE;
        elapsed[lane] = exponent[lane] = 0;
        EACH(row, ROWS) LANE(row) = id[lane] < 0 ? 0 : reals[(isGrid ? 0 : next) * ROWS + row];
        if (isGrid && id[lane] >= 0) {
          makeStart(lanes, lane, ints + batch->ints + INTS(Ask), reals + ROWS, next);
        }
      }
      alive += id[lane] >= 0;
    }
    int to = min(steps, from + left);
    if (alive == 0 || to <= from) break;

    real first = table[2 * from];
    value r0a = own.rows[0];
    value r1a = own.rows[1];
    value r2a = own.rows[2];
    value r3a = own.rows[3];
    value r4a = own.rows[4];
    value r5a = own.rows[5];
    value r6a = own.rows[6];
    value forcea = r5a * (value) (first);
    for (int step = from; step < to; step++) {
      real middle = table[2 * step + 1];
      real end = table[2 * step + 2];
      value cMid = (value) (middle);
      value t0a = r5a * cMid;
      value cEnd = (value) (end);
      value t1a = r5a * cEnd;
      value t2a = fma(r0a, r0a, r6a);
      value t3a = fma(t2a, r0a, forcea);
      value c0 = (value) (c[0]);
      value t4a = fma(r1a, c0, r0a);
      value t5a = fma(t4a, t4a, r6a);
      value t6a = fma(t5a, t4a, t0a);
      value c1 = (value) (c[1]);
      value t7a = fma(r2a, c1, r0a);
      value c2 = (value) (c[2]);
      value t8a = fma(r3a, c2, t7a);
      value c3 = (value) (c[3]);
      value t9a = fma(r4a, c3, t8a);
      value c4 = (value) (c[4]);
      value t10a = fma(r1a, c4, t9a);
      value c5 = (value) (c[5]);
      value t11a = fma(t3a, c5, t10a);
      value t12a = fma(t11a, t11a, r6a);
      value t13a = fma(t12a, t11a, t0a);
      value c6 = (value) (c[6]);
      value t14a = r0a * c6;
      value c7 = (value) (c[7]);
      value t15a = fma(r2a, c7, t14a);
      value c8 = (value) (c[8]);
      value t16a = fma(r3a, c8, t15a);
      value c9 = (value) (c[9]);
      value t17a = fma(r4a, c9, t16a);
      value c10 = (value) (c[10]);
      value t18a = fma(r1a, c10, t17a);
      value c11 = (value) (c[11]);
      value t19a = fma(t3a, c11, t18a);
      value c12 = (value) (c[12]);
      value t20a = fma(t6a, c12, t19a);
      value t21a = fma(t20a, t20a, r6a);
      value t22a = fma(t21a, t20a, t1a);
      value c13 = (value) (c[13]);
      value t23a = r0a * c13;
      value c14 = (value) (c[14]);
      value t24a = fma(r2a, c14, t23a);
      value c15 = (value) (c[15]);
      value t25a = fma(r3a, c15, t24a);
      value c16 = (value) (c[16]);
      value t26a = fma(r4a, c16, t25a);
      value c17 = (value) (c[17]);
      value t27a = fma(r1a, c17, t26a);
      value c18 = (value) (c[18]);
      value t28a = fma(t3a, c18, t27a);
      value c19 = (value) (c[19]);
      value t29a = fma(t6a, c19, t28a);
      value c20 = (value) (c[20]);
      value t30a = fma(t13a, c20, t29a);
      value c21 = (value) (c[21]);
      value t31a = fma(r0a, c21, t3a);
      value c22 = (value) (c[22]);
      value t32a = fma(r2a, c22, t31a);
      value c23 = (value) (c[23]);
      value t33a = fma(r3a, c23, t32a);
      value c24 = (value) (c[24]);
      value t34a = fma(r4a, c24, t33a);
      value c25 = (value) (c[25]);
      value t35a = fma(r1a, c25, t34a);
      value c26 = (value) (c[26]);
      value t36a = fma(t6a, c26, t35a);
      value c27 = (value) (c[27]);
      value t37a = fma(t13a, c27, t36a);
      value c28 = (value) (c[28]);
      value t38a = fma(t22a, c28, t37a);
      value c29 = (value) (c[29]);
      value t39a = fma(r2a, c29, r0a);
      value c30 = (value) (c[30]);
      value t40a = fma(r3a, c30, t39a);
      value c31 = (value) (c[31]);
      value t41a = fma(t4a, c31, t40a);
      value c32 = (value) (c[32]);
      value t42a = fma(t11a, c32, t41a);
      value c33 = (value) (c[33]);
      value t43a = fma(t20a, c33, t42a);
      value c34 = (value) (c[34]);
      value t44a = fma(r2a, c34, r0a);
      value c35 = (value) (c[35]);
      value t45a = fma(r3a, c35, t44a);
      value c36 = (value) (c[36]);
      value t46a = fma(t4a, c36, t45a);
      value c37 = (value) (c[37]);
      value t47a = fma(t11a, c37, t46a);
      value c38 = (value) (c[38]);
      value t48a = fma(r4a, c38, r0a);
      value c39 = (value) (c[39]);
      value t49a = fma(t4a, c39, t48a);
      value c40 = (value) (c[40]);
      value t50a = fma(t11a, c40, t49a);
      value c41 = (value) (c[41]);
      value t51a = fma(t20a, c41, t50a);
      r0a = t30a;
      r1a = t38a;
      r2a = t43a;
      r3a = t47a;
      r4a = t51a;
      forcea = t1a;
    }
    own.rows[0] = r0a;
    own.rows[1] = r1a;
    own.rows[2] = r2a;
    own.rows[3] = r3a;
    own.rows[4] = r4a;
    left -= to - from;
    if (to < steps) break;
    from = 0;
    periods += alive;

    for (int lane = 0; lane < WIDTH; lane++) {
      if (id[lane] < 0) continue;
      global const Ask *ask = asks + (isGrid ? 0 : id[lane]);
      int outcome = !(LANE(0) > FLOOR && LANE(0) < CEILING) ? DIVERGED
          : capture(lanes, lane, toModel, reals + ask->firstRegion, ask->regions);
      exponent[lane] += tend(lanes, lane);
      int point = elapsed[lane] - ask->untraced;
#if WIDE
      if (point >= 0 && ask->paired) {
        float y = LANE(0), v = LANE(1) * toModel[DIMENSION + 1];
        union { ulong bits; real number; } pair = {(ulong) as_uint(y) << 32 | as_uint(v)};
        ends[ask->trace + point] = pair.number;
      }
#endif
      if (point >= 0 && !ask->paired) {
        ends[ask->trace + 2 * point] = LANE(0);
        ends[ask->trace + 2 * point + 1] = LANE(1);
      }
      if (++elapsed[lane] < ask->periods && outcome == RUNNING) continue;
      if (isGrid) codes[batch->codes + id[lane]] = outcome - DIVERGED;
      if (outcome >= 0) longestCapture = max(longestCapture, (uint) elapsed[lane]);
      // Of a grid only the survivors are reported in full.
      if (!isGrid || outcome == RUNNING) {
        int place = isGrid ? atomic_inc(&counts->survivors) : id[lane];
        EACH(row, ROWS) ends[place * ROWS + row] = LANE(row);
        global Fate *fate = (global Fate *) (fates + batch->fates) + place;
        fate->id = id[lane];
        fate->outcome = outcome;
        fate->elapsed = elapsed[lane];
        fate->exponent = exponent[lane];
      }
      id[lane] = FREE;
      finished++;
    }
  }

  for (int lane = 0; lane < WIDTH; lane++) {
    int place = get_global_id(0) * WIDTH + lane;
    tags[place].id = id[lane];
    if (id[lane] < 0) continue;
    tags[place].elapsed = elapsed[lane];
    tags[place].exponent = exponent[lane];
    EACH(row, ROWS) parked[place * ROWS + row] = LANE(row);
  }
  if (left < allowed) {
    atomic_add(&counts->finished, finished);
    atomic_add(&counts->periods, periods);
    atomic_max(&counts->longestCapture, longestCapture);
    atomic_add(&totals->work, (allowed - left + WORK_UNIT - 1) / WORK_UNIT);
    atomic_max(&totals->longest, allowed - left);
  }
  // An item that a watchdog ends does not sign. One whose loops a driver has cut short signs once.
  for (int k = 0; k < signatures; k++) atomic_inc(&totals->signatures);
}
