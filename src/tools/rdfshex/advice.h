/* The library's messages advise C calls. A user of the command needs the flags. */
#ifndef SHEX_TOOLS_RDFSHEX_ADVICE_H
#define SHEX_TOOLS_RDFSHEX_ADVICE_H

/* A copy of `message`, with a flag in place of each call that has one. */
char *advise_flags(const char *message);

#endif
