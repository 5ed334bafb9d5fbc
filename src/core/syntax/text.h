/* The one place where users' bytes become text: byte-order marks and UTF-16 are undone. */
#ifndef SHEX_CORE_SYNTAX_TEXT_H
#define SHEX_CORE_SYNTAX_TEXT_H

#include "core/base/error.h"
#include "core/syntax/byte-stream.h"

/* A window on a file or string, in UTF-8 without a byte-order mark. */
typedef struct Text Text;

struct Text {
  char *name;      /* for messages */
  char *iri;       /* the file's own IRI; for standard input the working directory's; else NULL */
  char *bytes;     /* the window, followed by TEXT_PADDING NULs */
  size_t length;   /* of the window */
  bool complete;   /* nothing follows the window */
  bool recoded;    /* it was UTF-16 */
  bool has_mark;   /* it started with a byte-order mark */
  size_t capacity; /* from `bytes` on */
  size_t skipped;  /* how far into its memory the window starts */
  uint32_t lines_before; /* that were taken off its start before a lexer got it */
  char *media_type;      /* as a server gave it, in lower case; else NULL */
  char *content_type;    /* the same with its parameters */
  char *links;           /* the values of a server's Link headers, joined by commas; else NULL */
  bool remote;           /* it came over the network */
  bool may_be_cut;       /* only the closing of the connection told its end */
  uint64_t stored_size;  /* of the file, before decompression; 0 if unknown */
  uint64_t stored_read;  /* how much of that has been read */
  ByteStream *stream;    /* NULL once the text is complete */
};

enum { TEXT_PADDING = 16 };

/* Takes `stream`, and reads the first window. */
Text *text_new_for_stream(ByteStream *stream, const char *name, GError **error);

/* Copies `length` bytes, or up to the NUL if it is -1. */
Text *text_new(const char *bytes, gssize length, const char *name, GError **error);

/* The bytes, name and IRI of a complete text. */
Text *text_copy(const Text *text);

void text_free(Text *text);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Text, text_free)

/* Drops the first `consumed` bytes of the window and reads more. */
bool text_advance(Text *text, size_t consumed, GError **error);

/* Widens the window to the whole text, and checks that it is UTF-8. For schemas and maps. */
bool text_read_all(Text *text, GError **error);

/* The same without that check, and with another limit. `what` names what the limit is for. */
bool text_read_up_to(Text *text, size_t limit, const char *what, GError **error);

/* The offset of the window's first byte that is not UTF-8, or else the window's length. */
size_t text_find_bad_byte(const Text *text);

/* Reads what follows the window of a text that is not complete into `buffer`, and sets `position`
 * to the stored bytes used so far. Gives less than `size` only at the end or at a problem, which
 * the next text_advance then meets. */
size_t text_read_past_window(Text *text, char *buffer, size_t size, uint64_t *position);

/* Puts `length` bytes in the place of the window's first `consumed`. */
void text_put_back(Text *text, size_t consumed, const char *bytes, size_t length);

/* Shows the viewer the text from `offset` of the window on, without using it up. A pipe or an
 * archive is copied to a temporary file for that. The viewer may not get to see the end. */
void text_preview(Text *text, size_t offset, Viewer *viewer);

/* Lets another thread decompress the rest, if it is compressed. */
void text_read_ahead(Text *text);

/* Where `offset` is, in a text that text_read_all has read. */
Location text_locate(const Text *text, size_t offset);

/* Sets a syntax error at `offset` of such a text, showing the line with a caret. Returns false. */
bool text_fail(const Text *text, size_t offset, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* As fail_with, showing the line around `offset` of the window with a caret. */
bool text_fail_with(const Text *text, size_t offset, Diagnostic *diagnostic, GError **error);

/* How many columns a line of UTF-8 takes on a terminal. */
size_t display_width(const char *text);

/* LF, CRLF and CR each end a line. */
static inline bool ends_line(const char *at) {
  return *at == '\n' || (*at == '\r' && at[1] != '\n');
}

static inline bool starts_character(char byte) {
  return ((unsigned char)byte & 0xC0) != 0x80;
}

/* The warning for a text that `may_be_cut`. */
#define MAY_BE_CUT "the server gave no length, so a download that broke off would look whole"

/* The message for a byte that is not UTF-8. */
#define NOT_UTF8_FORMAT "byte 0x%02X is not UTF-8; save the file in that encoding"

#endif
