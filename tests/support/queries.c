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
    {"SELECT ?s { " AGES "FILTER shex:conforms(?s, :Person) }" BY_NODE, "x:ann x:bob"},
    {"SELECT ?s { " AGES "FILTER (!shex:conforms(?s)) }" BY_NODE, "x:cat x:dan"},
    {"SELECT ?s { " AGES "FILTER <urn:x-shex:conforms> (?s, <x:Employee>) }", "x:bob"},
    {"PREFIX c: <urn:x-shex:con> SELECT ?s { " AGES "FILTER c:forms(?s, :Employee) }", "x:bob"},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?s, ':Employee') }", "x:bob"},
    {"SELECT ?s { ?s :claims ?label FILTER (!shex:conforms(?s, ?label)) }" BY_NODE, "x:ann x:cat"},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?age, :Adult) }" BY_NODE, "x:ann x:cat"},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?age + 1, :Adult) }" BY_NODE, "x:ann x:bob x:cat"},
    {"SELECT ?n { ?s :name ?n FILTER (isBlank(?s) && shex:conforms(?s)) }", "Anon"},
    {"SELECT ?s { " AGES "FILTER (shex:conforms(?s) && !shex:conforms(?s, :Employee)) }", "x:ann"},
    {"SELECT ?s { " AGES
     "FILTER shex:conforms(?s, IF(shex:conforms(?age, :Adult), :Person, :Employee)) }" BY_NODE,
     "x:ann x:bob"},
    {"SELECT ?s { " AGES
     "FILTER shex:conforms(?s, IRI(CONCAT('x:', IF(?age > 0, 'Employee', '')))) }",
     "x:bob"},
    {"SELECT ?s { " AGES "FILTER (shex:reason(?s, :Person) = '') }" BY_NODE, "x:ann x:bob"},
    {"SELECT ?s { " AGES "FILTER CONTAINS(shex:reason(?s), ':name') }" BY_NODE, "x:cat x:dan"},

    /* Constant arguments. */
    {"SELECT ?age { :ann :age ?age FILTER shex:conforms(:ann, :Person) }", "30"},
    {"SELECT ?age { :ann :age ?age FILTER (!shex:conforms(:ann)) }", ""},
    {"SELECT ?age { :ann :age ?age FILTER # (\n shex:conforms # (\n (18, :Adult) }", "30"},
    {"SELECT ?age { :ann :age ?age.FILTER<urn:x-shex:\\u0063onforms>(:bob,:Employee)}", "30"},
    {"SELECT ?v { BIND (IF(shex:conforms(:bob, :Employee), 'yes', 'no') AS ?v) }", "yes"},
    {"SELECT (shex:conforms(:bob) AS ?b) (shex:conforms(:cat) AS ?c) {}", "true,false"},
    {"SELECT ?s { " AGES "} ORDER BY ASC(IF(shex:conforms(:ann), ?age, 0 - ?age)) LIMIT 1",
     "x:dan"},
    {"SELECT ?v { BIND (CONCAT('shex:conforms(', \"\"\"\" shex:conforms(\"\"\", "
     "IF(shex:conforms(:ann), 'true', 'false')) AS ?v) }",
     "\"shex:conforms(\"\" shex:conforms(true\""},
    {"SELECT ?s { " AGES
     "OPTIONAL { ?s shex:conforms (1 2) } FILTER shex:conforms(?s, :Employee) }",
     "x:bob"},

    /* Every position. */
    {"SELECT ?s ?v { " AGES "BIND (shex:conforms(?s) AS ?v) }" BY_NODE,
     "x:ann,true x:bob,true x:cat,false x:dan,false"},
    {"SELECT (shex:conforms(?s, :Employee) AS ?v) ?s { ?s :claims :Employee }" BY_NODE,
     "false,x:ann true,x:bob"},
    {"SELECT ?s ?o { " AGES
     "OPTIONAL { ?s :knows ?o FILTER shex:conforms(?o, :Employee) } }" BY_NODE,
     "x:ann,x:bob x:bob, x:cat, x:dan,"},
    {"SELECT ?s { { " AGES "FILTER shex:conforms(?s, :Employee) } UNION { ?s :claims ?c FILTER "
     "(!shex:conforms(?s)) } }" BY_NODE,
     "x:bob x:cat"},
    {"SELECT ?s { " AGES "} ORDER BY shex:conforms(?s) ?age", "x:dan x:cat x:bob x:ann"},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?age, :Adult) } ORDER BY ?age LIMIT 1 OFFSET 1",
     "x:cat"},
    {"SELECT DISTINCT (shex:conforms(?s) AS ?v) { " AGES "} ORDER BY ?v", "false true"},
    {"SELECT (SUM(?age) AS ?n) { " AGES "} GROUP BY shex:conforms(?s) ORDER BY ?n", "45 47"},
    {"SELECT ?v (COUNT(*) AS ?n) { " AGES
     "} GROUP BY (shex:conforms(?s, :Employee) AS ?v) ORDER BY ?n",
     "true,1 false,3"},
    {"SELECT ?s (COUNT(?o) AS ?n) { ?s :knows ?o } GROUP BY ?s HAVING shex:conforms(?s)" BY_NODE,
     "x:ann,2 x:bob,1"},
    {"SELECT ?s (COUNT(?o) AS ?n) (shex:conforms(?s, :Employee) AS ?v) { ?s :knows ?o } GROUP BY "
     "?s" BY_NODE,
     "x:ann,2,false x:bob,1,true x:dan,1,false"},
    {"SELECT (SUM(IF(shex:conforms(?s, :Person), 1, 0)) AS ?p) (SUM(IF(shex:conforms(?s, "
     ":Employee), 1, 0)) AS ?e) { " AGES "}",
     "2,1"},
    {"SELECT (shex:conforms(MAX(?age), :Adult) AS ?a) (shex:conforms(MIN(?age), :Adult) AS ?b) "
     "{ " AGES "}",
     "true,false"},
    {"SELECT ?s { { SELECT ?s { " AGES "FILTER shex:conforms(?s) } ORDER BY ?age LIMIT 1 } }",
     "x:bob"},
    {"SELECT ?s { { SELECT ?s (shex:conforms(?s) AS ?v) { " AGES "} ORDER BY ?v ?s LIMIT 1 } }",
     "x:cat"},

    /* Rows from a subquery or from VALUES. */
    {"SELECT ?s { { SELECT ?s { " AGES "} ORDER BY ?age LIMIT 2 } FILTER shex:conforms(?s) }",
     "x:bob"},
    {"SELECT ?s ?n { { SELECT ?s (COUNT(?o) AS ?n) { ?s :knows ?o } GROUP BY ?s } FILTER "
     "shex:conforms(?s) }" BY_NODE,
     "x:ann,2 x:bob,1"},
    {"SELECT ?s { { SELECT ?s { " AGES
     "} ORDER BY ?age LIMIT 1 } UNION { ?s :claims ?c FILTER shex:conforms(?s) } }" BY_NODE,
     "x:ann x:bob x:dan"},
    {"SELECT ?s { VALUES ?s { :ann :cat :bob } FILTER shex:conforms(?s) }", "x:ann x:bob"},
    {"SELECT ?s ?age { VALUES ?s { :ann :cat :bob } " AGES "FILTER shex:conforms(?s) }",
     "x:ann,30 x:bob,17"},
    {"SELECT (shex:conforms(?v, :Adult) AS ?ok) { VALUES ?v { 18 -18 1.8e1 'a'@en "
     "'19'^^<http://www.w3.org/2001/XMLSchema#integer> } }",
     "true false false false true"},
    {"SELECT ?l (COUNT(?s) AS ?n) { " AGES
     "VALUES ?l { :Person :Employee } FILTER shex:conforms(?s, ?l) } GROUP BY ?l ORDER BY ?n",
     "x:Employee,1 x:Person,2"},

    /* An unbound argument is an expression error. */
    {"SELECT ?s { " AGES "OPTIONAL { ?s :employer ?e } FILTER (!shex:conforms(?e)) }", "x:bob"},
    {"SELECT ?s { " AGES
     "OPTIONAL { ?s :claims ?l } FILTER (shex:conforms(?s, ?l) || ?age < 9) }" BY_NODE,
     "x:bob x:dan"},
    {"SELECT ?s ?v { " AGES "OPTIONAL { ?s :employer ?e } BIND (shex:conforms(?e) AS ?v) }" BY_NODE,
     "x:ann, x:bob,false x:cat, x:dan,"},
    {"SELECT ?s ?v { " AGES
     "OPTIONAL { ?s :employer ?e } BIND (!shex:conforms(?e) AS ?v) }" BY_NODE,
     "x:ann, x:bob,true x:cat, x:dan,"},

    /* What rasqal gets wrong, or lacks. */
    {"SELECT ?s { { SELECT ?s { " AGES "} ORDER BY shex:conforms(?s) ?s LIMIT 1 } }", "x:cat"},
    {"SELECT ?s { SELECT ?s { " AGES "} GROUP BY ?s HAVING (!shex:conforms(?s)) }" BY_NODE,
     "x:cat x:dan"},
    {"SELECT ?n { { SELECT (COUNT(*) AS ?n) { " AGES "} GROUP BY shex:conforms(?s) } }", "2 2"},
    {"SELECT ?v { { SELECT (shex:conforms(:ann) AS ?v) {} } UNION "
     "{ SELECT (shex:conforms(:cat) AS ?v) {} } }",
     "true false"},
    {"SELECT ?s { VALUES (?s) { (:ann) (:cat) } FILTER (!shex:conforms(?s)) }", "x:cat"},
    {"SELECT (COUNT(*) AS ?n) { " AGES
     "VALUES ?l { :Person :Person } FILTER shex:conforms(?s, ?l) }",
     "4"},
    {"SELECT (MIN(?s) AS ?a) (MAX(?s) AS ?z) { " AGES "FILTER (!shex:conforms(?s)) }",
     "x:cat,x:dan"},
    {"SELECT (COUNT(?s) AS ?n) { ?s :absent ?o FILTER shex:conforms(?s) }", "0"},
    {"SELECT (COUNT(?s) AS ?a) (COUNT(?e) AS ?b) { " AGES
     "OPTIONAL { ?s :employer ?e } FILTER shex:conforms(?s) }",
     "2,1"},
    {"SELECT ?s { ?s :knows ?o FILTER shex:conforms(?s) } GROUP BY ?s HAVING (COUNT(*) > 1)",
     "x:ann"},
    {"SELECT ?s { " AGES "{ FILTER shex:conforms(?s) } }", ""},
    {"SELECT ?s { " AGES "FILTER NOT EXISTS { ?s :knows ?o FILTER shex:conforms(?o) } }" BY_NODE,
     "x:cat x:dan"},
    {"SELECT ?s { " AGES "MINUS { ?s :name ?n FILTER shex:conforms(?s) } }" BY_NODE, "x:cat x:dan"},
    {"SELECT ?o { :dan :knows* ?o FILTER (!shex:conforms(?o)) } ORDER BY ?o", "x:cat x:dan"},
    {"SELECT ?v { VALUES ?v { 018 8000000000 '1'^^<http://www.w3.org/2001/XMLSchema#boolean> } "
     "FILTER (shex:reason(?v, :Person) != '') }",
     "018 8000000000 1"},
    {"SELECT * { FILTER shex:conforms(:ann) }", ""},

    /* The virtual predicate. */
    {"SELECT ?s { ?s shex:conformsTo :Employee }", "x:bob"},
    {"SELECT ?l { :bob shex:conformsTo ?l }", "x:Person x:Employee"},
    {"SELECT ?s { ?s :claims ?l ; shex:conformsTo ?l }", "x:bob"},
    {"SELECT ?s { ?s :likes ?l ; shex:conformsTo ?l }", ""},
    {"SELECT ?s { ?s :age ?a . ?a shex:conformsTo :Adult }" BY_NODE, "x:ann x:cat"},
    {"SELECT ?l (COUNT(*) AS ?n) { ?s shex:conformsTo ?l } GROUP BY ?l ORDER BY ?l",
     "x:Adult,2 x:Employee,1 x:Person,3"},
    {"SELECT ?a { :ann shex:conformsTo :Person . :ann :age ?a }", "30"},
    {"SELECT ?a { :cat shex:conformsTo :Person . :ann :age ?a }", ""},
    {"SELECT ?a { 18 shex:conformsTo :Adult . :ann :age ?a }", "30"},
    {"SELECT ?a { 17 shex:conformsTo :Adult . :ann :age ?a }", ""},
    {"SELECT ?v { VALUES ?v { 18 30 } ?v shex:conformsTo :Adult }", "30"},
    {"SELECT ?p { :bob ?p :Person ; shex:conformsTo :Person }", ""},
    {"SELECT ?s { ?s :knows/shex:conformsTo :Employee }", "x:ann"},
    {"SELECT ?s { ?s (:claims|shex:conformsTo) :Employee }" BY_NODE, "x:ann x:bob x:bob"},
    {"SELECT ?s { " AGES "FILTER NOT EXISTS { ?s shex:conformsTo :Person } }" BY_NODE,
     "x:cat x:dan"},

    /* The query's own blank nodes. */
    {"SELECT (COUNT(DISTINCT BNODE()) AS ?n) { " AGES "FILTER shex:conforms(?s) }", "2"},
    {"SELECT (shex:conforms(BNODE()) AS ?v) (isBlank(BNODE()) AS ?b) {}", "false,true"},
};

const QueryCase FAILING_QUERIES[] = {
    {"SELECT ?s { " AGES "FILTER shex:conforms(?s, :Persen) }", "Person"},
    {"SELECT ?s { ?s :absent ?o FILTER shex:conforms(?s, :Nothing) }", "Nothing"},
    {"SELECT ?s { { ?s :claims ?l } UNION { ?s :likes ?l } FILTER shex:conforms(?s, ?l) }",
     "Nothing"},
    {"SELECT (COUNT(*) AS ?n) { ?s :likes ?l FILTER (false || shex:reason(?s, ?l)) }", "Nothing"},
    {"ASK { ?s :likes ?l FILTER shex:conforms(?s, ?l) }", "Nothing"},
    {"CONSTRUCT { ?s :ok ?v } WHERE { ?s :likes ?l BIND (shex:conforms(?s, ?l) AS ?v) }",
     "Nothing"},
    {"SELECT ?s { " AGES "FILTER shex:conforms() }", "1 to 3 arguments, not 0"},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?s, :Person, :a, :b) }", "1 to 3 arguments, not 4"},
    {"SELECT ?s { " AGES "FILTER shex:validate(?s) }", "no function <urn:x-shex:validate>"},
    {"SELECT ?s { " AGES "FILTER shex:conformsTo(:ann, :Person) }", "no function"},
    {"SELECT ?s { " AGES "FILTER <http://www.w3.org/ns/shex#conforms>(?s) }",
     "PREFIX shex: <urn:x-shex:>"},
    {"SELECT ?s { VALUES ?p { :claims shex:conformsTo } ?s ?p :Person }", "from a variable"},
    {"SELECT ?s { ?s shex:conformsTo :Persen }", "Person"},
    {"SELECT ?s { " AGES "FILTER shex:conformsIn(:g, ?s, :Person) }", "no named graph <x:g>"},
    {"SELECT ?s { " AGES "FILTER shex:reasonIn(?s) }", "2 to 4 arguments, not 1"},
    {"SELECT ?s { " AGES "FILTER (shex:conforms(?s) && <x:f>(?s)) }", "no function <x:f>"},
    {"SELECT ?s { " AGES "FILTER (shex:conforms(?s) && REGEX(STR(?s), '(')) }",
     "regular expression"},
    {"SELECT ?s { " AGES "FILTER shex:conforms(?s }", "query:1:"},
    {"SELECT ?age { " AGES "FILTER shex:conforms(?s) } GROUP BY ?s", "?age, which is not grouped"},
    {"SELECT ('a\\u0000b' AS ?v) { FILTER shex:conforms(:ann) }", "U+0000"},
    {"SELECT ?s { SERVICE <file:///absent> { " AGES "FILTER shex:conforms(?s) } }",
     "inside SERVICE"},
};

const int ANSWERED_QUERY_COUNT = G_N_ELEMENTS(ANSWERED_QUERIES);
const int FAILING_QUERY_COUNT = G_N_ELEMENTS(FAILING_QUERIES);

char *csv_rows(const char *csv) {
  const char *header_end = strchr(csv, '\n');
  GString *rows = g_string_new(header_end ? header_end + 1 : "");
  g_string_replace(rows, "\r\n", " ", 0);
  return g_strchomp(g_string_free(rows, FALSE));
}
