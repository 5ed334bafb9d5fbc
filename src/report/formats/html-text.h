/* Users' text on a page, where it must stay text and stay short. */
#ifndef SHEX_REPORT_FORMATS_HTML_TEXT_H
#define SHEX_REPORT_FORMATS_HTML_TEXT_H

#include <glib.h>

enum { LONGEST_NAME = 200, LONGEST_LINE = 600 };

/* Appends character data or an attribute's value. Past `longest` bytes it ends in "...". */
void append_html(GString *out, const char *text, size_t longest);

#endif
