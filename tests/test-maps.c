/* Shape maps: their syntaxes, how their names resolve, and what they select. */
#include "support/support.h"
#include "support/verdicts.h"

#define SCHEMA                                                                                     \
  "BASE <http://schema.example/> PREFIX both: <http://schema.example/> "                           \
  "PREFIX s: <" EX "> start = @:S :S . <T> . _:U ."
#define DATA                                                                                       \
  "BASE <http://data.example/> PREFIX both: <http://data.example/> PREFIX d: <" EX "> "            \
  ":a a :C ; :p :b, 'x'@en, 5 . :b a :C . _:x :q [ :r <rel> ] ."
#define A "<" EX "a>"
#define B "<" EX "b>"
#define S "<" EX "S>"
#define FIVE "\"5\"^^<http://www.w3.org/2001/XMLSchema#integer>"

/* Every node conforms, so a '!' marks a pair that the map expects not to. */
static char *pairs_of(shex_map *own, GError **error) {
  g_autoptr(shex_map) map = own;
  g_autoptr(shex_validator) validator = validator_from(SCHEMA, DATA);
  g_autoptr(shex_report) report = map ? shex_validator_validate(validator, map, error) : NULL;
  GString *pairs = g_string_new(NULL);
  for (size_t i = 0; report && i < shex_report_get_count(report); i++) {
    const shex_term *label = shex_report_get_label(report, i);
    g_autofree char *node = shex_term_to_string(shex_report_get_node(report, i));
    g_autofree char *shape = label ? shex_term_to_string(label) : g_strdup("START");
    g_string_append_printf(pairs, "%s%s@%s%s", i ? " " : "", node,
                           shex_report_is_expected(report, i) ? "" : "!", shape);
  }
  return g_string_free(pairs, FALSE);
}

static const char *const MAPS[][2] = {
    {":a@:S, :b @ :S,", A "@" S " " B "@" S},
    {"# nothing\n", ""},
    {"both:rel@both:T", "<http://data.example/rel>@<http://schema.example/T>"},
    {"s:a@d:S", A "@" S},
    {"<rel>@<T>", "<http://data.example/rel>@<http://schema.example/T>"},
    {"PREFIX own: <" EX "> BASE <" EX "> own:a@<S>", A "@" S},
    {"_:x@_:U", "_:x@_:U"},
    {":a@START, :b@ start", A "@START " B "@START"},
    {"'x'@START, 'x'@EN@START, 'x'@:S", "\"x\"@START \"x\"@en@START \"x\"@" S},
    {"5@:S, '5'^^xsd:integer@:S", FIVE "@" S},
    {":a@!:S, :b@:S!, :a@?START, :b@!START", A "@!" S " " B "@!" S " " A "@START " B "@!START"},
    {":a@:S / 'why' $\"appinfo\": {\"a\": [1, {\"b\": null}]}, :b@:S", A "@" S " " B "@" S},
    {"{FOCUS a :C}@:S, :a@:S", A "@" S " " B "@" S},
    {"{FOCUS :p 'x'@EN}@:S", A "@" S},
    {"{_ :p FOCUS}@:S", B "@" S " \"x\"@en@" S " " FIVE "@" S},
    {"{:b :p FOCUS}@:S, {focus :q _}@:S", "_:x@" S},
    {"SPARQL 'SELECT ?n { ?n a :C ; :p ?o }'@:S", A "@" S},
    {"[]", ""},
    {"[{\"node\": \"'\\\",]'\", \"shape\": \":S\",},\n]", "\"\\\",]\"@" S},
    {"[{\"node\": \"" EX "a\", \"shape\": \"" S "\", \"status\": \"nonconformant\"}]", A "@!" S},
    {"[{\"node\": {\"@value\": \"x\", \"@language\": \"en\"}, \"shape\": {\"term\": \"START\"}}]",
     "\"x\"@en@START"},
    {"[{\"node\": \"\\\"5\\\"^^xsd:integer\", \"shape\": \":S\"}]", FIVE "@" S},
    {"[{\"node\": {\"subject\": {\"term\": \"FOCUS\"}, \"predicate\": \"" EX
     "q\", \"object\": null},"
     " \"shape\": \"START\"}]",
     "_:x@START"},
    {"{\"" EX "a\": [{\"shape\": \"" EX "S\", \"result\": false}]}", A "@!" S},
};

START_TEST(maps) {
  g_autoptr(GError) error = NULL;
  g_autofree char *pairs = pairs_of(shex_map_new_from_string(MAPS[_i][0], -1, &error), &error);
  assert_no_error(error);
  ck_assert_str_eq(pairs, MAPS[_i][1]);
}

static const char *const SINGLES[][3] = {
    {EX "a", EX "S", A "@" S},
    {A, S, A "@" S},
    {":a", NULL, A "@START"},
    {"rel", "T", "<http://data.example/rel>@<http://schema.example/T>"},
    {"urn:x:y", "_:U", "<urn:x:y>@_:U"},
    {"5", "START", FIVE "@START"},
    {"\"x\"@start", ":S", "\"x\"@start@" S},
    {NULL, ":S", A "@" S " " B "@" S},
};

START_TEST(single_pairs) {
  g_autoptr(GError) error = NULL;
  g_autofree char *pairs =
      pairs_of(shex_map_new_for_node(SINGLES[_i][0], SINGLES[_i][1], &error), &error);
  assert_no_error(error);
  ck_assert_str_eq(pairs, SINGLES[_i][2]);
}

static const char *const ERRORS[][2] = {
    {":a@:S :b@:S", "<map>:1:7: expected ',' between pairs, found ':b'\n  :a@:S :b@:S\n        ^"},
    {":a", "<map>:1:3: expected '@' and a shape label, found the end of the text"},
    {"{:a :p :b}@:S", "<map>:1:8: expected FOCUS"},
    {":a@:S,\n bth:a@:S", "<map>:2:2: undeclared prefix 'bth:'; did you mean 'both:'?"},
    {":a@:T", "<map>:1:4: the schema has no shape :T; did you mean both:T?"},
    {":a@:Other", "its labels are :S, both:T, _:U"},
    {"SPARQL 'SELECT'@:S", "<map>:1:8: "},
    {"[{\"node\": \":a\"}]", "<map>:1:2: expected a \"shape\", found none"},
    {"[{\"node\": 1, \"shape\": \":S\"}]", "<map>:1:11: expected a \"node\""},
    {"[{\"node\": \":a\", \"shape\": \":S\", \"status\": \"ok\"}]", "expected \"conformant\""},
    {"[{\"node\": \"nope:a\", \"shape\": \":S\"}]", "undeclared prefix 'nope:'"},
    {"@prefix : <x:> . :a :p :b .", "This looks like RDF data in Turtle, not a shape map."},
};

static bool append_part(shex_report *part, void *out, GError **error) {
  for (size_t i = 0; i < shex_report_get_count(part); i++)
    g_string_append_c(out, shex_report_get_status(part, i) == SHEX_STATUS_CONFORMANT ? '+' : '-');
  if (g_string_append_c(out, '|')->len < 12)
    return true;
  g_set_error(error, SHEX_ERROR, SHEX_ERROR_CANCELLED, "enough");
  return false;
}

static const struct {
  const char *map;
  size_t most;
  const char *parts;
} IN_PARTS[] = {{"{FOCUS :p _}@:S", 2, "-+|-+|-|"},
                {"{FOCUS :p _}@:S", 5, "-+-+-|"},
                {"{FOCUS :p _}@:S", SIZE_MAX, "-+-+-|"},
                {"{FOCUS :none _}@:S", 1, "|"},
                {"{FOCUS :p _}@:S, :x@:S, :y@:S", 1, "-|+|-|+|-|-| stopped"}};

/* The verdicts of each part rest on pairs of later ones. */
START_TEST(parts_come_as_they_are_decided) {
  g_autoptr(shex_validator) validator =
      validator_from(":S { :p @:S }", ":a :p :c . :b :p :d . :c :p :e . :d :p :b . :e :p :x .");
  g_autoptr(shex_map) map = shex_map_new_from_string(IN_PARTS[_i].map, -1, NULL);
  g_autoptr(GString) out = g_string_new(NULL);
  g_autoptr(GError) error = NULL;
  if (!shex_validator_validate_in_parts(validator, map, IN_PARTS[_i].most, append_part, out,
                                        &error))
    g_string_append(out, error->code == SHEX_ERROR_CANCELLED ? " stopped" : error->message);
  ck_assert_str_eq(out->str, IN_PARTS[_i].parts);
}

START_TEST(errors) {
  g_autoptr(GError) error = NULL;
  g_free(pairs_of(shex_map_new_from_string(ERRORS[_i][0], -1, &error), &error));
  ck_assert_ptr_nonnull(error);
  assert_contains(error->message, ERRORS[_i][1]);
}

int main(void) {
  TCase *cases = tcase_create("maps");
  tcase_add_loop_test(cases, maps, 0, G_N_ELEMENTS(MAPS));
  tcase_add_loop_test(cases, single_pairs, 0, G_N_ELEMENTS(SINGLES));
  tcase_add_loop_test(cases, parts_come_as_they_are_decided, 0, G_N_ELEMENTS(IN_PARTS));
  tcase_add_loop_test(cases, errors, 0, G_N_ELEMENTS(ERRORS));
  return run_cases("maps", cases);
}
