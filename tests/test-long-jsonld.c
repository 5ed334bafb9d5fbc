/* JSON-LD that is read an item at a time must give what it gives when it is parsed whole. */
#include "support/support.h"

#include <string.h>

#define CONTEXT                                                                                    \
  "\"@context\": {\"@vocab\": \"x:\", \"e\": \"x:e/\", \"l\": {\"@container\": \"@list\"}, "       \
  "\"T\": {\"@context\": {\"p\": \"x:typed\"}}, \"@no\": null}"

/* The members of an item. Strings are full of what would mislead a scan for brackets. */
static const char *const MEMBERS[] = {
    "\"a\": \"]}[{,\"",
    "\"b\": \"\\\"]\\\\\"",
    "\"c\": \"é\\\\\\\"}\"",
    "\"l\": [1, {\"p\": 2.5}, []]",
    "\"@type\": \"T\"",
    "\"p\": {\"@id\": \"_:shared\"}",
    "\"q\":\r\n{\"@value\": \"v\", \"@language\": \"EN-gb\"}",
    "\"@reverse\": {\"r\": {\"p\": true}}",
    "\"g\": {\"@id\": \"x:g\", \"@graph\": {\"p\": null, \"q\": 1}}"};

static void append_item(GString *out, GRand *random, unsigned number, bool has_context) {
  g_string_append_printf(out, "{%s\"@id\": \"x:n%u\"", has_context ? CONTEXT ", " : "", number);
  for (size_t i = 0; i < G_N_ELEMENTS(MEMBERS); i++)
    if (g_rand_boolean(random))
      g_string_append_printf(out, ", %s", MEMBERS[i]);
  const int rarity = g_rand_int_range(random, 0, 1500);
  if (rarity == 0)
    g_string_append_printf(out, ", \"w\": {\"@id\": \"x:bad %u\"}", number);
  else if (rarity == 1)
    g_string_append_printf(out, ", \"twice%u\": 1, \"twice%u\": 2", number, number);
  else if (rarity < 200)
    g_string_append_printf(out, ", \"o\": {\"@context\": {\"k\": \"x:k%u\"}, \"k\": 1}", number);
  g_string_append_c(out, '}');
}

/* The items start a line, so that they have the same places in each form. */
static char *items(uint32_t seed, const char *separator, bool have_contexts, const char *fault) {
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  GString *out = g_string_new("\n");
  const bool has_lines = g_rand_boolean(random);
  for (unsigned number = 0; out->len < 1400000; number++) {
    if (number)
      g_string_append_printf(out, "%s%s", separator, has_lines && number % 3 ? "\n" : "");
    if (fault && out->len > 1200000)
      g_string_append(g_string_append(out, g_steal_pointer(&fault)), separator);
    append_item(out, random, number, have_contexts);
  }
  return g_string_free(out, FALSE);
}

/* A context after the list makes a document one that is parsed whole. */
static const struct {
  const char *syntax, *head, *tail, *whole_tail;
  bool have_contexts;
} FORMS[] = {
    {"jsonld", "{" CONTEXT ", \"@graph\": [", "]}\n", "], " CONTEXT "}", false},
    {"jsonld", "{" CONTEXT ", \"@graph\": [",
     "], \"@id\": \"_:g\", \"@type\": \"T\", \"@index\": \"i\",\n \"z\": {\"@id\": \"x: \"}}",
     "], \"@id\": \"_:g\", \"@type\": \"T\", \"@index\": \"i\",\n \"z\": {\"@id\": \"x: "
     "\"}, " CONTEXT "}",
     false},
    {"jsonld", " [", "] ", "], \"@context\": {}}", true},
    {"jsonl", "", "", "], \"@context\": {}}", true}};

static void compare(unsigned form, uint32_t seed, const char *fault) {
  const bool has_commas = strcmp(FORMS[form].syntax, "jsonld") == 0;
  g_autofree char *list = items(seed, has_commas ? "," : " ", FORMS[form].have_contexts, fault);
  g_autofree char *array = items(seed, ",", FORMS[form].have_contexts, fault);
  g_autofree char *long_text = g_strconcat(FORMS[form].head, list, FORMS[form].tail, NULL);
  g_autofree char *whole_text = g_strconcat("{\"@graph\": [", array, FORMS[form].whole_tail, NULL);
  g_free(scratch_file("long", long_text));
  g_free(scratch_file("whole", whole_text));
  g_free(scratch_file("s.shex", "start = { <x:a> . ; <x:q> LITERAL }"));
  g_auto(Run) run = run_shell(
      "outcome() { (\"$@\" 2>&1; echo $?) | sed 's/^[a-z<>]*:\\([0-9]\\)/\\1/; /^  .*[{^]/d; %s' | "
      "sort; };"
      "agree() { outcome \"$@\" | diff - expected | head; };"
      "S='-i %s'; V='rdfshex validate -s s.shex --failures-only';"
      "outcome rdfshex triples -i jsonld whole >expected; %s expected || echo unfit;"
      "agree rdfshex triples $S long; gzip -1 <long | agree rdfshex triples $S -;"
      "cat long | agree env TMPDIR=/absent rdfshex triples $S -;"
      "outcome $V -i jsonld - <whole >expected; agree $V $S -j 1 - <long; agree $V $S -j 3 - <long",
      fault ? "/warning/d" : "", FORMS[form].syntax, fault ? "grep -qx 2" : "grep -q x:n5000");
  ck_assert_msg(!*run.out && !*run.err, "seed %u: %s%s", seed, run.out, run.err);
}

START_TEST(long_forms_agree_with_the_whole) {
  for (uint32_t seed = first_seed(); seed < first_seed() + seed_count(1); seed++)
    compare((unsigned)_i, seed + (uint32_t)_i, NULL);
}

START_TEST(an_error_far_down_has_its_place) {
  compare((unsigned)_i, first_seed() + (uint32_t)_i, "{\"@id\": 1}");
}

/* A script, and a part of what it prints. */
static const char *const ODDITIES[][2] = {
    {"(echo '['; yes '{\"x:p\": 1},' | head -n 99999; echo ' {\"x:p\" 1}]') | $T",
     ":100001:9: expected ':'"},
    {"(echo '['; yes '{\"x:p\": 1},' | head -n 99999; echo ']') | $T", "no comma before this"},
    {"(echo '['; yes '{\"x:p\": 1},' | head -n 99999) | $T", "ends too early"},
    {"(echo '['; yes '{},' | head -n 400000; echo '{}] x') | $T", ":400002:5: more follows"},
    {"(echo '{\"@graph\": ['; yes '{},' | head -n 400000; echo '{}]'; echo '} x') | $T",
     ":400003:3: more follows"},
    {"(echo '['; yes '1,' | head -n 400000; echo '{\"x:p\": 7}]') | $T -i jsonld", "<x:p> \"7\""},
    {"(echo '{\"@graph\": ['; yes '{},' | head -n 400000; echo '{\"x:p\": 7}], \"x:q\": 1}') | $T",
     "integer> _:anon1 ."},
    {"printf '{\"@id\": \"x:a\", \"x:p\": 1}\\n{\"@id\": \"x:b\", \"x:p\": 2}\\n' | $T",
     "<x:b> <x:p>"},
    {"printf '{}\\n1\\n' | $T -i jsonl", ":2:1: JSON-LD is an object or an array"},
    {"printf '{}\\n{}\\n' | $T -i jsonld", "name the syntax jsonl"}};

START_TEST(oddities) {
  g_auto(Run) run = run_shell("T='rdfshex triples -'; %s 2>&1", ODDITIES[_i][0]);
  assert_contains(run.out, ODDITIES[_i][1]);
}

int main(void) {
  TCase *cases = tcase_create("long-jsonld");
  tcase_add_loop_test(cases, long_forms_agree_with_the_whole, 0, G_N_ELEMENTS(FORMS));
  tcase_add_loop_test(cases, an_error_far_down_has_its_place, 0, G_N_ELEMENTS(FORMS));
  tcase_add_loop_test(cases, oddities, 0, G_N_ELEMENTS(ODDITIES));
  return run_cases_in_one_process("long-jsonld", cases);
}
