/* What is asked of an endpoint, and what is made of replies that are cut, odd or broken.
 * tests/integration has the same code meet a real server. */
#include "support/endpoints.h"
#include "support/support.h"

#include "sparql/endpoint/selector-text.h"

#include <string.h>

START_TEST(pending_nodes_share_a_request_for_the_mentioned_predicates) {
  g_autoptr(shex_endpoint_options) options = shex_endpoint_options_new();
  shex_endpoint_options_add_default_graph(options, "x:g");
  shex_endpoint_options_set_user_agent(options, "tester");
  g_auto(MockEndpoint) endpoint = open_endpoint(options);
  graph_mention(endpoint.graph, terms_iri(endpoint.terms, "x:p"));
  Request requests[] = {out_of(endpoint, "x:a"), out_of(endpoint, "x:b")};
  for (size_t index = 0; index < G_N_ELEMENTS(requests); index++) {
    Arcs arcs;
    requests[index].scope = ARCS_MENTIONED;
    ck_assert_int_eq(graph_arcs(endpoint.graph, requests[index], &arcs, NULL), FETCH_PENDING);
  }
  reply_rows(endpoint, ROW(A, STRING("v")) "," COUNT(1));
  assert_values(endpoint, read_arcs(endpoint, requests[0]), "\"v\"");
  assert_values(endpoint, read_arcs(endpoint, requests[1]), "");
  const char *request = server_request(endpoint.server, 0);
  assert_contains(request, "User-Agent: tester\r\n");
  assert_contains(request, "default-graph-uri=x:g&query=");
  assert_contains(request, "VALUES ?s { <x:a> <x:b> } ?s ?p ?o . FILTER(?p IN (<x:p>))");
  ck_assert_uint_eq(server_request_count(endpoint.server), 1);
}

START_TEST(a_cut_batch_is_split_and_a_cut_node_is_paged) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  Arcs arcs;
  graph_arcs(endpoint.graph, out_of(endpoint, "x:a"), &arcs, NULL);
  reply_rows(endpoint, COUNT(3) "," ROW(A, STRING("1")));
  reply_rows(endpoint, ROW(A, STRING("1")) "," ROW(A, STRING("2"))); /* the count was cut off */
  reply_rows(endpoint, COUNT(3));
  reply_rows(endpoint, ROW(A, STRING("1")) "," ROW(A, STRING("2")));
  reply_rows(endpoint, ROW(A, STRING("3")));
  reply_rows(endpoint, COUNT(0));
  assert_values(endpoint, read_arcs(endpoint, out_of(endpoint, "x:b")), "");
  assert_values(endpoint, read_arcs(endpoint, out_of(endpoint, "x:a")), "\"1\" \"2\" \"3\"");
  assert_contains(server_request(endpoint.server, 4), "OFFSET 2 ");
}

START_TEST(pages_must_add_up) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  reply_rows(endpoint, COUNT(2));
  reply_rows(endpoint, COUNT(2));
  reply_rows(endpoint, ROW(A, STRING("1")));
  reply_rows(endpoint, _i ? ROW(A, STRING("1")) : "");
  assert_read_fails(endpoint, "paging gave 1 of 2 rows");
}

static const char *const BROKEN[] = {
    "",
    "<html><body>Please log in</body></html>",
    "{\"head\":{\"vars\":[]},\"results\":{\"bindings\":[",
    "{\"head\":{\"vars\":[]},\"results\":{\"bindings\":[]}",
    "{\"head\":{\"vars\":[]},\"results\":{\"bindings\":[]}} Exception in thread",
    "{\"head\":{\"vars\":[]},\"results\":{\"bindings\":[{\"s\":{\"type\":\"uri\"}}]}}",
    "{\"head\":{\"vars\":[]},\"results\":{\"bindings\":[{\"s\":null}]}}",
    "{\"head\":{},\"boolean\":true}",
    "<sparql><results><result></result>",
    "<sparql><results><result><binding name='o'><triple/></binding></result></results></sparql>",
};

START_TEST(a_broken_reply_is_an_error) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  server_reply(endpoint.server, 200, "", BROKEN[_i]);
  assert_read_fails(endpoint, "not a whole document of SPARQL results");
}

START_TEST(a_failure_is_not_remembered_as_an_answer) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  server_reply(endpoint.server, 200, "X-SQL-State: S1TAT\r\n", "");
  assert_read_fails(endpoint, "ran out of time");
  reply_rows(endpoint, COUNT(1) "," ROW(IRI("x:other"), A));
  assert_read_fails(endpoint, "does not answer the query");
  reply_rows(endpoint, COUNT(1) "," ROW(A, A));
  assert_values(endpoint, read_arcs(endpoint, out_of(endpoint, "x:a")), "<x:a>");
}

START_TEST(xml_results_are_read) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  server_reply(
      endpoint.server, 200, "",
      "<?xml version='1.0'?>\n<sparql><head/><results><result>"
      "<binding name='count'> <literal>1</literal> </binding></result><result>"
      "<binding name='s'><uri>x:a</uri></binding><binding name='p'><uri>x:p</uri></binding>"
      "<binding name='o'><literal xml:lang='EN'> a&amp;<![CDATA[<b>]]></literal></binding>"
      "</result></results></sparql>");
  assert_values(endpoint, read_arcs(endpoint, out_of(endpoint, "x:a")), "\" a&<b>\"@en");
}

static const struct {
  const char *row, *value;
} LITERALS[] = {
    {ROW(A, TYPED("typed-literal", "1", "boolean") ",'text':" STRING("true")),
     "\"true\"^^<boolean>"},
    {ROW(A, TYPED("typed-literal", "14", "duration")), "\"P14M\"^^<duration>"},
    {ROW(A, TYPED("typed-literal", "-1.5e+06", "duration")), "\"-PT1500000S\"^^<duration>"},
    {ROW(A, TYPED("typed-literal", "0.25", "dayTimeDuration")), "\"PT0.25S\"^^<dayTimeDuration>"},
    {ROW(A, TYPED("typed-literal", "-044-03-15", "date")), "\"-0044-03-15\"^^<date>"},
    {ROW(A, TYPED("literal", "-044", "gYear")), "\"-044\"^^<gYear>"},
    {ROW(A, "{'type':'literal','value':'x','xml:lang':'AR','its:dir':'rtl'}"), "\"x\"@ar--rtl"},
    {ROW(A,
         "{'type':'triple','value':{'subject':" A ",'predicate':" A ",'object':" STRING("v") "}}"),
     "<<( <x:a> <x:a> \"v\" )>>"},
    {ROW(A, TYPED("literal", "14", "duration")), "\"14\"^^<duration>"},
    {ROW(A, TYPED("literal", "a\\u0000b", "string")), "\"a\\u0000b\""},
};

START_TEST(literals_are_read_as_the_server_means_them) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  g_autofree char *rows = g_strconcat(COUNT(1) ",", LITERALS[_i].row, NULL);
  reply_rows(endpoint, rows);
  reply_rows(endpoint, rows); /* a boolean is asked for again, with its exact text */
  assert_values(endpoint, read_arcs(endpoint, out_of(endpoint, "x:a")), LITERALS[_i].value);
}

START_TEST(terms_are_escaped) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  const char *text = "\" } \\u0022\n";
  const Term *literal = terms_literal(endpoint.terms, text, strlen(text), XSD_STRING);
  reply_rows(endpoint, COUNT(0));
  reply_rows(endpoint, COUNT(0));
  read_arcs(endpoint, out_of(endpoint, "x:a> } ?s ?p ?o {"));
  read_arcs(endpoint, (Request){literal->id, ARCS_IN, terms_iri(endpoint.terms, "x:p")->id});
  assert_contains(server_request(endpoint.server, 0), "STR(?s) IN (\"x:a> } ?s ?p ?o {\")");
  assert_contains(server_request(endpoint.server, 1), "{ \"\\\" } \\\\\\u00750022\\n\"^^<");
}

START_TEST(a_label_means_nothing_outside_its_reply) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  reply_rows(endpoint, COUNT(1) "," ROW(A, BLANK("nodeID://b0")));
  reply_rows(endpoint, ""); /* the label does not lead back to the node */
  reply_rows(endpoint, COUNT(2) "," ROW(A, BLANK("b1")) "," ROW(BLANK("b1"), STRING("of a")));
  reply_rows(endpoint, COUNT(1) "," ROW(IRI("x:b"), BLANK("b1")));
  reply_rows(endpoint, COUNT(1) "," ROW(IRI("x:b"), BLANK("b1")));
  const TermId first = read_arcs(endpoint, out_of(endpoint, "x:a")).items[0].value;
  const TermId second = read_arcs(endpoint, out_of(endpoint, "x:b")).items[0].value;
  assert_values(endpoint, read_arcs(endpoint, (Request){first, ARCS_OUT, NO_TERM}), "\"of a\"");
  assert_values(endpoint, read_arcs(endpoint, (Request){second, ARCS_OUT, NO_TERM}), "");
  Arcs arcs;
  const TermId named = terms_intern(endpoint.terms, TERM_BLANK, "b1", 2, NULL)->id;
  ck_assert_int_eq(graph_arcs_now(endpoint.graph, (Request){named, ARCS_OUT, NO_TERM}, &arcs, NULL),
                   FETCH_UNKNOWABLE);
  assert_contains(graph_why_unknowable(endpoint.graph, named), "blank node");
  ck_assert_uint_eq(server_request_count(endpoint.server), 5);
}

static const struct {
  const char *query, *prologue, *dataset, *body, *variable;
} SELECTORS[] = {
    {"SELECT ?x{?x ?p ?o}", "", "", "SELECT ?x {?x ?p ?o}\n", "?x"},
    {"# SELECT\nprefix from: <x:#> BASE<x:> select distinct $é ?b FROM from:g FROM NAMED <g>{} #",
     "# SELECT\nprefix from: <x:#> BASE<x:> ", "FROM from:g FROM NAMED <g>",
     "select distinct $é ?b  {} #\n", "$é"},
    {"SELECT (IF(?a < 1, ') AS ?no', <x:(>) AS ?v) (1 AS ?w) WHERE {}", "", "",
     "SELECT (IF(?a < 1, ') AS ?no', <x:(>) AS ?v) (1 AS ?w)  WHERE {}\n", "?v"},
    {"SELECT * {}", "", "", "SELECT *  {}\n", NULL},
};

START_TEST(selectors_are_taken_apart) {
  g_auto(QueryParts) parts = {0};
  ck_assert(split_query(SELECTORS[_i].query, &parts, NULL));
  ck_assert_str_eq(parts.prologue, SELECTORS[_i].prologue);
  ck_assert_str_eq(parts.dataset, SELECTORS[_i].dataset);
  ck_assert_str_eq(parts.body, SELECTORS[_i].body);
  ck_assert_pstr_eq(parts.first_variable, SELECTORS[_i].variable);
}

START_TEST(only_a_select_is_sent) {
  g_auto(MockEndpoint) endpoint = open_endpoint(NULL);
  g_autoptr(GError) error = NULL;
  TermIds nodes = {0};
  ck_assert(!graph_query(endpoint.graph, "# SELECT ?x\nASK { ?s ?p ?o }", &nodes, &error));
  assert_contains(error->message, "must be a SELECT");
  ck_assert_uint_eq(server_request_count(endpoint.server), 0);
}

static const struct {
  const char *arguments, *message;
} MISUSES[] = {
    {"--endpoint $URL data.ttl", "takes the place of DATA"},
    {"--endpoint $URL --storage sqlite", "not both"},
    {"--endpoint $URL --timeout soon", "number of seconds"},
    {"--endpoint $URL --retries -1", "--retries"},
    {"--endpoint data.ttl", "expected an http or https URL"},
    {"--storage sqlite", "the store's name"},
    {"--storage-options a=b data.ttl", "needs --storage"},
    {"--default-graph x:g data.ttl", "need --endpoint"},
    {"--cache-size 1 data.ttl", "needs --storage or --endpoint"},
};

static Run validate_with(const Server *server, const char *arguments) {
  g_autofree char *schema = scratch_file("s.shex", "start = { <x:p> . ? }");
  return run_shell(
      "URL=%s; SHEX_ENDPOINT_TOKEN=t0k rdfshex validate -f tsv -s s.shex -n '<x:a>' %s",
      server_url(server), arguments);
}

START_TEST(the_command_refuses_misuse) {
  g_autoptr(Server) server = server_new();
  g_auto(Run) run = validate_with(server, MISUSES[_i].arguments);
  ck_assert_int_eq(run.status, 2);
  assert_contains(run.err, MISUSES[_i].message);
}

/* The node would conform if it had no triples. */
START_TEST(the_command_gives_no_verdict_after_a_fault) {
  g_autoptr(Server) server = server_new();
  server_send_and_close(server, "");
  server_stall(server);
  g_auto(Run) run = validate_with(
      server, "--endpoint $URL --retries 1 --timeout 0.5 --user-agent me --default-graph x:g");
  ck_assert_int_eq(run.status, 2);
  ck_assert_str_eq(run.out, "");
  assert_contains(run.err, "timed out after 500 ms (after 2 attempts)");
  assert_contains(server_request(server, 0), "User-Agent: me\r\n");
  assert_contains(server_request(server, 0), "Authorization: Bearer t0k\r\n");
  assert_contains(server_request(server, 0), "default-graph-uri=x:g&");
}

int main(void) {
  TCase *cases = tcase_create("endpoint");
  tcase_add_test(cases, pending_nodes_share_a_request_for_the_mentioned_predicates);
  tcase_add_test(cases, a_cut_batch_is_split_and_a_cut_node_is_paged);
  tcase_add_loop_test(cases, pages_must_add_up, 0, 2);
  tcase_add_loop_test(cases, a_broken_reply_is_an_error, 0, G_N_ELEMENTS(BROKEN));
  tcase_add_test(cases, a_failure_is_not_remembered_as_an_answer);
  tcase_add_test(cases, xml_results_are_read);
  tcase_add_loop_test(cases, literals_are_read_as_the_server_means_them, 0, G_N_ELEMENTS(LITERALS));
  tcase_add_test(cases, terms_are_escaped);
  tcase_add_test(cases, a_label_means_nothing_outside_its_reply);
  tcase_add_loop_test(cases, selectors_are_taken_apart, 0, G_N_ELEMENTS(SELECTORS));
  tcase_add_test(cases, only_a_select_is_sent);
  tcase_add_loop_test(cases, the_command_refuses_misuse, 0, G_N_ELEMENTS(MISUSES));
  tcase_add_test(cases, the_command_gives_no_verdict_after_a_fault);
  return run_cases("endpoint", cases);
}
