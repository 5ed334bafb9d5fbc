/* Which syntax a data file is in, and what to say where it is something else. */
#ifndef SHEX_READ_SYNTAXES_H
#define SHEX_READ_SYNTAXES_H

#include "core/syntax/sniff.h"

/* For text that may be in any of Turtle, TriG, N-Triples and N-Quads. */
#define SYNTAX_UNNAMED "text"

/* By the name's own extension, under any of compression. NULL if it has none that is known. */
const char *syntax_by_extension(const char *name);

/* By media type, then extension, then content. */
const char *choose_syntax(const Text *text, Content content);

/* What the text is in place of data, if that is plain; else NULL. */
Diagnostic *describe_misfit(const Text *text, const char *syntax, Content content);

/* Adds to a syntax error what the text looks like, if that is not what it was read as. */
void add_likely_cause(GError *error, const char *syntax, Content content);

#endif
