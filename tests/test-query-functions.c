/* SPARQL's operators, functions and casts. The values follow SPARQL 1.1 and XPath's functions. */
#include "core/syntax/names.h"
#include "support/support.h"

#include <redland-shex/shex.h>

#define ERROR "error"
#define MOMENT(text) "'" text "'^^xsd:dateTime"

static const struct {
  const char *expression, *value;
} VALUES[] = {
    /* Numbers. */
    {"1 + 2 * 3 -4", "3"},
    {"7 -2 * 3", "1"},
    {"99999999999999999999 * 99999999999999999999", "9999999999999999999800000000000000000001"},
    {"0.1 + 0.2", "0.3"},
    {"4 / 2", "2.0"},
    {"-1 / 8", "-0.125"},
    {"1 / 3", "0.333333333333333333"},
    {"1 / 0", ERROR},
    {"1e0 / 0", "\"INF\"^^xsd:double"},
    {"0e0 / 0", "\"NaN\"^^xsd:double"},
    {"0.1e0 + 0.2", "3.0000000000000004E-1"},
    {"'0.1'^^xsd:float + 1", "\"1.1E0\"^^xsd:float"},
    {"'1.00000005960464477539062500001'^^xsd:float * 1", "\"1.0000001E0\"^^xsd:float"},
    {"xsd:float(1.00000005960464477539062500001)", "\"1.0000001E0\"^^xsd:float"},
    {"'5'^^xsd:byte + '+05'^^xsd:int", "10"},
    {"'500'^^xsd:byte + 1", ERROR},
    {"'1' + 1", ERROR},
    {"-(1.50)", "-1.5"},
    {"ABS(-2)", "2"},
    {"ROUND(-2.5)", "-2.0"},
    {"ROUND(2.5e0)", "3.0E0"},
    {"CEIL(-1.5)", "-1.0"},
    {"FLOOR(-1.5)", "-2.0"},
    {"isNumeric('1200'^^xsd:byte)", "false"},
    {"RAND() >= 0 && RAND() < 1", "true"},

    /* Comparison and logic. */
    {"1 = 1.0 && 1 = 1e0 && !sameTerm(1, 01)", "true"},
    {"'NaN'^^xsd:double = 'NaN'^^xsd:double", "false"},
    {"'NaN'^^xsd:double < 1", "false"},
    {"'a' = 1", "false"},
    {"'100000000000000000000001'^^xsd:gYear > '100000000000000000000000'^^xsd:gYear", "true"},
    {"'-100000000000000000000001'^^xsd:gYear < '2000'^^xsd:gYear", "true"},
    {MOMENT("999999999999-12-31T23:00:00-01:00") " = " MOMENT("1000000000000-01-01T00:00:00Z"),
     "true"},
    {"YEAR(" MOMENT("99999999999999999999-12-31T24:00:00") ")", "100000000000000000000"},
    {"'a' < 1", ERROR},
    {"'a'@en = 'a'@EN", "true"},
    {"'a'^^:t = 'b'^^:t", ERROR},
    {"'a'^^:t = 'a'^^:t", "true"},
    {"'1'^^xsd:boolean = true && false < true", "true"},
    {"'Z' < 'a' && 'z' < '\\u00e9'", "true"},
    {":a < :b", ERROR},
    {"?no || true", "true"},
    {"?no && false", "false"},
    {"?no || false", ERROR},
    {"!'' && !0.0 && !'x'^^xsd:integer && !!'a'@en", "true"},
    {"!:a", ERROR},
    {"2 IN (1/0, 2)", "true"},
    {"2 NOT IN (1/0, 3)", ERROR},
    {"?no IN ()", "false"},
    {"IF(?no, 1, 2)", ERROR},
    {"IF(true, 1, 1/0)", "1"},
    {"COALESCE(?no, 1/0, 3)", "3"},
    {"COALESCE()", ERROR},

    /* Terms. */
    {"STR(01)", "\"01\""},
    {"STR(BNODE())", ERROR},
    {"LANG('a'@en-GB)", "\"en-GB\""},
    {"DATATYPE('a')", "xsd:string"},
    {"DATATYPE('a'@en)", "<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>"},
    {"IRI('../b')", "<http://example.org/b>"},
    {"IRI('a b')", ERROR},
    {"BNODE('a') = BNODE('a') && BNODE() != BNODE()", "true"},
    {"STRDT('1', xsd:integer) + 1", "2"},
    {"STRDT('a'@en, :t)", ERROR},
    {"STRLANG('a', 'EN')", "\"a\"@en"},
    {"STRLANG('a', '')", ERROR},
    {"isIRI(UUID()) && STRLEN(STRUUID()) = 36 && UUID() != UUID()", "true"},

    /* Strings. */
    {"STRLEN('\\u00e9\\U0001F600\\u0000')", "3"},
    {"SUBSTR('\\u00e9t\\u00e9'@fr, 2, 1)", "\"t\"@fr"},
    {"SUBSTR('abc', 0, 2)", "\"a\""},
    {"SUBSTR('abc', 2, -1)", "\"\""},
    {"UCASE('stra\\u00dfe'@de)", "\"STRASSE\"@de"},
    {"LCASE('\\u03A3A\\u03A3') = '\\u03C3a\\u03C2'", "true"},
    {"STRSTARTS('ab'@en, 'a') && STRENDS('ab', '') && !STRENDS('b', 'ab')", "true"},
    {"CONTAINS('ab', 'a'@en)", ERROR},
    {"CONTAINS('ab', :a)", ERROR},
    {"STRBEFORE('abc'@en, 'c')", "\"ab\"@en"},
    {"STRBEFORE('abc'@en, 'z')", "\"\""},
    {"STRAFTER('abc'@en, '')", "\"abc\"@en"},
    {"CONCAT('a'@en, 'b'@en)", "\"ab\"@en"},
    {"CONCAT('a'@en, 'b', 'c'@en, 'd', 'e')", "\"abcde\""},
    {"CONCAT('a', 1)", ERROR},
    {"ENCODE_FOR_URI('a b/~\\u00e9'@en)", "\"a%20b%2F~%C3%A9\""},
    {"langMatches('en-GB', 'EN') && !langMatches('eng', 'en') && !langMatches('', '*')", "true"},
    {"REGEX('Ab'@en, '^a', 'i') && !REGEX('a\\nb', 'a.b') && REGEX('a.', '.', 'q')", "true"},
    {"REGEX(:a, 'a')", ERROR},
    {"REPLACE('abcd'@en, '(b)|(z)', '[$1$2\\\\$]')", "\"a[b$]cd\"@en"},
    {"REPLACE('aaa', 'a+?', '$0b')", "\"ababab\""},
    {"REPLACE('aab', '^a', '')", "\"ab\""},
    {"REPLACE('a', 'b*', 'x')", ERROR},
    {"REPLACE('a', 'a', '$x')", ERROR},
    {"MD5('abc')", "\"900150983cd24fb0d6963f7d28e17f72\""},
    {"SHA1('abc')", "\"a9993e364706816aba3e25717850c26c9cd0d89d\""},
    {"CONCAT(SUBSTR(SHA256('abc'), 1, 6), SUBSTR(SHA384('abc'), 1, 6), SUBSTR(SHA512('abc'), 1, "
     "6))",
     "\"ba7816cb0075ddaf35\""},

    /* Dates and times. */
    {MOMENT("2000-01-01T00:30:00+01:00") " = " MOMENT("1999-12-31T23:30:00.000Z"), "true"},
    {MOMENT("2000-02-29T24:00:00") " = " MOMENT("2000-03-01T00:00:00"), "true"},
    {MOMENT("2000-01-01T00:00:00.5") " > " MOMENT("2000-01-01T00:00:00.25"), "true"},
    {MOMENT("2000-01-01T00:00:00") " < " MOMENT("2000-01-01T01:00:00Z"), "true"},
    {MOMENT("2000-01-01T01:00:00") " = " MOMENT("2000-01-01T02:00:00+01:00"), "true"},
    {"'2006-08-23'^^xsd:date != '2006-08-23Z'^^xsd:date", ERROR},
    {"'2006-08-23'^^xsd:date != '2001-01-01Z'^^xsd:date", "true"},
    {"xsd:string(" MOMENT("2020-01-01T12:00:00.500+00:00") ")", "\"2020-01-01T12:00:00.5Z\""},
    {"xsd:string(" MOMENT("2020-12-31T24:00:00-05:00") ")", "\"2021-01-01T00:00:00-05:00\""},
    {"xsd:string('24:00:00.0-00:00'^^xsd:time)", "\"00:00:00Z\""},
    {"xsd:string('2020-01-01+00:00'^^xsd:date)", "\"2020-01-01Z\""},
    {"9223372036854775807 * 1 + 999999999999999999 * 10", "19223372036854775797"},
    {"0.000000001 * 0.0000000001 - 1", "-0.9999999999999999999"},
    {MOMENT("-0001-01-01T00:00:00") " < " MOMENT("2000-01-01T01:00:00Z"), "true"},
    {"'2020-02-01'^^xsd:date > '2020-01-31'^^xsd:date", "true"},
    {"YEAR(" MOMENT("1999-12-31T24:00:00") ")", "2000"},
    {"MONTH('2020-02-01'^^xsd:date) + DAY(" MOMENT("2011-01-10T14:45:13") ")", "12"},
    {"HOURS(" MOMENT("2011-01-10T14:45:13-05:00") ") + MINUTES('01:02:03'^^xsd:time)", "16"},
    {"SECONDS(" MOMENT("2011-01-10T14:45:03.810") ")", "3.81"},
    {"TIMEZONE(" MOMENT("2011-01-10T14:45:13-05:30") ")", "\"-PT5H30M\"^^xsd:dayTimeDuration"},
    {"TIMEZONE(" MOMENT("2011-01-10T14:45:13") ")", ERROR},
    {"TZ(" MOMENT("2011-01-10T14:45:13Z") ")", "\"Z\""},
    {"YEAR(" MOMENT("2011-02-30T00:00:00") ")", ERROR},
    {"NOW() = NOW() && NOW() > " MOMENT("2020-01-01T00:00:00Z"), "true"},

    /* Casts. */
    {"xsd:integer(' +07 ')", "7"},
    {"xsd:integer('1.5')", ERROR},
    {"xsd:integer(-1.9e0)", "-1"},
    {"xsd:integer('INF'^^xsd:double)", ERROR},
    {"xsd:decimal(true)", "1.0"},
    {"xsd:decimal(1.25e-2)", "0.0125"},
    {"xsd:decimal('1e0')", ERROR},
    {"xsd:double('12')", "1.2E1"},
    {"xsd:float(0.1)", "\"1.0E-1\"^^xsd:float"},
    {"xsd:byte(128)", ERROR},
    {"xsd:boolean('1') && !xsd:boolean(0.0)", "true"},
    {"xsd:boolean('yes')", ERROR},
    {"CONCAT(xsd:string(2.0), xsd:string(1.5e0), xsd:string(1e7), xsd:string(:a))",
     "\"21.51.0E7x:a\""},
    {"xsd:dateTime('2020-01-01Z'^^xsd:date)", "\"2020-01-01T00:00:00Z\"^^xsd:dateTime"},
    {"xsd:date(" MOMENT("2020-01-02T03:04:05Z") ")", "\"2020-01-02Z\"^^xsd:date"},
    {"xsd:dateTime('soon')", ERROR},
    {"xsd:integer(:a)", ERROR},
};

START_TEST(has_the_value) {
  g_autofree char *text = g_strdup_printf(
      "PREFIX : <x:> PREFIX xsd: <" XSD_NAMESPACE "> SELECT (%s AS ?v) {}", VALUES[_i].expression);
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_answer) answer =
      shex_sparql_query_graph(sparql, graph, text, "http://example.org/a/", &error);
  assert_no_error(error);
  g_autoptr(Names) names = names_new(NULL);
  names_declare(names, "xsd", strlen("xsd"), XSD_NAMESPACE);
  const shex_term *value = shex_answer_get_term(answer, 0, 0);
  g_autoptr(GString) found = g_string_new(value ? "" : ERROR);
  if (value)
    append_short_term(found, names, NULL, value);
  ck_assert_msg(g_str_equal(found->str, VALUES[_i].value), "%s gave %s", VALUES[_i].expression,
                found->str);
}

int main(void) {
  TCase *cases = tcase_create("functions");
  tcase_add_loop_test(cases, has_the_value, 0, G_N_ELEMENTS(VALUES));
  return run_cases_in_one_process("query-functions", cases);
}
