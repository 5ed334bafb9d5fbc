#include "core/syntax/text.h"

#include "core/base/limits.h"
#include "core/base/pages.h"

#include "core/syntax/byte-stream.h"

#include <string.h>

enum { FIRST_WINDOW = 64 << 10, EXCERPT_REACH = 60 };

static void close_source(Text *text) {
  if (text->stream)
    text->stream->free(text->stream);
  text->stream = NULL;
  text->complete = true;
}

static void set_length(Text *text, size_t length) {
  text->length = length;
  memset(text->bytes + length, 0, TEXT_PADDING);
}

static size_t allocated_size(const Text *text) {
  return text->bytes ? text->skipped + text->capacity + TEXT_PADDING : 0;
}

/* Drops the window's first `consumed` bytes, and moves the rest to the start of its memory. */
static void rewind_window(Text *text, size_t consumed) {
  text->bytes =
      memmove(text->bytes - text->skipped, text->bytes + consumed, text->length - consumed);
  text->capacity += text->skipped;
  text->skipped = 0;
  set_length(text, text->length - consumed);
}

/* The window's capacity never shrinks. */
static void set_capacity(Text *text, size_t capacity) {
  if (text->skipped)
    rewind_window(text, 0);
  capacity = MAX(capacity, text->capacity);
  text->bytes = pages_grow(text->bytes, allocated_size(text), capacity + TEXT_PADDING);
  text->capacity = capacity;
}

static bool fill_window(Text *text, GError **error) {
  const size_t room = text->capacity - text->length;
  const BytesRead portion = text->stream->read(text->stream, text->bytes + text->length, room);
  set_length(text, text->length + portion.length);
  text->stored_read = portion.position;
  if (portion.problem)
    return fail_in(error, SHEX_CODE_IO, text->name, "%s", portion.problem);
  if (portion.length < room)
    close_source(text);
  return true;
}

size_t text_read_past_window(Text *text, char *buffer, size_t size, uint64_t *position) {
  const BytesRead portion = text->stream->read(text->stream, buffer, size);
  *position = portion.position;
  return portion.length;
}

void text_put_back(Text *text, size_t consumed, const char *bytes, size_t length) {
  const size_t kept = text->length - consumed;
  if (length <= consumed) {
    /* The window may be a whole file, which must not be moved again and again. */
    text->bytes += consumed - length;
    text->skipped += consumed - length;
    text->capacity -= consumed - length;
  } else {
    set_capacity(text, length + kept);
    memmove(text->bytes + length, text->bytes + consumed, kept);
  }
  memcpy(text->bytes, bytes, length);
  set_length(text, length + kept);
}

void text_preview(Text *text, size_t offset, Viewer *viewer) {
  if (viewer->see(viewer, text->bytes + offset, text->length - offset) && text->stream)
    text->stream = text->stream->preview(text->stream, viewer);
}

void text_read_ahead(Text *text) {
  if (text->stream)
    text->stream->read_ahead(text->stream);
}

bool text_advance(Text *text, size_t consumed, GError **error) {
  rewind_window(text, consumed);
  if (text->complete)
    return true;
  if (text->length > text->capacity / 2)
    set_capacity(text, text->capacity * 2);
  return fill_window(text, error);
}

bool text_read_up_to(Text *text, size_t limit, const char *what, GError **error) {
  while (!text->complete && text->length <= limit && text->stored_size <= limit) {
    if (text->length == text->capacity)
      set_capacity(text, MIN(MAX(text->capacity * 2, text->stored_size + 1), limit + 1));
    if (!fill_window(text, error))
      return false;
  }
  return (text->complete && text->length <= limit) ||
         fail_in(error, SHEX_CODE_LIMIT, text->name, "larger than %zu MiB, the limit for %s",
                 limit >> 20, what);
}

static bool read_to_end(Text *text, GError **error) {
  return text_read_up_to(text, LIMIT_DOCUMENT_BYTES, "a schema, a shape map or a UTF-16 file",
                         error);
}

static bool starts_with(const Text *text, const char *bytes, size_t length) {
  return text->length >= length && memcmp(text->bytes, bytes, length) == 0;
}

/* Without a byte-order mark, the zero half of two ASCII characters gives UTF-16 away. */
static const char *wide_encoding(const Text *text) {
  const char *b = text->bytes;
  if (starts_with(text, "\xFF\xFE\0\0", 4))
    return "UTF-32LE";
  if (starts_with(text, "\0\0\xFE\xFF", 4))
    return "UTF-32BE";
  if (starts_with(text, "\xFF\xFE", 2) || (text->length >= 4 && b[0] && !b[1] && b[2] && !b[3]))
    return "UTF-16LE";
  if (starts_with(text, "\xFE\xFF", 2) || (text->length >= 4 && !b[0] && b[1] && !b[2] && b[3]))
    return "UTF-16BE";
  return NULL;
}

static bool recode(Text *text, const char *encoding, GError **error) {
  if (!read_to_end(text, error))
    return false;
  gsize length = 0;
  g_autofree char *bytes =
      g_convert(text->bytes, (gssize)text->length, "UTF-8", encoding, NULL, &length, NULL);
  if (!bytes)
    return fail_in(error, SHEX_CODE_SYNTAX, text->name,
                   "starts as %s but is damaged or cut short; save the file as UTF-8", encoding);
  text->recoded = true;
  set_capacity(text, length);
  memcpy(text->bytes, bytes, length);
  set_length(text, length);
  return true;
}

static bool decode(Text *text, GError **error) {
  const char *encoding = wide_encoding(text);
  if (encoding && !recode(text, encoding, error))
    return false;
  text->has_mark = starts_with(text, "\xEF\xBB\xBF", 3);
  return !text->has_mark || text_advance(text, 3, error);
}

Text *text_new_for_stream(ByteStream *stream, const char *name, GError **error) {
  g_autoptr(Text) text = g_new0(Text, 1);
  text->name = g_strdup(name);
  text->stream = stream;
  set_capacity(text, FIRST_WINDOW);
  return fill_window(text, error) && decode(text, error) ? g_steal_pointer(&text) : NULL;
}

static Text *new_complete(const char *bytes, size_t size, const char *name) {
  Text *text = g_new0(Text, 1);
  text->name = g_strdup(name);
  text->complete = true;
  set_capacity(text, size);
  memcpy(text->bytes, bytes, size);
  set_length(text, size);
  return text;
}

Text *text_new(const char *bytes, gssize length, const char *name, GError **error) {
  g_autoptr(Text) text = new_complete(bytes, length < 0 ? strlen(bytes) : (size_t)length, name);
  return decode(text, error) ? g_steal_pointer(&text) : NULL;
}

Text *text_copy(const Text *text) {
  Text *copy = new_complete(text->bytes, text->length, text->name);
  copy->iri = g_strdup(text->iri);
  copy->recoded = text->recoded;
  return copy;
}

void text_free(Text *text) {
  if (!text)
    return;
  close_source(text);
  g_free(text->name);
  g_free(text->iri);
  g_free(text->media_type);
  g_free(text->content_type);
  g_free(text->links);
  pages_free(text->bytes ? text->bytes - text->skipped : NULL, allocated_size(text));
  g_free(text);
}

/* Reads eight bytes at a time. The padding after the window makes that safe at its end. */
static const char *skip_ascii(const char *at, const char *end) {
  for (uint64_t word = 0; at < end; at += sizeof word) {
    memcpy(&word, at, sizeof word);
    if (word & UINT64_C(0x8080808080808080))
      break;
  }
  while (at < end && (unsigned char)*at < 0x80)
    at++;
  return at;
}

size_t text_find_bad_byte(const Text *text) {
  const char *end = text->bytes + text->length;
  for (const char *at = text->bytes; (at = skip_ascii(at, end)) < end; at = g_utf8_next_char(at))
    if (g_utf8_get_char_validated(at, end - at) > 0x10FFFF)
      return (size_t)(at - text->bytes);
  return text->length;
}

bool text_read_all(Text *text, GError **error) {
  if (!read_to_end(text, error))
    return false;
  const size_t bad = text_find_bad_byte(text);
  return bad == text->length ||
         text_fail(text, bad, error, NOT_UTF8_FORMAT, (unsigned char)text->bytes[bad]);
}

Location text_locate(const Text *text, size_t offset) {
  Location where = location_at(text->name, 1, 1);
  for (const char *at = text->bytes; at < text->bytes + MIN(offset, text->length); at++) {
    if (ends_line(at))
      where = location_at(text->name, where.line + 1, 1);
    else
      where.column += starts_character(*at);
  }
  return where;
}

static bool is_line_break(char c) {
  return c == '\n' || c == '\r';
}

static void append_visible(GString *out, const char *from, const char *to) {
  g_autofree char *valid = g_utf8_make_valid(from, to - from);
  g_autofree char *printable = shex_printable(g_strdelimit(valid, "\t", ' '));
  g_string_append(out, printable);
}

size_t display_width(const char *text) {
  size_t width = 0;
  for (; *text; text = g_utf8_next_char(text)) {
    const gunichar c = g_utf8_get_char(text);
    width += g_unichar_iszerowidth(c) ? 0 : 1 + (size_t)g_unichar_iswide(c);
  }
  return width;
}

/* Appends the line around `offset` of the window, and a caret under it. */
static void append_excerpt(const Text *text, size_t offset, GString *out) {
  const char *end = text->bytes + text->length;
  const char *at = text->bytes + MIN(offset, text->length);
  const char *from = at;
  const char *to = at;
  while (from > text->bytes && !is_line_break(from[-1]) && at - from < EXCERPT_REACH)
    from--;
  while (from < at && !starts_character(*from))
    from++;
  while (to < end && !is_line_break(*to) && to - at < EXCERPT_REACH)
    to++;
  while (to - at > EXCERPT_REACH - 4 && !starts_character(*to))
    to--;
  if (from == to)
    return;
  const size_t line = g_string_append_c(out, '\n')->len;
  g_string_append(out, from > text->bytes && !is_line_break(from[-1]) ? "  ..." : "  ");
  append_visible(out, from, at);
  const size_t indent = display_width(out->str + line);
  append_visible(out, at, to);
  g_string_append_printf(out, "%s\n%*s^", to < end && !is_line_break(*to) ? "..." : "", (int)indent,
                         "");
}

bool text_fail_with(const Text *text, size_t offset, Diagnostic *diagnostic, GError **error) {
  GString *excerpt = g_string_new(NULL);
  append_excerpt(text, offset, excerpt);
  diagnostic->excerpt = g_string_free(excerpt, FALSE);
  return fail_with(error, diagnostic);
}

bool text_fail(const Text *text, size_t offset, GError **error, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  Diagnostic *diagnostic =
      diagnostic_new_valist(SHEX_CODE_SYNTAX, text_locate(text, offset), format, arguments);
  va_end(arguments);
  return text_fail_with(text, offset, diagnostic, error);
}
