/* Which DOCTYPEs put a page in quirks mode, where a <table> does not close a <p>. */
#include "read/page/tokenizer.h"

#define SPACES " \n\t\f"

/* How the public identifiers of such pages start, each ended by a bar. */
static const char OLD_STARTS[] =
    "+//silmaril//dtd html pro v0r11 19970101//|-//as//dtd html 3.0 aswedit + "
    "extensions//|-//advasoft ltd//dtd html 3.0 aswedit + extensions//|-//ietf//dtd html 2.0 level "
    "1//|-//ietf//dtd html 2.0 level 2//|-//ietf//dtd html 2.0 strict level 1//|-//ietf//dtd html "
    "2.0 strict level 2//|-//ietf//dtd html 2.0 strict//|-//ietf//dtd html 2.0//|-//ietf//dtd html "
    "2.1e//|-//ietf//dtd html 3.0//|-//ietf//dtd html 3.2 final//|-//ietf//dtd html "
    "3.2//|-//ietf//dtd html 3//|-//ietf//dtd html level 0//|-//ietf//dtd html level "
    "1//|-//ietf//dtd html level 2//|-//ietf//dtd html level 3//|-//ietf//dtd html strict level "
    "0//|-//ietf//dtd html strict level 1//|-//ietf//dtd html strict level 2//|-//ietf//dtd html "
    "strict level 3//|-//ietf//dtd html strict//|-//ietf//dtd html//|-//metrius//dtd metrius "
    "presentational//|-//microsoft//dtd internet explorer 2.0 html strict//|-//microsoft//dtd "
    "internet explorer 2.0 html//|-//microsoft//dtd internet explorer 2.0 "
    "tables//|-//microsoft//dtd internet explorer 3.0 html strict//|-//microsoft//dtd internet "
    "explorer 3.0 html//|-//microsoft//dtd internet explorer 3.0 tables//|-//netscape comm. "
    "corp.//dtd html//|-//netscape comm. corp.//dtd strict html//|-//o'reilly and associates//dtd "
    "html 2.0//|-//o'reilly and associates//dtd html extended 1.0//|-//o'reilly and "
    "associates//dtd html extended relaxed 1.0//|-//sq//dtd html 2.0 hotmetal + "
    "extensions//|-//softquad software//dtd hotmetal pro 6.0::19990601::extensions to html "
    "4.0//|-//softquad//dtd hotmetal pro 4.0::19971010::extensions to html 4.0//|-//spyglass//dtd "
    "html 2.0 extended//|-//sun microsystems corp.//dtd hotjava html//|-//sun microsystems "
    "corp.//dtd hotjava strict html//|-//w3c//dtd html 3 1995-03-24//|-//w3c//dtd html 3.2 "
    "draft//|-//w3c//dtd html 3.2 final//|-//w3c//dtd html 3.2//|-//w3c//dtd html 3.2s "
    "draft//|-//w3c//dtd html 4.0 frameset//|-//w3c//dtd html 4.0 transitional//|-//w3c//dtd html "
    "experimental 19960712//|-//w3c//dtd html experimental 970421//|-//w3c//dtd w3 "
    "html//|-//w3o//dtd w3 html 3.0//|-//webtechs//dtd mozilla html 2.0//|-//webtechs//dtd mozilla "
    "html//|";

static bool starts_with_any(const char *text, const char *starts) {
  for (; *starts; starts += strcspn(starts, "|") + 1)
    if (strncmp(text, starts, strcspn(starts, "|")) == 0)
      return true;
  return false;
}

static bool is_old(const char *public_id, const char *system_id) {
  static const char *const OLD[] = {"-//w3o//dtd w3 html strict 3.0//en//",
                                    "-/w3c/dtd html 4.0 transitional/en", "html", NULL};
  return g_strv_contains(OLD, public_id) || starts_with_any(public_id, OLD_STARTS) ||
         (!system_id &&
          starts_with_any(
              public_id,
              "-//w3c//dtd html 4.01 frameset//|-//w3c//dtd html 4.01 transitional//|")) ||
         g_strcmp0(system_id, "http://www.ibm.com/data/dtd/v11/ibmxhtml1-transitional.dtd") == 0;
}

/* Cuts a quoted string out of the text, and moves on to the next word. NULL if there is none. */
static const char *take_quoted(char **at) {
  char *open = *at + strspn(*at, SPACES);
  char *close = *open == '"' || *open == '\'' ? strchr(open + 1, *open) : NULL;
  if (!close)
    return NULL;
  *close = '\0';
  *at = close + 1 + strspn(close + 1, SPACES);
  return open + 1;
}

bool doctype_asks_for_quirks(const char *text, size_t length) {
  g_autofree char *lower = g_ascii_strdown(text, (gssize)length);
  char *at = lower + strspn(lower, SPACES);
  if (!g_str_has_prefix(at, "html") || strcspn(at, SPACES) != strlen("html"))
    return true;
  at += strlen("html");
  at += strspn(at, SPACES);
  const bool is_public = g_str_has_prefix(at, "public");
  if (!is_public && !g_str_has_prefix(at, "system"))
    return *at != '\0';
  at += strlen("public");
  const char *public_id = is_public ? take_quoted(&at) : "";
  const bool has_system_id = !is_public || *at;
  const char *system_id = has_system_id ? take_quoted(&at) : NULL;
  return !public_id || (has_system_id && !system_id) || is_old(public_id, system_id);
}
