/* The exact text and kinds of each sort of violation, and the bounds on a reason's size. */
#include "support/support.h"
#include "support/verdicts.h"

#define SUBCLASS_OF "<http://www.w3.org/2000/01/rdf-schema#subClassOf>"
#define ONTOLOGY ":Kinase " SUBCLASS_OF " :protein . :Growth " SUBCLASS_OF " :process . "
#define ONTOLOGY_SHAPES                                                                            \
  ":Process EXTRA a { a { " SUBCLASS_OF " [:process] } } "                                         \
  ":Protein EXTRA a { a { " SUBCLASS_OF " [:protein] } ; :taxon . } "

/* The node is :n. `kinds` lists those of the causes in order, without immediate repeats. A NULL
 * `text` is not compared. */
static const struct {
  const char *schema, *data, *label, *kinds, *text;
} REASONS[] = {
    /* a path to the root cause */
    {":Person { :address @:Address }\n:Address { :zip xsd:string LENGTH 5 }",
     ":n :address :a1 .\n:a1 :zip '123' .", ":Person", "value facet",
     "  :address -> :a1 does not conform to :Address [<data>:1]\n"
     "    :zip \"123\" has length 3, expected 5 (<schema>:2) [<data>:2]"},
    /* a node kind */
    {":S { :p IRI }", ":n :p 1 .", ":S", "node-kind",
     "  :p 1 is a literal, expected an IRI (<schema>:1) [<data>:1]"},
    /* a literal for a shape */
    {":S { :p @:T } :T { :a . ; :b . }", ":n :p 'x' .", ":S", "node-kind",
     "  :p \"x\" is a literal, expected a node that conforms to :T (<schema>:1) [<data>:1]"},
    /* datatypes */
    {":S { :p xsd:date ; :q xsd:integer }", ":n :p '2023-02-30'^^xsd:date ; :q '1' .", ":S",
     "datatype",
     "  :p \"2023-02-30\"^^xsd:date is not a valid xsd:date (<schema>:1) [<data>:1]\n"
     "  :q \"1\" has datatype xsd:string, expected xsd:integer (<schema>:1) [<data>:1]"},
    /* facets */
    {":S { :p MAXINCLUSIVE 130 ; :q /^[a-z]+$/ }", ":n :p 200 ; :q 'A' .", ":S", "facet",
     "  :p 200 is too large, expected at most 130 (<schema>:1) [<data>:1]\n"
     "  :q \"A\" does not match /^[a-z]+$/ (<schema>:1) [<data>:1]"},
    /* a value set */
    {":S { a @:Kinds } :Kinds [:Cat :Dog]", ":n a :Cow .", ":S", "value-set",
     "  a :Cow is not in [:Cat :Dog] (<schema>:1) [<data>:1]"},
    /* too few */
    {":S { :p IRI {2,} ; ^:q . }", ":n :p :x .", ":S", "missing",
     "  missing :p IRI {2,}: found 1, expected at least 2 (<schema>:1) [<data>:1]\n"
     "  missing ^:q: found 0, expected 1 (<schema>:1) [<data>:1]"},
    /* too few among others */
    {":S EXTRA :member { :member { :role ['captain'] } }", ":n :member :m . :m :role 'coach' .",
     ":S", "missing value value-set",
     "  missing :member { ... }: found 0 (and 1 that does not match), expected 1 (<schema>:1) "
     "[<data>:1]\n"
     "    :member -> :m does not conform to the nested shape (<schema>:1) [<data>:1]\n"
     "      :role \"coach\" is not in [\"captain\"] (<schema>:1) [<data>:1]"},
    /* too many */
    {":S { :p . ? }", ":n :p 1, 2, 3 .", ":S", "excess",
     "  too many :p, such as 2: found 3, expected at most 1 (<schema>:1) [<data>:1]"},
    /* too many for all */
    {":S { :p . ; :p LITERAL }", ":n :p 1, 2, 3 .", ":S", "excess",
     "  too many :p, such as 3: found 3, expected 2 for 2 constraints together (<schema>:1) "
     "[<data>:1]"},
    /* a closed shape */
    {":S CLOSED { :name . ? }", ":n :nmae 'x' .", ":S", "closed",
     "  :nmae \"x\" is not allowed in a CLOSED shape; did you mean :name? (<schema>:1) [<data>:1]"},
    /* no choice */
    {":S { :a . | :b . }", ":n :c 1 .", ":S", "group",
     "  missing one choice of :a . | :b . (<schema>:1) [<data>:1]"},
    /* no choice where several are allowed */
    {":S { ( :a . | :b . )+ }", ":n :c 1 .", ":S", "group",
     "  missing one choice of ( :a . | :b . ) + (<schema>:1) [<data>:1]"},
    /* two choices */
    {":S { :a . | :b . }", ":n :a 1 ; :b 1 .", ":S", "group",
     "  found both :a and :b, expected one choice of :a . | :b . (<schema>:1) [<data>:1]"},
    /* half a choice */
    {":S { :a . | :b . ; :c . }", ":n :b 1 .", ":S", "missing",
     "  missing :c: found 0, expected 1, in the choice that :b picks (<schema>:1) [<data>:1]"},
    /* a repeated group */
    {":S { ( :a . ; :b . )+ }", ":n :a 1, 2 ; :b 1 .", ":S", "group",
     "  found 2 :a, 1 :b, which do not fit ( :a . ; :b . ) + (<schema>:1) [<data>:1]"},
    /* a partition */
    {":S { :v [1 2] ; :v [1 2] ; :v [1 2 3 4] ; :v [3 4 5] ; :v [1 2] }", ":n :v 1, 2, 3, 4, 5 .",
     ":S", "partition",
     "  no division of the 5 :v triples satisfies all of :v [1 2]; :v [1 2]; :v [1 2 3 4]; :v [3 4 "
     "5]; ... (<schema>:1) [<data>:1]"},
    /* an inherited constraint */
    {":A { :p IRI }\n:S EXTENDS @:A { }", ":n :p 1 .", ":S", "node-kind",
     "  :p 1 is a literal, expected an IRI, inherited from :A (<schema>:1) [<data>:1]"},
    /* a restriction */
    {":A { :p . } AND { :p [1] }\n:S EXTENDS @:A { }", ":n :p 2 .", ":S", "restriction value-set",
     "  the restriction of :A fails on the triples that it is given (<schema>:1) [<data>:1]\n"
     "    :p 2 is not in [1] (<schema>:1) [<data>:1]"},
    /* a restriction on a share */
    {":A { :p . } AND { :p [1] }\n:S EXTENDS @:A { :p . }", ":n :p 2, 3 .", ":S", "restriction",
     "  no division of the 2 :p triples satisfies the restriction of :A: { :p [1] } (<schema>:1) "
     "[<data>:1]"},
    /* the nearest operand */
    {":S { :p @:A OR @:B OR @:C } :A { :a . } :B { :b1 . ; :b2 IRI } :C { :c . }",
     ":n :p :m . :m :b1 1 ; :b2 2 .", ":S", "alternative node-kind",
     "  :p -> :m does not conform to :B, the nearest of 3 alternatives [<data>:1]\n"
     "    :b2 2 is a literal, expected an IRI (<schema>:1) [<data>:1]"},
    /* the nearest node constraint */
    {":S { :p IRI OR xsd:string MAXLENGTH 2 }", ":n :p 'abc' .", ":S", "facet",
     "  :p \"abc\" has length 3, expected at most 2, in the nearest of 2 alternatives (<schema>:1) "
     "[<data>:1]"},
    /* the nearest descendant */
    {"ABSTRACT :S { } :Cat EXTENDS @:S { a [:Cat] } :Dog EXTENDS @:S { a [:Dog] ; :tag . }",
     ":n a :Dog .", ":S", "alternative missing",
     "  :n does not conform to :Dog, the nearest of 2 kinds of :S\n"
     "    missing :tag: found 0, expected 1 (<schema>:1) [<data>:1]"},
    /* no descendant */
    {"ABSTRACT :S { }", ":n a :Dog .", ":S", "alternative",
     "  :n cannot conform to :S itself, which is ABSTRACT (<schema>:1) [<data>:1]"},
    /* a negation */
    {":S { :p NOT [:x] }", ":n :p :x .", ":S", "negation",
     "  :p :x matches [:x], which NOT forbids (<schema>:1) [<data>:1]"},
    /* actions */
    {"PREFIX test: <http://shex.io/extensions/Test/> :S { :p . %test:{ fail(o) %} }", ":n :p 1 .",
     ":S", "action", "  :p 1 fails a semantic action of test: (<schema>:1) [<data>:1]"},
    /* an action on a shape */
    {"PREFIX test: <http://shex.io/extensions/Test/> :S { } %test:{ fail(s) %}", ":n :p 1 .", ":S",
     "action", "  :n fails a semantic action of test: (<schema>:1) [<data>:1]"},
    /* a start action */
    {"PREFIX test: <http://shex.io/extensions/Test/> %test:{ fail('no') %} :S { }", ":n :p 1 .",
     ":S", "action", "  the schema's start action fails: test: (<schema>:1)"},
    /* a cycle */
    {":S { :knows @:S * ; :age xsd:integer }",
     ":n :knows :m ; :age 1 . :m :knows :n, :o ; :age 1 . :o :knows :m .", ":S", "value missing",
     "  :knows -> :m does not conform to :S [<data>:1]\n"
     "    :knows -> :o does not conform to :S [<data>:1]\n"
     "      missing :age xsd:integer: found 0, expected 1 (<schema>:1) [<data>:1]"},
    /* a cycle and a fault of its own */
    {":S { :knows @:S * ; :age xsd:integer }",
     ":n :knows :m, :o . :m :knows :n ; :age 1 . :o :age 'x' .", ":S", "missing value datatype",
     "  missing :age xsd:integer: found 0, expected 1 (<schema>:1) [<data>:1]\n"
     "  :knows -> :o does not conform to :S [<data>:1]\n"
     "    :age \"x\" has datatype xsd:string, expected xsd:integer (<schema>:1) [<data>:1]"},
    /* a list */
    {":S { :v xsd:integer ; :next @:S ? }",
     ":n :v 1 ; :next [ :v 2 ; :next [ :v 3 ; :next [ :v 'x' ] ] ] .", ":S", "value datatype",
     "  :next (3 times) -> _:anon3 does not conform to :S [<data>:1]\n"
     "    :v \"x\" has datatype xsd:string, expected xsd:integer (<schema>:1) [<data>:1]"},
    /* many faults */
    {":S { :p IRI * }", ":n :p 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13 .", ":S", "node-kind",
     "  :p 1 is a literal, expected an IRI; 12 more fail likewise (<schema>:1) [<data>:1]"},
    /* many different faults */
    {":S { :a . ; :b . ; :c . ; :d . ; :e . ; :f . ; :g . ; :h . ; :i . ; :j . ; :k . ; :l . }", "",
     ":S", "missing omitted", NULL},
    /* links that fail alike, and one that does not */
    {":S { :p @:T * } :T { :v IRI }",
     ":n :p :a, :b,\n:c, :d . :a :v 1 . :b :v 2 . :c :w 1 . :d :v 4 .", ":S",
     "value node-kind value node-kind value node-kind value missing",
     "  :p -> :a does not conform to :T; 2 more fail likewise [<data>:1]\n"
     "    :v 1 is a literal, expected an IRI (<schema>:1) [<data>:2]\n"
     "  :p -> :c does not conform to :T [<data>:2]\n"
     "    missing :v IRI: found 0, expected 1 (<schema>:1) [<data>:2]"},
    /* the cause of a missing triple, among many other faults */
    {":S EXTRA :claim { :claim @:T ; :p IRI * } :T { :source . }",
     ":n :p 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 ; :claim :c . :c :note 1 .", ":S",
     "node-kind missing value missing",
     "  :p 1 is a literal, expected an IRI; 10 more fail likewise (<schema>:1) [<data>:1]\n"
     "  missing :claim @:T: found 0 (and 1 that does not match), expected 1 (<schema>:1) "
     "[<data>:1]\n"
     "    :claim -> :c does not conform to :T [<data>:1]\n"
     "      missing :source: found 0, expected 1 (<schema>:1) [<data>:1]"},
    /* a triple that the picked branch forbids */
    {":S { ( :by [:pickup] ; :street IRI {0} ) ? | ( :by [:courier] | :street IRI ) * }",
     ":n :by :pickup ; :street :x .", ":S", "excess",
     "  too many :street, such as :x: found 1, expected 0, in the choice that :by :pickup picks "
     "(<schema>:1) [<data>:1]"},
    /* a value that suits another branch than the picked one */
    {":S { :at IRI ; :by [:post] | :at LITERAL ; :by [:mail] }", ":n :at 'x' ; :by :post .", ":S",
     "node-kind",
     "  :at \"x\" is a literal, expected an IRI, in the choice that :by :post picks (<schema>:1) "
     "[<data>:1]"},
    /* a triple whose place in the picked branch an inner choice rules out */
    {":S { :at . | ( :by [:post] | :at IRI ) ? }", ":n :at 'x' ; :by :post .", ":S", "group",
     "  found both :at and :by, expected one choice of :at . | ( :by [:post] | :at IRI ) ? "
     "(<schema>:1) [<data>:1]"},
    /* the nearest datatype */
    {":S { :p @:Flag OR @:Count } :Flag { :v xsd:boolean } :Count { :v xsd:int }",
     ":n :p :m . :m :v 2 .", ":S", "alternative datatype",
     "  :p -> :m does not conform to :Count, the nearest of 2 alternatives [<data>:1]\n"
     "    :v 2 has datatype xsd:integer, expected xsd:int (<schema>:1) [<data>:1]"},
    /* the nearest class, which an ontology tells */
    {ONTOLOGY_SHAPES ":S { :p @:Process OR @:Protein }", ONTOLOGY ":n :p :m . :m a :Kinase .", ":S",
     "alternative missing",
     "  :p -> :m does not conform to :Protein, the nearest of 2 alternatives [<data>:1]\n"
     "    missing :taxon: found 0, expected 1 (<schema>:1) [<data>:1]"},
    /* a link to the wrong kind of node, which an ontology tells */
    {ONTOLOGY_SHAPES ":S { :p @:Protein }",
     ONTOLOGY ":n :p :m .\n:m a :Individual, :Growth ; :taxon 1 .", ":S", "link",
     "  :p -> :m is the wrong kind of node (a :Growth), expected @:Protein (<schema>:1) "
     "[<data>:1]"},
    /* the wrong class itself */
    {ONTOLOGY_SHAPES, ONTOLOGY ":n a :Growth ; :taxon 1 .", ":Protein", "missing link",
     "  missing a { ... }: found 0 (and 1 that does not match), expected 1 (<schema>:1) "
     "[<data>:1]\n"
     "    a -> :Growth is the wrong kind of node "
     "(<http://www.w3.org/2000/01/rdf-schema#subClassOf> "
     ":process), expected { " SUBCLASS_OF " [:protein] } (<schema>:1) [<data>:1]"},
    /* a link to a class that the schema has elsewhere */
    {":S { :p @:Bank } :Bank { :bic . } :Book { a [:Book] }", ":n :p :m . :m a :Book .", ":S",
     "link",
     "  :p -> :m is the wrong kind of node (a :Book), expected @:Bank (<schema>:1) [<data>:1]"},
    /* a misspelt class, where the link is right */
    {":S { :p @:Bank } :Bank { a [:Bank] ; :bic . }", ":n :p :m . :m a :Bnak ; :bic 1 .", ":S",
     "value value-set",
     "  :p -> :m does not conform to :Bank [<data>:1]\n"
     "    a :Bnak is not in [:Bank] (<schema>:1) [<data>:1]"},
    /* annotations */
    {"PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX sh: "
     "<http://www.w3.org/ns/shacl#> "
     ":S { :p @:T // rdfs:label 'Halter'@de // rdfs:label 'owner'@en // :other 'no' } "
     ":T { :v IRI // rdfs:comment 'Two\\n  lines' // sh:message 'Give a link' } // rdfs:label 'a "
     "T'",
     ":n :p :m . :m :v 1 .", ":S", "value node-kind",
     "  :p -> :m does not conform to :T [<data>:1] // owner; a T\n"
     "    :v 1 is a literal, expected an IRI (<schema>:1) [<data>:1] // Give a link; Two lines"},
    /* a node that is not in the data */
    {":S { :p @:T } :T { :a . }", ":n :p :typo .", ":S", "value missing",
     "  :p -> :typo does not conform to :T, and has no triples [<data>:1]\n"
     "    missing :a: found 0, expected 1 (<schema>:1)"},
};

static shex_violation *reason_for(shex_validator *validator, const char *label) {
  g_autofree char *map = g_strconcat(":n@", label, NULL);
  g_autoptr(shex_report) report = report_from(validator, map);
  shex_violation *reason = shex_report_explain(report, 0, NULL);
  ck_assert_ptr_nonnull(reason);
  return reason;
}

static void list_kinds(const shex_violation *violation, GString *kinds) {
  for (size_t i = 0; i < shex_violation_get_cause_count(violation); i++) {
    const shex_violation *cause = shex_violation_get_cause(violation, i);
    const char *kind = shex_violation_kind_to_string(shex_violation_get_kind(cause));
    if (!g_str_has_suffix(kinds->str, kind))
      g_string_append_printf(kinds, "%s%s", kinds->len ? " " : "", kind);
    list_kinds(cause, kinds);
  }
}

START_TEST(exact_text) {
  g_autoptr(shex_validator) validator = validator_from(REASONS[_i].schema, REASONS[_i].data);
  g_autoptr(shex_violation) reason = reason_for(validator, REASONS[_i].label);
  g_autofree char *text = shex_violation_to_string(reason);
  g_autofree char *expected =
      g_strdup_printf(":n does not conform to %s\n%s", REASONS[_i].label, REASONS[_i].text);
  if (REASONS[_i].text)
    ck_assert_str_eq(text, expected);
  g_autoptr(GString) kinds = g_string_new(NULL);
  list_kinds(reason, kinds);
  ck_assert_str_eq(kinds->str, REASONS[_i].kinds);
}

START_TEST(the_picked_branch_is_the_last_of_many) {
  g_autoptr(GString) schema = g_string_new(":S { ");
  for (int i = 0; i < 100; i++)
    g_string_append_printf(schema, ":at . ; :by [%d] | ", i);
  g_string_append(schema, ":at IRI ; :by [:post] }");
  g_autoptr(shex_validator) validator = validator_from(schema->str, ":n :at 'x' ; :by :post .");
  g_autoptr(shex_violation) reason = reason_for(validator, ":S");
  g_autofree char *text = shex_violation_to_string(reason);
  assert_contains(text, "is a literal, expected an IRI, in the choice that :by :post picks");
}

START_TEST(a_violation_as_data) {
  g_autoptr(shex_validator) validator =
      validator_from("\n:A { ^:p IRI }\n:S EXTENDS @:A { }", "\n\n_:b :p :n .");
  g_autoptr(shex_violation) reason = reason_for(validator, ":S");
  const shex_violation *cause = shex_violation_get_cause(reason, 0);
  ck_assert_str_eq(shex_term_get_text(shex_violation_get_shape(reason), NULL), EX "S");
  ck_assert_str_eq(shex_term_get_text(shex_violation_get_shape(cause), NULL), EX "A");
  ck_assert_str_eq(shex_term_get_text(shex_violation_get_node(cause), NULL), EX "n");
  ck_assert_str_eq(shex_term_get_text(shex_violation_get_predicate(cause), NULL), EX "p");
  ck_assert_int_eq(shex_term_get_kind(shex_violation_get_value(cause)), SHEX_TERM_BLANK);
  ck_assert(shex_violation_is_inverse(cause));
  unsigned line = 0;
  unsigned column = 0;
  ck_assert_str_eq(shex_violation_get_location(cause, &line, &column), "<schema>");
  ck_assert(line == 2 && column == 10);
  ck_assert_str_eq(shex_violation_get_data_location(cause, &line), "<data>");
  ck_assert_uint_eq(line, 3);
}

static shex_status refuse(const shex_term *node G_GNUC_UNUSED, const shex_term *label G_GNUC_UNUSED,
                          void *data G_GNUC_UNUSED, GError **error G_GNUC_UNUSED) {
  return SHEX_STATUS_NONCONFORMANT;
}

START_TEST(an_external_shape) {
  g_autoptr(shex_validator) validator = validator_from(":S EXTERNAL", "");
  shex_validator_set_external_handler(validator, refuse, NULL, NULL);
  g_autoptr(shex_violation) reason = reason_for(validator, ":S");
  g_autofree char *text = shex_violation_to_string(reason);
  ck_assert_str_eq(text, ":n does not conform to :S\n"
                         "  :n is refused by the handler of this EXTERNAL shape (<schema>:1)");
}

/* Two predicates take turns, so the path cannot be told as one repeated step. */
START_TEST(every_cell_of_a_long_chain_has_a_short_reason) {
  enum { CELLS = 20000 };
  g_autoptr(GString) data = g_string_new(NULL);
  for (int i = 0; i < CELLS; i++)
    g_string_append_printf(data, ":c%d :v 1 ; :%c :c%d .\n", i, "ab"[i % 2], i + 1);
  g_string_append_printf(data, ":c%d :v 'x' .", CELLS);
  g_autoptr(shex_validator) validator =
      validator_from(":S { :v xsd:integer ; :a @:S ? ; :b @:S ? }", data->str);
  g_autoptr(shex_report) report = report_from(validator, "{FOCUS :v _}@:S");
  ck_assert_uint_eq(shex_report_get_count(report), CELLS + 1);
  for (size_t i = 0; i <= CELLS; i++) {
    g_autoptr(shex_violation) reason = shex_report_explain(report, i, NULL);
    g_autofree char *text = shex_violation_to_string(reason);
    if (strlen(text) > 1500 || !g_str_has_suffix(text, "(<schema>:1) [<data>:20001]") ||
        (i == 0 && !strstr(text, "... and, 19986 steps on:\n")))
      ck_abort_msg("%.1500s", text);
  }
}

int main(void) {
  TCase *cases = tcase_create("reasons");
  tcase_add_loop_test(cases, exact_text, 0, G_N_ELEMENTS(REASONS));
  tcase_add_test(cases, the_picked_branch_is_the_last_of_many);
  tcase_add_test(cases, a_violation_as_data);
  tcase_add_test(cases, an_external_shape);
  tcase_add_test(cases, every_cell_of_a_long_chain_has_a_short_reason);
  return run_cases("reasons", cases);
}
