#include "core/xsd/calendar.h"

#include <string.h>

enum { ERA_DIGITS = 9, LEAP_YEAR = 1972, WIDEST_ZONE_HOURS = 14 };

/* The readers rely on the NUL after a term's text. */
typedef struct {
  const char *at;
  DateTime *moment;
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

static inline bool read_two_digits(DateScanner *cursor, int least, int most, int *value) {
  const char *at = cursor->at;
  if (!g_ascii_isdigit(at[0]) || !g_ascii_isdigit(at[1]))
    return false;
  cursor->at += 2;
  *value = (at[0] - '0') * 10 + (at[1] - '0');
  return *value >= least && *value <= most;
}

static bool read_year(DateScanner *cursor) {
  DateTime *moment = cursor->moment;
  moment->era_sign = skip(cursor, '-') ? -1 : 1;
  moment->era = cursor->at;
  const size_t digits = skip_digits(cursor);
  moment->era_digits = (uint32_t)(MAX(digits, ERA_DIGITS) - ERA_DIGITS);
  int year = 0;
  for (const char *digit = moment->era + moment->era_digits; digit < cursor->at; digit++)
    year = year * 10 + (*digit - '0');
  moment->year = year * moment->era_sign;
  return digits == 4 || (digits > 4 && *moment->era != '0');
}

static bool read_month(DateScanner *cursor) {
  return skip(cursor, '-') && read_two_digits(cursor, 1, 12, &cursor->moment->month);
}

/* The calendar repeats every 400 years, so the era does not matter. */
static inline int days_in_month(int64_t year, int month) {
  static const unsigned char DAYS[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  return DAYS[month - 1] + (month == 2 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
}

static bool read_day(DateScanner *cursor) {
  DateTime *moment = cursor->moment;
  return skip(cursor, '-') &&
         read_two_digits(cursor, 1, days_in_month(moment->year, moment->month), &moment->day);
}

static bool read_date(DateScanner *cursor) {
  return read_year(cursor) && read_month(cursor) && read_day(cursor);
}

/* Reads hh:mm. The last hour has no minutes. */
static bool read_clock(DateScanner *cursor, int last_hour, int *hour, int *minute) {
  return read_two_digits(cursor, 0, last_hour, hour) && skip(cursor, ':') &&
         read_two_digits(cursor, 0, *hour == last_hour ? 0 : 59, minute);
}

static bool read_fraction(DateScanner *cursor) {
  DateTime *moment = cursor->moment;
  moment->fraction = cursor->at;
  moment->fraction_digits = skip_digits(cursor);
  while (moment->fraction_digits && moment->fraction[moment->fraction_digits - 1] == '0')
    moment->fraction_digits--;
  return cursor->at > moment->fraction;
}

/* 24:00:00 is the start of the next day. */
static void carry_midnight(DateTime *moment) {
  moment->hour = 0;
  if (moment->datatype == XSD_TIME || ++moment->day <= days_in_month(moment->year, moment->month))
    return;
  moment->day = 1;
  moment->year += moment->month / 12;
  moment->month = moment->month % 12 + 1;
}

static bool read_time(DateScanner *cursor) {
  DateTime *moment = cursor->moment;
  if (!read_clock(cursor, 24, &moment->hour, &moment->minute) || !skip(cursor, ':') ||
      !read_two_digits(cursor, 0, 59, &moment->second) ||
      (skip(cursor, '.') && !read_fraction(cursor)))
    return false;
  if (moment->hour < 24)
    return true;
  carry_midnight(moment);
  return !moment->second && !moment->fraction_digits;
}

static bool read_zone(DateScanner *cursor) {
  if (skip(cursor, 'Z'))
    return true;
  const int sign = skip(cursor, '+') ? 1 : skip(cursor, '-') ? -1 : 0;
  int hours = 0;
  int minutes = 0;
  const bool is_valid = sign && read_clock(cursor, WIDEST_ZONE_HOURS, &hours, &minutes);
  cursor->moment->zone_minutes = sign * (hours * 60 + minutes);
  return is_valid;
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

bool moment_read(const Term *term, DateTime *moment) {
  const KnownTerm datatype = term->kind == TERM_LITERAL ? term_datatype(term) : NO_TERM;
  if (datatype < XSD_DATE_TIME || datatype > XSD_G_DAY)
    return false;
  *moment = (DateTime){.datatype = datatype == XSD_DATE_TIME_STAMP ? XSD_DATE_TIME : datatype,
                       .year = LEAP_YEAR,
                       .month = 1,
                       .day = 1,
                       .fraction = ""};
  const char *end = term->text + term->length;
  DateScanner cursor = {term->text, moment};
  if (!read_fields(&cursor, datatype))
    return false;
  moment->zone = cursor.at;
  if (cursor.at == end)
    return datatype != XSD_DATE_TIME_STAMP;
  return read_zone(&cursor) && cursor.at == end;
}

static int64_t divide_down(int64_t dividend, int64_t divisor) {
  return dividend / divisor - (dividend % divisor < 0);
}

/* Whole seconds on the time line, if the moment were in the given era. */
static int64_t seconds_in_era(const DateTime *moment, int era) {
  const int64_t past = (int64_t)era * YEARS_IN_ERA + moment->year - 1;
  int64_t days = past * 365 + divide_down(past, 4) - divide_down(past, 100) +
                 divide_down(past, 400) + moment->day;
  for (int month = 1; month < moment->month; month++)
    days += days_in_month(moment->year, month);
  return ((days * 24 + moment->hour) * 60 + moment->minute - moment->zone_minutes) * 60 +
         moment->second;
}

double moment_magnitude(const DateTime *moment) {
  const double farthest = 1e15; /* well inside the first era */
  const double seconds = (double)seconds_in_era(moment, moment->era_digits ? moment->era_sign : 0);
  return CLAMP(seconds, -farthest, farthest);
}

static int era_digit(const DateTime *moment, uint32_t place) {
  return place < moment->era_digits
             ? moment->era_sign * (moment->era[moment->era_digits - 1 - place] - '0')
             : 0;
}

/* How many eras `a` lies after `b`. More than three count as three, which decides the order. */
static int eras_between(const DateTime *a, const DateTime *b) {
  int difference = 0;
  for (uint32_t place = MAX(a->era_digits, b->era_digits); place-- > 0;) {
    difference = difference * 10 + era_digit(a, place) - era_digit(b, place);
    difference = CLAMP(difference, -3, 3);
  }
  return difference;
}

static Order compare_shifted(const DateTime *a, const DateTime *b, int shift) {
  int64_t difference = seconds_in_era(a, eras_between(a, b)) + shift - seconds_in_era(b, 0);
  if (!difference)
    difference = memcmp(a->fraction, b->fraction, MIN(a->fraction_digits, b->fraction_digits));
  if (!difference)
    difference = (int64_t)a->fraction_digits - (int64_t)b->fraction_digits;
  return difference < 0 ? ORDER_LESS : difference > 0 ? ORDER_GREATER : ORDER_EQUAL;
}

Order moment_compare_in_utc(const DateTime *a, const DateTime *b) {
  return compare_shifted(a, b, 0);
}

Order moment_compare(const DateTime *a, const DateTime *b) {
  const int doubt = !*a->zone == !*b->zone ? 0 : WIDEST_ZONE_HOURS * 3600;
  const Order order = compare_shifted(a, b, doubt);
  return !doubt || order == compare_shifted(a, b, -doubt) ? order : ORDER_NONE;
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
