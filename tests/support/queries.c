#include "queries.h"

#include <glib.h>
#include <string.h>

const char PEOPLE_SCHEMA[] = "PREFIX : <x:> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n"
                             "start = @:Person\n"
                             ":Person { :name xsd:string ; :knows @:Person * }\n"
                             ":Employee EXTENDS @:Person { :employer IRI }\n"
                             ":Adult xsd:integer MININCLUSIVE 18\n";

/* ann and bob are persons, and bob is an employee. cat has no name, which spoils dan. */
const char PEOPLE_DATA[] =
    "@prefix : <x:> .\n"
    ":ann :age 30 ; :name 'Ann' ; :knows :bob, [ :name 'Anon' ] ; :claims :Employee .\n"
    ":bob :age 17 ; :name 'Bob' ; :knows :ann ; :employer :acme ; :claims :Employee .\n"
    ":cat :age 40 ; :claims :Person .\n"
    ":dan :age 5 ; :name 'Dan' ; :knows :cat ; :likes :Nothing .\n";

#define AGES "?s :age ?age "
#define BY_NODE " ORDER BY ?s"

const QueryCase ANSWERED_QUERIES[] = {
    /* The forms of a call. */
    {"SELECT ?s { " AGES "FILTER shex:conforms(?s, :Person) }" BY_NODE, "x:ann x:bob", false},
    {"SELECT ?s { " AGES "FILTER (!shex:conforms(?s)) }" BY_NODE, "x:cat x:dan", false},
    {"SELECT ?s { " AGES "FILTER <urn:x-shex:conforms> (?s, <x:Employee>) }", "x:bob", false},
    {"PREFIX c: <urn:x-shex:con> SELECT ?s { " AGES "FILTER c:forms(?s, :Employee) }", "x:bob",
     false},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?s, ':Employee') }", "x:bob", false},
    {"SELECT ?s { ?s :claims ?label FILTER (!shex:conforms(?s, ?label)) }" BY_NODE, "x:ann x:cat",
     false},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?age, :Adult) }" BY_NODE, "x:ann x:cat", false},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?age + 1, :Adult) }" BY_NODE, "x:ann x:bob x:cat",
     false},
    {"SELECT ?n { ?s :name ?n FILTER (isBlank(?s) && shex:conforms(?s)) }", "Anon", false},
    {"SELECT ?s { " AGES "FILTER (shex:conforms(?s) && !shex:conforms(?s, :Employee)) }", "x:ann",
     false},
    {"SELECT ?s { " AGES
     "FILTER shex:conforms(?s, IF(shex:conforms(?age, :Adult), :Person, :Employee)) }" BY_NODE,
     "x:ann x:bob", false},
    {"SELECT ?s { " AGES
     "FILTER shex:conforms(?s, IRI(CONCAT('x:', IF(?age > 0, 'Employee', '')))) }",
     "x:bob", false},
    {"SELECT ?s { " AGES "FILTER (shex:reason(?s, :Person) = '') }" BY_NODE, "x:ann x:bob", false},
    {"SELECT ?s { " AGES "FILTER CONTAINS(shex:reason(?s), ':name') }" BY_NODE, "x:cat x:dan",
     false},

    /* Constant arguments, which rasqal would fold. */
    {"SELECT ?age { :ann :age ?age FILTER shex:conforms(:ann, :Person) }", "30", true},
    {"SELECT ?age { :ann :age ?age FILTER (!shex:conforms(:ann)) }", "", true},
    {"SELECT ?age { :ann :age ?age FILTER # (\n shex:conforms # (\n (18, :Adult) }", "30", true},
    {"SELECT ?age { :ann :age ?age.FILTER<urn:x-shex:\\u0063onforms>(:bob,:Employee)}", "30", true},
    {"SELECT ?v { BIND (IF(shex:conforms(:bob, :Employee), 'yes', 'no') AS ?v) }", "yes", true},
    {"SELECT (shex:conforms(:bob) AS ?b) (shex:conforms(:cat) AS ?c) {}", "true,false", false},
    {"SELECT ?s { " AGES "} ORDER BY ASC(IF(shex:conforms(:ann), ?age, 0 - ?age)) LIMIT 1", "x:dan",
     true},
    {"SELECT ?v { BIND (CONCAT('shex:conforms(', \"\"\"\" shex:conforms(\"\"\", "
     "IF(shex:conforms(:ann), 'true', 'false')) AS ?v) }",
     "\"shex:conforms(\"\" shex:conforms(true\"", true},
    {"SELECT ?s { " AGES
     "OPTIONAL { ?s shex:conforms (1 2) } FILTER shex:conforms(?s, :Employee) }",
     "x:bob", false},

    /* Every position. */
    {"SELECT ?s ?v { " AGES "BIND (shex:conforms(?s) AS ?v) }" BY_NODE,
     "x:ann,true x:bob,true x:cat,false x:dan,false", false},
    {"SELECT (shex:conforms(?s, :Employee) AS ?v) ?s { ?s :claims :Employee }" BY_NODE,
     "false,x:ann true,x:bob", false},
    {"SELECT ?s ?o { " AGES
     "OPTIONAL { ?s :knows ?o FILTER shex:conforms(?o, :Employee) } }" BY_NODE,
     "x:ann,x:bob x:bob, x:cat, x:dan,", false},
    {"SELECT ?s { { " AGES "FILTER shex:conforms(?s, :Employee) } UNION { ?s :claims ?c FILTER "
     "(!shex:conforms(?s)) } }" BY_NODE,
     "x:bob x:cat", false},
    {"SELECT ?s { " AGES "} ORDER BY shex:conforms(?s) ?age", "x:dan x:cat x:bob x:ann", false},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?age, :Adult) } ORDER BY ?age LIMIT 1 OFFSET 1",
     "x:cat", false},
    {"SELECT DISTINCT (shex:conforms(?s) AS ?v) { " AGES "} ORDER BY ?v", "false true", false},
    {"SELECT (SUM(?age) AS ?n) { " AGES "} GROUP BY shex:conforms(?s) ORDER BY ?n", "45 47", false},
    {"SELECT ?v (COUNT(*) AS ?n) { " AGES
     "} GROUP BY (shex:conforms(?s, :Employee) AS ?v) ORDER BY ?n",
     "true,1 false,3", false},
    {"SELECT ?s (COUNT(?o) AS ?n) { ?s :knows ?o } GROUP BY ?s HAVING shex:conforms(?s)" BY_NODE,
     "x:ann,2 x:bob,1", false},
    {"SELECT ?s (COUNT(?o) AS ?n) (shex:conforms(?s, :Employee) AS ?v) { ?s :knows ?o } GROUP BY "
     "?s" BY_NODE,
     "x:ann,2,false x:bob,1,true x:dan,1,false", false},
    {"SELECT (SUM(IF(shex:conforms(?s, :Person), 1, 0)) AS ?p) (SUM(IF(shex:conforms(?s, "
     ":Employee), 1, 0)) AS ?e) { " AGES "}",
     "2,1", false},
    {"SELECT (shex:conforms(MAX(?age), :Adult) AS ?a) (shex:conforms(MIN(?age), :Adult) AS ?b) "
     "{ " AGES "}",
     "true,false", false},
    {"SELECT ?s { { SELECT ?s { " AGES "FILTER shex:conforms(?s) } ORDER BY ?age LIMIT 1 } }",
     "x:bob", false},
    {"SELECT ?s { { SELECT ?s (shex:conforms(?s) AS ?v) { " AGES "} ORDER BY ?v ?s LIMIT 1 } }",
     "x:cat", false},

    /* Rows from a subquery or from VALUES. */
    {"SELECT ?s { { SELECT ?s { " AGES "} ORDER BY ?age LIMIT 2 } FILTER shex:conforms(?s) }",
     "x:bob", true},
    {"SELECT ?s ?n { { SELECT ?s (COUNT(?o) AS ?n) { ?s :knows ?o } GROUP BY ?s } FILTER "
     "shex:conforms(?s) }" BY_NODE,
     "x:ann,2 x:bob,1", true},
    {"SELECT ?s { { SELECT ?s { " AGES
     "} ORDER BY ?age LIMIT 1 } UNION { ?s :claims ?c FILTER shex:conforms(?s) } }" BY_NODE,
     "x:ann x:bob x:dan", true},
    {"SELECT ?s { VALUES ?s { :ann :cat :bob } FILTER shex:conforms(?s) }", "x:ann x:bob", true},
    {"SELECT ?s ?age { VALUES ?s { :ann :cat :bob } " AGES "FILTER shex:conforms(?s) }",
     "x:ann,30 x:bob,17", true},
    {"SELECT (shex:conforms(?v, :Adult) AS ?ok) { VALUES ?v { 18 -18 1.8e1 'a'@en "
     "'19'^^<http://www.w3.org/2001/XMLSchema#integer> } }",
     "true false false false true", true},
    {"SELECT ?l (COUNT(?s) AS ?n) { " AGES
     "VALUES ?l { :Person :Employee } FILTER shex:conforms(?s, ?l) } GROUP BY ?l ORDER BY ?n",
     "x:Employee,1 x:Person,2", true},

    /* An unbound argument is an expression error. */
    {"SELECT ?s { " AGES "OPTIONAL { ?s :employer ?e } FILTER (!shex:conforms(?e)) }", "x:bob",
     false},
    {"SELECT ?s { " AGES
     "OPTIONAL { ?s :claims ?l } FILTER (shex:conforms(?s, ?l) || ?age < 9) }" BY_NODE,
     "x:bob x:dan", false},
    {"SELECT ?s ?v { " AGES "OPTIONAL { ?s :employer ?e } BIND (shex:conforms(?e) AS ?v) }" BY_NODE,
     "x:ann, x:bob,false x:cat, x:dan,", false},

    /* The query's own blank nodes. */
    {"SELECT (BNODE() AS ?b) { " AGES "FILTER shex:conforms(?s) }", "_:bnodeid1 _:bnodeid2", false},
    {"SELECT (shex:conforms(BNODE()) AS ?v) (isBlank(BNODE()) AS ?b) {}", "false,true", false},
};

const QueryCase FAILING_QUERIES[] = {
    {"SELECT ?s { " AGES "FILTER shex:conforms(?s, :Persen) }", "Person", false},
    {"SELECT ?s { ?s :absent ?o FILTER shex:conforms(?s, :Nothing) }", "Nothing", false},
    {"SELECT ?s { { ?s :claims ?l } UNION { ?s :likes ?l } FILTER shex:conforms(?s, ?l) }",
     "Nothing", false},
    {"SELECT (COUNT(*) AS ?n) { ?s :likes ?l FILTER (true || shex:reason(?s, ?l)) }", "Nothing",
     false},
    {"ASK { ?s :likes ?l FILTER shex:conforms(?s, ?l) }", "Nothing", false},
    {"CONSTRUCT { ?s :ok ?v } WHERE { ?s :likes ?l BIND (shex:conforms(?s, ?l) AS ?v) }", "Nothing",
     false},
    {"SELECT ?s { " AGES "FILTER shex:conforms() }", "1 to 3 arguments, not 0", true},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?s, :Person, :a, :b) }", "1 to 3 arguments, not 4",
     false},
    {"SELECT ?s { " AGES "FILTER shex:validate(?s) }", "no function <urn:x-shex:validate>", false},
    {"SELECT ?s { " AGES "FILTER shex:conformsTo(:ann, :Person) }", "no function", true},
    {"SELECT ?s { " AGES "FILTER <http://www.w3.org/ns/shex#conforms>(?s) }",
     "PREFIX shex: <urn:x-shex:>", false},
    {"SELECT ?s { { SELECT ?s { " AGES "} ORDER BY shex:conforms(?s) } }", "cannot be reached",
     false},
    {"SELECT ?s { SELECT ?s { " AGES "} GROUP BY ?s HAVING (!shex:conforms(?s)) }",
     "cannot be reached", false},
    {"SELECT ?n { { SELECT (COUNT(*) AS ?n) { " AGES "} GROUP BY shex:conforms(?s) } }",
     "cannot be reached", false},
    {"SELECT ?s { SERVICE <file:///absent> { " AGES "FILTER shex:conforms(?s) } }",
     "inside SERVICE", false},
};

const int ANSWERED_QUERY_COUNT = G_N_ELEMENTS(ANSWERED_QUERIES);
const int FAILING_QUERY_COUNT = G_N_ELEMENTS(FAILING_QUERIES);

char *csv_rows(const char *csv) {
  const char *header_end = strchr(csv, '\n');
  GString *rows = g_string_new(header_end ? header_end + 1 : "");
  g_string_replace(rows, "\r\n", " ", 0);
  return g_strchomp(g_string_free(rows, FALSE));
}
