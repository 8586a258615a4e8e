/* Binary floats in C's hexadecimal notation, such as 0x1.8p+0, as graph-tool writes them. */
#ifndef BERGE_FILES_TEXT_HEX_FLOAT_H
#define BERGE_FILES_TEXT_HEX_FLOAT_H

#include "files/text/span.h"

#define HEX_FLOAT_TEXT_SIZE 64

bool is_hex_float(span text);

/* The shortest decimal that reads back as the same double, or as the same float of 64 significant
 * bits (x86's long double) if no double holds the number. Any other text is returned as it is. */
span hex_float_as_decimal(span text, char decimal[HEX_FLOAT_TEXT_SIZE]);

#endif
