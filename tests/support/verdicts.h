/* Validation of small texts, which all get the prefixes : and xsd: on their first line. */
#ifndef TESTS_VERDICTS_H
#define TESTS_VERDICTS_H

#include <redland-shex/shex.h>

#define EX "http://example.org/"
#define PREFIXES "PREFIX : <" EX "> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> "

shex_schema *try_schema(const char *text, GError **error);

/* These must succeed. */
shex_schema *schema_from(const char *text);
shex_validator *validator_from(const char *schema, const char *turtle);
shex_report *report_from(shex_validator *validator, const char *map);

/* A character for each pair: '+' conformant, '-' nonconformant, '?' undecided. */
char *signs_of(const shex_report *report);

/* Every failure must also have a reason with a cause. */
void assert_signs(shex_validator *validator, const char *map, const char *signs);

typedef struct {
  const char *name, *schema, *data, *map, *signs;
} Example;

void assert_example(const Example *example);

#endif
