/* XPath's regular expressions, and the limit on matching. */
#include "support/support.h"

#include "core/constraint/regex.h"

#include <redland-shex/validator.h>
#include <string.h>

enum { MOST_TEXTS = 4, MEGABYTE = 1 << 20, SMALL_BUDGET = 1000000 };

static const struct {
  const char *pattern, *flags;
  const char *matching[MOST_TEXTS], *others[MOST_TEXTS];
} PATTERNS[] = {
    {"", "", {"", "a"}, {0}},
    {"bc", "", {"abcd"}, {"b c", "BC"}},
    {"^K(?=[0-9])[0-9A-Z]+$", "", {"K1X"}, {"KX1"}},
    {"^(?!ab).*(?<!c)$", "", {"ac.", ""}, {"ab.", "ac"}},
    {"a*(?<=aa)b", "", {"aab"}, {"ab"}},
    {"^[a-c\\s\\d]{1,1000}$", "i", {"A 1"}, {"", "d"}},
    {"^a$", "", {"a"}, {"a\n", "\na", "b\na"}},
    {"^a$", "m", {"a\n", "b\na\nc"}, {"a\r\n", "b\ra"}},
    {"^$", "m", {"", "a\n\nb", "\n"}, {"a\n"}},
    {"\\n$", "m", {"\n\n"}, {"a\n"}},
    {"^*a$?b$+", "", {"cab"}, {"abc"}},
    {"^.$", "", {"a", "𝒸", "\u2028", "\v"}, {"\n", "\r", "ab"}},
    {"^a.+$", "s", {"a\n\r"}, {"a"}},
    {"^\\d$", "", {"7", "٣"}, {"a", "²"}},
    {"^\\w+$", "", {"aé1", "$+", "e\u0301"}, {"_", "-", " "}},
    {"^\\W$", "", {"_", "\t"}, {"a", "$"}},
    {"^\\s+$", "", {" \t\r\n"}, {"\f", "\v", "\u00a0"}},
    {"^[\\S]$", "", {"\f", "𝒸"}, {" "}},
    {"^\\i\\c*$", "", {"a-1", ":é."}, {"1a", "a b"}},
    {"^\\I\\C$", "", {"1 "}, {"a ", "11"}},
    {"^\\p{Lu}\\P{L}$", "", {"É1"}, {"é1", "ÉÉ"}},
    {"^\\p{IsGreek}\\p{IsLatin-1Supplement}\\P{IsBasicLatin}$", "", {"αéé"}, {"aéé", "αéa"}},
    {"\\p{IsHighSurrogates}|^\\P{IsLowSurrogates}$", "", {"a", "\ue000"}, {"ab"}},
    {"^[a-z-[aeiou]]+$", "", {"xyz"}, {"xaz", "-"}},
    {"^[a-z-[a-f-[c]]]$", "", {"c", "g"}, {"b"}},
    {"^[^a-c-[0-9]]$", "", {"d"}, {"a", "1"}},
    {"^[\\i-[:]][+--[+]]$", "", {"a-"}, {":-", "a+", "a,"}},
    {"^[-a][a-][\\w-.][a^$.|]$", "", {"---^", "aa.|"}, {"b--^", "---b"}},
    {"^[\\]\\[\\-\\\\]+\\/\\$$", "", {"][-\\/$"}, {"a/$"}},
    {"^[\\^:a:]#$", "", {":#"}, {"b#"}},
    {"^a{2}b{1,}c{0,1}?d{0}$", "", {"aabb", "aabc"}, {"ab", "aabd"}},
    {"a{2,3}b+c{2,}", "", {"aaaabccc"}, {"abcc", "aabc"}},
    {"x*y?(ab)+z*|^q", "", {"ab", "qa"}, {"xyz", "aq"}},
    {"^(?:a|)(b|c)\\1$", "", {"abb", "cc"}, {"abc"}},
    {"^(a)?\\1b$", "", {"b", "aab"}, {"ab"}},
    {"(a+)b\\1$", "", {"aabaa"}, {"abaa"}},
    {"^(a)\\10$", "", {"aa0"}, {"aa"}},
    {"^(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)\\10$", "", {"abcdefghijj"}, {"abcdefghija0"}},
    {"^([md])[aeiou]\\1$", "i", {"Mum", "DAD"}, {"Mud"}},
    {"^é[A-Z][^Q]$", "i", {"Éza", "é\u212aa"}, {"ézq"}},
    {"^\\p{Lu}$", "i", {"A"}, {"a"}},
    {"^\\p{IsBasicLatin}$", "i", {"k"}, {"\u212a"}},
    {"^[x\\p{Lu}][^x\\p{Lu}]$", "i", {"xa", "Aa"}, {"aa", "Ax", "AA"}},
    {"^[A-Z-[IO]]$", "i", {"a"}, {"i", "O"}},
    {"^ a\tb {1, 2} [ ] \\ s # $", "x", {"abb \t#"}, {"a b \t#", "ab \t"}},
    {"^(a) \\ 1$", "x", {"aa"}, {"a"}},
    {"^a.[ \\d", "q", {"x^a.[ \\d"}, {"ab"}},
    {"A b", "qix", {"a B"}, {"ab"}},
    {"^\\u0061\\U0001D4B8\\\\u0061$", "", {"a𝒸\\u0061"}, {"a𝒸\\a"}},
    {"^a.b$",
     "",
     {"a\xff"
      "b"},
     {"a\xf0"}},
};

static const struct {
  const char *pattern, *flags, *message;
} INVALID[] = {
    {"a(b", "", "s.shex:3:7: invalid pattern at its character 3: a \"(\" is not closed"},
    {"a)", "", "closes no group"},
    {"[a", "", "is not closed"},
    {"[a-", "", "is not closed"},
    {"[]", "", "write \\] for a bracket"},
    {"[^]", "", "write \\] for a bracket"},
    {"[[:alpha:]]", "", "write \\[ for a bracket"},
    {"[z-a]", "", "ends before it starts"},
    {"[a-\\d]", "", "single character"},
    {"[+--]", "", "hyphen"},
    {"[a-[b]c]", "", "after the class that is subtracted"},
    {"*a", "", "nothing to repeat"},
    {"a++", "", "nothing to repeat"},
    {"a{,2}", "", "expected a count"},
    {"a{2,1}", "", "below its minimum"},
    {"a}", "", "write \\}"},
    {"(?i)a", "", "no inline flags"},
    {"(?<n>a)", "", "or named groups"},
    {"^\\\\p{L}+$", "", "write one backslash"},
    {"\\bword", "", "no escape \\b"},
    {"\\u12", "", "no escape \\u"},
    {"a\\", "", "escapes nothing"},
    {"\\pL", "", "name in braces"},
    {"\\p{Greek}", "", "not a Unicode category or block"},
    {"\\p{IsElvish}", "", "not a Unicode category or block"},
    {"\\1(a)", "", "refers to no group"},
    {"(a\\1)", "", "refers to no group"},
    {"(a)[\\1]", "", "no escape \\1"},
    {"a", "g", "s.shex:3:7: invalid flags \"g\""},
    {"^(ab){70000}", "", "repeats a group more than 65535 times"},
    {"^((ab){1000}){1000}\\1", "", "cannot be compiled"},
};

static Regex *compile(const char *pattern, const char *flags, GError **error) {
  g_autoptr(Terms) terms = terms_new();
  return regex_new(terms_literal(terms, pattern, strlen(pattern), XSD_STRING),
                   terms_literal(terms, flags, strlen(flags), XSD_STRING),
                   location_at("s.shex", 3, 7), error);
}

static SearchResult search(const char *pattern, const char *flags, const char *text, size_t length,
                           uint64_t budget) {
  g_autoptr(GError) error = NULL;
  g_autoptr(Terms) terms = terms_new();
  Regex *regex = compile(pattern, flags, &error);
  assert_no_error(error);
  Searcher *searcher = searcher_new();
  const SearchResult result =
      regex_search(regex, searcher, terms_literal(terms, text, length, XSD_STRING), budget);
  searcher_free(searcher);
  regex_free(regex);
  return result;
}

static void assert_results(size_t row, const char *const *texts, SearchResult expected) {
  const char *pattern = PATTERNS[row].pattern;
  for (const char *const *text = texts; text < texts + MOST_TEXTS && *text; text++)
    ck_assert_msg(search(pattern, PATTERNS[row].flags, *text, strlen(*text), 1) == expected,
                  "/%s/ is wrong about \"%s\"", pattern, *text);
}

START_TEST(patterns_mean_what_xpath_says) {
  assert_results(_i, PATTERNS[_i].matching, SEARCH_FOUND);
  assert_results(_i, PATTERNS[_i].others, SEARCH_NOT_FOUND);
}

START_TEST(invalid_patterns_are_refused) {
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(compile(INVALID[_i].pattern, INVALID[_i].flags, &error));
  assert_contains(error->message, INVALID[_i].message);
}

/* Each pattern is for `min` to `max` copies of "ab". */
static const struct {
  const char *pattern;
  size_t min, max;
} COUNTED[] = {{"^(ab|\\n){1,2000}$", 1, 2000},
               {"^([a\\p{Lu}]b){300,768}$", 300, 768},
               {"^((ab){100}){600}$", 60000, 60000},
               {"^(a|c|ab){0,65535}$", 0, 65535},
               {"^([\\i-[b]]b){200,256}$", 200, 256}};

START_TEST(a_group_may_have_a_large_count) {
  const size_t counts[] = {COUNTED[_i].min - (COUNTED[_i].min > 0), COUNTED[_i].min,
                           COUNTED[_i].max - 1, COUNTED[_i].max, COUNTED[_i].max + 1};
  for (size_t i = 0; i < G_N_ELEMENTS(counts); i++) {
    g_autoptr(GString) text = g_string_new(NULL);
    while (text->len < counts[i] * 2)
      g_string_append(text, "ab");
    const bool fits = counts[i] >= COUNTED[_i].min && counts[i] <= COUNTED[_i].max;
    ck_assert_int_eq(
        search(COUNTED[_i].pattern, "i", text->str, text->len, SHEX_DEFAULT_STEP_BUDGET),
        fits ? SEARCH_FOUND : SEARCH_NOT_FOUND);
  }
}

START_TEST(nesting_is_limited) {
  g_autoptr(GError) error = NULL;
  g_autofree char *pattern = g_strnfill(100000, '(');
  ck_assert_ptr_null(compile(pattern, "", &error));
  ck_assert_int_eq(error->code, SHEX_ERROR_LIMIT);
}

START_TEST(nul_is_a_character) {
  ck_assert_int_eq(search("^é\\u0000b$", "", "é\0b", 4, 1), SEARCH_FOUND);
  ck_assert_int_eq(search("^a$", "", "a\0b", 3, 1), SEARCH_NOT_FOUND);
}

/* Each text is so many times "a", then "!". */
static const struct {
  const char *pattern;
  size_t length;
  SearchResult result;
} LONG_TEXTS[] = {
    {"^(\\s*([0-9a-zA-Z\\+/=]){4}\\s*)+!$", MEGABYTE, SEARCH_FOUND},
    {"^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$", MEGABYTE,
     SEARCH_NOT_FOUND},
    {"^(.|\\n)*$", MEGABYTE, SEARCH_FOUND},
    {"^[^\\s]+( [^\\s]+)*$", MEGABYTE, SEARCH_FOUND},
    {".*a!a.*", MEGABYTE, SEARCH_NOT_FOUND},
    {"[a-z]+[0-9]", MEGABYTE, SEARCH_NOT_FOUND},
    {"^a{1,200000}!", 200000, SEARCH_FOUND},
    {"^a{1,200000}!", 200001, SEARCH_NOT_FOUND},
    {"^a{1,200000}!", 70000, SEARCH_FOUND},
    {"^a{70000,70002}!", 70002, SEARCH_FOUND},
    {"^a{70000,}!", 69999, SEARCH_NOT_FOUND},
    {"^(a+)+$", 60, SEARCH_GAVE_UP},
    {"^(a|a)*$", 60, SEARCH_GAVE_UP},
    {"^a*a*a*a*a*a*a*a*a*a*$", 200, SEARCH_GAVE_UP},
    {"a[a-z]*[0-9]", MEGABYTE, SEARCH_GAVE_UP},
    {"^(a*)\\1\\1\\1$", MEGABYTE, SEARCH_GAVE_UP},
    {"a{60000}[0-9]", MEGABYTE, SEARCH_GAVE_UP},
};

START_TEST(only_runaway_searches_give_up) {
  const size_t length = LONG_TEXTS[_i].length;
  g_autofree char *text = g_strnfill(length + 1, 'a');
  text[length] = '!';
  ck_assert_int_eq(search(LONG_TEXTS[_i].pattern, "", text, length + 1, SMALL_BUDGET),
                   LONG_TEXTS[_i].result);
}

START_TEST(a_larger_budget_decides_more) {
  const char *text = "aaaaaaaaaaaaaaaaaaaa!";
  ck_assert_int_eq(search("^(a+)+$", "", text, strlen(text), 1000), SEARCH_GAVE_UP);
  ck_assert_int_eq(search("^(a+)+$", "", text, strlen(text), SHEX_DEFAULT_STEP_BUDGET),
                   SEARCH_NOT_FOUND);
  ck_assert_int_eq(search("^(a+)+$", "", text, strlen(text), 0), SEARCH_NOT_FOUND);
}

int main(void) {
  TCase *cases = tcase_create("patterns");
  tcase_add_loop_test(cases, patterns_mean_what_xpath_says, 0, G_N_ELEMENTS(PATTERNS));
  tcase_add_loop_test(cases, invalid_patterns_are_refused, 0, G_N_ELEMENTS(INVALID));
  tcase_add_loop_test(cases, a_group_may_have_a_large_count, 0, G_N_ELEMENTS(COUNTED));
  tcase_add_test(cases, nesting_is_limited);
  tcase_add_test(cases, nul_is_a_character);
  tcase_add_loop_test(cases, only_runaway_searches_give_up, 0, G_N_ELEMENTS(LONG_TEXTS));
  tcase_add_test(cases, a_larger_budget_decides_more);
  return run_cases("patterns", cases);
}
