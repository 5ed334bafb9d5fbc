/* Between the terms of a quad, which are those of validation, and literals as they were written. */
#ifndef SHEX_STORE_SPELLING_H
#define SHEX_STORE_SPELLING_H

#include "store/quads.h"

/* A term of any dictionary, which may keep its spelling, as a term of `terms`. `spelling` is set as
 * in a Quad. A NULL term gives NO_TERM. */
TermId import_plainly(Terms *terms, const Term *term, TermId *spelling);

/* The quad's object as it was written. Such a term is for output only. */
const Term *spelt_object(Terms *terms, Quad quad);

/* A term as some quad has it for its object; the term itself if none has. */
const Term *spelt_as_in(const Quads *quads, Terms *terms, TermId object);

#endif
