/* The quick parser of Turtle gives what the grammar gives: the same triples, lines, labels and
 * errors, at every width of its scans and on any number of threads. */
#include "read/batch/chunks.h"
#include "read/turtle/chunk-parser.h"
#include "support/outcome.h"
#include "support/support.h"

#define HEADER                                                                                     \
  "BASE <http://example.org/a/b>\n@prefix : <x:> .\nPREFIX a.b: <y:>\n@prefix true: <z:> .\n"

enum { SHORT_TEXTS = 4000, MUTATIONS = 6, STATEMENTS_OF_A_LONG_TEXT = 12000 };

static const char *space(GRand *random) {
  return PICK(random, " ", " ", " ", "\n\t", "\r\n", " # it's \xC3\xA9 .\n", "\n\n  ");
}

static void append_resource(GString *out, GRand *random) {
  g_string_append(out, PICK(random, ":a", ":", ":b-c", ":1", ":a:b", ":a.b", "a.b:c",
                            "true:", ":\xC3\xA9", ":a%20", ":a\\~b", "<x:a>", "<>", "<../c#d>",
                            "<x:\\u00E9>", ":a_name_that_is_longer_than_a_vector_of_bytes"));
}

static void append_properties(GString *out, GRand *random, int depth);

static void append_object(GString *out, GRand *random, int depth) {
  const int kind = g_rand_int_range(random, 0, depth < 3 ? 8 : 6);
  if (kind < 2) {
    append_resource(out, random);
  } else if (kind < 4) {
    g_string_append(out, PICK(random, "\"\"", "\"a'#\"", "\"\\n\\u20AC\xE2\x82\xAC\"",
                              "\"\"\"a\"\"\nb\r\n\\\"\"\"\"", "\"\"\"\"\"\""));
    g_string_append(out, PICK(random, "", "", "@en", "@EN-gb", "@zh-classical", "^^:t", "^^<t>"));
  } else if (kind < 6) {
    g_string_append(out, PICK(random, "1", "-1.50", "+.5", "1e3", "1.E-2", "true", "false", "_:a",
                              "_:anon1", "_:b.c", "[]", "[ ]", "()", "(\n)"));
  } else if (kind == 6) {
    append_properties(g_string_append(g_string_append_c(out, '['), space(random)), random,
                      depth + 1);
    g_string_append_c(out, ']');
  } else {
    g_string_append_c(out, '(');
    for (int i = g_rand_int_range(random, 1, 4); i > 0; i--)
      append_object(g_string_append(out, space(random)), random, depth + 1);
    g_string_append_c(out, ')');
  }
}

static void append_properties(GString *out, GRand *random, int depth) {
  for (int i = g_rand_int_range(random, 1, 4); i > 0; i--) {
    if (g_rand_int_range(random, 0, 5))
      append_resource(out, random);
    else
      g_string_append_c(out, 'a');
    for (int j = g_rand_int_range(random, 1, 3); j > 0; j--) {
      append_object(g_string_append(out, space(random)), random, depth);
      g_string_append(out, j > 1 ? "," : "");
    }
    g_string_append(out, i > 1 ? PICK(random, ";", " ; ;") : PICK(random, "", "", ";"));
    g_string_append(out, space(random));
  }
}

static void append_statements(GString *out, GRand *random, int count) {
  while (count-- > 0) {
    if (g_rand_int_range(random, 0, 3))
      append_resource(out, random);
    else
      g_string_append(out, PICK(random, "_:a", "[]", "[ a :a ]"));
    append_properties(g_string_append(out, space(random)), random, 0);
    g_string_append(out, PICK(random, ".\n", ".\n", ". ", ". # c\n", ".\r\n", ".\n[ a 1 ] .\n"));
  }
  g_string_append_c(out, '\n');
}

static void assert_same(const char *text, const char *syntax, ReadingWay way) {
  g_autofree char *expected = reading_outcome(text, syntax, BY_GRAMMAR);
  g_autofree char *found = reading_outcome(text, syntax, way);
  ck_assert_msg(strcmp(found, expected) == 0, "%.1500s\n%.500s\n%.500s", text, found, expected);
}

/* Otherwise the comparisons might be of the grammar with itself. */
START_TEST(it_takes_all_of_the_random_statements) {
  g_autoptr(GRand) random = g_rand_new_with_seed(first_seed() + 1);
  g_autoptr(GString) statements = g_string_new(NULL);
  append_statements(statements, random, 500);
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(Text) text = text_new(statements->str, -1, "text", NULL);
  Reading reading;
  reading_begin(&reading, graph, text, "x:");
  static const char *const prefixes[] = {"", "a.b", "true"};
  for (size_t i = 0; i < G_N_ELEMENTS(prefixes); i++)
    names_declare(reading.sink.names, prefixes[i], strlen(prefixes[i]), "x:");
  StatementFormat format = statement_format(&reading, GRAMMAR_TURTLE);
  g_autoptr(Chunks) chunks = chunks_new(&reading, &format.format);
  ChunksRead read = {0};
  ck_assert(chunks_read(chunks, &read, NULL));
  ck_assert_str_eq(text->bytes, "\n");
  ck_assert_uint_gt(read.statements, 500);
  reading_end(&reading, true);
}

static void mutate(GString *text, GRand *random) {
  const gssize place = g_rand_int_range(random, (int)strlen(HEADER), (int)text->len);
  if (g_rand_boolean(random))
    g_string_erase(text, place, 1);
  else
    g_string_insert(text, place,
                    PICK(random, ".", ":", "-", " ", "\"", "'", "\\", "\r", "\n", "@", "^^", "<",
                         ">", "[", "]", "(", ")", "{", "}", ";", ",", "#", "_", "%", "5", "e",
                         "\xFF", "~", " a ", ". true :p 1 .", "--ltr", "\\u0020", "\xEF\xBB\xBF"));
}

START_TEST(short_texts_and_slips_in_them) {
  static const ScanWidth widths[] = {SCAN_SCALAR, SCAN_BASELINE};
  g_autoptr(GRand) random = g_rand_new_with_seed(first_seed() + (guint32)_i);
  const ReadingWay way = {.threads = 1, .width = _i < 2 ? widths[_i] : widest_scan()};
  for (int i = 0; i < SHORT_TEXTS / MUTATIONS; i++) {
    g_autoptr(GString) text = g_string_new(HEADER);
    append_statements(text, random, 2);
    assert_same(text->str, "turtle", way);
    for (int j = 0; j < MUTATIONS; j++) {
      g_autoptr(GString) changed = g_string_new(text->str);
      mutate(changed, random);
      assert_same(changed->str, j % 2 ? "trig" : "turtle", way);
    }
  }
}

/* Each goes twice into a long text. */
static const struct {
  const char *first, *second;
  bool is_wrong;
} INTERRUPTIONS[] = {{"", "", false},
                     {"@prefix : <w:> .\n", ":a :b 1 . BASE <c/> <d> :e 2 .\n", false},
                     {":a :b 'c' .\n", ":a :b :c {| :d :e |} .\n(1) :b << :c :d :e >> .\n", false},
                     {":g {\n", ":a :b :c }\n", false},
                     {"GRAPH :g { :a :b :c .\n", "", true},
                     {":g {\n", "PREFIX b: <b:>\n", true},
                     {":a :b \"\"\"\n", "\"\"\" .\n", true},
                     {"", "  :a :b :c . :a :b none:c .\n", true}};

START_TEST(long_texts) {
  g_autoptr(GRand) random = g_rand_new_with_seed(first_seed() + (guint32)_i);
  g_autoptr(GString) text = g_string_new(HEADER);
  append_statements(text, random, STATEMENTS_OF_A_LONG_TEXT / 3);
  g_string_append(text, INTERRUPTIONS[_i].first);
  append_statements(text, random, STATEMENTS_OF_A_LONG_TEXT / 3);
  g_string_append(text, INTERRUPTIONS[_i].second);
  append_statements(text, random, STATEMENTS_OF_A_LONG_TEXT / 3);
  g_autofree char *expected = reading_outcome(text->str, "trig", BY_GRAMMAR);
  ck_assert_int_eq(g_str_has_prefix(expected, "error: "), INTERRUPTIONS[_i].is_wrong);
  for (unsigned threads = 1; threads <= 3; threads += 2) {
    g_autofree char *found = reading_outcome(text->str, "trig", (ReadingWay){.threads = threads});
    ck_assert_msg(strcmp(found, expected) == 0, "%.300s\n%.300s", found, expected);
  }
}

/* Each has lines that end in a dot where no statement ends, or nests too deep for the parser. */
START_TEST(statements_that_span_chunks) {
  static const char *const parts[][3] = {{":a :b \"\"\"", ":c :d :e .\n", "\"\"\""},
                                         {":a :b 1", ", 2 # .\n", ""},
                                         {":a :b", " [ :c", " 1"}};
  enum { TIMES = 60000 };
  g_autoptr(GString) text = g_string_append(g_string_new(HEADER), parts[_i][0]);
  for (int i = 0; i < TIMES; i++)
    g_string_append(text, parts[_i][1]);
  g_string_append(text, parts[_i][2]);
  for (int i = 0; _i == 2 && i < TIMES; i++)
    g_string_append_c(text, ']');
  g_string_append(text, " .\n:z :z :z .\n");
  g_autofree char *found = reading_outcome(text->str, "turtle", (ReadingWay){.threads = 2});
  ck_assert(strstr(found, "<x:z> <x:z> <x:z> ."));
  assert_same(text->str, "turtle", (ReadingWay){.threads = 2});
}

int main(void) {
  TCase *cases = tcase_create("quick-turtle");
  tcase_add_test(cases, it_takes_all_of_the_random_statements);
  tcase_add_loop_test(cases, short_texts_and_slips_in_them, 0, 3);
  tcase_add_loop_test(cases, long_texts, 0, G_N_ELEMENTS(INTERRUPTIONS));
  tcase_add_loop_test(cases, statements_that_span_chunks, 0, 3);
  return run_cases("quick-turtle", cases);
}
