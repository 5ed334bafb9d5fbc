/* Witnesses and extracts, by example. test-reference and test-suite-validation check them in bulk.
 */
#include "core/validate/witness-private.h"
#include "redland/cleanup.h"
#include "support/support.h"
#include "support/verdicts.h"
#include "support/witness-checker.h"

static shex_witness *witness_for(shex_validator *validator, const char *label, shex_match match) {
  g_autoptr(librdf_world) world = librdf_new_world();
  librdf_world_open(world);
  g_autoptr(librdf_node) node =
      librdf_new_node_from_uri_string(world, (const unsigned char *)EX "n");
  g_autoptr(GError) error = NULL;
  shex_witness *witness = shex_validator_get_witness(validator, node, label, match, &error);
  assert_no_error(error);
  return witness;
}

/* The text without its places. */
static char *text_of(const shex_witness *witness) {
  g_autofree char *text = shex_witness_to_string(witness);
  g_autoptr(GRegex) places = g_regex_new(" [(\\[]<\\w+>:\\d+[)\\]]", 0, 0, NULL);
  return g_regex_replace_literal(places, text, -1, 0, "", 0, NULL);
}

#define RESTRICTED ":A { :p . } AND { :p [2] } :B EXTENDS @:A CLOSED { :p . * } ABSTRACT :Z { }"

static const struct {
  const char *schema, *data, *text;
} WITNESSES[] = {
    {"ABSTRACT :S { :p [1 2] } :T EXTENDS @:S EXTRA :p { :p [1] ; ^:r . }",
     ":n :p 1, 2, 3 ; :q 4 . :m :r :n .",
     ":n conforms to :S as :T\n"
     "  :p 1 goes to :p [1]\n"
     "  :p 2 goes to :p [1 2], inherited from :S\n"
     "  :p 3 is left over, as EXTRA\n"
     "  ^:r :m goes to ^:r .\n"
     "  :q 4 is left over"},
    {":A { :p . } AND { :p [2] } :S EXTENDS @:A { :p . * }", ":n :p 1, 2 .",
     ":n conforms to :S\n"
     "  in :S\n"
     "    :p 1 goes to :p . *\n"
     "    :p 2 goes to :p ., inherited from :A\n"
     "  in the restriction of :A\n"
     "    :p 2 goes to :p [2]"},
    {":P { :iban . } OR { :card . } :S EXTENDS @:P { }", ":n :card 1 .",
     ":n conforms to :S\n  :card 1 goes to :card ., inherited from :P"},
    {":S IRI AND NOT { :p . }", ":n :q 1 .", ":n conforms to :S"},
};

START_TEST(a_witness_in_words) {
  g_autoptr(shex_validator) validator = validator_from(WITNESSES[_i].schema, WITNESSES[_i].data);
  g_autoptr(shex_witness) witness = witness_for(validator, ":S", SHEX_MATCH_DESCENDANTS);
  g_autofree char *text = text_of(witness);
  ck_assert_str_eq(text, WITNESSES[_i].text);
}

START_TEST(a_witness_as_data) {
  g_autoptr(shex_validator) validator = validator_from(RESTRICTED, "\n:n :p 1, 2 .");
  ck_assert_ptr_null(witness_for(validator, ":A", SHEX_MATCH_EXACT));
  ck_assert_ptr_null(witness_for(validator, ":Z", SHEX_MATCH_DESCENDANTS));
  g_autoptr(shex_witness) witness = witness_for(validator, ":A", SHEX_MATCH_DESCENDANTS);
  ck_assert_str_eq(shex_witness_get_descendant(witness)->text, EX "B");
  ck_assert_uint_eq(shex_witness_get_division_count(witness), 2);
  const shex_division *division = shex_witness_get_division(witness, 0);
  ck_assert_str_eq(shex_division_get_shape(division)->text, EX "B");
  ck_assert_ptr_eq(shex_division_get_parent(shex_witness_get_division(witness, 1)), division);
  const shex_triple_match *match = shex_division_get_match(division, 1);
  g_autofree char *constraint = shex_triple_match_get_constraint(match);
  unsigned line = 0;
  ck_assert_str_eq(constraint, ":p .");
  ck_assert_str_eq(shex_triple_match_get_object(match)->text, "2");
  ck_assert_str_eq(shex_triple_match_get_ancestor(match)->text, EX "A");
  ck_assert_str_eq(shex_triple_fate_to_string(shex_triple_match_get_fate(match)), "taken");
  ck_assert_ptr_nonnull(shex_triple_match_get_data_location(match, &line));
  ck_assert_uint_eq(line, 2);
}

START_TEST(the_checker_refuses_a_false_witness) {
  g_autoptr(shex_validator) validator = validator_from(RESTRICTED, ":n :p 1, 2 .");
  g_autoptr(shex_witness) witness = witness_for(validator, ":A", SHEX_MATCH_DESCENDANTS);
  ck_assert(witness_is_valid(validator, witness->node, witness->label, witness));
  shex_triple_match *matches = witness->divisions.items[0]->matches.items;
  const Term *first = matches[0].object;
  if (_i == 0) {
    matches[0].object = matches[1].object;
    matches[1].object = first;
  } else if (_i == 1) {
    witness->divisions.items[0]->matches.count--;
  } else if (_i == 2) {
    matches[1].ancestor = NULL;
  } else if (_i == 3) {
    witness->divisions.count--;
  } else {
    witness->descendant = NULL;
  }
  ck_assert(!witness_is_valid(validator, witness->node, witness->label, witness));
}

static shex_extract *extract_for(shex_validator *validator) {
  g_autoptr(librdf_world) world = librdf_new_world();
  librdf_world_open(world);
  g_autoptr(librdf_node) node =
      librdf_new_node_from_uri_string(world, (const unsigned char *)EX "n");
  shex_extract *extract = shex_extract_new(validator);
  ck_assert_int_ne(shex_extract_add(extract, node, ":S", SHEX_MATCH_DESCENDANTS, NULL),
                   SHEX_STATUS_ERROR);
  return extract;
}

/* Each triple is the local names of its terms. */
static const struct {
  const char *schema, *data, *triples;
} EXTRACTS[] = {
    {":S { :p @:S ? }", ":n :p :m ; :q :x . :m :p :n . :x :p :n .", "n p m. m p n. "},
    {":S { :p . ; :q . }", ":n :p :x .", ""},
    {":S { :p . } OR { :q . }", ":n :p :x ; :q :x .", "n p x. "},
    {":S { ^:p @:T } :T { :q . }", ":m :p :n ; :q :x .", "m p n. m q x. "},
    {":S NOT CLOSED { :p . ? }", ":n :p :x ; :q :x, :y .", "n q x. "},
    {":S NOT CLOSED { ^:p @:T * } :T { :q . }", ":n :p :x .", "n p x. "},
    {":S NOT { :p . ; :q . }", ":n :p :x .", ""},
    {":S { :p NOT @:T } :T { :q . ? }", ":n :p :m . :m :q :x, :y ; :r :x .",
     "n p m. m q x. m q y. "},
    {":S EXTRA :p { :p @:T } :T { :q . ? }", ":n :p :a, :b . :b :q :x, :y .",
     "n p a. n p b. b q x. b q y. "},
    {":S NOT @:T :T { :p @:T ; :q . ? }", ":n :p :m . :m :p :n ; :q :x, :y .",
     "n p m. m p n. m q x. m q y. "},
};

START_TEST(an_extract_has_what_the_verdict_rests_on) {
  g_autoptr(shex_validator) validator = validator_from(EXTRACTS[_i].schema, EXTRACTS[_i].data);
  g_autoptr(shex_extract) extract = extract_for(validator);
  char *written = NULL;
  size_t length = 0;
  FILE *stream = open_memstream(&written, &length);
  ck_assert(shex_extract_write(extract, stream, NULL));
  fclose(stream);
  g_autoptr(GString) text = g_string_new(written);
  free(written);
  g_string_replace(text, "<" EX, "", 0);
  g_string_replace(text, "> .\n", ". ", 0);
  g_string_replace(text, ">", "", 0);
  ck_assert_str_eq(text->str, EXTRACTS[_i].triples);
}

START_TEST(a_long_chain_is_extracted) {
  enum { CELLS = 200000 };
  g_autoptr(GString) data = g_string_new(":n :next :c0 . ");
  for (int i = 0; i < CELLS; i++)
    g_string_append_printf(data, ":c%d :next :c%d ; :other 1 . ", i, i + 1);
  g_autoptr(shex_validator) validator = validator_from(":S { :next @:S ? }", data->str);
  g_autoptr(shex_extract) extract = extract_for(validator);
  ck_assert_uint_eq(shex_extract_get_count(extract), CELLS + 1);
}

START_TEST(a_full_disk_is_an_error) {
  g_autoptr(shex_validator) validator = validator_from(":S { :p . }", ":n :p 1 .");
  g_autoptr(shex_extract) extract = extract_for(validator);
  g_autoptr(GError) error = NULL;
  FILE *stream = fopen("/dev/full", "w");
  ck_assert(!shex_extract_write(extract, stream, &error));
  ck_assert_int_eq(error->code, SHEX_ERROR_IO);
  fclose(stream);
}

START_TEST(a_filtered_graph_serves_only_its_own_verdicts) {
  g_autoptr(shex_schema) own = schema_from(":S { :p . }");
  g_autoptr(shex_schema) other = schema_from(":S { :q . }");
  g_autoptr(shex_map) map = shex_map_new_for_node(":n", ":S", NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  shex_graph_keep_only(graph, own, map, SHEX_KEEP_SHORT_VALUES);
  ck_assert(shex_graph_read_string(graph, PREFIXES ":n :p 1 ; :q 2 .", -1, "turtle", NULL, NULL));
  g_autoptr(shex_validator) validator = shex_validator_new(_i ? own : other, graph);
  g_autoptr(shex_extract) extract = shex_extract_new(validator);
  g_autoptr(GError) error = NULL;
  if (_i == 0)
    ck_assert_ptr_null(shex_validator_validate(validator, map, &error));
  else if (_i == 1)
    ck_assert_ptr_null(witness_of_pair(validator, NO_TERM, 0, &error));
  else
    ck_assert(!extract_add_pairs(extract, NULL, 0, &error));
  assert_contains(error->message, _i < 2 ? "shex_graph_keep_only() has left out" : "WHOLE_VALUES");
}

int main(void) {
  TCase *cases = tcase_create("witness");
  tcase_add_loop_test(cases, a_witness_in_words, 0, G_N_ELEMENTS(WITNESSES));
  tcase_add_test(cases, a_witness_as_data);
  tcase_add_loop_test(cases, the_checker_refuses_a_false_witness, 0, 5);
  tcase_add_loop_test(cases, an_extract_has_what_the_verdict_rests_on, 0, G_N_ELEMENTS(EXTRACTS));
  tcase_add_test(cases, a_long_chain_is_extracted);
  tcase_add_test(cases, a_full_disk_is_an_error);
  tcase_add_loop_test(cases, a_filtered_graph_serves_only_its_own_verdicts, 0, 3);
  return run_cases("witness", cases);
}
