AC_PREREQ([2.69])
AC_INIT([redland-shex], [0.3.0])
AC_CONFIG_SRCDIR([src/redland-shex/shex.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([m4])
AC_CONFIG_HEADERS([config.h])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_SYS_LARGEFILE
AC_PROG_AWK
AC_PROG_SED
AM_PROG_AR
LT_INIT([disable-static])
LT_LIB_M
AC_SEARCH_LIBS([dlopen], [dl])
m4_ifndef([PKG_PROG_PKG_CONFIG], [m4_fatal([install pkg-config, then run autogen.sh again])])
PKG_PROG_PKG_CONFIG
AS_IF([test -z "$PKG_CONFIG"], [AC_MSG_ERROR([install pkg-config])])

SHEX_REQUIRE([GLIB], [glib-2.0 >= 2.68], [libglib2.0-dev])
SHEX_REQUIRE([RAPTOR], [raptor2 >= 2.0.15], [libraptor2-dev])
SHEX_REQUIRE([RASQAL], [rasqal >= 0.9.33], [librasqal3-dev])
SHEX_REQUIRE([REDLAND], [redland >= 1.0.17], [librdf0-dev])
SHEX_REQUIRE([PCRE2], [libpcre2-8 >= 10.34], [libpcre2-dev])
SHEX_REQUIRE([ZLIB], [zlib], [zlib1g-dev])
SHEX_REQUIRE([LZMA], [liblzma >= 5.2], [liblzma-dev])
SHEX_REQUIRE([ZSTD], [libzstd >= 1.4], [libzstd-dev])
SHEX_REQUIRE([XML], [libxml-2.0 >= 2.9], [libxml2-dev])
SHEX_REQUIRE([GMP], [gmp >= 6.2], [libgmp-dev])
# bzip2 has no pkg-config module on Debian.
AC_CHECK_LIB([bz2], [BZ2_bzDecompressInit], [AC_SUBST([BZIP2_LIBS], [-lbz2])],
  [shex_missing="$shex_missing
  bzip2 (Debian and Ubuntu: libbz2-dev)"])

AC_ARG_WITH([curl],
  [AS_HELP_STRING([--without-curl], [build without SPARQL endpoints and network imports])],
  [], [with_curl=auto])
AS_IF([test "$with_curl" = yes], [SHEX_REQUIRE([CURL], [libcurl >= 7.66], [libcurl4-gnutls-dev])],
  [test "$with_curl" = auto],
  [PKG_CHECK_MODULES([CURL], [libcurl >= 7.66], [with_curl=yes], [with_curl=no])])
AS_IF([test "$with_curl" = yes], [AC_DEFINE([HAVE_CURL], [1], [Define if libcurl is used.])])
AM_CONDITIONAL([HAVE_CURL], [test "$with_curl" = yes])

AS_IF([test -n "$shex_missing"], [AC_MSG_ERROR([these libraries are missing:$shex_missing])])

AC_ARG_WITH([python],
  [AS_HELP_STRING([--without-python], [do not install the Python package])], [], [with_python=auto])
AM_PATH_PYTHON([3.10], [], [:])
AS_IF([test "$PYTHON" = : && test "$with_python" = yes], [AC_MSG_ERROR([Python 3.10 or later is missing])],
  [test "$PYTHON" = :], [with_python=no])
AS_IF([test "$with_python" != no], [SHEX_PYTHON_SEARCHED_DIR])
AM_CONDITIONAL([HAVE_PYTHON], [test "$with_python" != no])

# The tests read the JSON that we write with json-c, a reader that is not ours.
PKG_CHECK_MODULES([CHECK], [check >= 0.15 json-c >= 0.15], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

SHEX_CHECK_CFLAGS([WARN_CFLAGS], [-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
  -Wwrite-strings -Wformat=2 -Wvla])
SHEX_ALLOW_CLEANUP_VARIABLES([WARN_CFLAGS])
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WARN_CFLAGS="$WARN_CFLAGS -Werror"])
AC_SUBST([WARN_CFLAGS])

AC_ARG_ENABLE([sanitizers],
  [AS_HELP_STRING([--enable-sanitizers=LIST], [build with -fsanitize=LIST (address,undefined)])],
  [], [enable_sanitizers=no])
AS_IF([test "$enable_sanitizers" = yes], [enable_sanitizers=address,undefined])
AS_IF([test "$enable_sanitizers" != no],
  [SANITIZER_FLAGS="-fsanitize=$enable_sanitizers -fno-sanitize-recover=all -fno-omit-frame-pointer"])
AC_SUBST([SANITIZER_FLAGS])

AC_ARG_ENABLE([invariants],
  [AS_HELP_STRING([--enable-invariants], [assert the engine's invariants (default: with sanitizers)])],
  [], [AS_IF([test "$enable_sanitizers" = no], [enable_invariants=no], [enable_invariants=yes])])
AS_IF([test "$enable_invariants" = yes],
  [AC_DEFINE([SHEX_CHECK_INVARIANTS], [1], [Define to assert the engine's invariants.])])

AC_CONFIG_FILES([Makefile redland-shex.pc])
AC_OUTPUT

AS_IF([test "$with_curl" = no],
  [AC_MSG_NOTICE([no SPARQL endpoints or network imports: they need libcurl (libcurl4-gnutls-dev)])])
AS_IF([test "$PYTHON" = :], [AC_MSG_NOTICE([no Python package: it needs Python 3.10 or later])])
AS_IF([test "$have_check" = no], [AC_MSG_NOTICE(['make check' needs Check and json-c (check, libjson-c-dev)])])
