dnl SHEX_REQUIRE(VARIABLE, MODULE, DEBIAN-PACKAGE)
dnl Looks for a pkg-config module and notes the package to install if it is absent,
dnl so that one run of configure names everything that is missing.
AC_DEFUN([SHEX_REQUIRE],
  [PKG_CHECK_MODULES([$1], [$2], [], [shex_missing="$shex_missing
  $2 (Debian and Ubuntu: $3)"])])

dnl SHEX_CHECK_CFLAGS(VARIABLE, FLAGS)
dnl Appends to VARIABLE those of FLAGS that the compiler takes.
AC_DEFUN([SHEX_CHECK_CFLAGS],
  [shex_saved_cflags=$CFLAGS
   for shex_flag in m4_normalize([$2]); do
     AC_MSG_CHECKING([whether $CC takes $shex_flag])
     CFLAGS="$shex_saved_cflags -Werror $shex_flag"
     AC_COMPILE_IFELSE([AC_LANG_SOURCE([extern int unused;])],
       [AC_MSG_RESULT([yes]); $1="$[]$1 $shex_flag"], [AC_MSG_RESULT([no])])
   done
   CFLAGS=$shex_saved_cflags])

dnl SHEX_ALLOW_CLEANUP_VARIABLES(VARIABLE)
dnl Before version 15, clang takes a g_autoptr that is only cleaned up for unused.
AC_DEFUN([SHEX_ALLOW_CLEANUP_VARIABLES],
  [shex_saved_cflags=$CFLAGS
   CFLAGS="$CFLAGS -Werror=unused-variable"
   AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[void end(int *guard);]],
       [[int guard __attribute__((cleanup(end))) = 0;]])],
     [], [$1="$[]$1 -Wno-unused-variable"])
   CFLAGS=$shex_saved_cflags])

dnl SHEX_PYTHON_SEARCHED_DIR
dnl Debian's Python does not search the pythondir that Automake finds. If the interpreter has a folder
dnl for packages under the prefix, that becomes pythondir.
AC_DEFUN([SHEX_PYTHON_SEARCHED_DIR],
  [AS_IF([test "$prefix" = NONE], [shex_prefix=$ac_default_prefix], [shex_prefix=${prefix%/}])
   shex_searched=$("$PYTHON" -c 'import site, sys
top = sys.argv.pop()
print(next((path.removeprefix(top) for path in site.getsitepackages() if path.startswith(top + "/lib")), ""))' "$shex_prefix")
   AS_IF([test -n "$shex_searched"], [pythondir='${prefix}'$shex_searched])])
