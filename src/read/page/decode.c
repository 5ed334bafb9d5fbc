/* The decoders of the Encoding Standard. Each reads one sequence, and says how long it was. After
 * an error, an ASCII byte is read again, so that no markup is swallowed. */
#include "read/page/charmap.h"

typedef struct {
  GString *out;
  bool is_damaged;
  Charmap map;
  Charmap second; /* Big5's symbols, or EUC-JP's JIS X 0212 */
  enum { JIS_ASCII, JIS_ROMAN, JIS_KATAKANA, JIS_KANJI } jis_state;
  bool follows_escape;
} PageDecoder;

/* Zeroes follow the last byte, and `left` counts those before them. */
typedef size_t SequenceReader(PageDecoder *self, const unsigned char *at, size_t left);

static bool is_within(unsigned byte, unsigned low, unsigned high) {
  return byte >= low && byte <= high;
}

static size_t put(PageDecoder *self, gunichar character, size_t length) {
  g_string_append_unichar(self->out, character);
  return length;
}

static size_t put_error(PageDecoder *self, size_t length) {
  self->is_damaged = true;
  return put(self, REPLACEMENT_CHARACTER, length);
}

static size_t put_pair(PageDecoder *self, const Charmap *map, const unsigned char *at,
                       bool is_well_formed) {
  return is_well_formed && charmap_append(map, at, 2, self->out)
             ? 2
             : put_error(self, at[1] < 0x80 ? 1 : 2);
}

static size_t read_utf8(PageDecoder *self, const unsigned char *at, size_t left G_GNUC_UNUSED) {
  const size_t length = !is_within(*at, 0xC2, 0xF4) ? 0 : *at < 0xE0 ? 2 : *at < 0xF0 ? 3 : 4;
  const unsigned low = *at == 0xE0 ? 0xA0 : *at == 0xF0 ? 0x90 : 0x80;
  const unsigned high = *at == 0xED ? 0x9F : *at == 0xF4 ? 0x8F : 0xBF;
  size_t good = 1 + (length && is_within(at[1], low, high));
  while (good > 1 && good < length && is_within(at[good], 0x80, 0xBF))
    good++;
  return good == length ? put(self, g_utf8_get_char((const char *)at), length)
                        : put_error(self, good);
}

/* The control characters that Windows leaves out stand for themselves. */
static size_t read_single(PageDecoder *self, const unsigned char *at, size_t left G_GNUC_UNUSED) {
  if (charmap_append(&self->map, at, 1, self->out))
    return 1;
  return *at < 0xA0 ? put(self, *at, 1) : put_error(self, 1);
}

static size_t read_user_defined(PageDecoder *self, const unsigned char *at,
                                size_t left G_GNUC_UNUSED) {
  return put(self, 0xF700 + *at, 1);
}

static size_t read_gb18030(PageDecoder *self, const unsigned char *at, size_t left) {
  if (*at == 0x80 || *at == 0xFF)
    return *at == 0x80 ? put(self, 0x20AC, 1) : put_error(self, 1);
  if (!g_ascii_isdigit(at[1]))
    return put_pair(self, &self->map, at, is_within(at[1], 0x40, 0xFE) && at[1] != 0x7F);
  if (left == 2 || (left == 3 && is_within(at[2], 0x81, 0xFE)))
    return put_error(self, left);
  if (!is_within(at[2], 0x81, 0xFE) || !g_ascii_isdigit(at[3]))
    return put_error(self, 1);
  return charmap_append(&self->map, at, 4, self->out) ? 4 : put_error(self, 4);
}

static size_t read_big5(PageDecoder *self, const unsigned char *at, size_t left G_GNUC_UNUSED) {
  if (!is_within(*at, 0x81, 0xFE))
    return put_error(self, 1);
  return put_pair(self, is_within(*at, 0xA1, 0xA3) ? &self->second : &self->map, at,
                  is_within(at[1], 0x40, 0x7E) || is_within(at[1], 0xA1, 0xFE));
}

static size_t read_euc_kr(PageDecoder *self, const unsigned char *at, size_t left G_GNUC_UNUSED) {
  return is_within(*at, 0x81, 0xFE) ? put_pair(self, &self->map, at, is_within(at[1], 0x41, 0xFE))
                                    : put_error(self, 1);
}

enum { FIRST_KATAKANA = 0xFF61 };

static size_t read_shift_jis(PageDecoder *self, const unsigned char *at,
                             size_t left G_GNUC_UNUSED) {
  if (*at == 0x80 || is_within(*at, 0xA1, 0xDF))
    return put(self, *at == 0x80 ? 0x80 : FIRST_KATAKANA + *at - 0xA1, 1);
  if (*at == 0xA0 || *at > 0xFC)
    return put_error(self, 1);
  return put_pair(self, &self->map, at, is_within(at[1], 0x40, 0xFC) && at[1] != 0x7F);
}

/* All three Japanese encodings use the table of Windows, which iconv has only as Shift_JIS. */
static bool append_jis(PageDecoder *self, unsigned row, unsigned cell) {
  const unsigned lead = (row * 94 + cell) / 188;
  const unsigned trail = (row * 94 + cell) % 188;
  const unsigned char bytes[] = {(unsigned char)(lead + (lead < 0x1F ? 0x81 : 0xC1)),
                                 (unsigned char)(trail + (trail < 0x3F ? 0x40 : 0x41))};
  return charmap_append(&self->map, bytes, sizeof bytes, self->out);
}

static size_t read_euc_jp(PageDecoder *self, const unsigned char *at, size_t left G_GNUC_UNUSED) {
  if (*at == 0x8E && is_within(at[1], 0xA1, 0xDF))
    return put(self, FIRST_KATAKANA + at[1] - 0xA1, 2);
  if (*at == 0x8F && is_within(at[1], 0xA1, 0xFE))
    return is_within(at[2], 0xA1, 0xFE) && charmap_append(&self->second, at, 3, self->out)
               ? 3
               : put_error(self, at[2] < 0x80 ? 2 : 3);
  const bool is_lead = is_within(*at, 0xA1, 0xFE);
  if (is_lead && is_within(at[1], 0xA1, 0xFE) && append_jis(self, *at - 0xA1U, at[1] - 0xA1U))
    return 2;
  return put_error(self, (is_lead || *at == 0x8E || *at == 0x8F) && at[1] >= 0x80 ? 2 : 1);
}

enum { ESCAPE = 0x1B };

/* Two escapes in a row are an error, since they could hide markup from a filter. */
static size_t read_jis_escape(PageDecoder *self, const unsigned char *at) {
  const bool is_repeated = self->follows_escape;
  self->follows_escape = true;
  if (at[1] == '$' && (at[2] == '@' || at[2] == 'B'))
    self->jis_state = JIS_KANJI;
  else if (at[1] == '(' && (at[2] == 'B' || at[2] == 'J' || at[2] == 'I'))
    self->jis_state = at[2] == 'B' ? JIS_ASCII : at[2] == 'J' ? JIS_ROMAN : JIS_KATAKANA;
  else
    self->follows_escape = false;
  return !self->follows_escape ? put_error(self, 1) : is_repeated ? put_error(self, 3) : 3;
}

static size_t read_iso_2022_jp(PageDecoder *self, const unsigned char *at, size_t left) {
  if (*at == ESCAPE)
    return read_jis_escape(self, at);
  self->follows_escape = false;
  if (self->jis_state == JIS_KATAKANA)
    return is_within(*at, 0x21, 0x5F) ? put(self, FIRST_KATAKANA + *at - 0x21, 1)
                                      : put_error(self, 1);
  if (self->jis_state == JIS_KANJI) {
    if (!is_within(*at, 0x21, 0x7E) || left == 1 || at[1] == ESCAPE)
      return put_error(self, 1);
    return is_within(at[1], 0x21, 0x7E) && append_jis(self, *at - 0x21U, at[1] - 0x21U)
               ? 2
               : put_error(self, 2);
  }
  if (*at >= 0x80 || *at == 0x0E || *at == 0x0F)
    return put_error(self, 1);
  const bool is_roman = self->jis_state == JIS_ROMAN;
  return put(self, is_roman && *at == '\\' ? 0xA5 : is_roman && *at == '~' ? 0x203E : *at, 1);
}

static bool decode_utf16(const Encoding *encoding, const char *bytes, size_t length, GString *out) {
  gsize size = 0;
  g_autofree char *text =
      g_convert(bytes, (gssize)length, "UTF-8", encoding->iconv_name, NULL, &size, NULL);
  return text && g_string_append_len(out, text, (gssize)size);
}

static bool open_maps(PageDecoder *self, const Encoding *encoding) {
  const char *second = encoding->scheme == BYTES_BIG5     ? "BIG5"
                       : encoding->scheme == BYTES_EUC_JP ? "EUC-JP"
                                                          : NULL;
  return (!*encoding->iconv_name || charmap_open(&self->map, encoding->iconv_name)) &&
         (!second || charmap_open(&self->second, second));
}

bool encoding_decode(const Encoding *encoding, const char *bytes, size_t length, GString *out,
                     bool *is_damaged) {
  static SequenceReader *const READERS[BYTES_FORBIDDEN + 1] = {
      [BYTES_UTF8] = read_utf8,
      [BYTES_SINGLE] = read_single,
      [BYTES_USER_DEFINED] = read_user_defined,
      [BYTES_GB18030] = read_gb18030,
      [BYTES_BIG5] = read_big5,
      [BYTES_EUC_KR] = read_euc_kr,
      [BYTES_SHIFT_JIS] = read_shift_jis,
      [BYTES_EUC_JP] = read_euc_jp,
      [BYTES_ISO_2022_JP] = read_iso_2022_jp};
  *is_damaged = false;
  if (encoding->scheme == BYTES_UTF16)
    return decode_utf16(encoding, bytes, length, out);
  PageDecoder self = {.out = out};
  const bool is_known = READERS[encoding->scheme] && open_maps(&self, encoding);
  const unsigned char *end = (const unsigned char *)bytes + length;
  for (const unsigned char *at = (const unsigned char *)bytes; is_known && at < end;) {
    const unsigned char *ascii = at;
    while (encoding->scheme != BYTES_ISO_2022_JP && at < end && *at < 0x80)
      at++;
    g_string_append_len(out, (const char *)ascii, at - ascii);
    if (at < end)
      at += READERS[encoding->scheme](&self, at, (size_t)(end - at));
  }
  charmap_close(&self.map);
  charmap_close(&self.second);
  *is_damaged = self.is_damaged;
  return is_known;
}
