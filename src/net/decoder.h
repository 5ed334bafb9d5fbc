/* gzip, xz, bzip2 and zstd behind one interface. */
#ifndef SHEX_NET_DECODER_H
#define SHEX_NET_DECODER_H

#include <glib.h>
#include <stdbool.h>

typedef struct Decoder Decoder;

/* So many bytes tell a compressed file. */
enum { MAGIC_BYTES = 10 };

/* The decoder for a file that starts with these bytes, or NULL if it is not compressed. */
Decoder *decoder_new(const char *start, size_t length);

/* The decoder for one of HTTP's content codings, in lower case, or NULL if there is none. */
Decoder *decoder_new_for_coding(const char *coding, const char *start, size_t length);
#define ACCEPTED_CODINGS "gzip, zstd"

void decoder_free(Decoder *decoder);

/* Such as "gzip". */
const char *decoder_name(const Decoder *decoder);

/* What is left of some bytes. */
typedef struct {
  char *next;
  size_t left;
} Window;

typedef enum {
  DECODED_SOME,
  DECODED_MEMBER, /* the input so far is whole. More input must be another member */
  DECODED_NOTHING /* the input is damaged */
} Decoded;

/* Decodes what it can, and moves both windows on. `is_last` says that no more input will come. */
Decoded decoder_run(Decoder *decoder, Window *in, Window *out, bool is_last);

#endif
