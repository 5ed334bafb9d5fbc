/* Character references, such as &eacute; and &#233;. */
#ifndef SHEX_READ_PAGE_REFERENCES_H
#define SHEX_READ_PAGE_REFERENCES_H

#include <glib.h>
#include <stdbool.h>

/* The characters that a name stands for, or NULL. Most names end in their semicolon. */
const char *reference_find(const char *name, size_t length);

/* Appends what the text at the '&' means in HTML, and returns what follows. NUL ends the text. */
const char *append_reference(GString *out, const char *at, bool is_in_attribute);

#endif
