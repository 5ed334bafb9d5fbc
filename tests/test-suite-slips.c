/* Published schemas, each changed at one place in a way that people slip. The advice must be the
 * one that undoes the change, and it must come alone. */
#include "support/support.h"

#include <glob.h>
#include <redland-shex/shex.h>

enum { PLACES_PER_SCHEMA = 3 };

/* A constraint's line up to its value, with no comment in it. */
#define LINE "^[ \\t]+\\w+:\\w+[ \\t]+"

/* The text after \K is replaced. */
static const struct {
  const char *pattern, *replacement, *advice;
} SLIPS[] = {
    {LINE "(?:IRI|xsd:date)[ \\t]+\\KOR(?=[ \\t]+[\\w:]+[ \\t]*;)", "|",
     "write OR in place of '|'"},
    {LINE "(?:IRI|xsd:date)[ \\t]+\\KOR(?=[ \\t]+[\\w:]+[ \\t]*;)", ",",
     "write OR in place of ','"},
    {LINE "(?:IRI|\\.|@<\\w+>)[ \\t*+?]*\\K;(?=\\s+\\w+:\\w+[ \\t]+[.@\\[])", "",
     "is a ';' missing"},
    {LINE "(?:IRI|\\.|@<\\w+>)[ \\t]*[*+?][ \\t]*\\K;(?=\\s+\\w+:)", " OR",
     "write '|' in place of OR"},
    {LINE "(?:IRI|\\.|@<\\w+>)[ \\t*+?]*\\K;", "; ;", "drop this separator"},
    {LINE "\\K(?=@<|IRI|\\[)", "* ", "a cardinality goes after the value"},
    {LINE "\\K\\.(?=[ \\t]*;)", "", "write '.' to allow any value"},
    {LINE "(?:IRI|\\.|@<\\w+>)[ \\t*+?]*;\\K", " // <x:note> 'x'\n",
     "an annotation goes after the value"},
    {"^<\\w+>\\K(?=[ \\t]*\\{)", " // <x:note> 'x' ", "goes after its closing '}'"},
    {"^<\\w+>[ \\t]*\\{\\K", " CLOSED ", "CLOSED goes before"},
    {"^\\KPREFIX(?= \\w+: )", "@prefix", "ShExC has PREFIX and BASE"},
};

static glob_t published;

static void assert_advice(const char *path, const char *text, const char *advice) {
  g_autoptr(GError) error = NULL;
  shex_document_free(shex_document_new_from_string(text, -1, NULL, &error));
  ck_assert_msg(error, "%s is accepted, where the advice was to be: %s", path, advice);
  ck_assert_msg(strstr(error->message, advice) && !strstr(error->message, "\n<schema>:"),
                "%s: %.600s", path, error->message);
}

START_TEST(a_slip_gets_the_advice_that_undoes_it) {
  g_autoptr(GRegex) regex = g_regex_new(SLIPS[_i].pattern, G_REGEX_MULTILINE, 0, NULL);
  unsigned tried = 0;
  for (size_t i = 0; i < published.gl_pathc; i++) {
    g_autofree char *text = NULL;
    g_autoptr(GMatchInfo) match = NULL;
    ck_assert(g_file_get_contents(published.gl_pathv[i], &text, NULL, NULL));
    g_regex_match(regex, text, 0, &match);
    for (int place = 0; place < PLACES_PER_SCHEMA && g_match_info_matches(match);
         place++, tried++) {
      int start = 0;
      int end = 0;
      g_match_info_fetch_pos(match, 0, &start, &end);
      g_autofree char *changed =
          g_strdup_printf("%.*s%s%s", start, text, SLIPS[_i].replacement, text + end);
      assert_advice(published.gl_pathv[i], changed, SLIPS[_i].advice);
      g_match_info_next(match, NULL);
    }
  }
  ck_assert_uint_gt(tried, 0);
}

int main(void) {
  require_shared();
  const char *const patterns[] = {"suites/wikidata/*/*.shex", "suites/wikidata/*/*/*.shex"};
  for (size_t i = 0; i < G_N_ELEMENTS(patterns); i++) {
    g_autofree char *pattern = shared_path(patterns[i]);
    glob(pattern, i ? GLOB_APPEND : 0, NULL, &published);
  }
  TCase *cases = tcase_create("slips");
  tcase_add_loop_test(cases, a_slip_gets_the_advice_that_undoes_it, 0, G_N_ELEMENTS(SLIPS));
  const int status = run_cases("suite-slips", cases);
  globfree(&published);
  return status;
}
