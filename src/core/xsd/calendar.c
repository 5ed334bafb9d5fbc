#include "core/xsd/calendar.h"

#include <string.h>

/* The readers rely on the NUL after a term's text. */
typedef struct {
  const char *at;
  unsigned year_in_cycle; /* the calendar repeats every 400 years; without a year, a leap year */
  unsigned month;
} DateScanner;

static inline bool skip(DateScanner *cursor, char expected) {
  const bool found = *cursor->at == expected;
  cursor->at += found;
  return found;
}

static inline size_t skip_digits(DateScanner *cursor) {
  const char *start = cursor->at;
  while (g_ascii_isdigit(*cursor->at))
    cursor->at++;
  return (size_t)(cursor->at - start);
}

static inline bool read_two_digits(DateScanner *cursor, unsigned least, unsigned most,
                                   unsigned *value) {
  const char *at = cursor->at;
  if (!g_ascii_isdigit(at[0]) || !g_ascii_isdigit(at[1]))
    return false;
  cursor->at += 2;
  *value = (unsigned)(at[0] - '0') * 10 + (unsigned)(at[1] - '0');
  return *value >= least && *value <= most;
}

static bool read_year(DateScanner *cursor) {
  skip(cursor, '-');
  const char *first = cursor->at;
  const size_t digits = skip_digits(cursor);
  if (digits < 4 || (digits > 4 && *first == '0'))
    return false;
  unsigned last_digits = 0;
  for (const char *digit = cursor->at - 4; digit < cursor->at; digit++)
    last_digits = last_digits * 10 + (unsigned)(*digit - '0');
  cursor->year_in_cycle = last_digits % 400;
  return true;
}

static bool read_month(DateScanner *cursor) {
  return skip(cursor, '-') && read_two_digits(cursor, 1, 12, &cursor->month);
}

static bool read_day(DateScanner *cursor) {
  static const unsigned char DAYS[] = {31, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  const unsigned year = cursor->year_in_cycle;
  const bool has_leap_day = cursor->month == 2 && year % 4 == 0 && (year % 100 != 0 || year == 0);
  unsigned day;
  return skip(cursor, '-') && read_two_digits(cursor, 1, DAYS[cursor->month] + has_leap_day, &day);
}

static bool read_date(DateScanner *cursor) {
  return read_year(cursor) && read_month(cursor) && read_day(cursor);
}

/* Reads hh:mm. The last hour has no minutes. */
static bool read_clock(DateScanner *cursor, unsigned last_hour, bool *is_last) {
  unsigned hour;
  unsigned minute;
  if (!read_two_digits(cursor, 0, last_hour, &hour))
    return false;
  *is_last = hour == last_hour;
  return skip(cursor, ':') && read_two_digits(cursor, 0, *is_last ? 0 : 59, &minute);
}

static bool read_time(DateScanner *cursor) {
  bool ends_day;
  unsigned second;
  if (!read_clock(cursor, 24, &ends_day) || !skip(cursor, ':') ||
      !read_two_digits(cursor, 0, ends_day ? 0 : 59, &second))
    return false;
  if (!skip(cursor, '.'))
    return true;
  const char *fraction = cursor->at;
  const size_t digits = skip_digits(cursor);
  return digits > 0 && (!ends_day || strspn(fraction, "0") == digits);
}

static bool read_zone(DateScanner *cursor) {
  bool is_farthest;
  return skip(cursor, 'Z') ||
         ((skip(cursor, '+') || skip(cursor, '-')) && read_clock(cursor, 14, &is_farthest));
}

static bool read_fields(DateScanner *cursor, TermId datatype) {
  switch (datatype) {
  case XSD_DATE:
    return read_date(cursor);
  case XSD_TIME:
    return read_time(cursor);
  case XSD_G_YEAR:
    return read_year(cursor);
  case XSD_G_YEAR_MONTH:
    return read_year(cursor) && read_month(cursor);
  case XSD_G_MONTH:
    return skip(cursor, '-') && read_month(cursor);
  case XSD_G_MONTH_DAY:
    return skip(cursor, '-') && read_month(cursor) && read_day(cursor);
  case XSD_G_DAY:
    if (strncmp(cursor->at, "--", 2) != 0)
      return false;
    cursor->at += 2;
    return read_day(cursor);
  default:
    return read_date(cursor) && skip(cursor, 'T') && read_time(cursor);
  }
}

bool is_valid_date_or_time(const Term *literal) {
  const char *end = literal->text + literal->length;
  const TermId datatype = literal->qualifier->id;
  DateScanner cursor = {.at = literal->text};
  if (!read_fields(&cursor, datatype))
    return false;
  if (cursor.at == end)
    return datatype != XSD_DATE_TIME_STAMP;
  return read_zone(&cursor) && cursor.at == end;
}

/* Reads amounts with any of `units`, in that order, and says whether there was one. */
static bool read_amounts(DateScanner *cursor, const char *units) {
  const char *start = cursor->at;
  for (; *units; units++) {
    DateScanner amount = *cursor;
    size_t digits = skip_digits(&amount);
    if (*units == 'S' && skip(&amount, '.'))
      digits += skip_digits(&amount);
    if (digits > 0 && skip(&amount, *units))
      *cursor = amount;
  }
  return cursor->at > start;
}

bool is_valid_duration(const Term *literal) {
  const TermId datatype = literal->qualifier->id;
  const char *date_units = datatype == XSD_DURATION            ? "YMD"
                           : datatype == XSD_DAY_TIME_DURATION ? "D"
                                                               : "YM";
  DateScanner cursor = {.at = literal->text};
  skip(&cursor, '-');
  if (!skip(&cursor, 'P'))
    return false;
  bool has_amount = read_amounts(&cursor, date_units);
  if (datatype != XSD_YEAR_MONTH_DURATION && skip(&cursor, 'T'))
    has_amount = read_amounts(&cursor, "HMS");
  return has_amount && cursor.at == literal->text + literal->length;
}
