#include "core/xsd/characters.h"

#include <string.h>

static const CharacterRange SPACE[] = {{'\t', '\n'}, {'\r', '\r'}, {' ', ' '}};

static const CharacterRange NAME_START[] = {
    {':', ':'},       {'A', 'Z'},       {'_', '_'},       {'a', 'z'},
    {0xC0, 0xD6},     {0xD8, 0xF6},     {0xF8, 0x2FF},    {0x370, 0x37D},
    {0x37F, 0x1FFF},  {0x200C, 0x200D}, {0x2070, 0x218F}, {0x2C00, 0x2FEF},
    {0x3001, 0xD7FF}, {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF}};

static const CharacterRange NAME[] = {
    {'-', '.'},       {'0', ':'},       {'A', 'Z'},        {'_', '_'},       {'a', 'z'},
    {0xB7, 0xB7},     {0xC0, 0xD6},     {0xD8, 0xF6},      {0xF8, 0x37D},    {0x37F, 0x1FFF},
    {0x200C, 0x200D}, {0x203F, 0x2040}, {0x2070, 0x218F},  {0x2C00, 0x2FEF}, {0x3001, 0xD7FF},
    {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF}};

static const CharacterRange PRIVATE_USE[] = {{0xE000, 0xF8FF}, {0xF0000, 0x10FFFD}};

static const struct {
  const char *name;
  CharacterRange range;
} BLOCKS[] = {
#include "core/xsd/unicode-blocks.inc"
    /* The names that XML Schema 1.0 gave to blocks which Unicode has since renamed. */
    {"Greek", {0x370, 0x3FF}},
    {"CombiningMarksforSymbols", {0x20D0, 0x20FF}},
};

const CharacterSet SPACE_CHARACTERS = {SPACE, G_N_ELEMENTS(SPACE)};
const CharacterSet NAME_START_CHARACTERS = {NAME_START, G_N_ELEMENTS(NAME_START)};
const CharacterSet NAME_CHARACTERS = {NAME, G_N_ELEMENTS(NAME)};

bool character_set_has(CharacterSet set, gunichar character) {
  for (size_t index = 0; index < set.count; index++)
    if (character <= set.ranges[index].last)
      return character >= set.ranges[index].first;
  return false;
}

CharacterSet unicode_block(const char *name) {
  if (strcmp(name, "PrivateUse") == 0)
    return (CharacterSet){PRIVATE_USE, G_N_ELEMENTS(PRIVATE_USE)};
  for (size_t index = 0; index < G_N_ELEMENTS(BLOCKS); index++)
    if (strcmp(name, BLOCKS[index].name) == 0)
      return (CharacterSet){&BLOCKS[index].range, 1};
  return (CharacterSet){0};
}
