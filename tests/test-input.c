/* Files as people save them give the clean file's result, or a message that names the cause. */
#include "core/graph/graph.h"
#include "support/support.h"
#include "support/verdicts.h"

#define VERDICTS "<" EX "caf\xC3\xA9>\t<" EX "S>\tconformant\n<" EX "m>\t<" EX "S>\tnonconformant\n"
#define RDF_XML_BODY                                                                               \
  "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='" EX "'>"               \
  "<rdf:Description rdf:about='" EX "caf\xC3\xA9'><p>\xC3\xA9t\xC3\xA9</p></rdf:Description>"      \
  "<rdf:Description rdf:about='" EX "m'><p>long</p></rdf:Description></rdf:RDF>"

#define JSON_LD                                                                                    \
  "{\"@context\": {\"@vocab\": \"" EX "\"},\n\"@graph\": [{\"@id\": \"" EX "caf\xC3\xA9\", "       \
  "\"p\": \"\xC3\xA9t\xC3\xA9\"},\n{\"@id\": \"" EX "m\", \"p\": \"long\"}]}\n"

static void write_clean_files(void) {
  g_free(scratch_file("s.shex", PREFIXES "\n# a comment\n:S {\n  :p LENGTH 3\n}\n"));
  g_free(scratch_file("m.smap", "# a comment\n:caf\xC3\xA9@:S,\n:m@:S\n"));
  g_free(scratch_file("d.ttl", PREFIXES "\n# a comment\n:caf\xC3\xA9 :p '\xC3\xA9t\xC3\xA9' .\n"
                                        ":m :p 'long' .\n"));
  g_free(scratch_file("d.rdf", "<?xml version='1.0' encoding='UTF-8'?>\n" RDF_XML_BODY "\n"));
  g_free(scratch_file("d.jsonld", JSON_LD));
  g_free(scratch_file(
      "d.html", "<!DOCTYPE html>\n<title>t</title>\n<script type='application/ld+json'>\n" JSON_LD
                "</script>\n"));
  g_free(scratch_file("d.htm", "<!DOCTYPE html>\n<body vocab=" EX ">\n<p about=" EX
                               "caf\xC3\xA9 property=p>\xC3\xA9t\xC3\xA9<p about=" EX
                               "m property=p>long</p>\n"));
}

static const char *const FILTERS[] = {"printf '\\357\\273\\277'; cat",
                                      "iconv -f UTF-8 -t UTF-16",
                                      "iconv -f UTF-8 -t UTF-16BE",
                                      "iconv -f UTF-8 -t UTF-32",
                                      "sed 's/$/\\r/'",
                                      "tr '\\n' '\\r'",
                                      "head -c -1",
                                      "gzip",
                                      "xz",
                                      "bzip2",
                                      "zstd",
                                      "split -b 40 --filter=gzip",
                                      "split -b 40 --filter=xz",
                                      "split -b 40 --filter=bzip2",
                                      "split -b 40 --filter=zstd",
                                      "iconv -f UTF-8 -t UTF-16 | gzip"};

START_TEST(resaved_files) {
  write_clean_files();
  g_auto(Run) run =
      run_shell("d='r\xC3\xA9sum\xC3\xA9 1'; mkdir \"$d\"; for f in s.shex m.smap d.*; do"
                " (%s) <$f >\"$d/$f\"; done; cd \"$d\"; cp d.ttl D.TTL; cp d.ttl bare; cp d.rdf "
                "xml; cp d.ttl d.owl;"
                "for data in D.TTL bare d.rdf xml d.owl - d.jsonld d.html d.htm; do"
                " rdfshex validate -s \"../$d/s.shex\" -m m.smap -f tsv $data <d.ttl; done;"
                "rdfshex validate -s - -m m.smap -f tsv d.ttl <s.shex;"
                "rdfshex validate -s s.shex -m - -f tsv d.ttl <m.smap",
                FILTERS[_i]);
  ck_assert_str_eq(run.err, "");
  ck_assert_str_eq(run.out, VERDICTS VERDICTS VERDICTS VERDICTS VERDICTS VERDICTS VERDICTS VERDICTS
                                VERDICTS VERDICTS VERDICTS);
}

#define TRIPLES "<" EX "caf\\u00E9> <" EX "p> \"abc\" %s.\n<" EX "m> <" EX "p> \"long\" %s.\n"

START_TEST(other_syntaxes) {
  write_clean_files();
  g_autofree char *quads = g_strdup_printf(TRIPLES, "<" EX "g>", "<" EX "h>");
  g_autofree char *triples = g_strdup_printf(TRIPLES, "", "");
  g_autofree char *trig = g_strdup_printf("<" EX "g> { %s }", triples);
  g_free(scratch_file("quads", quads));
  g_free(scratch_file("d.nt", triples));
  g_free(scratch_file("trig", trig));
  g_auto(Run) run = run_shell(
      "sed s/UTF-8/ISO-8859-1/ d.rdf | iconv -f UTF-8 -t ISO-8859-1 >latin.rdf; gzip d.nt;"
      "for data in quads d.nt.gz trig latin.rdf '-i raptor:turtle d.ttl'; do"
      " rdfshex validate -s s.shex -m m.smap -f tsv $data; done");
  ck_assert_str_eq(run.err, "");
  ck_assert_str_eq(run.out, VERDICTS VERDICTS VERDICTS VERDICTS VERDICTS);
}

static const char *const REFUSALS[][2] = {
    {"iconv -f UTF-8 -t ISO-8859-1 d.ttl >x.ttl; $V x.ttl", "x.ttl:3:5: byte 0xE9 is not UTF-8"},
    {"iconv -f UTF-8 -t ISO-8859-1 m.smap >x; $V -m x d.ttl", "x:2:5: byte 0xE9 is not UTF-8"},
    {"iconv -f UTF-8 -t UTF-16 d.ttl | head -c -1 >x.ttl; $V x.ttl", "starts as UTF-16"},
    {"gzip <d.ttl | head -c -9 >x.gz; $V x.gz", "x.gz: the gzip data is damaged or cut short"},
    {"printf '<!DOCTYPE html>\\n<html>' >x.shex; rdfshex check x.shex", "HTML page"},
    {"printf '<!DOCTYPE html>\\n<html>' >x.ttl; $V x.ttl", "HTML page"},
    {"rdfshex validate -s d.ttl -l :S s.shex", "swapped"},
    {"$V s.shex", "This looks like a ShEx schema, not RDF data; are the arguments swapped?"},
    {"rdfshex convert s.shex --to shexj >x.json; $V x.json", "this is a ShEx schema"},
    {"echo '{\"@context\": {}, \"@id\": \"x:y\"}' >x.rj; $V x.rj", "this is JSON-LD"},
    {"cp d.rdf x.ttl; $V x.ttl", "looks like XML; name the syntax rdfxml"},
    {"printf 'PK\\3\\4' >x; $V x", "this is a binary file"},
    {"(cat d.ttl; echo ':z :p .') >x.ttl; $V d.ttl x.ttl",
     "x.ttl:5:7: expected an object, found '.'\n  :z :p .\n        ^\n"},
    {"(cat d.ttl; echo ':z xds:p 1 .') >x.ttl; $V x.ttl", "prefix 'xds:'; did you mean 'xsd:'?"},
    {"(cat d.ttl; printf ':z\\302\\240:p 1 .') >x.ttl; $V x.ttl", "U+00A0 looks like a space"},
    {"head -c -12 d.rdf >x.rdf; $V x.rdf", "x.rdf:2"},
    {"echo '<x:a> <x:p> \"a\\\\u0000b\" <x:g> .' >x.nq; $V -i raptor:nquads x.nq",
     "would cut a literal"},
    {"echo secret >e; (echo \"<!DOCTYPE r [<!ENTITY e SYSTEM 'e'>]>\"; sed '1d; s/long/\\&e;/' "
     "d.rdf)"
     ">x.rdf; $V x.rdf",
     "external XML entity"},
    {"(printf '<x:a> <x:p> \"'; head -c 300000000 /dev/zero | tr '\\0' a) | $V -",
     "<stdin>:1:13: this token is longer than the limit of 64 MiB"},
    {"(echo '<x:a> <x:p>'; yes '(' | head -n 2000002) | $V -", "deeper than the limit of 2000000"},
    {"(echo '<x:a> <x:p>'; yes '(' | head -n 20000) | $V -i raptor:turtle -", "raptor's limit"},
    {"(echo \"<r:RDF xmlns:r='" RDF_NAMESPACE "' xmlns='x:'>\"; yes '<T><p>') | $V -i rdfxml -",
     "<stdin>: elements are nested deeper than the limit of 10000"},
    {"printf '@prefix : <x:> . :g { :a :p [ :q 1 ] }' >x.ttl; $V x.ttl", "name the syntax trig"},
    {"printf '@prefix : <x:> . :g { :a :p :b :c }' >x.ttl; $V x.ttl", "name the syntax trig"},
    {"printf %s '{\"type\": \"Schema\", \"start\": \"x:\\ud800\"}' >x.json; rdfshex check x.json",
     "surrogate"},
    {"$V -i nonsense d.ttl", "unknown data syntax 'nonsense'"},
    {"$V absent.ttl", "absent.ttl: No such file or directory"},
    {"(gzip <d.ttl; echo more) >x; $V x",
     "x: stray bytes, or a damaged part, follow the gzip data"},
    {"(bzip2 <d.ttl; echo more) >x; $V x", "stray bytes, or a damaged part, follow the bzip2 data"},
    {"(zstd <d.ttl; echo more) >x; $V x", "stray bytes, or a damaged part, follow the zstd data"},
    {"(xz <d.ttl; echo more) >x; $V x", "the xz data is damaged"},
    {"xz <d.ttl | head -c -9 >x; $V x", "x: the xz data is damaged or cut short"},
    {"bzip2 <d.ttl | head -c -2 >x; $V x", "x: the bzip2 data is damaged or cut short"},
    {"zstd <d.ttl | head -c -2 >x; $V x", "x: the zstd data is damaged or cut short"},
    {"seq -f '<x:a> <x:p> %.0f .' 300000 | gzip | head -c -4 | $V -j 2 -", "damaged or cut short"},
    {"tar czf x.tgz d.ttl; $V x.tgz", "this is a binary file"},
    {"printf '{\"x:a\": {\"x:p\": [{\"value\": \"a\\0b\"}]}}' >x.rj; $V x.rj",
     "would cut a literal"},
    {"$V http://127.0.0.1:1/d.ttl", "the network is not allowed; allow it with --allow-net"},
};

START_TEST(refusals) {
  write_clean_files();
  g_auto(Run) run = run_shell("V='rdfshex validate -s s.shex';"
                              "echo 'start = @:S' >>s.shex; %s",
                              REFUSALS[_i][0]);
  assert_contains(run.err, REFUSALS[_i][1]);
  ck_assert_str_eq(run.out, "");
  ck_assert_int_eq(run.status, 2);
}

/* Each kind of token is moved across the edge of the reader's window, a byte at a time. */
START_TEST(tokens_across_the_window) {
  static const char tail[] = "\r\n:n :p '''a\r\n\xC3\xA9\\u00e9'''@en-GB , 1.5e+10 , :a.b , _:c.d ,"
                             "'x'^^xsd:token,<" EX "\\u0041>.\r\n#\xC3\xA9\r\n:n :q :p .";
  g_autoptr(shex_schema) schema =
      schema_from(":S { :p ['a\\r\\n\xC3\xA9\xC3\xA9'@en-gb 1.5e+10 :a.b 'x'^^xsd:token :A] {5} ;"
                  ":p BNODE LENGTH 3 ; :q LITERAL }");
  for (size_t shift = 0; shift < sizeof tail + 20; shift++) {
    g_autofree char *filler = g_strnfill(65536 - strlen(PREFIXES) - shift, shift % 2 ? ' ' : '#');
    g_autofree char *text = g_strconcat(PREFIXES, filler, tail, NULL);
    g_autofree char *path = scratch_file("d.ttl", text);
    g_autoptr(shex_graph) graph = shex_graph_new();
    g_autoptr(GError) error = NULL;
    shex_graph_read_file(graph, path, NULL, NULL, &error);
    assert_no_error(error);
    g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
    g_autoptr(shex_report) report = report_from(validator, ":n@:S");
    g_autoptr(shex_violation) reason = shex_report_explain(report, 0, NULL);
    g_autofree char *found = shex_violation_to_string(reason);
    ck_assert_str_eq(found, ":n does not conform to :S\n"
                            "  :q :p is an IRI, expected a literal (<schema>:1) [d.ttl:5]");
  }
}

START_TEST(faulty_trig_is_not_called_a_schema) {
  g_auto(Run) run =
      run_shell("echo 'PREFIX : <x:> :g { :a :p :b :c }' >d.trig; rdfshex triples d.trig");
  ck_assert_int_eq(run.status, 2);
  ck_assert_ptr_null(strstr(run.err, "schema"));
}

START_TEST(brackets_nest_deeply) {
  enum { DEPTH = 200000 };
  g_autoptr(GString) data = g_string_new(":n");
  for (int i = 0; i < DEPTH; i++)
    g_string_append(data, " :p [");
  for (int i = 0; i < DEPTH; i++)
    g_string_append_c(data, ']');
  g_autoptr(shex_validator) validator =
      validator_from(":S { :p @:S ? } :T { :p @:T }", g_string_append_c(data, '.')->str);
  assert_signs(validator, ":n@:S, :n@:T", "+-");
}

static void read_into(shex_graph *graph, const char *turtle, const char *syntax, bool succeeds) {
  g_autofree char *text = g_strconcat("@prefix : <" EX "> . ", turtle, NULL);
  ck_assert(shex_graph_read_string(graph, text, -1, syntax, NULL, NULL) == succeeds);
}

START_TEST(turtle_that_looks_like_html) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(shex_graph_read_string(graph, "<html> <p> <o> .", -1, NULL, NULL, NULL));
  ck_assert(graph_has_lines(graph));
  ck_assert(!shex_graph_read_string(graph, "<html> <p> text", -1, "turtle", NULL, NULL));
}

START_TEST(blank_nodes_stay_apart) {
  const char *syntax = _i ? "raptor:turtle" : "turtle";
  g_autoptr(shex_schema) schema = schema_from(":One { :p . } :First { :p [1] }");
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  g_autoptr(GString) data = g_string_new("_:x :p 1 . [] :p 2 . _:genid1 :p 3 .");
  for (int i = VOCABULARY_SIZE; i < VOCABULARY_SIZE + 20; i++)
    g_string_append_printf(data, "[] :p 4 . _:anon%d :p 5 .", i);
  read_into(graph, data->str, syntax, true);
  read_into(graph, "_:x :p 6 . _:y :p 7 .", syntax, true);
  read_into(graph, "_:z :p 8 . :n :p ", syntax, false);
  assert_signs(validator, "_:x@:First, _:y@:One, _:z@:One", "++-");
  g_autoptr(shex_report) report = report_from(validator, "{FOCUS :p _}@:One");
  g_autoptr(GHashTable) labels = g_hash_table_new(g_str_hash, g_str_equal);
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    ck_assert_int_eq(shex_report_get_status(report, i), SHEX_STATUS_CONFORMANT);
    g_hash_table_add(labels, (char *)shex_term_get_text(shex_report_get_node(report, i), NULL));
  }
  ck_assert_uint_eq(g_hash_table_size(labels), 45);
}

int main(void) {
  TCase *cases = tcase_create("input");
  tcase_add_loop_test(cases, resaved_files, 0, G_N_ELEMENTS(FILTERS));
  tcase_add_test(cases, other_syntaxes);
  tcase_add_loop_test(cases, refusals, 0, G_N_ELEMENTS(REFUSALS));
  tcase_add_test(cases, tokens_across_the_window);
  tcase_add_test(cases, faulty_trig_is_not_called_a_schema);
  tcase_add_test(cases, brackets_nest_deeply);
  tcase_add_test(cases, turtle_that_looks_like_html);
  tcase_add_loop_test(cases, blank_nodes_stay_apart, 0, 2);
  return run_cases("input", cases);
}
