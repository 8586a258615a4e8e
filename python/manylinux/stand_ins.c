/* What the static libraries in the wheel's command refer to, and an older system does not supply. */
#include <stdlib.h>
#include <sys/random.h>
#include <time.h>

/* Expat salts its hash tables with this function, which glibc has only from 2.36. Where the kernel
 * refuses random bytes, the clock is salt enough. */
void stand_in_random_bytes(void *buffer, size_t size) __asm__("arc4random_buf");
void stand_in_random_bytes(void *buffer, size_t size)
{
  if (getrandom(buffer, size, GRND_NONBLOCK) == (ssize_t)size) return;
  struct timespec now = {0};
  clock_gettime(CLOCK_REALTIME, &now);
  unsigned char *bytes = buffer;
  for (size_t i = 0; i < size; i++) bytes[i] = (unsigned char)(now.tv_nsec >> 8 * (i % 4));
}

/* libarchive calls Nettle to decrypt a zip file, and only once it has been given a passphrase. Berge
 * gives it none, so the wheel does without Nettle. tests/python/installed_command.py tries such a file. */
#define NEVER_CALLED(name)                                                                         \
  void name(void);                                                                                 \
  void name(void)                                                                                  \
  {                                                                                                \
    abort();                                                                                       \
  }

NEVER_CALLED(nettle_aes128_encrypt)
NEVER_CALLED(nettle_aes128_set_encrypt_key)
NEVER_CALLED(nettle_aes192_encrypt)
NEVER_CALLED(nettle_aes192_set_encrypt_key)
NEVER_CALLED(nettle_aes256_encrypt)
NEVER_CALLED(nettle_aes256_set_encrypt_key)
NEVER_CALLED(nettle_hmac_sha1_digest)
NEVER_CALLED(nettle_hmac_sha1_set_key)
NEVER_CALLED(nettle_hmac_sha1_update)
NEVER_CALLED(nettle_pbkdf2_hmac_sha1)
