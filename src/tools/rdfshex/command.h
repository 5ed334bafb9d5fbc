/* What the subcommands share. They use the library's public API alone. */
#ifndef SHEX_TOOLS_RDFSHEX_COMMAND_H
#define SHEX_TOOLS_RDFSHEX_COMMAND_H

#include <redland-shex/shex.h>

/* In the order of precedence that worse_exit follows, but for their numbers. */
typedef enum {
  EXIT_AS_EXPECTED = 0,
  EXIT_UNEXPECTED = 1,
  EXIT_TROUBLE = 2,
  EXIT_UNDECIDED = 3
} Exit;

/* Trouble outranks an undecided pair, which outranks an unexpected verdict. */
Exit worse_exit(Exit a, Exit b);

/* `argv[0]` is the subcommand's name. */
Exit command_validate(int argc, char **argv);
Exit command_typing(int argc, char **argv);
Exit command_extract(int argc, char **argv);
Exit command_triples(int argc, char **argv);
Exit command_query(int argc, char **argv);
Exit command_load(int argc, char **argv);
Exit command_update(int argc, char **argv);
Exit command_migrate(int argc, char **argv);
Exit command_check(int argc, char **argv);
Exit command_convert(int argc, char **argv);

/* `error` may be NULL. */
bool error_has_code(const GError *error, shex_code code);

/* Both write to standard error, and return EXIT_TROUBLE, or EXIT_UNDECIDED for a time limit. */
Exit report_error(const GError *error);

/* The error's text, in which hints advise our flags. */
char *describe_error(const GError *error);
Exit usage_error(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Writes a line to a stream, without control characters. */
void print_line(FILE *stream, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* EXIT_TROUBLE, with a message, if anything written to standard output was lost. */
Exit finish_output(void);

/* Parses the options, and puts the other arguments in `*operands`. Reports what is wrong. */
bool parse_options(GOptionContext *context, int argc, char **argv, char ***operands);

/* The position of `value` among `names`, which end in NULL; -1, with a message, if it is none. */
int parse_choice(const char *option, const char *value, const char *const *names);

/* Reads the name of an output format, or gives text for NULL. Reports what is wrong. */
bool parse_format(const char *text, shex_format *format);

#define FORMAT_NAMES "text, tsv, json, shapemap, junit, causes or html"

/* Reads a whole number from `low` on, unless `text` is NULL. Reports what is wrong. */
bool parse_number(const char *option, const char *text, uint64_t low, uint64_t *number);

/* An option that takes text. GLib would recode a G_OPTION_ARG_STRING by the locale. */
#define TEXT_OPTION(name, letter, target, argument, help)                                          \
  { name, letter, 0, G_OPTION_ARG_FILENAME, target, help, argument }
#define LIST_OPTION(name, letter, target, argument, help)                                          \
  { name, letter, 0, G_OPTION_ARG_FILENAME_ARRAY, target, help, argument }
#define FLAG_OPTION(name, letter, target, help)                                                    \
  { name, letter, 0, G_OPTION_ARG_NONE, target, help, NULL }

#endif
