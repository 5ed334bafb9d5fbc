/* Terms that a server refuses, changes or cannot find, and replies that may have been cut. */
#include "sparql/endpoint/selector-text.h"
#include "support/endpoints.h"
#include "support/support.h"

#include <string.h>

#define B IRI("x:b")

static void assert_unknowable(MockEndpoint endpoint, Request request, const char *cause) {
  Arcs arcs;
  ck_assert_int_eq(graph_arcs_now(endpoint.graph, request, &arcs, NULL), FETCH_UNKNOWABLE);
  assert_contains(graph_why_unknowable(endpoint.graph, request.node), cause);
}

static const struct {
  const char *iri;
  bool is_listed;
} IRIS[] = {{"http://e/a|b", false},    {"http://e/a b", false},    {"http://e/%zz", false},
            {"http://e/a/../b", false}, {"http://e/a/.", false},    {"relative", false},
            {"http://e/#a#b", false},   {"http://e/a..b/.c", true}, {"http://e/%C3%a9#a", true}};

START_TEST(an_iri_that_a_server_may_change_is_found_by_its_text) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  reply_rows(endpoint, COUNT(0));
  read_arcs(endpoint, out_of(endpoint, IRIS[_i].iri));
  g_autofree char *expected = IRIS[_i].is_listed ? g_strdup("VALUES ?s { <http://e/")
                                                 : g_strdup("FILTER(isIRI(?s) && STR(?s) IN (\"");
  assert_contains(server_request(endpoint.server, 0), expected);
  ck_assert(!strstr(server_request(endpoint.server, 0), "BIND"));
}

START_TEST(a_tag_is_asked_for_in_every_case) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  const char *tag = _i ? "zh-hant" : "en";
  const Term *literal = terms_intern(endpoint.terms, TERM_LITERAL, "x", 1,
                                     terms_language(endpoint.terms, tag, strlen(tag)));
  reply_rows(endpoint,
             COUNT(2) "," ROW(A, "{'type':'literal','value':'x','xml:lang':'EN'}") "," ROW(
                 B, "{'type':'literal','value':'x','xml:lang':'zh-HANT'}"));
  const Request request = {literal->id, ARCS_IN, terms_iri(endpoint.terms, "x:p")->id};
  assert_values(endpoint, read_arcs(endpoint, request), _i ? "<x:b>" : "<x:a>");
  assert_contains(server_request(endpoint.server, 0),
                  _i ? "STR(?o) IN (\"x\")" : "\"x\"@en \"x\"@En \"x\"@eN \"x\"@EN");
}

START_TEST(a_refused_node_spoils_no_other) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  Arcs arcs;
  graph_arcs(endpoint.graph, out_of(endpoint, "x:a"), &arcs, NULL);
  server_reply(endpoint.server, 400, "", "bad IRI");
  reply_rows(endpoint, COUNT(0)); /* the server answers for a plain node */
  reply_rows(endpoint, COUNT(1) "," ROW(A, STRING("of a")));
  server_reply(endpoint.server, 400, "", "bad IRI");
  if (_i)
    server_reply(endpoint.server, 500, "", "too costly");
  else
    reply_rows(endpoint, COUNT(1) "," ROW(B, STRING("of b")));
  if (_i)
    assert_unknowable(endpoint, out_of(endpoint, "x:b"),
                      "search for it: HTTP status 500: too costly");
  else
    assert_values(endpoint, read_arcs(endpoint, out_of(endpoint, "x:b")), "\"of b\"");
  assert_values(endpoint, read_arcs(endpoint, out_of(endpoint, "x:a")), "\"of a\"");
  assert_contains(server_request(endpoint.server, 4), "STR(?s) IN (\"x:b\")");
  if (_i)
    assert_unknowable(endpoint, out_of(endpoint, "x:c d"), "too costly");
  ck_assert_uint_eq(server_request_count(endpoint.server), 5);
}

START_TEST(a_row_about_another_node_leaves_this_one_undecided) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  reply_rows(endpoint, COUNT(2) "," ROW(A, A) "," ROW(B, A));
  reply_rows(endpoint, COUNT(0));
  assert_unknowable(endpoint, out_of(endpoint, "x:a"), "does not answer the query");
}

START_TEST(a_server_that_fails_on_everything_is_an_error) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  Arcs arcs;
  graph_arcs(endpoint.graph, out_of(endpoint, "x:b"), &arcs, NULL);
  server_reply(endpoint.server, _i ? 403 : 500, "", "out of order");
  assert_read_fails(endpoint, "out of order");
  ck_assert_uint_eq(server_request_count(endpoint.server), _i ? 1 : 2);
}

static void reply_many(MockEndpoint endpoint, const char *subject, int rows, int count) {
  g_autoptr(GString) text = g_string_new(NULL);
  for (int row = 0; row < rows; row++)
    g_string_append_printf(text, "%s" ROW(IRI("%s"), STRING("%d")), row ? "," : "", subject, row);
  if (count)
    g_string_append_printf(text, ",{'count':" STRING("%d") "}", count);
  reply_rows(endpoint, text->str);
}

START_TEST(only_a_reply_shorter_than_an_earlier_one_goes_uncounted) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  reply_many(endpoint, "x:a", 600, 600);
  reply_many(endpoint, "x:b", 600, 0);
  reply_many(endpoint, "x:c", 601, 0);
  reply_many(endpoint, "x:c", 700, 700);
  ck_assert_uint_eq(read_arcs(endpoint, out_of(endpoint, "x:a")).count, 600);
  ck_assert_uint_eq(read_arcs(endpoint, out_of(endpoint, "x:b")).count, 600);
  ck_assert_uint_eq(read_arcs(endpoint, out_of(endpoint, "x:c")).count, 700);
  ck_assert(!strstr(server_request(endpoint.server, 1), "COUNT"));
  assert_contains(server_request(endpoint.server, 3), "COUNT");
}

START_TEST(xml_has_triple_terms_and_directions) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  server_reply(
      endpoint.server, 200, "",
      "<sparql><results><result><binding name='count'><literal>1</literal></binding></result>"
      "<result><binding name='s'><uri>x:a</uri></binding><binding name='p'><uri>x:p</uri></binding>"
      "<binding "
      "name='o'><triple><subject><uri>x:a</uri></subject><predicate><uri>x:p</uri></predicate>"
      "<object><triple><subject><uri>x:b</uri></subject><predicate><uri>x:q</uri></"
      "predicate><object>"
      "<literal xml:lang='he' "
      "its:dir='rtl'>x</literal></object></triple></object></triple></binding>"
      "</result></results></sparql>");
  const Arcs arcs = read_arcs(endpoint, out_of(endpoint, "x:a"));
  assert_values(endpoint, arcs, "<<( <x:a> <x:p> <<( <x:b> <x:q> \"x\"@he--rtl )>> )>>");
  assert_unknowable(endpoint, (Request){arcs.items[0].value, ARCS_IN, arcs.items[0].predicate},
                    "triple term");
}

START_TEST(the_first_variable_is_the_first_in_the_text) {
  const char *const names[] = {"a", "z", "é"};
  g_autofree char *first = first_used_variable(
      "SELECT * { # ?a\n <x:?a> '?a' \"\"\" \" ?a\"\"\" . ?hidden x:\\?a ?ab, $z, ?a }", names,
      G_N_ELEMENTS(names));
  ck_assert_str_eq(first, "?z");
  ck_assert(!first_used_variable("SELECT * {}", names, G_N_ELEMENTS(names)));
}

START_TEST(chosen_graphs_are_named_in_the_query) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_graph_choose_graphs(endpoint.graph, (const char *const[]){"x:g", "default", NULL},
                                      &error));
  assert_contains(error->message, "cannot merge the default graph");
  ck_assert(shex_graph_choose_graphs(endpoint.graph, (const char *const[]){"x:g", NULL}, NULL));
  reply_rows(endpoint, COUNT(0));
  read_arcs(endpoint, out_of(endpoint, "x:a"));
  assert_contains(server_request(endpoint.server, 0), "FROM <x:g> ");
}

START_TEST(a_large_batch_goes_out_on_several_connections) {
  enum { NODES = 1500, REQUESTS = 3 };
  g_autoptr(shex_endpoint_options) options = shex_endpoint_options_new();
  shex_endpoint_options_set_requests(options, REQUESTS);
  g_auto(MockEndpoint) endpoint = open_endpoint(options);
  for (int request = 0; request < REQUESTS; request++)
    server_reply(
        endpoint.server, 200, "Connection: close\r\n",
        "{\"results\":{\"bindings\":[{\"count\":{\"type\":\"literal\",\"value\":\"0\"}}]}}");
  for (int node = 0; node < NODES; node++) {
    g_autofree char *iri = g_strdup_printf("x:n%d", node);
    Arcs arcs;
    ck_assert(!graph_batch_is_full(endpoint.graph));
    ck_assert_int_eq(graph_arcs(endpoint.graph, out_of(endpoint, iri), &arcs, NULL), FETCH_PENDING);
  }
  assert_values(endpoint, read_arcs(endpoint, out_of(endpoint, "x:n7")), "");
  ck_assert_uint_eq(server_request_count(endpoint.server), REQUESTS);
}

int main(void) {
  TCase *cases = tcase_create("faults");
  tcase_add_loop_test(cases, an_iri_that_a_server_may_change_is_found_by_its_text, 0,
                      G_N_ELEMENTS(IRIS));
  tcase_add_loop_test(cases, a_tag_is_asked_for_in_every_case, 0, 2);
  tcase_add_loop_test(cases, a_refused_node_spoils_no_other, 0, 2);
  tcase_add_test(cases, a_row_about_another_node_leaves_this_one_undecided);
  tcase_add_loop_test(cases, a_server_that_fails_on_everything_is_an_error, 0, 2);
  tcase_add_test(cases, only_a_reply_shorter_than_an_earlier_one_goes_uncounted);
  tcase_add_test(cases, xml_has_triple_terms_and_directions);
  tcase_add_test(cases, the_first_variable_is_the_first_in_the_text);
  tcase_add_test(cases, chosen_graphs_are_named_in_the_query);
  tcase_add_test(cases, a_large_batch_goes_out_on_several_connections);
  return run_cases("endpoint-faults", cases);
}
