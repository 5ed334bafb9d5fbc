/* The index of the built-in memory against a plain table, while subjects grow and shrink. */
#include "store/quads.h"
#include "support/support.h"

enum { SUBJECTS = 6, PREDICATES = 4, OBJECTS = 8, CONTEXTS = 2, STEPS = 40000, PHASE = 1000 };
enum { QUADS = SUBJECTS * PREDICATES * OBJECTS * CONTEXTS };

static Quad quad_at(unsigned number) {
  return (Quad){{1 + number % SUBJECTS, 1 + number / SUBJECTS % PREDICATES,
                 1 + number / SUBJECTS / PREDICATES % OBJECTS,
                 number / SUBJECTS / PREDICATES / OBJECTS},
                NO_TERM};
}

static bool fits(Quad quad, Quad pattern) {
  for (QuadPart part = 0; part < QUAD_PARTS; part++)
    if (pattern.parts[part] && pattern.parts[part] != quad.parts[part])
      return false;
  return true;
}

static bool finds_the_same(const Quads *quads, const bool *present, Quad pattern) {
  int balance = 0;
  for (unsigned number = 0; number < QUADS; number++)
    balance += present[number] && fits(quad_at(number), pattern);
  bool same = quads_match_any(quads, pattern) == (balance > 0);
  QuadCursor cursor = quads_find(quads, pattern);
  for (Quad quad; quad_cursor_next(&cursor, &quad); balance--)
    same &= fits(quad, pattern) && quads_contain(quads, quad);
  return same && balance == 0;
}

START_TEST(agrees_with_a_table) {
  g_autoptr(GRand) random = g_rand_new_with_seed(first_seed() + 1);
  Quads *quads = quads_new(false);
  bool present[QUADS] = {false};
  for (int step = 0; step < STEPS; step++) {
    const unsigned number = (unsigned)g_rand_int_range(random, 0, QUADS);
    const bool add = g_rand_int_range(random, 0, 100) < (step / PHASE % 2 ? 5 : 70);
    Quad quad = quad_at(number);
    const bool changed = add ? quads_add(quads, quad) : quads_remove(quads, quad);
    const bool expected = present[number] != add;
    present[number] = add;
    for (QuadPart part = 0; part < QUAD_PARTS; part++)
      quad.parts[part] *= g_rand_boolean(random);
    if (changed != expected || !finds_the_same(quads, present, quad))
      ck_abort_msg("they differ after step %d", step);
  }
  quads_free(quads);
}

int main(void) {
  TCase *cases = tcase_create("quads");
  tcase_add_test(cases, agrees_with_a_table);
  return run_cases("quads", cases);
}
