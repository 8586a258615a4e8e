/* Loops that are compiled twice: for every processor, and for those with wide vectors. Both versions
 * must give the same results. */
#ifndef BERGE_CORE_VECTORS_H
#define BERGE_CORE_VECTORS_H

#ifdef __x86_64__
#define WIDE_VECTORS __attribute__((target("avx2,fma")))
#define HAS_WIDE_VECTORS() (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
#else
#define WIDE_VECTORS
#define HAS_WIDE_VECTORS() false
#endif

/* Declares such a loop. A WIDE_VECTORS function calls it, and so does a plain one. */
#define VECTOR_LOOP __attribute__((always_inline)) static inline

#endif
