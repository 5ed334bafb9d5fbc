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
};

START_TEST(examples) {
  assert_example(&EXAMPLES[_i]);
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
    {":A { :a . } OR { :b . } :B EXTENDS @:A { }", ":A cannot be extended: it is an OR"},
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

int main(void) {
  TCase *cases = tcase_create("semantics");
  tcase_add_loop_test(cases, examples, 0, G_N_ELEMENTS(EXAMPLES));
  tcase_add_loop_test(cases, refused_schemas, 0, G_N_ELEMENTS(REFUSED));
  return run_cases("semantics", cases);
}
