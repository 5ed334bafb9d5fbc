#include "report/formats/source-lines.h"

#include "net/file-stream.h"
#include "report/formats/html-text.h"

struct SourceLines {
  GHashTable *files; /* from a name to a table from line numbers to their text, or to NULL */
};

SourceLines *source_lines_new(void) {
  SourceLines *lines = g_new(SourceLines, 1);
  lines->files =
      g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_hash_table_unref);
  return lines;
}

void source_lines_free(SourceLines *lines) {
  g_hash_table_unref(lines->files);
  g_free(lines);
}

void source_lines_want(SourceLines *lines, const char *file, uint32_t line) {
  GHashTable *wanted = g_hash_table_lookup(lines->files, file);
  if (!wanted) {
    wanted = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_hash_table_insert(lines->files, (gpointer)file, wanted);
  }
  g_hash_table_insert(wanted, GUINT_TO_POINTER(line), NULL);
}

/* Goes through a file a byte at a time, since a window may end anywhere. */
typedef struct {
  GHashTable *wanted;
  guint missing;
  uint32_t number;
  GString *line; /* the present one so far, if it is wanted */
  char previous;
} LineScanner;

static void start_line(LineScanner *scanner) {
  const bool wanted = g_hash_table_contains(scanner->wanted, GUINT_TO_POINTER(++scanner->number));
  scanner->line = wanted ? g_string_new(NULL) : NULL;
}

static void end_line(LineScanner *scanner) {
  if (!scanner->line)
    return;
  g_hash_table_insert(scanner->wanted, GUINT_TO_POINTER(scanner->number),
                      g_string_free(g_steal_pointer(&scanner->line), FALSE));
  scanner->missing--;
}

static void scan(LineScanner *scanner, char byte) {
  if (byte == '\r' || (byte == '\n' && scanner->previous != '\r')) {
    end_line(scanner);
    start_line(scanner);
  } else if (scanner->line && byte != '\n' && scanner->line->len <= LONGEST_LINE) {
    g_string_append_c(scanner->line, byte && byte != '\t' ? byte : ' ');
  }
  scanner->previous = byte;
}

static void read_file(gpointer name, gpointer wanted, gpointer unused G_GNUC_UNUSED) {
  g_autoptr(Text) text = !g_str_equal(name, "-") && g_file_test(name, G_FILE_TEST_IS_REGULAR)
                             ? text_open(name, NULL)
                             : NULL;
  if (!text)
    return;
  LineScanner scanner = {.wanted = wanted, .missing = g_hash_table_size(wanted)};
  start_line(&scanner);
  do {
    for (size_t i = 0; i < text->length && scanner.missing; i++)
      scan(&scanner, text->bytes[i]);
  } while (scanner.missing && !text->complete && text_advance(text, text->length, NULL));
  end_line(&scanner);
}

void source_lines_read(SourceLines *lines) {
  g_hash_table_foreach(lines->files, read_file, NULL);
}

const char *source_lines_get(const SourceLines *lines, const char *file, uint32_t line) {
  GHashTable *read = g_hash_table_lookup(lines->files, file);
  return read ? g_hash_table_lookup(read, GUINT_TO_POINTER(line)) : NULL;
}
