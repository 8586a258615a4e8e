/* All that a checker can learn about its platform, given the sizes LONG and POINTER in bytes, and
 * CHAR_IS_SIGNED. For each data model, both Frama-C and the platforms' compilers must accept this
 * file. It covers the names that preprocessing.py lets a checker take from the system's headers. */
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define HOLDS(fact) _Static_assert(fact, #fact)

/* A type has this size, and is aligned to it within a structure. */
#define SIZED(name, type, size)                                                                    \
  struct name {                                                                                    \
    char first;                                                                                    \
    type second;                                                                                   \
  };                                                                                               \
  HOLDS(sizeof(type) == (size) && sizeof(struct name) == 2 * (size))

#define INTEGER(name, type, size, is_signed)                                                       \
  SIZED(name, type, size);                                                                         \
  HOLDS(((type)(-1) < 0) == (is_signed))

/* A constant has this value, in a type of this size and sign. */
#define CONSTANT(name, value, size, is_signed)                                                     \
  HOLDS((name) == (value) && sizeof(name) == (size) && ((name) - (name)-1 < 0) == (is_signed))

SIZED(of_pointer, void *, POINTER);
SIZED(of_bool, bool, 1);
INTEGER(of_char, char, 1, CHAR_IS_SIGNED);
INTEGER(of_short, short, 2, 1);
INTEGER(of_int, int, 4, 1);
INTEGER(of_long, long, LONG, 1);
INTEGER(of_long_long, long long, 8, 1);
INTEGER(of_size, size_t, POINTER, 0);
INTEGER(of_int8, int8_t, 1, 1);
INTEGER(of_int16, int16_t, 2, 1);
INTEGER(of_int32, int32_t, 4, 1);
INTEGER(of_int64, int64_t, 8, 1);
INTEGER(of_uint8, uint8_t, 1, 0);
INTEGER(of_uint16, uint16_t, 2, 0);
INTEGER(of_uint32, uint32_t, 4, 0);
INTEGER(of_uint64, uint64_t, 8, 0);

enum {
  ENUMERATOR = 1
};
CONSTANT(ENUMERATOR, 1, 4, 1);
CONSTANT(true, 1, 4, 1);
CONSTANT(false, 0, 4, 1);
CONSTANT(sizeof(char), 1, POINTER, 0);
CONSTANT(SIZE_MAX, (size_t)(-1), POINTER, 0);
CONSTANT(INT_MIN, -0x7fffffff - 1, 4, 1);
CONSTANT(INT_MAX, 0x7fffffff, 4, 1);
CONSTANT(UINT_MAX, 0xffffffff, 4, 0);
CONSTANT(INT8_MIN, -0x80, 4, 1);
CONSTANT(INT8_MAX, 0x7f, 4, 1);
CONSTANT(INT16_MIN, -0x8000, 4, 1);
CONSTANT(INT16_MAX, 0x7fff, 4, 1);
CONSTANT(INT32_MIN, -0x7fffffff - 1, 4, 1);
CONSTANT(INT32_MAX, 0x7fffffff, 4, 1);
CONSTANT(UINT32_MAX, 0xffffffff, 4, 0);
CONSTANT(INT64_MIN, -0x7fffffffffffffff - 1, 8, 1);
CONSTANT(INT64_MAX, 0x7fffffffffffffff, 8, 1);
CONSTANT(UINT64_MAX, 0xffffffffffffffff, 8, 0);
CONSTANT(INT64_C(1), 1, 8, 1);
CONSTANT(UINT64_C(1), 1, 8, 0);

/* C leaves this to the implementation. */
HOLDS(-3 >> 1 == -2);
