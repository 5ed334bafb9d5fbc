/* The lexical spaces of the XSD datatypes, and the order of numbers. */
#include "support/support.h"

#include "core/xsd/datatype.h"
#include "core/xsd/number.h"

#include <string.h>

/* Texts are separated by "|", so that an empty one can be written. */
static const struct {
  KnownTerm datatype;
  const char *valid, *invalid;
} FORMS[] = {
    {XSD_BOOLEAN, "true|false|0|1", "|TRUE|False|01|2|-1| true|truth"},
    {XSD_INTEGER, "0|-0|+1|007|123456789012345678901234567890", "|+|-|1.0|1.|1e0|INF|1 | 1|--1|٣"},
    {XSD_DECIMAL, "1|1.|.5|-0.0|+001.500", "|.|-.|1e0|1.2.3|1,5|NaN|INF"},
    {XSD_DOUBLE, "1|1.e0|.5E-3|-1e+400|1e99999999999999999999|INF|-INF|NaN",
     "|e1|.e1|1e|1e+|1e1.0|+INF|-NaN|inf|nan|Infinity|0x1p3|1f"},
    {XSD_FLOAT, "3.5e38|-0|NaN", "|+INF|1 "},
    {XSD_NON_POSITIVE_INTEGER, "0|+0|-99999999999999999999999", "1|+1"},
    {XSD_NEGATIVE_INTEGER, "-1|-01", "0|-0|1"},
    {XSD_NON_NEGATIVE_INTEGER, "0|-0|99999999999999999999999", "-1"},
    {XSD_POSITIVE_INTEGER, "1|+01", "0|-1|00"},
    {XSD_LONG, "9223372036854775807|-9223372036854775808|0009223372036854775807",
     "9223372036854775808|-9223372036854775809|10000000000000000000"},
    {XSD_INT, "2147483647|-2147483648", "2147483648|-2147483649"},
    {XSD_SHORT, "32767|-32768", "32768|-32769"},
    {XSD_BYTE, "127|-128|99", "128|-129|1000"},
    {XSD_UNSIGNED_LONG, "18446744073709551615|-0", "18446744073709551616|-1"},
    {XSD_UNSIGNED_INT, "4294967295", "4294967296|-1"},
    {XSD_UNSIGNED_SHORT, "65535", "65536|-1"},
    {XSD_UNSIGNED_BYTE, "255|0", "256|-1"},
    {XSD_DATE,
     "2024-02-29|2000-02-29|0000-02-29|-0004-02-29|12000-02-29|2023-12-31Z|2023-01-31-14:00",
     "|2023-02-29|1900-02-29|12100-02-29|2024-02-30|2023-04-31|2023-13-01|2023-00-01|2023-01-00|"
     "2023-1-01|023-01-01|02023-01-01|+2023-01-01|2023-01|2023-01-01T00:00:00|2023-01-01+14:01|"
     "2023-01-01+1:00|2023-01-01z|2023-01-01+0100"},
    {XSD_TIME, "00:00:00|23:59:59.999999999999|24:00:00|24:00:00.000|12:00:00+13:59",
     "|24:00:01|24:01:00|24:00:00.1|25:00:00|12:60:00|12:00:60|12:00|12:00:00.|1:00:00"},
    {XSD_DATE_TIME, "2012-01-02T12:34:56|2012-01-02T24:00:00Z|-0001-01-01T00:00:00.5-05:00",
     "|2012-01-02|2012-01-02T|2012-01-02 12:34:56|2011-02-29T00:00:00|2012-01-02T12:34Z"},
    {XSD_DATE_TIME_STAMP, "2012-01-02T12:34:56Z", "2012-01-02T12:34:56"},
    {XSD_G_YEAR, "2024|-0044|10000|2024Z|2024-05:00", "|24|2024-05|02024"},
    {XSD_G_YEAR_MONTH, "2024-02|2024-12+01:00", "2024|2024-13|2024-02-01"},
    {XSD_G_MONTH, "--01|--12Z", "--13|--00|-01|01|--01--"},
    {XSD_G_MONTH_DAY, "--02-29|--12-31Z", "--02-30|--04-31|02-28"},
    {XSD_G_DAY, "---01|---31-01:00", "|-|---32|---00|--01"},
    {XSD_DURATION, "P1Y|-P1Y2M3DT4H5M6.7S|PT0S|P0D|PT1M|P100000000000000000000M|PT.5S|PT1.S",
     "|P|PT|P1YT|1Y|P1S|PT1D|P1M1Y|P1.5Y|PT1.5M|P-1Y|+P1Y|P1W|PT.S|P1Y1Y"},
    {XSD_YEAR_MONTH_DURATION, "P1Y|P1M|-P1Y2M", "P1D|P1YT1M|P"},
    {XSD_DAY_TIME_DURATION, "P1D|PT1M|P1DT2H", "P1Y|P1M|P1DT"},
    {XSD_HEX_BINARY, "|0fB7", "0|0g|0f b7"},
    {XSD_BASE64_BINARY, "|SGVsbG8=|YQ==|Li4u|Y Q = =|Li4u\r\nLi4u\n",
     "Y|YQ|YQ=|YR==|SGVsbG9=|====|Y===|YQ==YQ==|Li_u"},
    {XSD_NORMALIZED_STRING, "| a  b ", "a\tb|a\n"},
    {XSD_TOKEN, "|a b", " a|a |a  b|a\rb"},
    {XSD_LANGUAGE, "en|de-CH-1996|x-private1", "|en-|-en|e1|toolonglanguage|en_GB"},
    {XSD_NAME, "a|:a|_1|é-b.c", "|1a|-a|a b|\xff"},
    {XSD_NCNAME, "a-1", "a:b|:"},
    {XSD_NMTOKEN, "1a|-|a:b", "|a b|a/b"},
    {RDF_LANG_STRING, NULL, "a"},
    {XSD_ANY_URI, "|not a URI", NULL},
};

static void assert_forms(KnownTerm datatype, const char *forms, bool valid) {
  g_autoptr(Terms) terms = terms_new();
  g_auto(GStrv) texts = g_strsplit(forms ? forms : "", "|", -1);
  for (char **text = texts; *text; text++) {
    const Term *literal = terms_literal(terms, *text, strlen(*text), datatype);
    ck_assert_msg(is_valid_literal(literal) == valid, "\"%s\"^^<%s> should be %s", *text,
                  literal->qualifier->text, valid ? "valid" : "invalid");
  }
}

START_TEST(lexical_forms) {
  assert_forms(FORMS[_i].datatype, FORMS[_i].valid, true);
  assert_forms(FORMS[_i].datatype, FORMS[_i].invalid, false);
}

START_TEST(nul_does_not_end_a_literal) {
  static const struct {
    KnownTerm datatype;
    const char *text;
  } CUT[] = {{XSD_INTEGER, "1"},    {XSD_DOUBLE, "INF"},         {XSD_G_YEAR, "2024"},
             {XSD_DURATION, "P1D"}, {XSD_BASE64_BINARY, "YQ=="}, {XSD_LANGUAGE, "en"}};
  g_autoptr(Terms) terms = terms_new();
  for (size_t index = 0; index < G_N_ELEMENTS(CUT); index++) {
    const char *text = CUT[index].text;
    ck_assert(!is_valid_literal(terms_literal(terms, text, strlen(text) + 1, CUT[index].datatype)));
  }
}

typedef struct {
  const char *text;
  KnownTerm datatype;
} Literal;

static const struct {
  Literal a, b;
  Order order;
} ORDERS[] = {
    {{"9007199254740993", XSD_INTEGER}, {"9007199254740992", XSD_LONG}, ORDER_GREATER},
    {{"0.30000000000000000000000001", XSD_DECIMAL}, {"0.3", XSD_DECIMAL}, ORDER_GREATER},
    {{"-10", XSD_INTEGER}, {"-9.99", XSD_DECIMAL}, ORDER_LESS},
    {{"-0.0", XSD_DECIMAL}, {"+0", XSD_INTEGER}, ORDER_EQUAL},
    {{"001.500", XSD_DECIMAL}, {"1.5", XSD_DECIMAL}, ORDER_EQUAL},
    {{"0.05", XSD_DECIMAL}, {".5", XSD_DECIMAL}, ORDER_LESS},
    {{"-1", XSD_BYTE}, {"0", XSD_INTEGER}, ORDER_LESS},
    /* The narrower type is converted to the wider. */
    {{"9007199254740993", XSD_INTEGER}, {"9007199254740992", XSD_DOUBLE}, ORDER_EQUAL},
    {{"16777217", XSD_INTEGER}, {"16777216", XSD_FLOAT}, ORDER_EQUAL},
    {{"0.1", XSD_DECIMAL}, {"0.1", XSD_FLOAT}, ORDER_EQUAL},
    {{"0.1", XSD_DECIMAL}, {"1e-1", XSD_DOUBLE}, ORDER_EQUAL},
    {{"0.1", XSD_FLOAT}, {"0.1", XSD_DOUBLE}, ORDER_GREATER},
    /* Rounding to a double first would reach the halfway point, and then 1. */
    {{"1.00000005960464477539062500001", XSD_FLOAT}, {"1", XSD_FLOAT}, ORDER_GREATER},
    {{"1e39", XSD_FLOAT}, {"INF", XSD_DOUBLE}, ORDER_EQUAL},
    {{"1e-400", XSD_DOUBLE}, {"-0", XSD_DOUBLE}, ORDER_EQUAL},
    {{"0e99999999999999999999", XSD_DOUBLE}, {"0", XSD_INTEGER}, ORDER_EQUAL},
    {{"-INF", XSD_FLOAT}, {"-1e308", XSD_DOUBLE}, ORDER_LESS},
    {{"NaN", XSD_DOUBLE}, {"NaN", XSD_DOUBLE}, ORDER_NONE},
    {{"NaN", XSD_FLOAT}, {"1", XSD_INTEGER}, ORDER_NONE},
};

static Order compare(Literal a, Literal b) {
  g_autoptr(Terms) terms = terms_new();
  Number first;
  Number second;
  ck_assert(number_read(terms_literal(terms, a.text, strlen(a.text), a.datatype), &first));
  ck_assert(number_read(terms_literal(terms, b.text, strlen(b.text), b.datatype), &second));
  return number_compare(&first, &second);
}

START_TEST(numbers_are_ordered) {
  static const Order REVERSED[] = {ORDER_GREATER, ORDER_EQUAL, ORDER_LESS, ORDER_NONE};
  ck_assert_int_eq(compare(ORDERS[_i].a, ORDERS[_i].b), ORDERS[_i].order);
  ck_assert_int_eq(compare(ORDERS[_i].b, ORDERS[_i].a), REVERSED[ORDERS[_i].order]);
}

START_TEST(a_far_digit_decides_rounding) {
  g_autofree char *zeros = g_strnfill(5000, '0');
  g_autofree char *above_half = g_strconcat("9007199254740993.", zeros, "1", NULL);
  g_autofree char *one = g_strconcat("0.", zeros, "1e5001", NULL);
  ck_assert_int_eq(
      compare((Literal){above_half, XSD_DECIMAL}, (Literal){"9007199254740994", XSD_DOUBLE}),
      ORDER_EQUAL);
  ck_assert_int_eq(compare((Literal){one, XSD_DOUBLE}, (Literal){"1", XSD_INT}), ORDER_EQUAL);
}

int main(void) {
  TCase *cases = tcase_create("datatypes");
  tcase_add_loop_test(cases, lexical_forms, 0, G_N_ELEMENTS(FORMS));
  tcase_add_test(cases, nul_does_not_end_a_literal);
  tcase_add_loop_test(cases, numbers_are_ordered, 0, G_N_ELEMENTS(ORDERS));
  tcase_add_test(cases, a_far_digit_decides_rounding);
  return run_cases("datatypes", cases);
}
