#include "files/table/near_name.h"

enum {
  MOST_SLIPS = 3,
  BYTES_PER_SLIP = 3
};

/* U+00C0 to U+00FF without their accents; a dot stands for a letter that has none. */
static const char bare_letters[] =
    "aaaaaa.ceeeeiiii.nooooo..uuuuy..aaaaaa.ceeeeiiii.nooooo..uuuuy.y";

static bool is_combining_accent(span s)
{
  return s.length >= 2 &&
         (s.text[0] == '\xCC' || (s.text[0] == '\xCD' && (uint8_t)s.text[1] < 0xB0));
}

span folded_name(span name, char text[LONGEST_FOLDED])
{
  if (span_ends(name, ".0")) name.length--;
  if (span_ends(name, ".")) name.length--;
  size_t length = 0;
  while (name.length > 0) {
    size_t step = 2;
    bool space = is_space(name.text[0]) || (name.text[0] == '\xC2' && name.text[1] == '\xA0');
    if (space) {
      step = is_space(name.text[0]) ? 1 : 2;
      if (length == 0 || text[length - 1] != ' ') text[length++] = ' ';
    } else if (is_combining_accent(name)) {
      text[length++] = '\1';
    } else if (name.text[0] == '\xC3' && bare_letters[name.text[1] & 0x3F] != '.') {
      text[length++] = bare_letters[name.text[1] & 0x3F];
      text[length++] = '\1';
    } else {
      text[length++] = lower_case(name.text[0]);
      step = 1;
    }
    name = span_after(name, step);
  }
  return (span){text, length};
}

static size_t smaller(size_t a, size_t b)
{
  return a < b ? a : b;
}

/* The slips that turn a into b, or `limit` if they are no fewer. Row i of the table holds those from
 * the first i bytes of a to each prefix of b, and only the last three rows are kept. */
static size_t count_slips(span a, span b, size_t limit)
{
  if (a.length >= b.length + limit || b.length >= a.length + limit) return limit;
  uint8_t rows[3][LONGEST_FOLDED + 1];
  for (size_t j = 0; j <= b.length; j++) rows[0][j] = (uint8_t)j;
  for (size_t i = 1; i <= a.length; i++) {
    uint8_t *row = rows[i % 3];
    const uint8_t *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
    size_t fewest = row[0] = (uint8_t)i;
    for (size_t j = 1; j <= b.length; j++) {
      size_t slips = smaller(above[j - 1] + (size_t)(a.text[i - 1] != b.text[j - 1]),
                             smaller(above[j], row[j - 1]) + 1);
      if (i > 1 && j > 1 && a.text[i - 1] == b.text[j - 2] && a.text[i - 2] == b.text[j - 1])
        slips = smaller(slips, two_above[j - 2] + 1U);
      row[j] = (uint8_t)slips;
      fewest = smaller(fewest, slips);
    }
    if (fewest >= limit) return limit;
  }
  return smaller(rows[a.length % 3][b.length], limit);
}

void near_start(near_search *search, span misspelt)
{
  search->best = BERGE_NONE;
  search->limit = search->length = 0;
  if (misspelt.length > LONGEST_FOLDED) return;
  search->length = folded_name(misspelt, search->text).length;
  /* One slip would turn a name of one letter into any other. */
  search->limit = 1 + smaller((search->length + 1) / BYTES_PER_SLIP, MOST_SLIPS);
}

void near_offer(near_search *search, span name, uint32_t number)
{
  if (name.length > LONGEST_FOLDED || search->limit == 0) return;
  char text[LONGEST_FOLDED];
  size_t slips =
      count_slips((span){search->text, search->length}, folded_name(name, text), search->limit);
  if (slips == search->limit) return;
  search->limit = slips;
  search->best = number;
}
