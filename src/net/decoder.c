#include "net/decoder.h"

#include <bzlib.h>
#include <lzma.h>
#include <string.h>
#include <zlib.h>
#include <zstd.h>

typedef enum { FORMAT_GZIP, FORMAT_XZ, FORMAT_BZIP2, FORMAT_ZSTD } Compression;

/* zlib and libbz2 count in unsigned int. */
enum { LONGEST_STEP = 1 << 30, GZIP_WINDOW_BITS = 16 + MAX_WBITS };

struct Decoder {
  Compression format;
  int window_bits; /* they tell zlib what frames the data */
  bool is_started;
  union {
    z_stream gzip;
    lzma_stream xz;
    bz_stream bzip2;
    ZSTD_DCtx *zstd;
  };
};

static bool starts_with(const char *start, size_t length, const char *magic, size_t magic_length) {
  return length >= magic_length && memcmp(start, magic, magic_length) == 0;
}

static bool find_format(const char *start, size_t length, Compression *format) {
  if (starts_with(start, length, "\x1F\x8B", 2))
    *format = FORMAT_GZIP;
  else if (starts_with(start, length, "\xFD\x37zXZ\0", 6))
    *format = FORMAT_XZ;
  /* Text may start with BZh too, so the mark of a block or of the end must follow. */
  else if (starts_with(start, length, "BZh", 3) && length > 4 &&
           (starts_with(start + 4, length - 4, "1AY&SY", 6) || start[4] == 0x17))
    *format = FORMAT_BZIP2;
  /* pzstd starts with a skippable frame. */
  else if (starts_with(start, length, "\x28\xB5\x2F\xFD", 4) ||
           (length && (start[0] & 0xF0) == 0x50 && starts_with(start + 1, length - 1, "*M\x18", 3)))
    *format = FORMAT_ZSTD;
  else
    return false;
  return true;
}

static Decoder *decoder_for(Compression format, int window_bits) {
  Decoder *decoder = g_new0(Decoder, 1);
  decoder->format = format;
  decoder->window_bits = window_bits;
  return decoder;
}

Decoder *decoder_new(const char *start, size_t length) {
  Compression format = FORMAT_GZIP;
  if (!find_format(start, length, &format))
    return NULL;
  return decoder_for(format, GZIP_WINDOW_BITS);
}

/* "deflate" means zlib's frame, but some servers leave that out. */
static bool has_zlib_header(const uint8_t *start, size_t length) {
  return length >= 2 && (start[0] & 0x0F) == Z_DEFLATED && (start[0] << 8 | start[1]) % 31 == 0;
}

Decoder *decoder_new_for_coding(const char *coding, const char *start, size_t length) {
  if (g_str_equal(coding, "gzip") || g_str_equal(coding, "x-gzip"))
    return decoder_for(FORMAT_GZIP, GZIP_WINDOW_BITS);
  if (g_str_equal(coding, "deflate"))
    return decoder_for(FORMAT_GZIP,
                       has_zlib_header((const uint8_t *)start, length) ? MAX_WBITS : -MAX_WBITS);
  return g_str_equal(coding, "zstd") ? decoder_for(FORMAT_ZSTD, 0) : NULL;
}

static bool start(Decoder *decoder) {
  switch (decoder->format) {
  case FORMAT_GZIP:
    return inflateInit2(&decoder->gzip, decoder->window_bits) == Z_OK;
  case FORMAT_XZ:
    return lzma_stream_decoder(&decoder->xz, UINT64_MAX, LZMA_CONCATENATED) == LZMA_OK;
  case FORMAT_BZIP2:
    return BZ2_bzDecompressInit(&decoder->bzip2, 0, 0) == BZ_OK;
  default:
    /* Large dumps are made with --long, whose window the library refuses by default. */
    decoder->zstd = ZSTD_createDCtx();
    return decoder->zstd && !ZSTD_isError(ZSTD_DCtx_setParameter(
                                decoder->zstd, ZSTD_d_windowLogMax,
                                ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound));
  }
}

static void stop(Decoder *decoder) {
  if (!decoder->is_started)
    return;
  if (decoder->format == FORMAT_GZIP)
    inflateEnd(&decoder->gzip);
  else if (decoder->format == FORMAT_XZ)
    lzma_end(&decoder->xz);
  else if (decoder->format == FORMAT_BZIP2)
    BZ2_bzDecompressEnd(&decoder->bzip2);
  else
    ZSTD_freeDCtx(decoder->zstd);
  decoder->is_started = false;
}

void decoder_free(Decoder *decoder) {
  if (decoder)
    stop(decoder);
  g_free(decoder);
}

const char *decoder_name(const Decoder *decoder) {
  static const char *const names[] = {
      [FORMAT_GZIP] = "gzip", [FORMAT_XZ] = "xz", [FORMAT_BZIP2] = "bzip2", [FORMAT_ZSTD] = "zstd"};
  const bool is_deflate =
      decoder->format == FORMAT_GZIP && decoder->window_bits != GZIP_WINDOW_BITS;
  return is_deflate ? "deflate" : names[decoder->format];
}

static void move_to(Window *window, const char *position) {
  const size_t step = (size_t)(position - window->next);
  *window = (Window){window->next + step, window->left - step};
}

static Decoded run_gzip(z_stream *stream, Window *in, Window *out) {
  stream->next_in = (Bytef *)in->next;
  stream->avail_in = (uInt)MIN(in->left, LONGEST_STEP);
  stream->next_out = (Bytef *)out->next;
  stream->avail_out = (uInt)MIN(out->left, LONGEST_STEP);
  const int status = inflate(stream, Z_NO_FLUSH);
  move_to(in, (const char *)stream->next_in);
  move_to(out, (const char *)stream->next_out);
  if (status == Z_STREAM_END)
    return inflateReset(stream) == Z_OK ? DECODED_MEMBER : DECODED_NOTHING;
  return status == Z_OK || status == Z_BUF_ERROR ? DECODED_SOME : DECODED_NOTHING;
}

static Decoded run_xz(lzma_stream *stream, Window *in, Window *out, bool is_last) {
  stream->next_in = (const uint8_t *)in->next;
  stream->avail_in = in->left;
  stream->next_out = (uint8_t *)out->next;
  stream->avail_out = out->left;
  const lzma_ret status = lzma_code(stream, is_last ? LZMA_FINISH : LZMA_RUN);
  move_to(in, (const char *)stream->next_in);
  move_to(out, (const char *)stream->next_out);
  if (status == LZMA_STREAM_END)
    return DECODED_MEMBER;
  return status == LZMA_OK ? DECODED_SOME : DECODED_NOTHING;
}

static Decoded run_bzip2(Decoder *decoder, Window *in, Window *out) {
  bz_stream *stream = &decoder->bzip2;
  stream->next_in = in->next;
  stream->avail_in = (unsigned)MIN(in->left, LONGEST_STEP);
  stream->next_out = out->next;
  stream->avail_out = (unsigned)MIN(out->left, LONGEST_STEP);
  const int status = BZ2_bzDecompress(stream);
  move_to(in, stream->next_in);
  move_to(out, stream->next_out);
  if (status != BZ_STREAM_END)
    return status == BZ_OK ? DECODED_SOME : DECODED_NOTHING;
  stop(decoder);
  return DECODED_MEMBER;
}

static Decoded run_zstd(ZSTD_DCtx *context, Window *in, Window *out) {
  ZSTD_inBuffer input = {in->next, in->left, 0};
  ZSTD_outBuffer output = {out->next, out->left, 0};
  const size_t status = ZSTD_decompressStream(context, &output, &input);
  move_to(in, in->next + input.pos);
  move_to(out, out->next + output.pos);
  if (ZSTD_isError(status))
    return DECODED_NOTHING;
  return status ? DECODED_SOME : DECODED_MEMBER;
}

Decoded decoder_run(Decoder *decoder, Window *in, Window *out, bool is_last) {
  if (!decoder->is_started && !start(decoder))
    g_error("out of memory, starting to read %s", decoder_name(decoder));
  decoder->is_started = true;
  switch (decoder->format) {
  case FORMAT_GZIP:
    return run_gzip(&decoder->gzip, in, out);
  case FORMAT_XZ:
    return run_xz(&decoder->xz, in, out, is_last);
  case FORMAT_BZIP2:
    return run_bzip2(decoder, in, out);
  default:
    return run_zstd(decoder->zstd, in, out);
  }
}
