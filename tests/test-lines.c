/* The quick reader of N-Triples and N-Quads gives what the grammar gives, on any number of threads.
 */
#include "core/graph/graph.h"
#include "support/outcome.h"
#include "support/support.h"

START_TEST(vector_scans_agree_with_scalar) {
  const ScanWidth width = _i ? widest_scan() : SCAN_BASELINE;
  for (int byte = 0; byte < 256; byte++) {
    for (size_t place = 0; place < 70; place++) {
      char text[120] = {0};
      memset(text, 'a', 80);
      text[80] = '"';
      text[place] = (char)byte;
      ck_assert(skip_iri_run(text, width) == skip_iri_run(text, SCAN_SCALAR));
      ck_assert(skip_string_run(text, width) == skip_string_run(text, SCAN_SCALAR));
      ck_assert(skip_json_string_run(text, width) == skip_json_string_run(text, SCAN_SCALAR));
      ck_assert(skip_name_run(text, width) == skip_name_run(text, SCAN_SCALAR));
    }
  }
}

static GString *random_quads(guint32 seed, int lines) {
  g_autoptr(GRand) random = g_rand_new_with_seed(first_seed() + seed);
  GString *text = g_string_new(NULL);
  for (int i = 0; i < lines; i++) {
    g_string_append_printf(text, i % 7 ? "<http://example.org/%d>" : "\t_:b.%d", i / 5);
    g_string_append(text, PICK(random, " <x:p> ", " <x:q>", " <x:\xC3\xA9>\t"));
    g_string_append_printf(text, i % 3 ? "\"%d%s\"%s" : "<x:%d%s>%.0s", i,
                           PICK(random, "", "\\u00E9", "\xE2\x82\xAC'#", "\\U0001F600"),
                           PICK(random, "", "@en", "@EN-gb", "@zh-classical", "^^<x:t>"));
    g_string_append(text, PICK(random, " .", " <x:g> .", " <x:g>.", " _:g ."));
    g_string_append(text, PICK(random, "\n", "\n", "\r\n", " # it's\n", "\n\n# \"\n"));
  }
  return text;
}

/* Each goes in the middle of a long file. */
static const char *const ODD_LINES[] = {"",
                                        "<x:s> <x:p> <<( <x:a> <x:b> \"c\"@en--rtl )>> .\n",
                                        "<x:s>\n<x:p> <x:o> . <x:s> <x:p> <x:o> .\r",
                                        "<x:s> <x:p> <o> .\n",
                                        "<x:s> <x:p> \"\xFF\" .\n",
                                        "<x:s> <x:p> \"a\"@ .\n"};

START_TEST(same_as_the_grammar) {
  g_autoptr(GString) text = random_quads((guint32)_i, 20000);
  g_autoptr(GString) rest = random_quads((guint32)_i + 100, 20000);
  g_string_append(g_string_append(text, ODD_LINES[_i]), rest->str);
  g_autofree char *expected = reading_outcome(text->str, "nquads", BY_GRAMMAR);
  ck_assert_int_eq(g_str_has_prefix(expected, "_:b.0 <x:"), _i < 3);
  const ReadingWay ways[] = {{1, SCAN_SCALAR, false}, {2, SCAN_BASELINE, false}, {.threads = 3}};
  for (size_t i = 0; i < G_N_ELEMENTS(ways); i++) {
    g_autofree char *found = reading_outcome(text->str, i ? "nquads" : NULL, ways[i]);
    ck_assert_msg(strcmp(found, expected) == 0, "%.300s\n%.300s", found, expected);
  }
}

START_TEST(a_first_plain_triple_does_not_make_quads_turtle) {
  g_autofree char *found =
      reading_outcome("<x:s> <x:p> <x:o> .\n<x:s> <x:p> <o> <x:g> .\n", "nquads", BY_GRAMMAR);
  assert_contains(found, "N-Quads has no relative IRIs");
  ck_assert_ptr_null(strstr(found, "Turtle"));
}

START_TEST(unnamed_text_may_go_on_as_trig) {
  g_autofree char *found =
      reading_outcome("<x:a> <x:p> <x:b> .\n<x:g> { <x:a> a <x:c> }", NULL, (ReadingWay){0});
  ck_assert_str_eq(found, "<x:a> <x:p> <x:b> .\n<x:a> <" RDF_NAMESPACE "type> <x:c> <x:g> .\n1 2 ");
}

typedef struct {
  shex_graph *graph;
  GThread *caller;
  uint64_t done, total;
} Watch;

static bool cancel_halfway(shex_phase phase G_GNUC_UNUSED, uint64_t done G_GNUC_UNUSED,
                           void *data) {
  Watch *watch = data;
  ck_assert(g_thread_self() == watch->caller);
  ck_assert(shex_graph_get_file_progress(watch->graph, &watch->done, &watch->total));
  return watch->done < watch->total / 2;
}

START_TEST(progress_in_bytes) {
  g_autoptr(GString) text = random_quads(1, 80000);
  g_free(scratch_file("d.nq", text->str));
  g_auto(Run) run = run_shell("gzip -1 -k d.nq");
  g_autofree char *path = scratch_path(_i ? "d.nq.gz" : "d.nq");
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  Watch watch = {.graph = graph, .caller = g_thread_self()};
  shex_graph_set_threads(graph, 2);
  shex_graph_set_progress(graph, cancel_halfway, &watch);
  shex_graph_read_file(graph, path, NULL, NULL, &error);
  ck_assert(g_error_matches(error, SHEX_ERROR, SHEX_ERROR_CANCELLED));
  ck_assert(_i ? watch.total < text->len : watch.total == text->len);
  ck_assert(watch.done <= watch.total);
}

#define RDF_XML "<r:RDF xmlns:r='" RDF_NAMESPACE "' xmlns:e='x:'>"

static bool read_more(shex_phase phase G_GNUC_UNUSED, uint64_t done G_GNUC_UNUSED, void *calls) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  ++*(int *)calls;
  return shex_graph_read_string(graph, RDF_XML "<e:T/></r:RDF>", -1, "rdfxml", NULL, NULL);
}

START_TEST(callback_may_use_raptor) {
  g_autoptr(GString) text = g_string_new(RDF_XML);
  for (int i = 0; i < 5000; i++)
    g_string_append_printf(text, "<e:T r:about='x:%d' xml:lang='en'/>", i);
  g_autoptr(shex_graph) graph = shex_graph_new();
  int calls = 0;
  shex_graph_set_progress(graph, read_more, &calls);
  ck_assert(
      shex_graph_read_string(graph, g_string_append(text, "</r:RDF>")->str, -1, NULL, NULL, NULL));
  ck_assert_int_gt(calls, 0);
}

START_TEST(languages_of_rdf_xml) {
  g_autofree char *found = reading_outcome(
      RDF_XML "<r:Description r:about='x:a' xml:lang='en' e:a='1'>\n<!-- xml:lang='de' <a> -->\n"
              "<e:b xml:lang=''>2</e:b><e:c r:resource='x:b' e:d='3>' xml:lang='fr'></e:c>\n"
              "<e:e/><e:f r:datatype='x:t'>4</e:f></r:Description>\n"
              "<r:Description r:about='x:c' e:g='5'/></r:RDF>",
      NULL, (ReadingWay){0});
  ck_assert_str_eq(found, "<x:a> <x:a> \"1\"@en .\n<x:a> <x:b> \"2\" .\n<x:b> <x:d> \"3>\"@fr .\n"
                          "<x:a> <x:c> <x:b> .\n<x:a> <x:e> \"\"@en .\n<x:a> <x:f> \"4\"^^<x:t> .\n"
                          "<x:c> <x:g> \"5\" .\n1 3 3 3 4 4 5 ");
}

START_TEST(odd_terms_read_back) {
  g_free(scratch_file("d.rdf", RDF_XML "<r:Description r:about='x:a b|c'><e:p r:nodeID='n.'/>"
                                       "</r:Description></r:RDF>"));
  g_free(scratch_file("s.shex", "start = { <x:p> BNODE }"));
  g_auto(Run) run = run_shell("V='rdfshex validate -s s.shex -f tsv';"
                              "$V --save-slice slice d.rdf && $V slice");
  ck_assert_str_eq(run.out, "<x:a\\u0020b\\u007Cc>\tSTART\tconformant\n"
                            "<x:a\\u0020b\\u007Cc>\tSTART\tconformant\n");
}

START_TEST(file_name_beyond_ascii) {
  g_autofree char *path = scratch_file("\xC3\xA9 1.ttl", "<#a> <x:p> <\xC3\xA9%201.ttl#a> .");
  g_autoptr(shex_graph) graph = shex_graph_new();
  DataQuads quads = {0};
  ck_assert(shex_graph_read_file(graph, path, NULL, NULL, NULL) &&
            graph_quads(graph, &quads, NULL));
  ck_assert_uint_eq(quads.items[0].subject, quads.items[0].object);
  vector_clear(&quads);
}

int main(void) {
  TCase *cases = tcase_create("lines");
  tcase_add_loop_test(cases, vector_scans_agree_with_scalar, 0, 2);
  tcase_add_loop_test(cases, same_as_the_grammar, 0, G_N_ELEMENTS(ODD_LINES));
  tcase_add_test(cases, unnamed_text_may_go_on_as_trig);
  tcase_add_test(cases, a_first_plain_triple_does_not_make_quads_turtle);
  tcase_add_loop_test(cases, progress_in_bytes, 0, 2);
  tcase_add_test(cases, callback_may_use_raptor);
  tcase_add_test(cases, languages_of_rdf_xml);
  tcase_add_test(cases, odd_terms_read_back);
  tcase_add_test(cases, file_name_beyond_ascii);
  return run_cases("lines", cases);
}
