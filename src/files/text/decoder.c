#include "files/text/decoder.h"

#include "files/text/span.h"

#include <stdio.h>

static span pending(const decoder *d)
{
  return (span){d->raw + d->at, d->filled - d->at};
}

static berge_status read_more(decoder *d, read_error *error)
{
  memmove(d->raw, d->raw + d->at, d->filled - d->at);
  d->filled -= d->at;
  d->at = 0;
  size_t count = 0;
  berge_status status = d->source->read(d->source->context, d->raw + d->filled,
                                        sizeof d->raw - d->filled, &count, error);
  d->filled += count;
  d->consumed += count;
  d->ended = count == 0;
  return status;
}

static berge_status choose(decoder *d, span name, read_error *error)
{
  snprintf(d->encoding, sizeof d->encoding, "%.*s", SHOWN(name));
  if (span_among(name, "utf-8 utf8 utf-8-sig")) return BERGE_OK;
  return converter_open(d->encoding, d->source->name, &d->converter, error);
}

/* The encoding in an XML declaration, or an empty span. One that the bytes belie is ignored. */
static span declared_encoding(span head)
{
  const span none = {"", 0};
  const char *close = memchr(head.text, '>', head.length);
  if (!span_starts(head, "<?xml") || !close) return none;
  const char *at = memmem(head.text, (size_t)(close - head.text), "encoding", 8);
  if (!at) return none;
  while (at < close && *at != '"' && *at != '\'') at++;
  const char *past = at < close ? memchr(at + 1, *at, (size_t)(close - at - 1)) : NULL;
  if (!past) return none;
  span name = span_between(at + 1, past);
  return span_starts(name, "utf") || span_among(name, "us-ascii ascii") ? none : name;
}

static bool head_is_enough(span head)
{
  if (span_starts(head, "<")) return head.length >= 256 || span_holds(head, '>');
  return head.length >= 4 || (head.length >= 2 && span_holds(head, '\n'));
}

static berge_status begin(decoder *d, read_error *error)
{
  static const struct {
    span mark;
    const char *encoding;
  } marks[] = {{{"\xEF\xBB\xBF", 3}, "UTF-8"},
               {{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
               {{"\0\0\xFE\xFF", 4}, "UTF-32BE"},
               {{"\xFF\xFE", 2}, "UTF-16LE"},
               {{"\xFE\xFF", 2}, "UTF-16BE"}};

  d->begun = true;
  while (!d->ended && !head_is_enough(pending(d))) {
    berge_status status = read_more(d, error);
    if (status != BERGE_OK) return status;
  }
  span head = pending(d);
  for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
    span mark = marks[i].mark;
    if (head.length < mark.length || memcmp(head.text, mark.text, mark.length) != 0) continue;
    d->at = mark.length;
    return choose(d, span_of(marks[i].encoding), error);
  }
  if (d->asked) return choose(d, span_of(d->asked), error);
  if (head.length >= 4) {
    const char *b = head.text;
    if (b[0] && !b[1] && b[2] && !b[3]) return choose(d, span_of("UTF-16LE"), error);
    if (!b[0] && b[1] && !b[2] && b[3]) return choose(d, span_of("UTF-16BE"), error);
  }
  span declared = declared_encoding(head);
  return declared.length > 0 ? choose(d, declared, error) : BERGE_OK;
}

/* What one step of decoding did. If it made nothing and is not stuck, it needs more input. */
typedef struct step {
  size_t made;
  bool stuck;
} step;

static step copy_utf8(decoder *d, char *restrict text)
{
  span raw = pending(d);
  unsigned char all = 0;
  for (size_t i = 0; i < raw.length; i++) {
    text[i] = raw.text[i];
    all |= (unsigned char)raw.text[i];
  }
  size_t valid = all < 0x80 ? raw.length : utf8_prefix(raw);
  if (valid == 0) return (step){0, d->ended || utf8_length(raw) == UTF8_INVALID};
  d->at += valid;
  for (size_t i = 0; all >= 0x80 && !d->encoding[0] && i < valid; i++)
    if ((unsigned char)text[i] >= 0x80) memcpy(d->encoding, "UTF-8", sizeof "UTF-8");
  return (step){valid, false};
}

/* The length before the first accented letter or punctuation mark that is, or may be, in UTF-8. */
static size_t before_utf8(const decoder *d, span raw)
{
  for (size_t i = 0; i < raw.length; i++) {
    if (raw.text[i] != '\xC3' && raw.text[i] != '\xE2') continue;
    int length = utf8_length(span_after(raw, i));
    if (length > 0 || (length == UTF8_INCOMPLETE && !d->ended)) return i;
  }
  return raw.length;
}

static step convert(decoder *d, char *text)
{
  span raw = pending(d);
  conversion c = {d->raw + d->at, text, d->guessed ? before_utf8(d, raw) : raw.length,
                  DECODER_BLOCK};
  if (c.left == 0) return (step){0, utf8_length(raw) > 0};
  bool invalid = !d->converter.convert(d->converter.context, &c);
  d->at = (size_t)(c.from - d->raw);
  size_t made = utf8_prefix(span_between(text, c.to));
  return (step){made, invalid || text + made < c.to || (d->ended && made == 0 && c.left > 0)};
}

static berge_status decode(decoder *d, char *text, size_t *count, read_error *error)
{
  for (*count = 0; d->at < d->filled || !d->ended;) {
    step s = {0, false};
    if (d->at < d->filled) s = d->converter.convert ? convert(d, text) : copy_utf8(d, text);
    *count = s.made;
    if (s.made > 0) break;

    berge_status status = BERGE_OK;
    if (s.stuck && d->encoding[0]) {
      status = read_fail(error, BERGE_INVALID, d->source->name, 0,
                         "the text is not all in %s: it is cut short, mixes encodings, or is in "
                         "another, which --encoding can name",
                         d->encoding);
    } else if (s.stuck) {
      d->guessed = true;
      status = choose(d, span_of("Windows-1252"), error);
    } else if (!d->ended) {
      status = read_more(d, error);
    }
    if (status != BERGE_OK) return status;
  }
  return BERGE_OK;
}

/* Turns each lone CR into LF, and returns the new length. A CR that ends a block is taken for lone,
 * so an LF that opens the next block is dropped. */
static size_t mend_line_ends(decoder *d, char *text, size_t count)
{
  if (d->after_return && text[0] == '\n') memmove(text, text + 1, --count);
  d->after_return = count > 0 && text[count - 1] == '\r';
  if (!memchr(text, '\r', count)) return count;
  for (size_t i = 0; i + 1 < count; i++) {
    bool lone = (text[i] == '\r') & (text[i + 1] != '\n');
    text[i] = (char)(lone ? '\n' : text[i]);
  }
  if (d->after_return) text[count - 1] = '\n';
  return count;
}

berge_status decoder_read(decoder *d, char *text, size_t *count, read_error *error)
{
  berge_status status = d->begun ? BERGE_OK : begin(d, error);
  for (*count = 0; status == BERGE_OK && *count == 0;) {
    if (d->met_nul)
      return read_fail(
          error, BERGE_INVALID, d->source->name, 0,
          "a NUL byte: this is not text, or is in an encoding that --encoding must name");
    status = decode(d, text, count, error);
    if (*count == 0) break;
    const char *nul = memchr(text, '\0', *count);
    d->met_nul = nul != NULL;
    if (nul) *count = (size_t)(nul - text);
    *count = mend_line_ends(d, text, *count);
  }
  return status;
}

void decoder_close(decoder *d)
{
  if (d->converter.close) d->converter.close(d->converter.context);
  d->converter = (converter){0};
}
