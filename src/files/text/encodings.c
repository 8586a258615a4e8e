#include "files/text/encodings.h"

#include "files/text/span.h"

enum {
  MOST_UTF8_BYTES = 4,
  FIRST_HIGH_SURROGATE = 0xD800,
  FIRST_LOW_SURROGATE = 0xDC00,
  PAST_SURROGATES = 0xE000,
  FIRST_PAIRED = 0x10000,
  LAST_CHARACTER = 0x10FFFF
};

#define NO_CHARACTER UINT32_MAX

/* An encoding whose characters are one unit of `width` bytes, or in UTF-16 perhaps two. */
typedef struct built_in {
  const char *names;
  size_t width;
  bool big_endian, windows;
} built_in;

static const built_in built_ins[] = {
    {"utf-16le utf-16", 2, false, false},           {"utf-16be", 2, true, false},
    {"utf-32le utf-32", 4, false, false},           {"utf-32be", 4, true, false},
    {"latin-1 latin1 iso-8859-1", 1, false, false}, {"windows-1252 cp1252", 1, false, true}};

/* Windows-1252 is Latin-1 but for the bytes 0x80 to 0x9F, of which five mean nothing. */
static uint32_t from_windows_1252(uint32_t byte)
{
  static const uint16_t character[32] = {
      0x20AC, 0,      0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, 0,      0x017D, 0,      0,      0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0,      0x017E, 0x0178};
  if (byte < 0x80 || byte >= 0xA0) return byte;
  return character[byte - 0x80] ? character[byte - 0x80] : NO_CHARACTER;
}

static inline uint32_t unit_at(const built_in *e, const char *bytes)
{
  uint32_t unit = 0;
  for (size_t i = 0; i < e->width; i++)
    unit = unit << 8 | (unsigned char)bytes[e->big_endian ? i : e->width - 1 - i];
  return unit;
}

static inline size_t put_utf8(char *to, uint32_t character)
{
  static const unsigned char lead[] = {0, 0xC0, 0xE0, 0xF0};
  const size_t more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  for (size_t i = more; i > 0; i--, character >>= 6) to[i] = (char)(0x80 | (character & 0x3F));
  to[0] = (char)(lead[more] | character);
  return more + 1;
}

static bool is_between(uint32_t unit, uint32_t first, uint32_t past)
{
  return unit >= first && unit < past;
}

static bool convert_built_in(void *context, conversion *progress)
{
  const built_in e = *(const built_in *)context;
  conversion c = *progress;
  bool valid = true;
  while (c.left >= e.width && c.room >= MOST_UTF8_BYTES) {
    size_t taken = e.width;
    uint32_t character = unit_at(&e, c.from);
    if (e.windows) character = from_windows_1252(character);
    if (e.width == 2 && is_between(character, FIRST_HIGH_SURROGATE, FIRST_LOW_SURROGATE)) {
      taken = 4;
      if (c.left < taken) break;
      const uint32_t low = unit_at(&e, c.from + 2);
      if (is_between(low, FIRST_LOW_SURROGATE, PAST_SURROGATES))
        character =
            FIRST_PAIRED + ((character - FIRST_HIGH_SURROGATE) << 10) + (low - FIRST_LOW_SURROGATE);
    }
    valid = character <= LAST_CHARACTER &&
            !is_between(character, FIRST_HIGH_SURROGATE, PAST_SURROGATES);
    if (!valid) break;
    const size_t made = put_utf8(c.to, character);
    c = (conversion){c.from + taken, c.to + made, c.left - taken, c.room - made};
  }
  *progress = c;
  return valid;
}

berge_status converter_open(const char *encoding, const char *file, converter *made,
                            read_error *error)
{
  for (size_t i = 0; i < sizeof built_ins / sizeof *built_ins; i++) {
    if (!span_among(span_of(encoding), built_ins[i].names)) continue;
    *made = (converter){.convert = convert_built_in, .context = (void *)&built_ins[i]};
    return BERGE_OK;
  }
  return open_iconv(encoding, file, made, error);
}
