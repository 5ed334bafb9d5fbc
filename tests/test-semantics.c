/* The points of docs/semantics.md. */
#include "support/support.h"
#include "support/verdicts.h"

static const Example EXAMPLES[] = {
    {"a reference holds through a descendant",
     ":A CLOSED { :a . } :B EXTENDS @:A CLOSED { :b . } :R { :r @:A }",
     ":n :r :m . :m :a 1 ; :b 1 .", ":m@:A, :n@:R", "++"},
    {"EXTENDS does not dispatch", ":A { :a . } :B EXTENDS @:A { :a . } :C EXTENDS @:A { :c . }",
     ":n :a 1, 2 ; :c 1 .", ":n@:B, :n@:C", "+-"},
    {"an abstract shape holds only through a descendant",
     "ABSTRACT :A { :a . } :B EXTENDS @:A { :b . } ABSTRACT :Z { }", ":n :a 1 . :m :a 1 ; :b 1 .",
     ":n@:A, :m@:A, :n@:Z", "-+-"},
    {"an open child takes no second inherited triple", ":A { :coord IRI } :B EXTENDS @:A { }",
     ":n :coord :x, :y . :m :coord :x, 1 .", ":n@:B, :m@:B", "--"},
    {"the child's EXTRA covers what matches nothing",
     ":A { :coord IRI } :B EXTENDS @:A EXTRA :coord { }", ":n :coord :x, :y . :m :coord :x, 1 .",
     ":n@:B, :m@:B", "-+"},
    {"an ancestor's CLOSED and EXTRA are ignored",
     ":A CLOSED EXTRA :a { :a IRI } :B EXTENDS @:A { }", ":n :a :x ; :z 1 . :m :a :x, 1 .",
     ":n@:B, :m@:B", "+-"},
    {"extending an OR is extending one of its operands",
     ":P { :p . ; :q . } OR { :p . ; :r . } :Open EXTENDS @:P { } :Closed EXTENDS @:P CLOSED { }",
     ":n :p 1 ; :r 1 . :m :p 1 ; :q 1 ; :r 1 . :k :p 1 .",
     ":n@:Closed, :m@:Closed, :m@:Open, :k@:Open", "+-+-"},
    {"an OR that is reached twice gives one operand",
     ":P { :a . } OR { :b . } :L EXTENDS @:P { } :R EXTENDS @:P { } :D EXTENDS @:L EXTENDS @:R "
     "CLOSED { }",
     ":n :b 1 . :m :a 1 ; :b 1 .", ":n@:D, :m@:D", "+-"},
    {"only the operand that extends is a descendant",
     "ABSTRACT :A { :a . } :X { :x . } :B @:X OR EXTENDS @:A { :b . }",
     ":n :a 1 ; :b 1 . :m :a 1 ; :x 1 .", ":n@:A, :m@:A, :m@:B", "+-+"},
    {"and so is a child only by that operand",
     "ABSTRACT :A { :a . } ABSTRACT :B { :x . } OR EXTENDS @:A { } :C EXTENDS @:B { :c . }",
     ":n :a 1 ; :c 1 . :m :x 1 ; :c 1 .", ":n@:A, :m@:A, :m@:B", "+-+"},
    {"another operand may refer to the ancestor",
     ":A CLOSED { :a . } :B NOT @:A OR EXTENDS @:A { :b . }", ":n :a 1 . :m :a 1 ; :b 1 .",
     ":n@:B, :m@:A", "-+"},
    {"a parent that is named twice counts once", ":A { :a . } :B EXTENDS @:A EXTENDS @:A { }",
     ":n :a 1 . :m :a 1, 2 .", ":n@:B, :m@:B, :n@:A", "+-+"},
    {"an inherited inverse constraint counts a loop", ":A { ^:p . {2} } :B EXTENDS @:A { }",
     ":m :p :n . :n :p :n .", ":n@:B, :m@:B", "+-"},
    {"an ancestor counts once",
     ":A { :a . } :L EXTENDS @:A { } :R EXTENDS @:A { }"
     ":D EXTENDS @:L EXTENDS @:R { }",
     ":n :a 1 . :m :a 1, 2 .", ":n@:D, :m@:D", "+-"},
    {"a restriction sees its own share, in any division",
     ":A { :p . } AND { :p [2] } :B EXTENDS @:A { :p . * }", ":n :p 1, 2, 3 . :m :p 1, 3 .",
     ":n@:B, :m@:B", "+-"},
    {"so does a shape that it names",
     ":One { :p [2] } :A { :p . } AND @:One :B EXTENDS @:A { :p . }", ":n :p 1, 2 . :m :p 1, 3 .",
     ":n@:B, :m@:B, :n@:One", "+--"},
    {"the label's own restriction sees everything",
     ":A { :p . } :B EXTENDS @:A { :p . } AND { :p [1 2] {2} ; :q . }",
     ":n :p 1, 2 ; :q 1 . :m :p 1, 3 ; :q 1 .", ":n@:B, :m@:B", "+-"},
    {"a restriction with NOT and OR",
     ":A { :p . {2} } AND (NOT EXTRA :p { :p [1] } OR { :p [1 4] {2} }) :B EXTENDS @:A { :p [3 4] "
     "}",
     ":n :p 1, 3, 4 . :m :p 1, 2, 3 . :o :p 2, 3, 5 .", ":n@:B, :m@:B, :o@:B", "+-+"},
    {"CLOSED admits its EXTRA", ":S CLOSED EXTRA :q { :p . }", ":n :p 1 ; :q 2 . :m :p 1 ; :r 2 .",
     ":n@:S, :m@:S", "+-"},
    {"a node constraint before the shape", ":A IRI AND { :a . } :B EXTENDS @:A { }",
     ":n :a 1 . _:m :a 1 .", ":n@:B, _:m@:B", "+-"},
    {"a reference in place of a shape", ":A { :a . } :Alias @:A :B EXTENDS @:Alias CLOSED { :b . }",
     ":n :a 1 ; :b 1 . :m :b 1 .", ":n@:B, :m@:B", "+-"},
    {"only the main shape's EXTENDS makes a descendant",
     "ABSTRACT :A { :a . } ABSTRACT :Z { :z . } :B EXTENDS @:A { } AND EXTENDS @:Z { }",
     ":n :a 1 ; :z 1 .", ":n@:B, :n@:A, :n@:Z", "++-"},
    {"incoming arcs count as outgoing ones do",
     ":S { ^:p [:a] } :E EXTRA :p { ^:p [:a] } :One { ^:p . }",
     ":a :p :n, :m . :b :p :m . :n :p :z .", ":n@:S, :m@:S, :m@:E, :m@:One", "+-+-"},
    {"CLOSED is about outgoing arcs", ":S CLOSED { ^:p . }", ":a :p :n, :m ; :q :n . :m :p :z .",
     ":n@:S, :m@:S", "+-"},
    {"a loop is one triple", ":Both { :p . ; ^:p . } :In CLOSED { ^:p . } :Out { :p . }",
     ":n :p :n .", ":n@:Both, :n@:In, :n@:Out", "-++"},
    {"a cycle conforms unless something on it fails", ":S { :next @:S ; :v [1] }",
     ":a :next :b ; :v 1 . :b :next :a ; :v 1 . :c :next :d ; :v 1 . :d :next :c ; :v 2 .",
     ":a@:S, :c@:S, :d@:S, :b@:S", "+--+"},
    {"negation waits for the cycle below it", ":S { :next @:S ; :v [1] } :T { :to NOT @:S }",
     ":t :to :c . :c :next :d ; :v 1 . :d :next :c ; :v 2 .", ":t@:T", "+"},
    {"two negations cancel", ":S { :next NOT (NOT @:S) }", ":a :next :a . :b :next :c .",
     ":a@:S, :b@:S", "+-"},
    {"terms are compared as RDF has them", ":S { :p ['x'] ; :q [@en-gb] }",
     ":n :p 'x', 'x'^^xsd:string ; :q 'y'@en-GB, 'y'@EN-gb .", ":n@:S", "+"},
    {"a cardinality is never expanded",
     ":S { ( ( :p . ? ){1000000000} ){1000000000} ; :q . {1,1000000000} } :T { :q . {1000000000} }",
     ":n :p 1, 2 ; :q 1 .", ":n@:S, :n@:T", "+-"},
    {"repeated groups keep in step", ":S { ( :p . ; :p [1 2] | :q . ){2,} }",
     ":n :p 1, 2, 3, 4 . :m :p 1, 3, 4, 5 . :o :p 1, 2, 3 ; :q 1 .", ":n@:S, :m@:S, :o@:S", "+--"},
    {"an include may recur through a value", ":S { $:t ( :v [1] ; :next { &:t } ? ) }",
     ":a :v 1 ; :next [ :v 1 ] . :b :v 1 ; :next [ :v 2 ] .", ":a@:S, :b@:S", "+-"},
    {"a restriction on values that are told apart by incoming arcs",
     ":A { :p LITERAL OR CLOSED { ^:p . {0} } {1,3} } :B EXTENDS @:A { :p . ? } "
     ":R EXTENDS @:A { :p . {0,2} } :C EXTENDS @:B { ^:p . * } AND @:R :S EXTENDS @:C { :p . * }",
     ":n :p :m, :x . :m :p :n, :m . :n :p :n, :y, 1, 'a' .", ":n@:S", "+"},
};

START_TEST(examples) {
  assert_example(&EXAMPLES[_i]);
}

/* Only :a satisfies :Value, and the restriction asks that at the end of a long line of labels. */
START_TEST(a_deep_restriction_sees_the_same_values) {
  enum { LABELS = 300 };
  g_autoptr(GString) schema = g_string_new(":P { :p . * } AND @:R0 :S EXTENDS @:P { }");
  for (int i = 0; i < LABELS; i++)
    g_string_append_printf(schema, " :R%d IRI AND @:R%d", i, i + 1);
  g_string_append_printf(schema, " :R%d { :p @:Value * } :Value { :q . }", LABELS);
  g_autoptr(shex_validator) validator =
      validator_from(schema->str, ":n :p :a . :m :p :b . :a :q 1 .");
  assert_signs(validator, ":m@:S, :n@:S", "-+");
}

static const struct {
  const char *schema, *message;
} REFUSED[] = {
    {"\n:A EXTENDS @:B { }\n:B EXTENDS @:A { }",
     ":2:12: a cycle of EXTENDS: :A extends :B, which extends :A"},
    {":S EXTENDS @:T { } :T NOT @:S",
     "a cycle of references that passes no triple constraint: :T refers to :S, which extends :T"},
    {":A { } :B EXTENDS @:A { } AND @:A", ":B refers to :A, which is extended by :B"},
    {":S { :p NOT @:T } :T { :q @:S }", ":S refers under NOT to :T, which refers to :S"},
    {":S EXTRA :p { :p { :q @:S } }",
     ":S refers on an EXTRA predicate to a shape nested in :S, which refers to :S"},
    {":A { :p @:A ? } :B EXTENDS @:A EXTRA :p { }",
     ":B refers on an EXTRA predicate to :A, which is extended by :B"},
    {":Person { :knows @:Persno }", "undefined shape :Persno; did you mean :Person?"},
    {":S { :p @:X ; :p @:X }\n:T { :q @:Y }",
     "undefined shape :X\n<schema>:2:9: undefined shape :Y"},
    {":S { }\n:S { }", ":2:1: :S is defined twice; it is also in <schema>:1"},
    {":S { $:S :p . }", ":S is defined twice"},
    {":S { &:T } :T { }", "undefined triple expression :T; that is a shape"},
    {":S { $:a ( :p . ; &:b ) ; $:b ( :q . ; &:a ) }",
     "a cycle of includes: :a includes :b, which includes :a"},
    {"ABSTRACT :A { } ABSTRACT :B EXTENDS @:A { } :S { :p @:A }",
     "nothing can satisfy this reference: :A is ABSTRACT"},
    {":A { :a . } OR NOT { :b . } :B EXTENDS @:A { }",
     ":A cannot be extended: an operand of its OR is a NOT"},
    {":N IRI :A { :a . } OR @:N :B EXTENDS @:A { }", ":A cannot be extended: "},
    {":Any @:S OR @:T :S EXTENDS @:Any { :p . } :T { }", ":Any refers to :S, which extends :Any"},
    {":A { } :B EXTENDS @:A { } AND @:A", "write 'EXTENDS @:A { }' in place of '@:A'"},
    {":A EXTENDS @:A { }\n:B EXTENDS @:B { }",
     ":A extends :A\n<schema>:2:12: a cycle of EXTENDS: :B"},
    {":A NOT { :a . } :B EXTENDS @:A { }", ":A cannot be extended: it is a NOT"},
    {":A IRI :B EXTENDS @:A { }", ":A cannot be extended: it is a node constraint"},
    {":A EXTERNAL :B EXTENDS @:A { }", ":A cannot be extended: it is EXTERNAL"},
};

START_TEST(refused_schemas) {
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(try_schema(REFUSED[_i].schema, &error));
  ck_assert_int_eq(error->code, SHEX_ERROR_SCHEMA);
  ck_assert(g_regex_match_simple("^<schema>:\\d+:\\d+: ", error->message, 0, 0));
  assert_contains(error->message, REFUSED[_i].message);
}

static shex_schema *schema_extending_ors(int count, GError **error) {
  g_autoptr(GString) text = g_string_new(":S");
  for (int i = 0; i < count; i++)
    g_string_append_printf(text, " EXTENDS @:P%d", i);
  g_string_append(text, " { }");
  for (int i = 0; i < count; i++)
    g_string_append_printf(text, " :P%d { :a%d . } OR { :b%d . }", i, i, i);
  return try_schema(text->str, error);
}

START_TEST(the_choices_of_operands_have_a_limit) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_schema) most = schema_extending_ors(10, &error);
  assert_no_error(error);
  ck_assert_ptr_null(schema_extending_ors(60, &error));
  ck_assert_int_eq(error->code, SHEX_ERROR_LIMIT);
  assert_contains(error->message, "limit of 1024 choices");
}

static const Example UNDEFINED[] = {
    {"a reference", ":S { :p @:U ? ; :q . } :T NOT @:S", ":n :p 1 ; :q 1 . :m :q 1 . :k :p 1 .",
     ":n@:S, :n@:T, :m@:S, :k@:S", "??+-"},
    {"a parent", ":S EXTENDS @:U { } :T EXTENDS @:S { } :V IRI OR @:T", "", ":n@:S, :n@:T, :n@:V",
     "??+"},
    {"an operand of a parent", ":P @:U OR { :p . } :S EXTENDS @:P { }", ":n :p 1 .", ":n@:S, :m@:S",
     "+?"},
    {"an include", ":S { &:e } :T EXTENDS @:S { } :V { }", "", ":n@:S, :n@:T, :n@:V", "??+"},
};

START_TEST(what_depends_on_an_undefined_label_is_undecided) {
  g_autofree char *text = g_strconcat(PREFIXES, UNDEFINED[_i].schema, NULL);
  g_autofree char *data = g_strconcat(PREFIXES, UNDEFINED[_i].data, NULL);
  g_autoptr(shex_schema_options) options = shex_schema_options_new();
  ck_assert_ptr_null(shex_schema_new_from_string(text, -1, options, NULL));
  shex_schema_options_set_allow_undefined(options, true);
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(text, -1, options, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(schema && shex_graph_read_string(graph, data, -1, "turtle", NULL, NULL));
  for (size_t i = 0; i < shex_schema_get_label_count(schema); i++)
    ck_assert_str_ne(shex_term_get_text(shex_schema_get_label(schema, i), NULL), EX "U");
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  assert_signs(validator, UNDEFINED[_i].map, UNDEFINED[_i].signs);
}

int main(void) {
  TCase *cases = tcase_create("semantics");
  tcase_add_loop_test(cases, examples, 0, G_N_ELEMENTS(EXAMPLES));
  tcase_add_test(cases, a_deep_restriction_sees_the_same_values);
  tcase_add_loop_test(cases, refused_schemas, 0, G_N_ELEMENTS(REFUSED));
  tcase_add_test(cases, the_choices_of_operands_have_a_limit);
  tcase_add_loop_test(cases, what_depends_on_an_undefined_label_is_undecided, 0,
                      G_N_ELEMENTS(UNDEFINED));
  return run_cases("semantics", cases);
}
