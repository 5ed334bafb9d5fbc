/* Web pages where readers go wrong: encodings, odd nesting, links and XHTML. */
#include "support/support.h"

#include <string.h>

#define HEAD "<!DOCTYPE html><title>t</title>"
#define FACT(text) "<p about='x:a' property='x:p'>" text "</p>"
#define TRIPLE(text) "<x:a> <x:p> \"" text "\" .\n"
#define XHTML(body)                                                                                \
  "<?xml version='1.0'?><html xmlns='http://www.w3.org/1999/xhtml'><body>" body "</body></html>"
#define SCRIPT(text) "<script type='application/ld+json'>" text "</script>"
#define JSON(text) "{\"@id\": \"x:a\", \"x:p\": \"" text "\"}"
#define LINK(href) HEAD "<base href='http://e/'><a about='x:a' property='x:p' href='" href "'>"

static Run read_page(const char *name, const char *text) {
  g_autofree char *path = scratch_file("page", text);
  return run_shell("mkdir -p a.xhtml.d; mv page %s; rdfshex triples %s", name, name);
}

/* A head, bytes, and what they mean after it. */
static const char *const ENCODED[][3] = {
    {"<meta charset=utf-16>", "caf\xC3\xA9", "café"},
    {"<meta charset=x-sjis>", "\x93\xFA", "日"},
    {"<meta charset=ks_c_5601-1987>", "\xC7\xD1", "한"},
    {"<meta charset=x-gbk>", "\xD6\xD0", "中"},
    {"<meta charset=iso-8859-8-i>", "\xE0", "א"},
    {"<meta charset=ascii>", "caf\xE9<!-- \x9D -->", "café"},
    {"<meta charset=iso-8859-9>", "\x80", "€"},
    {"<meta charset=iso-2022-jp>", "\x1B$BF|\x1B(B", "日"},
    {"<meta http-equiv=content-type content='text/html; charset=x-cp1251'>", "\xFF", "я"},
    {"<!-- <meta charset=koi8-r> --><meta charset=latin1>", "caf\xE9", "café"},
    {"<script charset=utf-8></script><meta charset=latin1>", "caf\xE9", "café"},
    {"<meta name=description content='charset=koi8-r'>", "caf\xE9", "café"},
    {"<!-- charset=latin1 --><meta charset=utf-8>", "caf\xC3\xA9<!-- \xFF -->", "café"}};

START_TEST(encodings_are_a_browsers) {
  g_autofree char *page = g_strdup_printf(HEAD "%s" FACT("%s"), ENCODED[_i][0], ENCODED[_i][1]);
  g_autofree char *triple = g_strdup_printf(TRIPLE("%s"), ENCODED[_i][2]);
  g_auto(Run) run = read_page("p.html", page);
  ck_assert_str_eq(run.out, triple);
}

/* A start, and what can follow it any number of times without getting deeper. */
static const char *const FLAT[][2] = {
    {"<ul>", "<li><span>x</li>"},
    {"<table>", "<tr><td><font size=2>x</td></tr>"},
    {"<ruby>", "a<rt>b</rt><rp>)<rp>(</rp>"},
    {"<select>", "<optgroup label=a><option>x"},
    {"<svg>", "<image href='a.png'/>"},
    {"<script>", "if (i<n) f(x => x);"},
    {"", "<table><svg><title><![CDATA[x]]>y</title></svg></table>"}};

START_TEST(depth_is_that_of_the_tree) {
  g_autoptr(GString) page = g_string_append(g_string_new(HEAD FACT("x")), FLAT[_i][0]);
  for (int i = 0; i < 3000; i++)
    g_string_append(page, FLAT[_i][1]);
  g_auto(Run) run = read_page("p.html", page->str);
  ck_assert_str_eq(run.out, TRIPLE("x"));
}

/* A file's name, its text, and its triples. */
static const char *const PAGES[][3] = {
    {"p.xhtml", XHTML(FACT("<![CDATA[a < b & c]]>")), TRIPLE("a < b & c")},
    {"p.xhtml", XHTML(SCRIPT("<![CDATA[" JSON("a<x/>b") "]]>")), TRIPLE("a<x/>b")},
    {"p.xhtml", XHTML(SCRIPT(JSON("a&amp;b"))), TRIPLE("a&b")},
    {"p.html", HEAD SCRIPT(JSON("a&amp;b")), TRIPLE("a&amp;b")},
    {"p.xhtml", XHTML("<p about='x:a'><div property='x:p'>x</div></p>"), TRIPLE("x")},
    {"p.xhtml", XHTML("<div xml:base='http://e/d/'><p about='a' property='x:p'>x</p></div>"),
     "<http://e/d/a> <x:p> \"x\" .\n"},
    {"a.xhtml.d/p.html", HEAD "<div about='x:a'/><span property='x:p'>x</span></div>", TRIPLE("x")},
    {"p.html",
     HEAD "<my-a about='x:a'><my-b about='x:b'></my-a><i about='x:a' property='x:p'>x</i>",
     TRIPLE("x")},
    {"p.html", LINK(" my file.pdf "), "<x:a> <x:p> <http://e/my%20file.pdf> .\n"},
    {"p.html", LINK("long/\npath"), "<x:a> <x:p> <http://e/long/path> .\n"},
    {"p.html", LINK("\\a\\..\\b"), "<x:a> <x:p> <http://e/b> .\n"}};

START_TEST(pages_mean_what_their_standards_say) {
  g_auto(Run) run = read_page(PAGES[_i][0], PAGES[_i][1]);
  ck_assert_str_eq(run.out, PAGES[_i][2]);
  ck_assert_str_eq(run.err, "");
}

/* A file's name, its text, and a part of the error. */
static const char *const REFUSED[][3] = {
    {"p.html", HEAD SCRIPT("<!--\n" JSON("x") "\n-->"), "comment"},
    {"p.html", HEAD SCRIPT("//<![CDATA[\n" JSON("x") "\n//]]>"), "CDATA"},
    {"p.xhtml", XHTML("<p>"), "p.xhtml:1:"},
    {"p.xhtml",
     "<!DOCTYPE html [<!ENTITY e SYSTEM 'page'>]><html xmlns='http://www.w3.org/1999/xhtml'>" FACT(
         "&e;") "</html>",
     "external"}};

START_TEST(refusals_name_the_cause) {
  g_auto(Run) run = read_page(REFUSED[_i][0], REFUSED[_i][1]);
  ck_assert_int_eq(run.status, 2);
  run.err[strcspn(run.err, "\n")] = '\0';
  assert_contains(run.err, REFUSED[_i][2]);
}

int main(void) {
  TCase *cases = tcase_create("pages");
  tcase_add_loop_test(cases, encodings_are_a_browsers, 0, G_N_ELEMENTS(ENCODED));
  tcase_add_loop_test(cases, depth_is_that_of_the_tree, 0, G_N_ELEMENTS(FLAT));
  tcase_add_loop_test(cases, pages_mean_what_their_standards_say, 0, G_N_ELEMENTS(PAGES));
  tcase_add_loop_test(cases, refusals_name_the_cause, 0, G_N_ELEMENTS(REFUSED));
  return run_cases_in_one_process("pages", cases);
}
