/* The public headers and the shared library keep to each other, and to their conventions. */
#include "support/support.h"

#include <dlfcn.h>
#include <glob.h>
#include <string.h>

#define LIBRARY ".libs/libredland-shex.so"

static glob_t headers;

static char *without_comments(const char *path) {
  g_autofree char *text = read_file(path);
  g_autoptr(GRegex) comment = g_regex_new("/\\*.*?\\*/", G_REGEX_DOTALL, 0, NULL);
  return g_regex_replace_literal(comment, text, -1, 0, "", 0, NULL);
}

static int compare_names(gconstpointer a, gconstpointer b) {
  return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Sorted, and ending in NULL. */
static GPtrArray *declared_functions(void) {
  GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GRegex) function =
      g_regex_new("^(?!#)[^(\\n]*\\b(shex_\\w+)\\(", G_REGEX_MULTILINE, 0, NULL);
  for (size_t i = 0; i < headers.gl_pathc; i++) {
    g_autofree char *text = without_comments(headers.gl_pathv[i]);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(function, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
      g_ptr_array_add(names, g_match_info_fetch(match, 1));
  }
  g_ptr_array_sort(names, compare_names);
  g_ptr_array_add(names, NULL);
  return names;
}

START_TEST(exports_are_what_the_headers_declare) {
  g_autoptr(GPtrArray) names = declared_functions();
  g_autofree char *lines = g_strjoinv("\n", (char **)names->pdata);
  g_autofree char *declared = g_strconcat(lines, "\n", NULL);
  g_autofree char *path = scratch_file("declared", declared);
  g_auto(Run) run =
      run_shell("nm -D --defined-only \"$1/" LIBRARY "\" | "
                "awk '$2 != \"A\" { sub(/@@REDLAND_SHEX_[0-9.]+$/, \"\", $3); print $3 }' | "
                "LC_ALL=C sort | diff declared -");
  ck_assert_msg(run.status == 0, "< declared, > exported:\n%.1500s%.500s", run.out, run.err);
}
END_TEST

START_TEST(destructors_take_null) {
  g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL);
  g_autofree char *path = build_path(LIBRARY);
  void *library = dlopen(path, RTLD_NOW);
  ck_assert_msg(library, "%s", dlerror());
  g_autoptr(GPtrArray) names = declared_functions();
  size_t called = 0;
  for (char **name = (char **)names->pdata; *name; name++) {
    if (!g_str_has_suffix(*name, "_free") && !g_str_has_suffix(*name, "_unref"))
      continue;
    const GDestroyNotify destroy = (GDestroyNotify)dlsym(library, *name);
    ck_assert_msg(destroy, "%s is not exported", *name);
    destroy(NULL);
    called++;
  }
  ck_assert_uint_gt(called, 0);
  dlclose(library);
}
END_TEST

START_TEST(header_stands_alone_in_c_and_cxx) {
  g_autofree char *name = g_path_get_basename(headers.gl_pathv[_i]);
  g_autofree char *source = source_path("src");
  g_autofree char *quoted = g_shell_quote(source);
  g_auto(Run) run =
      run_shell("printf '#include <redland-shex/%s>\\n%%.0s' once twice >use.c\n"
                "set -- -fsyntax-only -Wall -Wextra -pedantic -Werror -I%s "
                "$(pkg-config --cflags redland glib-2.0 | sed 's/-I/-isystem /g')\n"
                "${CC:-cc} -std=c99 \"$@\" use.c && ${CXX:-c++} -std=c++11 -x c++ \"$@\" use.c",
                name, quoted);
  ck_assert_msg(run.status == 0, "%s: %.1500s", name, run.err);
}
END_TEST

START_TEST(header_is_opaque_and_included_by_shex_h) {
  g_autofree char *name = g_path_get_basename(headers.gl_pathv[_i]);
  g_autofree char *text = without_comments(headers.gl_pathv[_i]);
  ck_assert_msg(!g_regex_match_simple("(struct|union)[\\s\\w]*\\{", text, 0, 0), "%s", name);
  if (strcmp(name, "shex.h") == 0)
    return;
  assert_contains(text, "G_BEGIN_DECLS");
  g_autofree char *path = source_path("src/redland-shex/shex.h");
  g_autofree char *all = read_file(path);
  g_autofree char *line = g_strdup_printf("#include <redland-shex/%s>", name);
  assert_contains(all, line);
}
END_TEST

int main(void) {
  g_autofree char *pattern = source_path("src/redland-shex/*.h");
  if (glob(pattern, 0, NULL, &headers) != 0)
    g_error("no headers match %s", pattern);
  TCase *cases = tcase_create("api");
  tcase_add_test(cases, exports_are_what_the_headers_declare);
  tcase_add_test(cases, destructors_take_null);
  tcase_add_loop_test(cases, header_stands_alone_in_c_and_cxx, 0, (int)headers.gl_pathc);
  tcase_add_loop_test(cases, header_is_opaque_and_included_by_shex_h, 0, (int)headers.gl_pathc);
  const int status = run_cases("api", cases);
  globfree(&headers);
  return status;
}
