/* SVG and MathML within HTML. */
#include "read/page/builder.h"

/* HTML's tokens are in lower case, and these names are not. Each list has a space after each. */
static const char SVG_ELEMENTS[] =
    "altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath "
    "feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting "
    "feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR "
    "feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight "
    "feSpecularLighting feSpotLight feTile feTurbulence foreignObject glyphRef linearGradient "
    "radialGradient textPath ";
static const char SVG_ATTRIBUTES[] =
    "attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits diffuseConstant "
    "edgeMode filterUnits glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength "
    "keyPoints keySplines keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits "
    "markerWidth maskContentUnits maskUnits numOctaves pathLength patternContentUnits "
    "patternTransform patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio "
    "primitiveUnits refX refY repeatCount repeatDur requiredExtensions requiredFeatures "
    "specularConstant specularExponent spreadMethod startOffset stdDeviation stitchTiles "
    "surfaceScale systemLanguage tableValues targetX targetY textLength viewBox viewTarget "
    "xChannelSelector yChannelSelector zoomAndPan ";

/* The list's spelling of a name, or NULL. */
static const char *find_word(const char *list, const char *name) {
  const size_t length = strlen(name);
  for (const char *end; (end = strchr(list, ' ')); list = end + 1)
    if ((size_t)(end - list) == length && g_ascii_strncasecmp(list, name, length) == 0)
      return list;
  return NULL;
}

static const char *respell(Page *page, const char *list, const char *name) {
  const char *word = find_word(list, name);
  return word ? page_string(page, word, strlen(name)) : name;
}

static bool is_annotation(const PageNode *element) {
  return element->vocabulary == IN_MATHML && strcmp(element->text, "annotation-xml") == 0;
}

static TagSets foreign_sets(const PageNode *element) {
  const TagSets boundary = TAGS_SPECIAL | TAGS_SCOPE;
  if (element->vocabulary == IN_SVG)
    return find_word("foreignObject desc title ", element->text) ? boundary | TAGS_HOLDS_HTML : 0;
  if (!is_annotation(element))
    return find_word("mi mo mn ms mtext ", element->text) ? boundary | TAGS_HOLDS_TEXT : 0;
  const char *encoding = element_attribute(element, "encoding");
  return encoding && find_word("text/html application/xhtml+xml ", encoding)
             ? boundary | TAGS_HOLDS_HTML
             : boundary;
}

void insert_foreign(HtmlBuilder *builder, Vocabulary vocabulary) {
  HtmlToken *token = &builder->token;
  for (size_t i = 0; i < token->attribute_count; i++)
    token->attributes[i].name =
        respell(builder->page, vocabulary == IN_SVG ? SVG_ATTRIBUTES : "definitionURL ",
                token->attributes[i].name);
  if (vocabulary == IN_SVG)
    token->text = respell(builder->page, SVG_ELEMENTS, token->text);
  token->tag = TAG_OTHER;
  PageNode *element = insert_element(builder);
  element->vocabulary = vocabulary;
  element->sets = foreign_sets(element);
  if (token->closes_itself)
    pop_element(builder);
}

bool is_foreign_token(const HtmlBuilder *builder) {
  const PageNode *node = current_node(builder);
  const HtmlToken *token = &builder->token;
  if (node->vocabulary == IN_HTML || token->kind == HTML_END_OF_FILE)
    return false;
  if (token->kind != HTML_TEXT && token->kind != HTML_START_TAG)
    return true;
  if (node->sets & TAGS_HOLDS_TEXT)
    return token->kind == HTML_START_TAG && find_word("mglyph malignmark ", token->text);
  return !(node->sets & TAGS_HOLDS_HTML) && !(is_annotation(node) && at_start(builder, TAG_SVG));
}

static bool breaks_out(const HtmlBuilder *builder) {
  const HtmlToken *token = &builder->token;
  for (size_t i = 0; token->tag == TAG_FONT && i < token->attribute_count; i++)
    if (find_word("color face size ", token->attributes[i].name))
      return true;
  return at_start_in(builder, TAGS_BREAKOUT) || at_end(builder, TAG_BR) || at_end(builder, TAG_P);
}

/* Returns false if no foreign element has that name, so that the end tag is HTML's. */
static bool close_foreign(HtmlBuilder *builder) {
  for (size_t i = builder->open.count - 1; builder->open.items[i]->vocabulary != IN_HTML; i--)
    if (g_ascii_strcasecmp(builder->open.items[i]->text, builder->token.text) == 0) {
      pop_through(builder, builder->open.items[i]);
      return true;
    }
  return false;
}

bool in_foreign_content(HtmlBuilder *builder) {
  const HtmlToken *token = &builder->token;
  if (breaks_out(builder)) {
    while (current_node(builder)->vocabulary != IN_HTML &&
           !(current_node(builder)->sets & (TAGS_HOLDS_HTML | TAGS_HOLDS_TEXT)))
      pop_element(builder);
    return true;
  }
  if (token->kind == HTML_TEXT) {
    insert_characters(builder, "\xEF\xBF\xBD");
    builder->forbids_frameset = builder->forbids_frameset || !is_blank_text(token);
  } else if (token->kind == HTML_COMMENT) {
    insert_comment(builder, current_node(builder));
  } else if (token->kind == HTML_START_TAG) {
    insert_foreign(builder, current_node(builder)->vocabulary);
  }
  return token->kind == HTML_END_TAG && !close_foreign(builder);
}
