#include "read/page/encoding.h"

#include "read/page/tokenizer.h"

static const struct {
  Encoding encoding;
  char labels[165]; /* each between spaces */
} ENCODINGS[] = {
    {{"UTF-8", BYTES_UTF8, ""},
     " unicode-1-1-utf-8 unicode11utf8 unicode20utf8 utf-8 utf8 x-unicode20utf8 "},
    {{"IBM866", BYTES_SINGLE, "IBM866"}, " 866 cp866 csibm866 ibm866 "},
    {{"ISO-8859-2", BYTES_SINGLE, "ISO-8859-2"},
     " csisolatin2 iso-8859-2 iso-ir-101 iso8859-2 iso88592 iso_8859-2 iso_8859-2:1987 l2 latin2 "},
    {{"ISO-8859-3", BYTES_SINGLE, "ISO-8859-3"},
     " csisolatin3 iso-8859-3 iso-ir-109 iso8859-3 iso88593 iso_8859-3 iso_8859-3:1988 l3 latin3 "},
    {{"ISO-8859-4", BYTES_SINGLE, "ISO-8859-4"},
     " csisolatin4 iso-8859-4 iso-ir-110 iso8859-4 iso88594 iso_8859-4 iso_8859-4:1988 l4 latin4 "},
    {{"ISO-8859-5", BYTES_SINGLE, "ISO-8859-5"},
     " csisolatincyrillic cyrillic iso-8859-5 iso-ir-144 iso8859-5 iso88595 iso_8859-5 "
     "iso_8859-5:1988 "},
    {{"ISO-8859-6", BYTES_SINGLE, "ISO-8859-6"},
     " arabic asmo-708 csiso88596e csiso88596i csisolatinarabic ecma-114 iso-8859-6 iso-8859-6-e "
     "iso-8859-6-i iso-ir-127 iso8859-6 iso88596 iso_8859-6 iso_8859-6:1987 "},
    {{"ISO-8859-7", BYTES_SINGLE, "ISO-8859-7"},
     " csisolatingreek ecma-118 elot_928 greek greek8 iso-8859-7 iso-ir-126 iso8859-7 iso88597 "
     "iso_8859-7 iso_8859-7:1987 sun_eu_greek "},
    {{"ISO-8859-8", BYTES_SINGLE, "ISO-8859-8"},
     " csiso88598e csisolatinhebrew hebrew iso-8859-8 iso-8859-8-e iso-ir-138 iso8859-8 iso88598 "
     "iso_8859-8 iso_8859-8:1988 visual "},
    {{"ISO-8859-8-I", BYTES_SINGLE, "ISO-8859-8"}, " csiso88598i iso-8859-8-i logical "},
    {{"ISO-8859-10", BYTES_SINGLE, "ISO-8859-10"},
     " csisolatin6 iso-8859-10 iso-ir-157 iso8859-10 iso885910 l6 latin6 "},
    {{"ISO-8859-13", BYTES_SINGLE, "ISO-8859-13"}, " iso-8859-13 iso8859-13 iso885913 "},
    {{"ISO-8859-14", BYTES_SINGLE, "ISO-8859-14"}, " iso-8859-14 iso8859-14 iso885914 "},
    {{"ISO-8859-15", BYTES_SINGLE, "ISO-8859-15"},
     " csisolatin9 iso-8859-15 iso8859-15 iso885915 iso_8859-15 l9 "},
    {{"ISO-8859-16", BYTES_SINGLE, "ISO-8859-16"}, " iso-8859-16 "},
    {{"KOI8-R", BYTES_SINGLE, "KOI8-R"}, " cskoi8r koi koi8 koi8-r koi8_r "},
    {{"KOI8-U", BYTES_SINGLE, "KOI8-U"}, " koi8-ru koi8-u "},
    {{"macintosh", BYTES_SINGLE, "MACINTOSH"}, " csmacintosh mac macintosh x-mac-roman "},
    {{"windows-874", BYTES_SINGLE, "CP874"},
     " dos-874 iso-8859-11 iso8859-11 iso885911 tis-620 windows-874 "},
    {{"windows-1250", BYTES_SINGLE, "WINDOWS-1250"}, " cp1250 windows-1250 x-cp1250 "},
    {{"windows-1251", BYTES_SINGLE, "WINDOWS-1251"}, " cp1251 windows-1251 x-cp1251 "},
    {{"windows-1252", BYTES_SINGLE, "WINDOWS-1252"},
     " ansi_x3.4-1968 ascii cp1252 cp819 csisolatin1 ibm819 iso-8859-1 iso-ir-100 iso8859-1 "
     "iso88591 iso_8859-1 iso_8859-1:1987 l1 latin1 us-ascii windows-1252 x-cp1252 "},
    {{"windows-1253", BYTES_SINGLE, "WINDOWS-1253"}, " cp1253 windows-1253 x-cp1253 "},
    {{"windows-1254", BYTES_SINGLE, "WINDOWS-1254"},
     " cp1254 csisolatin5 iso-8859-9 iso-ir-148 iso8859-9 iso88599 iso_8859-9 iso_8859-9:1989 l5 "
     "latin5 windows-1254 x-cp1254 "},
    {{"windows-1255", BYTES_SINGLE, "WINDOWS-1255"}, " cp1255 windows-1255 x-cp1255 "},
    {{"windows-1256", BYTES_SINGLE, "WINDOWS-1256"}, " cp1256 windows-1256 x-cp1256 "},
    {{"windows-1257", BYTES_SINGLE, "WINDOWS-1257"}, " cp1257 windows-1257 x-cp1257 "},
    {{"windows-1258", BYTES_SINGLE, "WINDOWS-1258"}, " cp1258 windows-1258 x-cp1258 "},
    {{"x-mac-cyrillic", BYTES_SINGLE, "MAC-CYRILLIC"}, " x-mac-cyrillic x-mac-ukrainian "},
    {{"GBK", BYTES_GB18030, "GB18030"},
     " chinese csgb2312 csiso58gb231280 gb2312 gb_2312 gb_2312-80 gbk iso-ir-58 x-gbk "},
    {{"gb18030", BYTES_GB18030, "GB18030"}, " gb18030 "},
    {{"Big5", BYTES_BIG5, "BIG5-HKSCS"}, " big5 big5-hkscs cn-big5 csbig5 x-x-big5 "},
    {{"EUC-JP", BYTES_EUC_JP, "CP932"}, " cseucpkdfmtjapanese euc-jp x-euc-jp "},
    {{"ISO-2022-JP", BYTES_ISO_2022_JP, "CP932"}, " csiso2022jp iso-2022-jp "},
    {{"Shift_JIS", BYTES_SHIFT_JIS, "CP932"},
     " csshiftjis ms932 ms_kanji shift-jis shift_jis sjis windows-31j x-sjis "},
    {{"EUC-KR", BYTES_EUC_KR, "CP949"},
     " cseuckr csksc56011987 euc-kr iso-ir-149 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 "
     "ksc_5601 windows-949 "},
    {{"replacement", BYTES_FORBIDDEN, ""},
     " csiso2022kr hz-gb-2312 iso-2022-cn iso-2022-cn-ext iso-2022-kr replacement "},
    {{"UTF-16BE", BYTES_UTF16, "UTF-16BE"}, " unicodefffe utf-16be "},
    {{"UTF-16LE", BYTES_UTF16, "UTF-16LE"},
     " csunicode iso-10646-ucs-2 ucs-2 unicode unicodefeff utf-16 utf-16le "},
    {{"x-user-defined", BYTES_USER_DEFINED, ""}, " x-user-defined "},
};

const Encoding *encoding_find(const char *label, size_t length) {
  for (; length && is_html_space(*label); length--)
    label++;
  while (length && is_html_space(label[length - 1]))
    length--;
  g_autofree char *lower = g_ascii_strdown(label, (gssize)length);
  g_autofree char *framed = g_strconcat(" ", lower, " ", NULL);
  for (size_t i = 0; !strchr(lower, ' ') && i < G_N_ELEMENTS(ENCODINGS); i++)
    if (strstr(ENCODINGS[i].labels, framed))
      return &ENCODINGS[i].encoding;
  return NULL;
}

gunichar windows_1252_character(unsigned char byte) {
  static const uint16_t FROM_0X80[] = {
      0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
  return byte >= 0x80 && byte < 0xA0 ? FROM_0X80[byte - 0x80] : byte;
}
