/* Texts from files and downloads, decompressed if they start as a compressed file does. */
#ifndef SHEX_NET_FILE_STREAM_H
#define SHEX_NET_FILE_STREAM_H

#include "core/syntax/text.h"
#include "net/decoder.h"

/* Opens a file, or standard input for "-", and reads the first window. */
Text *text_open(const char *path, GError **error);

/* Takes a file's bytes, and reads the first window. */
Text *text_new_from_download(GString *bytes, const char *name, GError **error);

/* Takes `decoder`, and puts what `*bytes` decode to in their place. It stops soon after `limit`
 * bytes. Returns what is wrong with the data, or NULL. */
char *decode_in_place(Decoder *decoder, GString **bytes, size_t limit);

#endif
