#include "files/text/span.h"

bool span_alike(span a, span b)
{
  if (a.length != b.length) return false;
  for (size_t i = 0; i < a.length; i++)
    if (lower_case(a.text[i]) != lower_case(b.text[i])) return false;
  return true;
}

/* Most words differ in their first letter, so this does not measure the word first. */
bool span_is(span s, const char *word)
{
  for (size_t i = 0; i < s.length; i++)
    if (!word[i] || lower_case(s.text[i]) != lower_case(word[i])) return false;
  return !word[s.length];
}

bool span_starts(span s, const char *prefix)
{
  size_t length = strlen(prefix);
  return s.length >= length && span_alike((span){s.text, length}, (span){prefix, length});
}

bool span_ends(span s, const char *suffix)
{
  size_t length = strlen(suffix);
  return s.length >= length && span_alike(span_after(s, s.length - length), (span){suffix, length});
}

bool span_among(span s, const char *words)
{
  for (size_t length; *words; words += length + (words[length] == ' ')) {
    length = strcspn(words, " ");
    if (length == s.length && span_alike(s, (span){words, length})) return true;
  }
  return false;
}

bool span_holds(span s, char c)
{
  return s.length > 0 && memchr(s.text, c, s.length);
}

#define NO_BREAK_SPACE "\xC2\xA0"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

static size_t padding_before(span s)
{
  if (s.length == 0) return 0;
  if ((unsigned char)s.text[0] < 0x80) return is_space(s.text[0]);
  return span_starts(s, NO_BREAK_SPACE) ? 2 : span_starts(s, BYTE_ORDER_MARK) ? 3 : 0;
}

static size_t padding_after(span s)
{
  if (s.length == 0) return 0;
  if ((unsigned char)s.text[s.length - 1] < 0x80) return is_space(s.text[s.length - 1]);
  return span_ends(s, NO_BREAK_SPACE) ? 2 : span_ends(s, BYTE_ORDER_MARK) ? 3 : 0;
}

span span_trimmed(span s)
{
  for (size_t n; (n = padding_before(s)) > 0;) s = span_after(s, n);
  for (size_t n; (n = padding_after(s)) > 0;) s.length -= n;
  return s;
}

span span_next_word(span *rest)
{
  size_t first = 0;
  while (first < rest->length && is_space(rest->text[first])) first++;
  size_t past = first;
  while (past < rest->length && !is_space(rest->text[past])) past++;
  span word = {rest->text + first, past - first};
  *rest = span_after(*rest, past);
  return word;
}

bool span_to_count(span s, uint64_t *value)
{
  *value = 0;
  if (s.length == 0 || s.length > 19) return false;
  for (size_t i = 0; i < s.length; i++) {
    if (!is_digit(s.text[i])) return false;
    *value = *value * 10 + (uint64_t)(s.text[i] - '0');
  }
  return true;
}

static size_t drop_digits(span *s)
{
  size_t count = 0;
  while (count < s->length && is_digit(s->text[count])) count++;
  *s = span_after(*s, count);
  return count;
}

static bool drop_either(span *s, char a, char b)
{
  if (s->length == 0 || (s->text[0] != a && s->text[0] != b)) return false;
  *s = span_after(*s, 1);
  return true;
}

bool span_is_number(span s)
{
  drop_either(&s, '+', '-');
  size_t digits = drop_digits(&s);
  if (drop_either(&s, '.', '.')) digits += drop_digits(&s);
  if (digits > 0 && drop_either(&s, 'e', 'E')) {
    drop_either(&s, '+', '-');
    digits = drop_digits(&s);
  }
  return digits > 0 && s.length == 0;
}

span span_of_count(uint64_t value, char text[21])
{
  size_t length = 1;
  for (uint64_t rest = value; rest >= 10; rest /= 10) length++;
  text[length] = '\0';
  for (size_t i = length; i-- > 0; value /= 10) text[i] = (char)('0' + value % 10);
  return (span){text, length};
}

int utf8_length(span s)
{
  const unsigned char *byte = (const unsigned char *)s.text;
  if (byte[0] < 0x80) return 1;
  if (byte[0] < 0xC2 || byte[0] > 0xF4) return UTF8_INVALID;
  size_t length = byte[0] < 0xE0 ? 2 : byte[0] < 0xF0 ? 3 : 4;
  /* The second byte's range excludes overlong forms, surrogates and all past U+10FFFF. */
  unsigned low = byte[0] == 0xE0 ? 0xA0 : byte[0] == 0xF0 ? 0x90 : 0x80;
  unsigned high = byte[0] == 0xED ? 0x9F : byte[0] == 0xF4 ? 0x8F : 0xBF;
  for (size_t i = 1; i < length; i++, low = 0x80, high = 0xBF) {
    if (i == s.length) return UTF8_INCOMPLETE;
    if (byte[i] < low || byte[i] > high) return UTF8_INVALID;
  }
  return (int)length;
}

size_t utf8_prefix(span s)
{
  enum {
    STRIDE = 64
  };
  size_t done = 0;
  while (done < s.length) {
    size_t past = s.length - done < STRIDE ? s.length : done + STRIDE;
    unsigned char all = 0x80;
    if (past - done == STRIDE) {
      all = 0;
      for (size_t i = 0; i < STRIDE; i++) all |= (unsigned char)s.text[done + i];
    }
    if (all < 0x80) done = past;
    while (done < past) {
      int length = utf8_length(span_after(s, done));
      if (length <= 0) return done;
      done += (size_t)length;
    }
  }
  return done;
}
