/* Runs the console blocks of the README and the docs, each page in a copy of examples/. A line
 * that starts with "$ " is a command, which a final backslash or a here-document continues; the
 * other lines are its output. */
#include "support/support.h"

static GPtrArray *pages;

static void run_example(const char *page, const GString *command, const GString *expected) {
  if (!command->len)
    return;
  g_auto(Run) run =
      run_shell("exec 2>&1; rdfproc() { with-storage rdfproc \"$@\"; }; %s", command->str);
  g_auto(GStrv) pieces = g_strsplit(run.out, "\r", -1);
  g_autofree char *found = g_strjoinv("", pieces);
  ck_assert_msg(g_str_equal(found, expected->str), "%s: %.300s gave: %.1500s", page, command->str,
                found);
}

/* Returns the line that closes the block. */
static char **run_block(const char *page, char **line) {
  g_autoptr(GString) command = g_string_new(NULL);
  g_autoptr(GString) expected = g_string_new(NULL);
  bool in_document = false;
  for (; *line && !g_str_equal(*line, "```"); line++) {
    const bool continues = in_document || g_str_has_suffix(command->str, "\\\n");
    const bool starts = !continues && g_str_has_prefix(*line, "$ ");
    if (starts) {
      run_example(page, command, expected);
      g_string_truncate(command, 0);
      g_string_truncate(expected, 0);
    }
    g_string_append_printf(starts || continues ? command : expected, "%s\n",
                           *line + (starts ? 2 : 0));
    in_document = in_document ? !g_str_equal(*line, "EOF")
                              : (starts || continues) && strstr(*line, "<<'EOF'");
  }
  ck_assert_msg(*line && command->len, "%s has a console block without a command or an end", page);
  run_example(page, command, expected);
  return line;
}

START_TEST(examples) {
  const char *page = g_ptr_array_index(pages, _i);
  g_autofree char *folder = source_path("examples");
  g_auto(Run) copy = run_shell("cp -R '%s/.' . && chmod -R u+w .", folder);
  ck_assert_int_eq(copy.status, 0);
  g_autofree char *text = read_file(page);
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  for (char **line = lines; *line; line++)
    if (g_str_equal(*line, "```console"))
      line = run_block(page, line + 1);
}

/* Takes the path. */
static void add_page(char *path) {
  g_autofree char *text = read_file(path);
  if (strstr(text, "\n```console\n"))
    g_ptr_array_add(pages, path);
  else
    g_free(path);
}

int main(void) {
  g_autoptr(GPtrArray) found = pages = g_ptr_array_new_with_free_func(g_free);
  g_autofree char *docs = source_path("docs");
  g_autoptr(GDir) directory = g_dir_open(docs, 0, NULL);
  add_page(source_path("README"));
  for (const char *name; (name = g_dir_read_name(directory));)
    if (g_str_has_suffix(name, ".md"))
      add_page(g_build_filename(docs, name, NULL));
  g_assert(pages->len > 1);
  TCase *cases = tcase_create("docs");
  tcase_add_loop_test(cases, examples, 0, (int)pages->len);
  return run_cases("docs", cases);
}
